import { fingerprint } from '../../base/fingerprint.ts';
import { MAX_ID_LENGTH } from '../../base/ids.ts';
import type { FileEntityType } from '../shared/file-entity-type.ts';
import type { FileSymbol, PlacedObject, SymbolGrid } from '../shared/symbol-grid.ts';
import { plainTypes } from './definitions.ts';
import { splitByLinks } from './link-types.ts';
import { splitByValues } from './value-types.ts';

const shortId = (id: string): string => (id.length > MAX_ID_LENGTH ? fingerprint(id) : id);

/** The same map, with the types of its entities worked out, and a symbol for each type that it holds. */
export function withEntityTypes(grid: SymbolGrid): SymbolGrid {
  if (grid.entityTypes || !(grid.definitions?.length || grid.objects.some(({ entity }) => entity)))
    return grid;
  const { types: plain, entities } = plainTypes(grid);
  // Our own exports already have a type for each tile.
  const split = grid.isOurs ? plain : splitByLinks(splitByValues(plain, entities), entities);
  const types = new Map(
    split.map((type): [string, FileEntityType] => [
      type.id,
      { ...type, id: shortId(type.id), opener: type.opener && shortId(type.opener) },
    ]),
  );
  const symbols: FileSymbol[] = [...grid.symbols];
  const indices = new Map<string, number>();
  const retyped = new Map<PlacedObject, PlacedObject>();
  for (const { object, type } of entities) {
    const old = grid.symbols[object.symbol];
    const id = `${object.symbol} ${type.id}`;
    const isPlain = type.name === (type.key || type.name);
    const symbol = indices.get(id) ?? (isPlain ? object.symbol : symbols.length);
    if (!indices.has(id)) {
      const naming = isPlain
        ? {}
        : { key: type.name, names: [old.key, ...(old.names ?? [])], art: type.sprite };
      symbols[symbol] = { ...old, ...naming, type: types.get(type.id) };
      indices.set(id, symbol);
    }
    retyped.set(object, { ...object, symbol });
  }
  return {
    ...grid,
    symbols,
    objects: grid.objects.map((object) => retyped.get(object) ?? object),
    entityTypes: [...types.values()],
  };
}

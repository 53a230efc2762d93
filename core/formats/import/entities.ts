import { codeOf, indexOf, type Grid } from '../../base/grid/grid.ts';
import { derivedId } from '../../base/ids.ts';
import { entityTilesOf, entityTypeOf } from '../../model/entity-types.ts';
import {
  defaultValueOf,
  fitsField,
  MAX_ENTITIES,
  type Entity,
  type EntityType,
  type FieldValue,
} from '../../model/entity.ts';
import type { Genre } from '../../model/genre.ts';
import { leftOut } from '../shared/layer-choice.ts';
import type { FileEntity, SymbolGrid } from '../shared/symbol-grid.ts';
import type { Match } from './mapping.ts';

/** Fields go by their names. `lost` collects those that the type has no place for. */
function recordOf({ id, cell, size, fields }: FileEntity, type: EntityType, lost: Set<string>): Entity {
  const values: [string, FieldValue][] = [];
  for (const { name, value } of fields) {
    const field = type.fields.find((own) => own.name === name);
    if (!field || !fitsField(field, value)) lost.add(name);
    else if (value !== defaultValueOf(field)) values.push([field.id, value]);
  }
  const hasOwnSize = size.width !== type.size.width || size.height !== type.size.height;
  return {
    id,
    entityType: type.id,
    ...cell,
    ...(hasOwnSize && { size }),
    ...(values.length > 0 && { fields: Object.fromEntries(values) }),
  };
}

/** The records of the objects that show on the `painted` map. One that the rows already say all about has none. */
export function entitiesOf(
  grid: SymbolGrid,
  matches: readonly Match[],
  genre: Genre,
  painted: Grid,
): { entities: Entity[]; notes: string[] } {
  const types = new Map(entityTilesOf(genre).map((tile) => [tile.symbol, entityTypeOf(genre, tile)]));
  const symbols = new Map(matches.map(({ index, to }) => [index, to]));
  const lost = new Set<string>();
  const byCell = new Map<number, Entity>();
  for (const { symbol, entity } of grid.objects) {
    if (!entity) continue;
    const to = symbols.get(symbol) ?? '';
    const type = types.get(to);
    const cell = indexOf(grid, entity.cell);
    if (type && painted.cells[cell] === codeOf(to)) byCell.set(cell, recordOf(entity, type, lost));
    else for (const { name } of entity.fields) lost.add(name);
  }
  const entities = [...byCell.values()].filter(
    ({ id, entityType, x, y, size, fields }) => size ?? fields ?? id !== derivedId(entityType, x, y),
  );
  return {
    entities: entities.slice(0, MAX_ENTITIES),
    notes: leftOut('The genre has no fields for these, so they were left out', lost),
  };
}

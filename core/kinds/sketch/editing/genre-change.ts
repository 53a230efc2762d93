import { codeOf, countCells, fromRows, toRows, withCells } from '../../../base/grid/grid.ts';
import { withRuleSymbols } from '../../../model/design-rules.ts';
import { entityTilesOf, typeIdOf } from '../../../model/entity-types.ts';
import { fitsField, type Entity } from '../../../model/entity.ts';
import type { Genre, SpecialTile } from '../../../model/genre.ts';
import { lostWork } from '../../../model/hand-work.ts';
import type { Source } from '../../../model/recipe.ts';
import { entitiesOf, withEntities } from '../entities.ts';
import { editedEntities } from '../hand-work.ts';
import { genreOf, sketchOf, type Sketch } from '../sketch.ts';

/** One kind of tile on a map, and the symbol of its match in another genre, if there is one. */
export interface TileMatch {
  readonly tile: SpecialTile;
  readonly count: number;
  readonly match: string | null;
}

function namesakeOf(tile: SpecialTile, others: readonly SpecialTile[]): SpecialTile | undefined {
  const namesakes = others.filter(({ name }) => name === tile.name);
  return namesakes.find(({ symbol }) => symbol === tile.symbol) ?? namesakes.at(0);
}

/**
 * In a later state of the same genre (`isUpdate`), a tile is known by its id, or by its name if it never had one. In
 * another genre it matches by name, or else by a symbol that has not gone to another of the old tiles.
 */
export function matchTiles(sketch: Sketch, next: Genre, isUpdate = false): TileMatch[] {
  const { cells } = fromRows(sketch.rows);
  const { tiles } = genreOf(sketch);
  const withoutId = next.tiles.filter(({ id }) => id === undefined);
  const matchOf = (tile: SpecialTile): SpecialTile | undefined => {
    const same = next.tiles.find(({ id }) => id === typeIdOf(tile));
    if (isUpdate) return same ?? namesakeOf(tile, withoutId);
    const isRenamed = ({ symbol, name }: SpecialTile): boolean =>
      symbol === tile.symbol && !tiles.some((old) => old.name === name);
    return namesakeOf(tile, next.tiles) ?? same ?? withoutId.find(isRenamed);
  };
  return tiles
    .map((tile) => ({
      tile,
      count: countCells(cells, codeOf(tile.symbol)),
      match: matchOf(tile)?.symbol ?? null,
    }))
    .filter(({ count }) => count > 0);
}

/** Each entity as one of the type that its tile has become. A value goes to the field of the same id, or else name. */
function retyped(sketch: Sketch, next: Genre, rows: readonly string[]): Entity[] {
  const before = new Map(genreOf(sketch).tiles.map((tile) => [typeIdOf(tile), tile]));
  const after = new Map(entityTilesOf(next).map((tile) => [tile.symbol, tile]));
  return entitiesOf(sketch).flatMap(({ fields: values = {}, ...entity }) => {
    const tile = after.get(rows[entity.y][entity.x]);
    if (!tile) return [];
    const carried = Object.entries(values).flatMap(([id, value]) => {
      const name = before.get(entity.entityType)?.fields?.find((field) => field.id === id)?.name;
      const field =
        tile.fields?.find((one) => one.id === id) ??
        tile.fields?.find((one) => one.name === name && fitsField(one, value));
      return field ? [[field.id, value] as const] : [];
    });
    return [
      {
        ...entity,
        entityType: typeIdOf(tile),
        ...(carried.length > 0 && { fields: Object.fromEntries(carried) }),
      },
    ];
  });
}

/** The sketch in another genre. `becomes` must give a symbol of that genre for each special tile on the map. */
export function inGenre(
  sketch: Sketch,
  next: Genre,
  becomes: ReadonlyMap<string, string>,
  source?: Source,
): Sketch {
  const { customGenre, genreSource, ...rest } = sketch;
  const grid = fromRows(sketch.rows);
  const codes = new Map([...becomes].map(([from, to]) => [codeOf(from), codeOf(to)]));
  const rows = toRows(
    withCells(
      grid,
      grid.cells.map((code) => codes.get(code) ?? code),
    ),
  );
  const symbolOf = (old: string): string => {
    const tile = genreOf(sketch).tiles.find(({ symbol }) => symbol === old);
    const symbol =
      becomes.get(old) ?? next.tiles.find((one) => tile && typeIdOf(one) === typeIdOf(tile))?.symbol;
    return next.tiles.find((one) => one.symbol === symbol)?.symbol ?? '';
  };
  const changed = {
    ...rest,
    ...sketchOf(next, rows),
    locks: sketch.locks,
    ...(sketch.rules && { rules: withRuleSymbols(sketch.rules, symbolOf) }),
    ...(source && { genreSource: source }),
  };
  return withEntities(changed, retyped(sketch, next, rows));
}

/** The entities whose fields a change of genre has no place for. */
export function lostInChange(before: Sketch, after: Sketch): string[] {
  return lostWork(editedEntities(before), editedEntities(after));
}

/** A sketch's rows in the symbols of any genre. A tile that has no match there becomes wall if it is solid, or else floor. */
export function rowsInGenre(sketch: Sketch, genre: Genre): string[] {
  const becomes = new Map(
    matchTiles(sketch, genre).map(({ tile, match }) => [
      tile.symbol,
      match ?? (tile.passage === 'solid' ? '#' : '.'),
    ]),
  );
  return sketch.rows.map((row) => row.replace(/[^.#]/g, (symbol) => becomes.get(symbol) ?? '.'));
}

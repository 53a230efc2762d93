import { codeOf, countCells, fromRows, toRows, withCells } from '../../base/grid/grid.ts';
import { typeIdOf } from '../../model/entity-types.ts';
import type { Genre, SpecialTile } from '../../model/genre.ts';
import type { Source } from '../../model/recipe.ts';
import { genreOf, sketchOf, type Sketch } from './sketch.ts';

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
  return { ...rest, ...sketchOf(next, rows), locks: sketch.locks, ...(source && { genreSource: source }) };
}

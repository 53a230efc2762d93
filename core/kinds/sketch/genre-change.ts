import { codeOf, countCells, fromRows, toRows, withCells } from '../../base/grid/grid.ts';
import type { Genre, SpecialTile } from '../../model/genre.ts';
import type { Source } from '../../model/recipe.ts';
import { genreOf, sketchOf, type Sketch } from './sketch.ts';

/** One kind of tile on a map, and the symbol of its match in another genre, if there is one. */
export interface TileMatch {
  readonly tile: SpecialTile;
  readonly count: number;
  readonly match: string | null;
}

/** Tiles match by name, or else by symbol where that has not gone to another of the old tiles. */
export function matchTiles(sketch: Sketch, next: Genre): TileMatch[] {
  const { cells } = fromRows(sketch.rows);
  const { tiles } = genreOf(sketch);
  return tiles
    .map((tile) => {
      const namesakes = next.tiles.filter(({ name }) => name === tile.name);
      const named = namesakes.find(({ symbol }) => symbol === tile.symbol) ?? namesakes.at(0);
      const renamed = next.tiles.find(
        ({ symbol, name }) => symbol === tile.symbol && !tiles.some((old) => old.name === name),
      );
      return {
        tile,
        count: countCells(cells, codeOf(tile.symbol)),
        match: (named ?? renamed)?.symbol ?? null,
      };
    })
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

import { fromRows, type Size } from '../../../base/grid/grid.ts';
import type { Genre } from '../../../model/genre.ts';
import { tileCounts } from '../../../scoring/evaluate.ts';
import { isScenery } from '../problem/count-ranges.ts';

const SLACK = 0.2;

/** The counts of the examples, or for a tile that they lack those of the genre's template, scaled gently to a size. */
export function usualCounts(
  genre: Genre,
  { width, height }: Size,
  examples: readonly (readonly string[])[] = [],
): Map<string, [number, number]> {
  const [template, ...own] = [genre.template, ...examples].map(fromRows).map((grid) => ({
    counts: tileCounts(genre, grid),
    scale: Math.sqrt((width * height) / grid.cells.length),
  }));
  return new Map(
    genre.tiles.map((tile) => {
      const [least, most] = tile.count;
      const models = own.some(({ counts }) => counts[tile.symbol] > 0) ? own : [template];
      const usual = (share: number): number => {
        const total = models.reduce(
          (sum, { counts, scale }) => sum + share * counts[tile.symbol] * (tile.keepCount ? 1 : scale),
          0,
        );
        return Math.max(least, Math.min(most, isScenery(tile) ? 0 : Math.round(total / models.length)));
      };
      return [tile.symbol, tile.keepCount ? [usual(1), usual(1)] : [usual(1 - SLACK), usual(1 + SLACK)]];
    }),
  );
}

import { fromRows, type Size } from '../../../base/grid/grid.ts';
import { imagesOf, type Symmetry } from '../../../base/grid/symmetry.ts';
import { roleOf, symbolsWithRole } from '../../../model/entity-types.ts';
import type { Genre, SpecialTile } from '../../../model/genre.ts';
import { tileCounts } from '../../../scoring/evaluate.ts';
import { isScenery } from '../problem/count-ranges.ts';
import { drawnCountOf, drawnExtraOf, isUnwalledWarren } from '../top-down/composer.ts';

const SLACK = 0.2;
const SPARSE_SHARE = 0.5;

/** A genre made from a game's files has an empty template. The sketch's own rows then say what a map of it holds. */
export function withTemplateFrom(genre: Genre, rows: readonly string[]): Genre {
  if (!genre.template.every((row) => /^[.#]*$/.test(row))) return genre;
  const shapesTheWay = (tile: SpecialTile): boolean =>
    ['start', 'goal', 'key', 'door'].includes(roleOf(genre, tile));
  const tiles = genre.tiles.map((tile) =>
    shapesTheWay(tile) ? { ...tile, keepCount: true, mustConnect: true } : tile,
  );
  return { ...genre, tiles, template: [...rows] };
}

/** The counts of the examples, or for a tile that they lack those of the genre's template, scaled gently to a size. */
export function usualCounts(
  genre: Genre,
  { width, height }: Size,
  examples: readonly (readonly string[])[] = [],
  isDrawn = false,
  symmetry: Symmetry = 'none',
): Map<string, [number, number]> {
  const twins = imagesOf({ width, height }, symmetry, { x: 0, y: 0 }).length;
  const [template, ...own] = [genre.template, ...examples].map(fromRows).map((grid) => ({
    counts: tileCounts(genre, grid),
    scale: Math.sqrt((width * height) / grid.cells.length),
  }));
  // Where a layout knows how many of a role it needs, the template says only how that is shared among the tiles.
  const drawnCount = (tile: SpecialTile): number | undefined => {
    const role = roleOf(genre, tile);
    const all = symbolsWithRole(genre, role).reduce((sum, symbol) => sum + template.counts[symbol], 0);
    const count = tile.keepCount || all === 0 ? undefined : drawnCountOf(genre, { width, height }, role);
    return count === undefined ? undefined : (count * template.counts[tile.symbol]) / all;
  };
  return new Map(
    genre.tiles.map((tile) => {
      const [least, most] = tile.count;
      const models = own.some(({ counts }) => counts[tile.symbol] > 0) ? own : [template];
      const drawn = isDrawn && models[0] === template ? drawnCount(tile) : undefined;
      // A game's enemies need not be reachable, but they are no scenery.
      const isGround = isScenery(tile) && tile.role !== 'enemy';
      const usual = (share: number): number => {
        const total = models.reduce(
          (sum, { counts, scale }) => sum + share * counts[tile.symbol] * (tile.keepCount ? 1 : scale),
          0,
        );
        return Math.max(
          least,
          Math.min(
            most,
            isGround ? 0 : Math.round(drawn === undefined ? total / models.length : share * drawn),
          ),
        );
      };
      const isComposed = isDrawn && symmetry === 'none' && own.length === 0;
      // A side view lays its coins in rows and arcs, which would be spoilt by taking some away.
      if (isComposed && genre.jump > 0 && roleOf(genre, tile) === 'treasure')
        return [tile.symbol, [least, most]];
      const extra = isComposed ? drawnExtraOf(genre, { width, height }, tile) : 0;
      if (tile.keepCount) return [tile.symbol, [usual(1), Math.min(most, usual(1) + extra)]];
      // A plan that leaves much rock takes fewer.
      const fewest =
        drawn !== undefined && !isUnwalledWarren(genre, { width, height }) ? SPARSE_SHARE : 1 - SLACK;
      // The range holds a count that the symmetry can give.
      const twinned = Math.min(most, twins * Math.ceil(usual(fewest) / twins));
      return [tile.symbol, [usual(fewest), Math.max(twinned, usual(1 + SLACK))]];
    }),
  );
}

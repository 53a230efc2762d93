import { countCells, FLOOR, WALL, type Grid, type Size } from '../../../../base/grid/grid.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import type { SearchContext } from '../../../../base/search/problem.ts';
import { mapScaleOf } from '../../search/map-scale.ts';

/** How many patches are weighed for each place, on at most about this many of their tiles each way. */
const CHOICES = 120;
const PROBES = 10;
const LEAST_PATCH = 4;
/** A patch spans this many of the examples' walls and passages, and no more than this share of any map's side. */
const SHAPES_PER_PATCH = 2.5;
const LARGEST_PATCH_SHARE = 0.34;
/** What straying from the examples' share of wall costs, against a mismatch all along the seam. */
const WALL_SHARE_COST = 0.5;

/** A square of an example, in one of its turned and mirrored forms. */
interface Patch {
  readonly example: Grid;
  readonly first: number;
  /** The steps through the example's cells for one tile to the right, and one down. */
  readonly across: number;
  readonly down: number;
}

/** The places of the patches along one side. The last lies against the far edge. */
function placesAlong(length: number, side: number, overlap: number): number[] {
  const count = Math.max(1, Math.ceil((length - overlap) / (side - overlap)));
  return Array.from({ length: count }, (_, i) => Math.round((i * (length - side)) / Math.max(1, count - 1)));
}

/**
 * Walls sewn from small patches of the examples, each chosen to match those that it overlaps, after Efros and Freeman,
 * "Image Quilting for Texture Synthesis and Transfer". A patch on the map's edge comes from an example's edge.
 * `turns` allows patches to be turned and put upside down, which a side view does not.
 */
export function quiltWalls(
  examples: readonly Grid[],
  size: Size,
  turns: boolean,
  { random, checkpoint }: SearchContext,
): Uint8Array {
  const { passage, wall, isOrganic } = mapScaleOf(random.pick(examples));
  const shortest = Math.min(...examples.flatMap(({ width, height }) => [width, height]));
  const usual = Math.min(
    SHAPES_PER_PATCH * (passage + wall),
    LARGEST_PATCH_SHARE * Math.min(shortest, 1.5 * size.width, 1.5 * size.height),
  );
  const side = Math.min(shortest, size.width, size.height, Math.max(LEAST_PATCH, Math.round(usual)));
  const overlap = Math.min(side - 1, Math.max(1, Math.round(side / 3)));
  const wallShare =
    examples.reduce((sum, { cells }) => sum + countCells(cells, WALL) / cells.length, 0) / examples.length;
  const stride = Math.ceil(side / PROBES);

  /** `edgeX` and `edgeY` are -1 or 1 for a patch on the first or last edge, and otherwise 0. */
  const anyPatch = (edgeX: number, edgeY: number): Patch => {
    const example = random.pick(examples);
    const axes = [
      { step: 1, length: example.width },
      { step: example.width, length: example.height },
    ];
    // Terrain often has a grain, as an isometric game's does.
    if (turns && !isOrganic && random.chance(0.5)) axes.reverse();
    const [across, down] = axes.map(({ step, length }, axis) => {
      const edge = axis === 0 ? edgeX : edgeY;
      const margin = Number(length > side + 1);
      const at = edge < 0 ? 0 : edge > 0 ? length - side : random.between(margin, length - side - margin);
      const isMirrored = (turns || axis === 0) && random.chance(0.5);
      return isMirrored ? { first: (length - 1 - at) * step, step: -step } : { first: at * step, step };
    });
    return { example, first: across.first + down.first, across: across.step, down: down.step };
  };
  const isWallIn = ({ example, first, across, down }: Patch, x: number, y: number): boolean =>
    example.cells[first + x * across + y * down] === WALL;

  const cells = new Uint8Array(size.width * size.height);
  const drawn = { walls: 0, tiles: 0 };
  const edgeOf = (at: number, length: number): number => (at === 0 ? -1 : at + side === length ? 1 : 0);
  for (const top of placesAlong(size.height, side, overlap))
    for (const left of placesAlong(size.width, side, overlap)) {
      checkpoint();
      let best = { patch: anyPatch(0, 0), cost: Infinity, share: 0 };
      for (let choice = 0; choice < CHOICES; choice++) {
        const patch = anyPatch(edgeOf(left, size.width), edgeOf(top, size.height));
        const tally = { tiles: 0, walls: 0, shared: 0, wrong: 0 };
        for (let y = 0; y < side; y += stride)
          for (let x = 0; x < side; x += stride) {
            const there = cells[(top + y) * size.width + left + x];
            const isWall = isWallIn(patch, x, y);
            tally.tiles++;
            tally.walls += Number(isWall);
            tally.shared += Number(there !== 0);
            tally.wrong += Number(there !== 0 && (there === WALL) !== isWall);
          }
        const share = tally.walls / tally.tiles;
        // Plain patches match most easily, and would spread over the whole map if nothing held them back.
        const owed = Math.max(-0.3, Math.min(0.3, (wallShare * drawn.tiles - drawn.walls) / 2));
        const cost =
          tally.wrong / Math.max(1, tally.shared) +
          WALL_SHARE_COST * Math.max(0, Math.abs(share - wallShare - owed) - 0.15);
        if (cost < best.cost) best = { patch, cost, share };
      }
      drawn.tiles++;
      drawn.walls += best.share;
      forEachInRect(size, { x: left, y: top, width: side, height: side }, (index, x, y) => {
        // The seam runs down the middle of the overlap.
        if (
          cells[index] === 0 ||
          Math.min(left > 0 ? x - left : side, top > 0 ? y - top : side) >= overlap / 2
        )
          cells[index] = isWallIn(best.patch, x - left, y - top) ? WALL : FLOOR;
      });
    }
  return cells;
}

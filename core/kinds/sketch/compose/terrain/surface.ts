import { distancesTo } from '../../../../base/grid/distances.ts';
import { filledGrid, FLOOR, WALL, withCells, type Grid, type Size } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { MAX_SEED } from '../../../../base/random.ts';
import type { Land } from './ground/land.ts';
import { CLIFF, MASONRY, ROCK, WATER, within } from './ground/style.ts';

/** In tiles of the land: how far an edge may come forward or go back. */
const RELIEF = 4;

/** How far the edge of one material comes forward at a point of the land. */
type Relief = (x: number, y: number) => number;

/** From -1 to 1: rhombi on a staggered lattice, such as a tile set builds its cliffs from. */
function facetAt(x: number, y: number): number {
  return 1 - 4 * Math.abs(Math.abs((x % 1) - 0.5) + Math.abs((y % 1) - 0.5) - 0.5);
}

function inventReliefs({ random, style }: Land): Record<number, Relief> {
  const seed = random.below(MAX_SEED);
  // Ground that is seen at a slant has wider features than tall ones.
  const squash = random.pick([1, 2, 2]);
  const noise = (x: number, y: number, length: number): number =>
    noiseAt(seed + Math.round(10 * length), x / length, (squash * y) / length);
  const pitch = within(random, 5, 8);
  const facets = within(random, 0.7, 1.4);
  const crags = within(random, 0.7, 1.4);
  const rock: Relief = (x, y) =>
    facets * facetAt(x / pitch, (squash * y) / pitch) + crags * noise(x, y, 2.6) + 0.35 * noise(x, y, 1.1);
  return {
    [CLIFF]: (x, y) => (style.isRuled ? 0 : 0.1 + 0.45 * rock(x, y) + 0.7 * noise(x, y, 9)),
    [ROCK]: rock,
    [WATER]: (x, y) => noise(x, y, 3.5) + 0.6 * noise(x, y, 1.4),
    [MASONRY]: () => 0,
  };
}

/** By tile: the material there, or else of a wall within reach. */
function nearestMaterials({ rock, width }: Land): Uint8Array {
  let near = rock;
  for (let step = 0; step < RELIEF; step++)
    near = near.map(
      (own, at, all) => own || all[at - 1] || all[at + 1] || all[at - width] || all[at + width] || 0,
    );
  return near;
}

/** Reads a field of the land between its tiles. */
function valueAt({ width, height }: Size, field: Float32Array, pointX: number, pointY: number): number {
  const x = Math.max(0, Math.min(width - 1.001, pointX - 0.5));
  const y = Math.max(0, Math.min(height - 1.001, pointY - 0.5));
  const at = Math.floor(y) * width + Math.floor(x);
  const across = x - Math.floor(x);
  const above = field[at] + (field[at + 1] - field[at]) * across;
  const below = field[at + width] + (field[at + width + 1] - field[at + width]) * across;
  return above + (below - above) * (y - Math.floor(y));
}

/** The land as tiles. On a larger map each material gets a fine edge of its own, which closes no way and opens no wall. */
export function surfaceOf(land: Land, size: Size): Grid {
  if (size.width === land.width && size.height === land.height)
    return withCells(
      size,
      land.rock.map((material) => (material > 0 ? WALL : FLOOR)),
    );
  const grid = filledGrid(size, FLOOR);
  const clearances = land.clearances();
  const depths = distancesTo(land, land.rock, 0).map((depth, at) => depth - clearances[at]);
  const toWays = distancesTo(land, land.ways);
  const materials = nearestMaterials(land);
  const reliefs = inventReliefs(land);
  for (let row = 0; row < size.height; row++) {
    land.checkpoint();
    const y = ((row + 0.5) * land.height) / size.height;
    for (let column = 0; column < size.width; column++) {
      const x = ((column + 0.5) * land.width) / size.width;
      const at = Math.floor(y) * land.width + Math.floor(x);
      let depth = Math.abs(depths[at]) > RELIEF + 1 ? depths[at] : valueAt(land, depths, x, y);
      if (materials[at] > 0 && Math.abs(depth) < RELIEF) {
        const isThin = materials[at] === CLIFF || land.sealed[at] === 1;
        depth +=
          Math.max(isThin ? -0.45 : -1.6, reliefs[materials[at]](x, y)) * Math.min(1, 0.3 + toWays[at] / 4);
      }
      if (depth > 0) grid.cells[row * size.width + column] = WALL;
    }
  }
  return grid;
}

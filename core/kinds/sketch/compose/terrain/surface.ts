import { distancesTo } from '../../../../base/grid/distances.ts';
import { findCells, FLOOR, WALL, type Point, type Size } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import type { Land } from './land.ts';

/** Below this unit, a boulder would be as large as a feature. */
const BOULDERS_FROM = 56;
/** In tiles of the land: no grain moves an edge this far. */
const GRAIN_REACH = 4;

/** Sets boulders or pillars at the feet of the rock: in groves on natural land, and in rows on built land. */
export function addBoulders(land: Land): void {
  const { rock, random, unit, pen, width } = land;
  if (unit < BOULDERS_FROM) return;
  const clearances = distancesTo(land, rock);
  const size = Math.max(1.3, 0.013 * unit);
  const foot = 2 * size + 2;
  const feet = findCells(
    clearances,
    (clearance, at) => clearance >= foot && clearance < foot + 1 && (pen.isStraight || !land.finished[at]),
  );
  const boulders: Point[] = [];
  const groups = (random.pick([0, 16, 36]) * unit) / 128 / land.imagesOf(land.middle).length;
  for (const index of random.shuffle(feet).slice(0, groups)) {
    const first = land.pointAt(index);
    const slope = (step: number): number => clearances[index + step] - clearances[index - step];
    const away = pen.snapped(angleTo({ x: 0, y: 0 }, { x: slope(1), y: slope(width) }) || 0);
    for (let count = random.between(2, 6), at = 0; at < count; at++) {
      const along = pointToward(first, away + Math.PI / 2, at * (2 * size + 2.5));
      const point = pen.isStraight ? along : pointToward(along, away, 4 * size * random.next() ** 2);
      // A boulder never narrows a way: there is open ground beyond it.
      const isClear = clearances[land.tileAt(pointToward(point, away, land.ramp))] > land.ramp + size;
      const isApart = boulders.every((other) => distanceBetween(other, point) > 2 * size + 2);
      if (isClear && isApart && clearances[land.tileAt(point)] >= foot - 1) boulders.push(point);
    }
  }
  const sizeOf = (): number => (pen.isStraight ? size : size * (1 + 0.7 * random.next() ** 2));
  land.maskOf(...boulders.map((point) => pen.patch(point, sizeOf()))).forEach((is, at) => (rock[at] |= is));
}

/** How far the edge at a tile is moved across and down, in tiles of the land. */
interface Grain {
  across(x: number, y: number): number;
  down(x: number, y: number): number;
}

const zigzag = (at: number): number => 4 * Math.abs(at - Math.floor(at) - 0.5) - 1;

/** The fine edge that a tile set gives all the rock of one map: toothed like strata, rough like scree, or stepped. */
function grainFor({ pen }: Land, random: Random): Grain {
  const seed = random.below(MAX_SEED);
  const noise = (layer: number, x: number, y: number): number => noiseAt(seed + layer, x, y);
  if (pen.isStraight) return { across: () => 0, down: () => 0 };
  const toothed: Grain = {
    across: (x, y) => 0.9 * zigzag(y / 2.6 + x / 16) + 1.5 * noise(0, x / 7, y / 3),
    down: (x, y) => 0.9 * noise(1, x / 4, y / 6),
  };
  const rough: Grain = {
    across: (x, y) => 1.3 * noise(0, x / 4, y / 3) + 0.5 * noise(2, x / 1.5, y / 1.2),
    down: (x, y) => 1.3 * noise(1, x / 3, y / 4) + 0.5 * noise(3, x / 1.2, y / 1.5),
  };
  const stepped: Grain = {
    across: (x, y) => 1.3 * zigzag(y / 6) + 0.6 * noise(0, x / 3, y / 1.3),
    down: (x, y) => 0.9 * zigzag(x / 10) + 0.4 * noise(1, x / 2, y / 2),
  };
  return random.pick([toothed, toothed, rough, stepped]);
}

/** The land as tiles. On a map larger than the land, the rock is scaled up smoothly and given a grain. */
export function tilesOf(land: Land, { width, height }: Size, checkpoint: () => void): Uint8Array {
  if (width === land.width) return land.rock.map((is) => (is ? WALL : FLOOR));
  const outside = distancesTo(land, land.rock);
  const depths = distancesTo(land, land.rock, 0).map((depth, at) => depth - outside[at]);
  const depthAt = (landX: number, landY: number): number => {
    const x = Math.max(0, Math.min(land.width - 1.001, landX));
    const y = Math.max(0, Math.min(land.height - 1.001, landY));
    const at = Math.floor(y) * land.width + Math.floor(x);
    const across = x - Math.floor(x);
    const above = depths[at] + (depths[at + 1] - depths[at]) * across;
    const below = depths[at + land.width] + (depths[at + land.width + 1] - depths[at + land.width]) * across;
    return above + (below - above) * (y - Math.floor(y));
  };
  const grain = grainFor(land, land.random);
  const cells = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    checkpoint();
    const y = ((row + 0.5) * land.height) / height - 0.5;
    for (let column = 0; column < width; column++) {
      const x = ((column + 0.5) * land.width) / width - 0.5;
      let depth = depths[Math.round(y) * land.width + Math.round(x)];
      if (Math.abs(depth) < GRAIN_REACH) depth = depthAt(x + grain.across(x, y), y + grain.down(x, y));
      cells[row * width + column] = depth > 0 ? WALL : FLOOR;
    }
  }
  return cells;
}

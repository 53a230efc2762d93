import { FLOOR, WALL, type Point, type Size } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import type { CompositionRequest } from '../../search/composer.ts';
import type { Disc, Features } from './features.ts';
import type { Sides } from './sides.ts';

/** The rock's depth is worked out on a lattice of at most this many points a side, and read between them. */
const LATTICE_SIDE = 160;
/** In points of the lattice: how far from an edge of the rock its depth is known. */
const DEPTH_RANGE = 3;
/**
 * The map is bent by layers of noise, which roughens every coast and leaves the sides alike but not identical. Each
 * layer has this many waves across the map, and moves a tile by at most this share of the side. The finer layers are stretched
 * sideways by their grain, as cliffs are that one sees from an angle.
 */
const BENDS = [
  { waves: 3, reach: 0.036, grain: 1 },
  { waves: 9, reach: 0.016, grain: 1 },
  { waves: 24, reach: 0.008, grain: 1.3 },
  { waves: 60, reach: 0.005, grain: 1.7 },
  { waves: 150, reach: 0.004, grain: 2.2 },
];
/** How far a round layout is drawn out into the map's corners: 0 is not at all, and 1 all the way. */
const SQUARING = 0.8;
/** In tiles: the thinnest cliff on an unbent map, and on one whose bending could tear a thinner one. */
const THINNEST = { exact: 1.6, bent: 3.2 };
/** A wave shorter than this many tiles would only be speckle. */
const SHORTEST_WAVE = 3;
const EDGE_SHARE = 0.08;

export interface Ground {
  readonly cells: Uint8Array;
  /** The tile at which a point of the layout has come to lie. */
  tileOf(point: Point): Point;
}

function squared({ isRound }: Sides, { x, y }: Point): Point {
  const radius = Math.hypot(x, y);
  if (!isRound || radius === 0) return { x, y };
  const stretch = 1 + SQUARING * Math.min(1, radius) * (radius / Math.max(Math.abs(x), Math.abs(y)) - 1);
  return { x: x * stretch, y: y * stretch };
}

/** By point of the lattice: how deep within the rock it lies, or a negative distance from it. */
function depthsOf(
  lattice: Size,
  scale: number,
  { rules }: CompositionRequest,
  sides: Sides,
  features: Features,
  thinnest: number,
): Float32Array {
  const depths = new Float32Array(lattice.width * lattice.height).fill(-DEPTH_RANGE);
  const unit = Math.min(lattice.width, lattice.height) / 2;
  const press = (discs: readonly Disc[], leastTiles: number, sign: 1 | -1, isShared = true): void => {
    for (const disc of discs)
      for (const image of (isShared ? sides.imagesOf(disc) : [disc]).map((one) => squared(sides, one))) {
        const x = ((image.x + 1) * lattice.width) / 2 - 0.5;
        const y = ((image.y + 1) * lattice.height) / 2 - 0.5;
        const radius = Math.max(disc.radius * unit, (leastTiles / 2) * scale, scale < 1 ? 1 : 0.6);
        const reach = Math.ceil(radius + DEPTH_RANGE);
        const around = {
          x: Math.round(x) - reach,
          y: Math.round(y) - reach,
          width: 2 * reach + 1,
          height: 2 * reach + 1,
        };
        forEachInRect(lattice, around, (index, column, row) => {
          const depth = Math.min(DEPTH_RANGE, radius - Math.sqrt((column - x) ** 2 + (row - y) ** 2));
          if (depth > sign * depths[index]) depths[index] = sign * depth;
        });
      }
  };
  press(features.rock, Math.max(thinnest, rules.thickness ?? 1), 1);
  if (thinnest === THINNEST.bent) press(features.litter, 2, 1, false);
  press(features.clearings, Math.max(2, rules.width ?? 1) + 0.4, -1);
  return depths;
}

/** Turns the features of all sides into tiles. `isExact` leaves the map unbent. */
export function groundOf(
  request: CompositionRequest,
  sides: Sides,
  features: Features,
  isExact: boolean,
  random: Random,
): Ground {
  const { width, height } = request;
  const side = Math.min(width, height);
  const scale = Math.min(1, LATTICE_SIDE / side);
  const lattice = { width: Math.round(width * scale), height: Math.round(height * scale) };
  const depths = depthsOf(lattice, scale, request, sides, features, isExact ? THINNEST.exact : THINNEST.bent);
  const depthAt = (tileX: number, tileY: number): number => {
    const x = Math.max(0, Math.min(lattice.width - 1.001, ((tileX + 0.5) * lattice.width) / width - 0.5));
    const y = Math.max(0, Math.min(lattice.height - 1.001, ((tileY + 0.5) * lattice.height) / height - 0.5));
    const at = Math.floor(y) * lattice.width + Math.floor(x);
    const above = depths[at] + (depths[at + 1] - depths[at]) * (x % 1);
    const below =
      depths[at + lattice.width] + (depths[at + lattice.width + 1] - depths[at + lattice.width]) * (x % 1);
    return above + (below - above) * (y % 1);
  };

  const seed = random.below(MAX_SEED);
  const bends = isExact ? [] : BENDS.filter(({ waves }) => side / waves >= SHORTEST_WAVE);
  const shift = (x: number, y: number, axis: number): number => {
    let total = 0;
    for (let layer = 0; layer < bends.length; layer++) {
      const { waves, reach, grain } = bends[layer];
      const noise = noiseAt(seed + 2 * layer + axis, (x * waves) / side / grain, (y * waves) / side);
      total += side * reach * noise * (axis === 0 ? grain : 1 / Math.sqrt(grain));
    }
    // The edge of the map stays where it is.
    const margin = axis === 0 ? Math.min(x, width - 1 - x) : Math.min(y, height - 1 - y);
    return total * Math.min(1, margin / (EDGE_SHARE * side));
  };
  const cells = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    request.checkpoint();
    for (let x = 0; x < width; x++)
      cells[y * width + x] = depthAt(x + shift(x, y, 0), y + shift(x, y, 1)) > 0 ? WALL : FLOOR;
  }
  const tileOf = (laid: Point): Point => {
    const point = squared(sides, laid);
    const x = ((point.x + 1) * width) / 2 - 0.5;
    const y = ((point.y + 1) * height) / 2 - 0.5;
    return { x: x - shift(x, y, 0), y: y - shift(x, y, 1) };
  };
  return { cells, tileOf };
}

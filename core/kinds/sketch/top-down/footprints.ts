import type { Point, Size } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';

/** The tiles of a room, from the top left of the rectangle round it. */
export interface Footprint extends Size {
  readonly tiles: readonly Point[];
}

/** How large the parts of a layout are. */
export interface RoomScale {
  /** The sides of rooms, in tiles. */
  readonly least: number;
  readonly most: number;
  readonly shortestPassage: number;
  readonly longestPassage: number;
  /** A warren is mostly passages and nooks, with enemies where there is no way past. */
  readonly isWarren: boolean;
  /** The share of floor at which digging rooms stops. A warren needs the rest for its nooks. */
  readonly floor: number;
  /** The chance that a passage bends, that it enters a room in the middle of a wall, and that a room loses a corner. */
  readonly bend: number;
  readonly centred: number;
  readonly notch: number;
}

/** Up to this side a map is a warren of nooks, and beyond it rooms grow with the map. */
const WARREN_SIDE = 18;
const ROUND_CHANCE = 0.3;
const PILLAR_CHANCE = 0.45;
/** A room must be this many tiles each way to be rounded or to have pillars. */
const LEAST_GRAND_SIDE = 5;

export function scaleFor({ width, height }: Size, hasDoors: boolean): RoomScale {
  const side = Math.sqrt(width * height);
  if (side <= WARREN_SIDE && !hasDoors)
    return {
      least: 1,
      most: 4,
      shortestPassage: 2,
      longestPassage: 5,
      isWarren: true,
      floor: 0.39,
      bend: 0.55,
      centred: 0,
      notch: 0.75,
    };
  const most = Math.round(1.45 * Math.sqrt(side) + side / 24 - 0.8);
  return {
    least: side < 14 ? 2 : Math.max(3, Math.round(most / 3)),
    most,
    shortestPassage: 1,
    longestPassage: Math.max(2, most - 2),
    isWarren: false,
    floor: 0.56,
    bend: 0.25,
    centred: 0.7,
    notch: 0.3,
  };
}

export function rectangle(
  width: number,
  height: number,
  isFloor: (x: number, y: number) => boolean = () => true,
): Footprint {
  const tiles: Point[] = [];
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (isFloor(x, y)) tiles.push({ x, y });
  return { width, height, tiles };
}

/** A room with sides up to `most`: plain, with a corner out, rounded or pillared. */
export function randomFootprint({ least, notch }: RoomScale, most: number, random: Random): Footprint {
  const width = random.between(least, Math.max(least, most));
  const height = random.between(least, Math.max(least, most));
  const shorter = Math.min(width, height);
  const fromSide = (x: number): number => Math.min(x, width - 1 - x);
  const fromEnd = (y: number): number => Math.min(y, height - 1 - y);
  if (shorter >= LEAST_GRAND_SIDE && random.chance(ROUND_CHANCE)) {
    const cut = random.between(1, Math.floor((shorter - 1) / 3));
    return rectangle(width, height, (x, y) => fromSide(x) + fromEnd(y) >= cut);
  }
  if (shorter >= LEAST_GRAND_SIDE && random.chance(PILLAR_CHANCE)) {
    const inset = shorter > 7 ? 2 : 1;
    const isIsland = random.chance(0.4);
    const island = Math.max(2, Math.floor(shorter / 3));
    return rectangle(width, height, (x, y) =>
      isIsland ? fromSide(x) < island || fromEnd(y) < island : fromSide(x) !== inset || fromEnd(y) !== inset,
    );
  }
  if (shorter < 2 || width * height < 6 || !random.chance(notch)) return rectangle(width, height);
  const across = random.between(1, Math.max(1, width - 2));
  const down = random.between(1, Math.max(1, height - 2));
  const isLeft = random.chance(0.5);
  const isTop = random.chance(0.5);
  return rectangle(
    width,
    height,
    (x, y) => (isLeft ? x : width - 1 - x) >= across || (isTop ? y : height - 1 - y) >= down,
  );
}

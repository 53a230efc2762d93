import { chamber, gallery, suite } from '../../../base/building/chambers.ts';
import { keepLargest, type RoomKind } from '../../../base/building/floor-plan.ts';
import { hall, rotunda } from '../../../base/building/halls.ts';
import { inventHabits, type Manner } from '../../../base/building/manner.ts';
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
  /** The chance that a passage bends, that it leaves a room in the middle of a wall, and that a room loses a corner. */
  readonly bend: number;
  readonly centred: number;
  readonly notch: number;
  readonly manner: Manner;
}

/** Up to this side a map is a warren of nooks, and beyond it rooms grow with the map. */
const WARREN_SIDE = 18;
/** Beyond this side, filling all the rock would only add rooms with no purpose. */
const LARGE_SIDE = 36;

export function isWarrenSized({ width, height }: Size, hasDoors: boolean): boolean {
  return Math.sqrt(width * height) <= WARREN_SIDE && !hasDoors;
}

export function scaleFor(size: Size, hasDoors: boolean, random: Random): RoomScale {
  const side = Math.sqrt(size.width * size.height);
  const manner = { ...inventHabits(random), corridorWidth: 1, leastWidth: 1, leastThickness: 1 };
  if (isWarrenSized(size, hasDoors))
    return {
      manner,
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
    manner,
    least: side < 18 ? 2 : Math.max(3, Math.round(most / 4)),
    most,
    shortestPassage: 1,
    longestPassage: Math.max(2, most - 1),
    isWarren: false,
    floor: side > LARGE_SIDE ? 0.48 : 0.56,
    bend: 0.25,
    centred: 0.85,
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

/** A plain room with sides up to `most`, which may lose a corner. */
export function randomFootprint({ least, notch }: RoomScale, most: number, random: Random): Footprint {
  const width = random.between(least, Math.max(least, most));
  const height = random.between(least, Math.max(least, most));
  if (Math.min(width, height) < 2 || width * height < 6 || !random.chance(notch))
    return rectangle(width, height);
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

/** How long and how broad a room of each rank is, as shares of the scale's `most`. */
const PROPORTIONS = {
  great: [1.55, 1.25],
  large: [1.1, 0.85],
  long: [1.7, 0.42],
  wide: [0.5, 1.1],
  small: [0.55, 0.55],
};
export type RoomRank = keyof typeof PROPORTIONS;
/** In tiles: the shorter side of a hall, and the longer side of a room that is parted or has recesses. */
const LEAST = { hall: 11, long: 11, shaped: 5 };

function kindFor(length: number, breadth: number, random: Random): RoomKind {
  if (Math.min(length, breadth) >= LEAST.hall) return random.pick([hall, hall, hall, rotunda]);
  return length >= LEAST.long && breadth >= 7 ? random.pick([gallery, suite, chamber]) : chamber;
}

/** A room that is symmetrical about the way into it, which comes by `step`. `shrink` runs from 0, for its full size, to 1. */
export function builtFootprint(
  scale: RoomScale,
  { rank, shrink, step }: { rank: RoomRank; shrink: number; step: Point },
  random: Random,
): Footprint {
  const [length, wanted] = PROPORTIONS[rank].map((share) => {
    const full = share * scale.most * (0.85 + 0.3 * random.next());
    return Math.max(scale.least, Math.round(full - shrink * (full - scale.least)));
  });
  const breadth = wanted < 3 ? wanted : (wanted - Number(random.chance(0.5))) | 1;
  const [width, height] = step.x === 0 ? [breadth, length] : [length, breadth];
  if (Math.min(length, breadth) < LEAST.shaped) return rectangle(width, height);
  const brief = {
    width: length,
    height: breadth,
    entries: [],
    manner: scale.manner,
    turn: random.below(1 << 20),
  };
  const plan = kindFor(length, breadth, random).build(brief, random);
  keepLargest(plan);
  return rectangle(width, height, (x, y) => {
    const fromMiddle = { x: x - (width - 1) / 2, y: y - (height - 1) / 2 };
    return plan.isFloor(
      fromMiddle.x * step.x + fromMiddle.y * step.y,
      step.x === 0 ? fromMiddle.x : fromMiddle.y,
    );
  });
}

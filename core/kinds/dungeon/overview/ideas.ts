import type { Size } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';

/**
 * The exit lies straight behind the locked hall of the last fight, or beyond a treasury behind that fight, or else near the
 * entrance, where the player returns with a key from that fight.
 */
const ENDINGS = ['hall', 'treasury', 'return'] as const;
export type Ending = (typeof ENDINGS)[number];

/** The large choices of one overview. Sizes are in segments. */
export interface Idea {
  readonly ending: Ending;
  /** The greatest room, and how far off the middle it lies, from 0 to 1. */
  readonly landmark: Size;
  readonly offCentre: number;
  /** The longest side of any other room, and of the way to it. */
  readonly roomSide: number;
  readonly longestWay: number;
  /** The shortest side of a room. */
  readonly leastSide: number;
  /** Whether a line of rooms leads straight from the entrance to the landmark. */
  readonly hasProcession: boolean;
  /** The chances that a room has a mirror image, that it lies apart, and that it carries the newest wing on. */
  readonly mirrored: number;
  readonly apart: number;
  readonly onward: number;
  /** The chance that a way sweeps across a block. */
  readonly sweeping: number;
  /** The share of the open ground that is packed round the landmark before wings reach out. */
  readonly core: number;
  readonly roomsPerEdge: number;
  /** The chance that a room gets a second way, which closes a loop. */
  readonly looped: number;
  /** The chance that a new room is followed by a way round the outside of two. */
  readonly wayRound: number;
  /** The share of the overview that is opened. */
  readonly open: number;
}

/** In segments: the side from which an overview is large, with more rock between its wings. */
const LARGE_SIDE = 9;
const LARGEST_ROOM = 7;

export function inventIdea({ width, height }: Size, random: Random): Idea {
  const between = (least: number, most: number): number => least + (most - least) * random.next();
  const side = Math.sqrt(width * height);
  const isLarge = side >= LARGE_SIDE;
  const landmarkSide = (most: number): number =>
    Math.max(
      2,
      Math.min(
        most - 2,
        LARGEST_ROOM,
        Math.round(side * (isLarge ? between(0.26, 0.52) : between(0.36, 0.56))),
      ),
    );
  const hasProcession = random.chance(isLarge ? 0.18 : 0.45);
  const apart = between(0.3, 0.9);
  return {
    ending: ENDINGS[random.weighted([2, 2, 1])],
    landmark: { width: landmarkSide(width), height: landmarkSide(height) },
    offCentre: random.chance(0.35) ? 0.15 : 1,
    roomSide: isLarge ? random.between(3, 5) : 2,
    longestWay: isLarge ? random.between(2, 4) : random.between(1, 2),
    leastSide: isLarge ? 2 : 1,
    hasProcession,
    mirrored: hasProcession ? between(0.5, 1) : random.pick([0, 0.3, 0.8]),
    apart,
    onward: between(0.2, 0.9),
    sweeping: between(0, isLarge ? 0.7 : 0.4),
    core: between(0.45, 0.95),
    roomsPerEdge: isLarge ? 1 + random.below(2) + Math.floor(side / 18) : 3,
    looped: between(0.45, 0.95),
    wayRound: between(0.1, 0.7),
    open: (isLarge ? between(0.5, 0.68) : between(0.66, 0.86)) - 0.1 * apart,
  };
}

import type { Random } from '../../../../base/random.ts';

/** Whether a tile is floor, by its place from the room's middle: along its longer axis, and across it. */
export type FloorTest = (along: number, across: number) => boolean;

export interface RoomShape {
  readonly name: string;
  /** A room reaches `length` tiles from its middle along its axis, and `breadth` across. */
  draw(length: number, breadth: number, random: Random): FloorTest;
}

/** A little more than the radius keeps a circle from ending in single tiles. */
const ROUNDNESS = 0.45;

export function inCircle(along: number, across: number, radius: number): boolean {
  return along * along + across * across <= (radius + ROUNDNESS) * (radius + ROUNDNESS);
}

/** A rectangle whose corners are cut off at 45 degrees, `cut` tiles along each side. */
export function inOctagon(along: number, across: number, length: number, breadth: number, cut = 0): boolean {
  const u = Math.abs(along);
  const v = Math.abs(across);
  return u <= length && v <= breadth && u + v <= length + breadth - cut;
}

/** A rectangle with a half circle at each end. */
export function inStadium(along: number, across: number, length: number, radius: number): boolean {
  return inCircle(Math.max(0, Math.abs(along) - (length - radius)), across, radius);
}

export function within(value: number, least: number, most: number): boolean {
  return value >= least && value <= most;
}

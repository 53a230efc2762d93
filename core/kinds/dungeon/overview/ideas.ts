import type { Rect, Size } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';

/** What a dungeon is built round. */
interface Idea {
  /** The rooms on the axis, from the entrance on: each one's breadth and length, as shares of the largest. Breadth 0 is rock. */
  readonly spine: readonly (readonly [number, number])[];
  /** The chance that a wing has a mirror image, and that it stands apart from all else. */
  readonly mirrored: number;
  readonly apart: number;
  /** The share of the overview that is opened. */
  readonly open: number;
}

export const IDEAS: Readonly<Record<string, Idea>> = {
  procession: {
    spine: [
      [0.6, 2],
      [0.1, 1],
      [1, 2.5],
    ],
    mirrored: 0.75,
    apart: 0.5,
    open: 0.62,
  },
  hub: {
    spine: [
      [1, 3],
      [0.6, 2],
    ],
    mirrored: 0.5,
    apart: 0.2,
    open: 0.66,
  },
  keep: {
    spine: [
      [0.6, 2],
      [0.7, 3],
    ],
    mirrored: 0.5,
    apart: 0,
    open: 0.76,
  },
  circuit: {
    spine: [
      [0.8, 1],
      [0, 1],
      [1, 3],
    ],
    mirrored: 0.9,
    apart: 0.6,
    open: 0.64,
  },
  ramble: { spine: [], mirrored: 0, apart: 0.6, open: 0.66 },
};
/**
 * The exit lies straight behind the locked hall of the last fight, or beyond a treasury behind that fight, or else near the
 * entrance, where the player returns with a key from that fight.
 */
export const ENDINGS = ['hall', 'treasury', 'return'] as const;
export type Ending = (typeof ENDINGS)[number];

/** In segments. */
const SPINE_LENGTH = 9;

/** The rooms along the axis, which lies `axis` segments from the left. A long overview repeats the idea. */
export function spineOf(
  { width, height }: Size,
  axis: number,
  idea: Idea,
  isLarge: boolean,
  random: Random,
): Rect[] {
  const slimmest = axis % 1 === 0 ? 2 : 1;
  const widest = Math.min(isLarge ? 4 : 3, 2 * Math.min(axis, width - axis));
  const parts = Array.from(
    { length: Math.max(1, Math.round(height / SPINE_LENGTH)) },
    () => idea.spine,
  ).flat();
  let left = parts.reduce((sum, [, length]) => sum + length, 0);
  let y = 1;
  const rooms = [{ x: axis - slimmest / 2, y: 0, width: slimmest, height: 1 }];
  // The last row is sometimes left for the exit.
  const end = height - Number(height > 5 && random.chance(isLarge ? 0.9 : 0.35));
  for (const [share, length] of parts) {
    const rows = Math.min(
      end - y,
      Math.max(1, Math.round(((end - y) * length) / left + 0.8 * (random.next() - 0.5))),
    );
    const steps = Math.max(
      0,
      Math.min(
        Math.floor((widest - slimmest) / 2),
        Math.floor((share * widest - slimmest) / 2 + random.next()),
      ),
    );
    const breadth = slimmest + 2 * steps;
    if (share > 0 && rows > 0) rooms.push({ x: axis - breadth / 2, y, width: breadth, height: rows });
    y += rows;
    left -= length;
  }
  return rooms;
}

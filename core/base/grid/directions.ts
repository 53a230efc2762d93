import type { Point } from './grid.ts';

export const DIRECTIONS = ['left', 'right', 'up', 'down'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** One step in each direction, with y counting downwards. */
export const STEPS: Readonly<Record<Direction, Point>> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

/** Each is a quarter turn on from the one before. */
export const CLOCKWISE_STEPS: readonly Point[] = [STEPS.right, STEPS.down, STEPS.left, STEPS.up];

/** The eight steps round a tile, as across and down, clockwise from the one above. */
export const RING_STEPS = [
  [0, -1],
  [1, -1],
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
] as const;

/** The arrow keys, by the names that keyboard events give them. */
export const ARROW_STEPS: Readonly<Record<string, Point>> = {
  ArrowLeft: STEPS.left,
  ArrowRight: STEPS.right,
  ArrowUp: STEPS.up,
  ArrowDown: STEPS.down,
};

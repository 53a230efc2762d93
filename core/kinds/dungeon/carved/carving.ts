import { FLOOR, WALL, type Grid } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { SegmentFrame } from '../segment/frame.ts';
import type { StyleSettings } from './styles.ts';

/** What may still happen to a tile: anything, a door through it, or nothing. */
export const ROCK = 0;
export const PARTITION = 1;
export const FIXED = 2;

/** A segment that is being carved from rock. Its cells are floor or wall. */
export interface Carving extends Grid {
  readonly frame: SegmentFrame;
  readonly settings: StyleSettings;
  readonly random: Random;
  readonly keep: Uint8Array;
  /** Sets of pillars that would look right. A set is raised whole, if there turns out to be room round it. */
  readonly pillars: number[][];
}

/** Solid rock, open only at the connections and at those of `openings` that are not frozen. */
export function startCarving(
  frame: SegmentFrame,
  openings: readonly number[],
  settings: StyleSettings,
  random: Random,
): Carving {
  const cells = frame.cells.map(() => WALL);
  for (const index of [...openings, ...frame.gates]) if (frame.cells[index] !== WALL) cells[index] = FLOOR;
  const keep = frame.border.map((border) => (border ? FIXED : ROCK));
  return { width: frame.width, height: frame.height, cells, frame, settings, random, keep, pillars: [] };
}

export function dig({ cells, keep }: Carving, index: number): void {
  if (keep[index] === ROCK) cells[index] = FLOOR;
}

/** Of the eight tiles round an inner one. */
export function wallsAround({ width, cells }: Grid, index: number): number {
  let walls = 0;
  for (let row = index - width; row <= index + width; row += width)
    for (let next = row - 1; next <= row + 1; next++) if (next !== index && cells[next] === WALL) walls++;
  return walls;
}

/** Of the four tiles beside an inner one. */
export function waysFrom({ width, cells }: Grid, index: number): number {
  const open = (next: number): number => Number(cells[next] !== WALL);
  return open(index - 1) + open(index + 1) + open(index - width) + open(index + width);
}

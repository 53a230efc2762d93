import { STEPS } from '../../base/grid/directions.ts';

/** A voxel's place. x runs east, y up and z south. */
export type Cell = readonly [x: number, y: number, z: number];

/** A chunk is this many voxels each way. */
export const CHUNK = 9;

/** Clockwise as seen from above. A direction is an index into this list. */
export const SIDES = ['north', 'east', 'south', 'west'] as const;
export type CellSide = (typeof SIDES)[number];
export const DIRECTIONS = [0, 1, 2, 3] as const;
const SIDE_STEPS = [STEPS.up, STEPS.right, STEPS.down, STEPS.left];
export const STEP_X: readonly number[] = SIDE_STEPS.map(({ x }) => x);
export const STEP_Z: readonly number[] = SIDE_STEPS.map(({ y }) => y);

export function opposite(direction: number): number {
  return (direction + 2) & 3;
}

export function stepped([x, y, z]: Cell, direction: number, rise = 0): Cell {
  return [x + STEP_X[direction], y + rise, z + STEP_Z[direction]];
}

export function plus(a: Cell, b: Cell): Cell {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function minus(a: Cell, b: Cell): Cell {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function sameCell(a: Cell, b: Cell): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
}

/** The direction from one cell to another beside it. */
export function directionBetween(from: Cell, to: Cell): number {
  if (from[0] === to[0]) return to[2] < from[2] ? 0 : 2;
  return to[0] > from[0] ? 1 : 3;
}

export interface Extent {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

export interface Box extends Extent {
  readonly at: Cell;
}

/** Where a cell of a box lands when the box is turned clockwise and its corner put back at the origin. */
export function turnedCell([x, y, z]: Cell, { width, depth }: Extent, turns: number): Cell {
  if (turns === 0) return [x, y, z];
  if (turns === 1) return [depth - 1 - z, y, x];
  return turns === 2 ? [width - 1 - x, y, depth - 1 - z] : [z, y, width - 1 - x];
}

/** The smallest box round these. With none, it is one voxel at the origin. */
export function boxAround(boxes: readonly Box[]): Box {
  const low = [...(boxes[0]?.at ?? [0, 0, 0])];
  const high = [...plus(boxes[0]?.at ?? [0, 0, 0], [1, 1, 1])];
  for (const { at, width, height, depth } of boxes)
    [width, height, depth].forEach((size, axis) => {
      low[axis] = Math.min(low[axis], at[axis]);
      high[axis] = Math.max(high[axis], at[axis] + size);
    });
  return {
    at: [low[0], low[1], low[2]],
    width: high[0] - low[0],
    height: high[1] - low[1],
    depth: high[2] - low[2],
  };
}

export function voxelBox(at: Cell): Box {
  return { at, width: 1, height: 1, depth: 1 };
}

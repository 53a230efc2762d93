import {
  codeOf,
  contains,
  filledGrid,
  FLOOR,
  indexOf,
  pointOf,
  WALL,
  type Grid,
  type Size,
} from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import type { SegmentType } from '../segment-types.ts';

export const CONNECTION = codeOf('n');
export const EXIT = codeOf('x');
export const MONSTER = codeOf('m');
export const TREASURE = codeOf('t');

export const COMPASS_POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'] as const;
export type CompassPoint = (typeof COMPASS_POINTS)[number];
export const SIDES = ['N', 'E', 'S', 'W'] as const;
export type SegmentSide = (typeof SIDES)[number];

/** All that a segment must fit. */
export interface SegmentSlot {
  readonly size: Size;
  readonly type: SegmentType;
  readonly connections: readonly CompassPoint[];
  /** In a composed dungeon a segment has no connections, and no frozen tiles. */
  readonly isUnframed?: boolean;
}

/** A segment before anything is in it: its frozen walls and connections, and floor everywhere else. */
export interface SegmentFrame extends Grid {
  /** By tile: 1 where the neighbours dictate what it is. */
  readonly frozen: Uint8Array;
  /** By tile: 1 on the outermost ring. */
  readonly border: Uint8Array;
  /** The tiles of the connections. */
  readonly gates: readonly number[];
}

export function stepOf(direction: CompassPoint): { x: number; y: number } {
  const toward = (less: string, more: string): number =>
    Number(direction.includes(more)) - Number(direction.includes(less));
  return { x: toward('W', 'E'), y: toward('N', 'S') };
}

/** The tiles of one side, from its top or left end. */
export function sideTiles({ width, height }: Size, side: SegmentSide): number[] {
  const first = side === 'S' ? width * (height - 1) : side === 'E' ? width - 1 : 0;
  const isRow = side === 'N' || side === 'S';
  const tiles: number[] = [];
  for (let along = 0; along < (isRow ? width : height); along++)
    tiles.push(first + along * (isRow ? 1 : width));
  return tiles;
}

export function gateOf(size: Size, direction: CompassPoint): number {
  const along = (step: number, length: number): number => [0, length >> 1, length - 1][step + 1];
  const { x, y } = stepOf(direction);
  return indexOf(size, { x: along(x, size.width), y: along(y, size.height) });
}

/** A side connects if the segment beyond it is passable, and a corner if all three that meet it are. */
export function connectionsAt(overview: Grid, index: number): CompassPoint[] {
  const { x, y } = pointOf(overview, index);
  const open = (across: number, down: number): boolean => {
    const at = { x: x + across, y: y + down };
    return contains(overview, at) && overview.cells[indexOf(overview, at)] !== WALL;
  };
  return COMPASS_POINTS.filter((direction) => {
    const step = stepOf(direction);
    return open(step.x, step.y) && open(step.x, 0) && open(0, step.y);
  });
}

export function frameOf({ size, connections, isUnframed }: Omit<SegmentSlot, 'type'>): SegmentFrame {
  const grid = filledGrid(size, FLOOR);
  const border = new Uint8Array(grid.cells.length).fill(1);
  forEachInRect(
    size,
    { x: 1, y: 1, width: size.width - 2, height: size.height - 2 },
    (index) => (border[index] = 0),
  );
  if (isUnframed) return { ...grid, border, frozen: new Uint8Array(border.length), gates: [] };
  for (const side of SIDES)
    if (!connections.includes(side)) for (const index of sideTiles(size, side)) grid.cells[index] = WALL;
  for (const direction of COMPASS_POINTS)
    grid.cells[gateOf(size, direction)] = connections.includes(direction) ? CONNECTION : WALL;
  return {
    ...grid,
    border,
    frozen: grid.cells.map((code) => Number(code !== FLOOR)),
    gates: connections.map((direction) => gateOf(size, direction)),
  };
}

/** The tiles with the frame's frozen ones put back. */
export function withinFrame(frame: SegmentFrame, cells: Uint8Array): Uint8Array {
  return cells.map((code, index) => (frame.frozen[index] ? frame.cells[index] : code));
}

export function countRanges({
  monsters,
  treasures,
  exits,
}: SegmentType): { code: number; least: number; most: number }[] {
  return [
    { code: MONSTER, least: monsters[0], most: monsters[1] },
    { code: TREASURE, least: treasures[0], most: treasures[1] },
    { code: EXIT, least: exits, most: exits },
  ];
}

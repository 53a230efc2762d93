import { FLOOR, WALL, type Grid, type Point, type Size } from '../grid/grid.ts';
import { labelRegions } from '../grid/shapes.ts';
import type { Random } from '../random.ts';
import type { Manner } from './manner.ts';

/** Whether a tile belongs, by its place from the plot's middle. `x` runs along the room's axis, away from its way in. */
export type TileTest = (x: number, y: number) => boolean;

/** A gate as its room sees it: the middle of its first row of tiles in the plot, and the step that leads further in. */
export interface Entry extends Point {
  readonly step: Point;
  readonly width: number;
}

/** Whether a gate is so wide that the room beyond it runs on into this plot. */
export function isOpenSide({ width }: Entry): boolean {
  return width >= 6;
}

/** All that a room is built from. */
export interface Brief extends Size {
  readonly entries: readonly Entry[];
  readonly manner: Manner;
  /** Neighbouring rooms have different ones, so that choices made by it do not repeat nearby. */
  readonly turn: number;
}

export interface RoomKind {
  readonly order: 'formal' | 'corridor' | 'loose';
  build(brief: Brief, random: Random): FloorPlan;
}

/** The tiles of one plot. Places count from its middle, so in a plot with an even side they end in a half. */
export class FloorPlan implements Grid {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
  /** From the middle to the last tile, along the axis and across it. */
  readonly length: number;
  readonly breadth: number;
  name: string;
  focus: Point = { x: 0, y: 0 };
  /** The unit step along the room's axis, for a room that lies turned in its plot. */
  axis: Point = { x: 1, y: 0 };

  constructor({ width, height }: Size, name: string) {
    this.width = width;
    this.height = height;
    this.length = (width - 1) / 2;
    this.breadth = (height - 1) / 2;
    this.cells = new Uint8Array(width * height).fill(WALL);
    this.name = name;
  }

  placeOf(index: number): Point {
    return { x: (index % this.width) - this.length, y: Math.floor(index / this.width) - this.breadth };
  }

  holds(x: number, y: number): boolean {
    return this.#indexAt(x, y) >= 0;
  }

  isFloor(x: number, y: number): boolean {
    const index = this.#indexAt(x, y);
    return index >= 0 && this.cells[index] === FLOOR;
  }

  copy(): FloorPlan {
    const copy = new FloorPlan(this, this.name);
    copy.cells.set(this.cells);
    return Object.assign(copy, { focus: this.focus, axis: this.axis });
  }

  digTiles(tiles: readonly Point[]): this {
    for (const { x, y } of tiles) if (this.holds(x, y)) this.cells[this.#indexAt(x, y)] = FLOOR;
    return this;
  }

  wallTiles(tiles: readonly Point[]): this {
    for (const { x, y } of tiles) if (this.holds(x, y)) this.cells[this.#indexAt(x, y)] = WALL;
    return this;
  }

  dig(test: TileTest): this {
    return this.#paint(test, FLOOR);
  }

  wall(test: TileTest): this {
    return this.#paint(test, WALL);
  }

  #indexAt(x: number, y: number): number {
    const column = Math.round(x + this.length);
    const row = Math.round(y + this.breadth);
    return column >= 0 && row >= 0 && column < this.width && row < this.height
      ? row * this.width + column
      : -1;
  }

  #paint(test: TileTest, code: number): this {
    for (let y = -this.breadth, index = 0; y <= this.breadth; y++)
      for (let x = -this.length; x <= this.length; x++, index++)
        if (this.cells[index] !== code && test(x, y)) this.cells[index] = code;
    return this;
  }
}

/** Fills in all but the largest piece of floor, and says how many tiles that took. */
export function keepLargest(plan: FloorPlan): number {
  const { labels, sizes } = labelRegions(plan, (index) => plan.cells[index] === FLOOR);
  const largest = sizes.indexOf(Math.max(...sizes));
  labels.forEach((label, index) => label !== largest && (plan.cells[index] = WALL));
  return sizes.reduce((sum, size, label) => sum + (label === largest ? 0 : size), 0);
}

export function within(value: number, least: number, most: number): boolean {
  return value >= least && value <= most;
}

export function moved({ x, y }: Point, step: Point, times = 1): Point {
  return { x: x + step.x * times, y: y + step.y * times };
}

/** The tiles of a way of this width along a line of straight pieces. */
export function alongLine(points: readonly Point[], width: number): TileTest {
  const reach = (width / 2 - 0.01) ** 2;
  return (x, y) =>
    points.some((to, k) => {
      const from = points[Math.max(0, k - 1)];
      const dx = to.x - from.x;
      const dy = to.y - from.y;
      const share = Math.max(
        0,
        Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)),
      );
      return (x - from.x - share * dx) ** 2 + (y - from.y - share * dy) ** 2 <= reach;
    });
}

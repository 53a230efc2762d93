import { FLOOR, WALL, type Grid, type Point, type Size } from '../grid/grid.ts';

/** Whether a tile belongs, by its place from the plot's middle. `x` runs along the room's axis, away from its way in. */
export type TileTest = (x: number, y: number) => boolean;

/** The tiles of one plot. Places count from its middle, so in a plot with an even side they end in a half. */
export class FloorPlan implements Grid {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
  /** From the middle to the last tile, along the axis and across it. */
  readonly length: number;
  readonly breadth: number;
  name: string;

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
    return Object.assign(copy, { axis: this.axis });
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

export function moved({ x, y }: Point, step: Point, times = 1): Point {
  return { x: x + step.x * times, y: y + step.y * times };
}

import { WALL, type Grid, type Point } from '../grid/grid.ts';

/** A shape is the walls among a cell and its eight neighbours: nine bits in reading order, from the lowest. */
export const SHAPES = 512;
export const MIDDLE_BIT = 1 << 4;
/** The cell and the four beside it. */
export const CROSS_BITS = 0b010111010;

/** Beyond the map's edge, the edge is taken to go on. */
export function shapeAt({ width, height, cells }: Grid, x: number, y: number): number {
  const left = Math.max(x - 1, 0);
  const right = Math.min(x + 1, width - 1);
  let shape = 0;
  for (let row = 0; row < 3; row++) {
    const start = Math.min(Math.max(y + row - 1, 0), height - 1) * width;
    if (cells[start + left] === WALL) shape |= 1 << (3 * row);
    if (cells[start + x] === WALL) shape |= 2 << (3 * row);
    if (cells[start + right] === WALL) shape |= 4 << (3 * row);
  }
  return shape;
}

/** Finds the cells of a map that have one of a list of shapes, such as those that a game's art cannot draw. */
export class ShapeFinder {
  readonly #isListed = new Uint8Array(SHAPES);

  constructor(shapes: readonly number[]) {
    for (const shape of shapes) this.#isListed[shape] = 1;
  }

  has(grid: Grid, x: number, y: number): boolean {
    return this.#isListed[shapeAt(grid, x, y)] === 1;
  }

  count(grid: Grid): number {
    let count = 0;
    for (let y = 0; y < grid.height; y++)
      for (let x = 0; x < grid.width; x++) count += this.#isListed[shapeAt(grid, x, y)];
    return count;
  }

  cells(grid: Grid): Point[] {
    const found: Point[] = [];
    for (let y = 0; y < grid.height; y++)
      for (let x = 0; x < grid.width; x++) if (this.has(grid, x, y)) found.push({ x, y });
    return found;
  }
}

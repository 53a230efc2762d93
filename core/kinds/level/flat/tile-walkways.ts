import { contains, indexOf, type Grid } from '../../../base/grid/grid.ts';
import type { Genre } from '../../../model/genre.ts';
import { DIRECTIONS, STEP_X, STEP_Z, type Cell } from '../../kit/space.ts';
import { walkableCodes } from '../../kit/tiles/tile-shape.ts';
import { routeAlong } from '../../kit/walkways.ts';
import type { WalkableCells } from '../floorplan.ts';

/** The tiles of a flat level that can be walked on, by number, and where each step leads as seen from above. */
export class TileWalkways implements WalkableCells {
  readonly cells: Cell[] = [];
  readonly next: Int32Array;
  readonly rise: number[];
  readonly #grid: Grid;
  readonly #origin: Cell;
  readonly #numbers: Int32Array;

  /** `jumps` are pairs of cells. A step onto one of a pair ends on the other, or in a side view a step down from it. */
  constructor(grid: Grid, origin: Cell, genre: Genre, jumps: readonly (readonly [Cell, Cell])[]) {
    const walkable = walkableCodes(genre);
    const { width, height, cells: codes } = grid;
    const numbers = (this.#numbers = new Int32Array(codes.length).fill(-1));
    this.#grid = grid;
    this.#origin = origin;
    for (let y = 0, index = 0; y < height; y++)
      for (let x = 0; x < width; x++, index++)
        if (walkable[codes[index]]) numbers[index] = this.cells.push([x + origin[0], 0, y + origin[2]]) - 1;
    this.rise = Array<number>(this.cells.length).fill(-1);

    const twins = new Map(
      jumps
        .flatMap(([a, b]) => [
          [a, b],
          [b, a],
        ])
        .map(([from, to]) => [this.numberOf(from), this.numberOf(to)]),
    );
    const isSideView = genre.jump > 0;
    const next = (this.next = new Int32Array(4 * this.cells.length));
    this.cells.forEach(([cellX, , cellZ], number) => {
      for (const direction of DIRECTIONS) {
        const x = cellX - origin[0] + STEP_X[direction];
        const y = cellZ - origin[2] + STEP_Z[direction];
        const to = x >= 0 && y >= 0 && x < width && y < height ? numbers[y * width + x] : -1;
        const pad = !isSideView ? to : STEP_Z[direction] > 0 ? number : -1;
        next[4 * number + direction] = (twins.size > 0 ? twins.get(pad) : undefined) ?? to;
      }
    });
  }

  numberOf([x, y, z]: Cell): number {
    const point = { x: x - this.#origin[0], y: z - this.#origin[2] };
    return y === 0 && contains(this.#grid, point) ? this.#numbers[indexOf(this.#grid, point)] : -1;
  }

  route(
    start: number,
    isEnd: (cell: number) => boolean,
    allows?: (from: number, to: number) => boolean,
  ): number[] | null {
    return routeAlong(this.next, start, isEnd, allows);
  }
}

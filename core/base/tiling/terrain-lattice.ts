import { FLOOR, type Grid, type Rect } from '../grid/grid.ts';
import { entryOf, type RedrawnMap } from './example.ts';
import { firmnessOf, type TerrainFit, type TerrainPoints, type TerrainTile } from './terrain-fit.ts';

/** The corners, edges and middles of cells lie on a lattice of half tiles. These lead from a cell's top left to its points. */
export const POINT_X = [1, 2, 2, 2, 1, 0, 0, 0];
export const POINT_Y = [0, 0, 1, 2, 2, 2, 1, 0];
export const UNKNOWN = -1;
/** Marks a terrain that is not the one that the point had. */
export const NEW = 1 << 12;
const UNSET = -2;
/** In half tiles: how far a new point looks for a terrain to carry on. */
const NEARBY = 16;

const AROUND = Array.from({ length: (2 * NEARBY + 1) ** 2 }, (_, i) => [
  (i % (2 * NEARBY + 1)) - NEARBY,
  Math.floor(i / (2 * NEARBY + 1)) - NEARBY,
])
  .filter(([x, y]) => x % 2 === 0 && y % 2 === 0)
  .sort(([ax, ay], [bx, by]) => Math.hypot(ax, ay) - Math.hypot(bx, by));

/** Which terrain each corner and edge of a map should have. */
export class TerrainLattice {
  readonly #fit: TerrainFit;
  readonly #width: number;
  readonly #height: number;
  /** The example's. */
  readonly #old: Int16Array;
  readonly #pairs = new Set<number>();
  readonly #byMeaning = new Map<number, number[]>();

  constructor(
    fit: TerrainFit,
    choices: readonly TerrainTile[],
    { width, height }: Grid,
    pointsAt: (cell: number) => TerrainPoints | undefined,
  ) {
    this.#fit = fit;
    this.#width = 2 * width + 1;
    this.#height = 2 * height + 1;
    this.#old = new Int16Array(this.#width * this.#height).fill(UNKNOWN);
    for (let cell = 0; cell < width * height; cell++) {
      const points = pointsAt(cell);
      const start = 2 * Math.floor(cell / width) * this.#width + 2 * (cell % width);
      if (points)
        for (const point of fit.used)
          this.#old[start + POINT_Y[point] * this.#width + POINT_X[point]] = points[point];
    }
    for (const { points } of choices)
      for (const a of fit.used) for (const b of fit.used) this.#pairs.add(points[a] * NEW + points[b]);
    const commonestFirst = [...fit.meanings].sort(
      ([a], [b]) => fit.amounts.shareOf(b) - fit.amounts.shareOf(a),
    );
    for (const [terrain, meaning] of commonestFirst)
      entryOf(this.#byMeaning, meaning, () => []).push(terrain);
  }

  /** The commonest terrain with this meaning, of those that have tiles in common with `beside`. */
  usualFor(meaning: number, beside?: number): number {
    const terrains = this.#byMeaning.get(meaning) ?? this.#byMeaning.get(FLOOR) ?? [0];
    return (
      terrains.find((terrain) => beside === undefined || this.#pairs.has(terrain * NEW + beside)) ??
      terrains[0]
    );
  }

  /** Ground that no terrain stands for is drawn as floor. */
  drawnAs(meaning: number): number {
    return this.#byMeaning.has(meaning) ? meaning : FLOOR;
  }

  /** What a point must mean, so that none of the cells that touch it gets another meaning by it. */
  meaningAt({ width, height, cells }: Grid, x: number, y: number): number {
    let meaning = -1;
    for (let row = Math.max(0, (y - 1) >> 1); row <= y >> 1 && row < height; row++)
      for (let column = Math.max(0, (x - 1) >> 1); column <= x >> 1 && column < width; column++) {
        const own = this.drawnAs(cells[row * width + column]);
        if (meaning < 0 || firmnessOf(own) < firmnessOf(meaning) === this.#fit.wallWins) meaning = own;
      }
    return meaning;
  }

  /** Gives the terrain of each point on the cells of `window`, with `NEW` set where it has changed. */
  over(map: RedrawnMap, window: Rect): (x: number, y: number) => number {
    const { meanings, used } = this.#fit;
    const stride = 2 * window.width + 5;
    const remembered = (find: (x: number, y: number) => number): ((x: number, y: number) => number) => {
      const known = new Int16Array(stride * (2 * window.height + 5)).fill(UNSET);
      return (x, y) => {
        const slot = (y - 2 * window.y + 2) * stride + x - 2 * window.x + 2;
        return known[slot] === UNSET ? (known[slot] = find(x, y)) : known[slot];
      };
    };
    const wanted = remembered((x, y) => this.#wanted(map, x, y));
    const hasCorners = used.some((point) => point % 2 === 1);
    const hasEdges = used.some((point) => point % 2 === 0);
    const needsBorder = (this.#byMeaning.get(FLOOR)?.length ?? 0) > 1;
    // Floor that has no tiles in common with the wall beside it gives way to one that has.
    return remembered((x, y) => {
      const own = wanted(x, y);
      if (!needsBorder || meanings.get(own & ~NEW) !== FLOOR) return own;
      for (let row = Math.max(0, (y - 1) & ~1); row <= (y & ~1) + 2 && row <= 2 * map.height; row++)
        for (
          let column = Math.max(0, (x - 1) & ~1);
          column <= (x & ~1) + 2 && column <= 2 * map.width;
          column++
        ) {
          const odd = (row & 1) + (column & 1);
          if (odd === 2 || !(odd === 0 ? hasCorners : hasEdges)) continue;
          const other = wanted(column, row);
          const terrain = other & ~NEW;
          if (own < 0 || other < 0 || !((own | other) & NEW) || meanings.get(terrain) === FLOOR) continue;
          if (!this.#pairs.has((own & ~NEW) * NEW + terrain)) return this.usualFor(FLOOR, terrain) | NEW;
        }
      return own;
    });
  }

  #oldAt(x: number, y: number): number {
    return x < 0 || y < 0 || x >= this.#width || y >= this.#height ? UNKNOWN : this.#old[y * this.#width + x];
  }

  #wanted(map: RedrawnMap, x: number, y: number): number {
    const { meanings } = this.#fit;
    const ownX = x - 2 * map.origin.x;
    const ownY = y - 2 * map.origin.y;
    const old = this.#oldAt(ownX, ownY);
    let isTouched = false;
    for (let row = Math.max(0, (y - 1) >> 1); row <= y >> 1 && row < map.height; row++)
      for (let column = Math.max(0, (x - 1) >> 1); column <= x >> 1 && column < map.width; column++)
        isTouched ||= map.changed[row * map.width + column] === 1;
    if (!isTouched) return old;
    const meaning = this.meaningAt(map.bare, x, y);
    if (meanings.get(old) === meaning) return old;
    const hasChoice = (this.#byMeaning.get(meaning)?.length ?? 0) > 1;
    const isNear =
      ownX > -NEARBY && ownY > -NEARBY && ownX < this.#width + NEARBY && ownY < this.#height + NEARBY;
    if (hasChoice && isNear)
      for (const [dx, dy] of AROUND) {
        const terrain = this.#oldAt(ownX + dx, ownY + dy);
        if (meanings.get(terrain) === meaning) return terrain | NEW;
      }
    return this.usualFor(meaning) | NEW;
  }
}

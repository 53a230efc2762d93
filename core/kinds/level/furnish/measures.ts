import {
  MEASURES,
  type Furnishing,
  type FurnishingMeasure,
  type FurnishingType,
} from '../../kit/furnishing.ts';
import type { VolumeShape } from '../../kit/shape.ts';

const PATROL_RADIUS = 3;

/** The cells, by their numbers in a shape's walkways, on which each type stands. */
export type Arrangement = Record<FurnishingType, number[]>;

/** One room, as furnishing sees it. Cells are numbers of the shape's walkways. */
export interface RoomToFurnish {
  readonly shape: VolumeShape;
  readonly entrance: number;
  /** The exits in use. */
  readonly exits: readonly number[];
  /** Where a new object may stand. */
  readonly free: readonly number[];
  readonly pinned: Readonly<Arrangement>;
  readonly furnishing: Furnishing;
  readonly scattersEnemies?: boolean;
}

export type Distance = 'walking' | 'straight';

/** One over the distance from a cell to each other, worked out when it is first asked for. */
class Nearness {
  readonly patrol: Float64Array;
  readonly #shape: VolumeShape;
  readonly #distance: Distance;
  readonly #rows: (Float64Array | undefined)[] = [];

  constructor(shape: VolumeShape, distance: Distance) {
    this.#shape = shape;
    this.#distance = distance;
    this.patrol = Float64Array.from(shape.walkways.cells, (_, cell) =>
      this.#distances(cell, PATROL_RADIUS).reduce(
        (count, steps) => count + Number(steps >= 0 && steps <= PATROL_RADIUS),
        0,
      ),
    );
  }

  from(cell: number): Float64Array {
    return (this.#rows[cell] ??= this.#distances(cell, Infinity).map((steps) => (steps > 0 ? 1 / steps : 0)));
  }

  #distances(cell: number, limit: number): Float64Array {
    const { walkways } = this.#shape;
    const [x, y, z] = walkways.cells[cell];
    if (this.#distance === 'walking') return new Float64Array(walkways.distancesFrom(cell, limit));
    return Float64Array.from(walkways.cells, (other) =>
      Math.sqrt((other[0] - x) ** 2 + (other[1] - y) ** 2 + (other[2] - z) ** 2),
    );
  }
}

const tables = {
  walking: new WeakMap<VolumeShape, Nearness>(),
  straight: new WeakMap<VolumeShape, Nearness>(),
};

function sumOfLargest(values: readonly number[], count: number): number {
  return values
    .toSorted((a, b) => b - a)
    .slice(0, count)
    .reduce((sum, value) => sum + value, 0);
}

/** Guard, block, patrol and intercept for one room. */
export class Measures {
  /** By cell: the number of entrance-to-exit routes through it. */
  readonly path: Int32Array;
  readonly #room: RoomToFurnish;
  readonly #nearness: Nearness;
  /** By measure and cell: what an enemy there adds. For guard, it is the exits' part. */
  readonly #worth: Record<FurnishingMeasure, Float64Array>;
  /** In the order of `MEASURES`: a sum that no arrangement exceeds. */
  readonly #bounds: number[];
  readonly #weights: number[];
  readonly #sums = [0, 0, 0, 0];

  constructor(room: RoomToFurnish, distance: Distance) {
    const { shape, entrance, exits, free, pinned, furnishing } = room;
    const nearness = (this.#nearness = tables[distance].get(shape) ?? new Nearness(shape, distance));
    tables[distance].set(shape, nearness);
    const path = (this.path = shape.walkways.mainPathWeights(entrance, exits));
    const guard = new Float64Array(path.length);
    const intercept = new Float64Array(path.length);
    for (const exit of exits) nearness.from(exit).forEach((near, cell) => (guard[cell] += near));
    for (let tile = 0; tile < path.length; tile++) {
      if (path[tile] === 0) continue;
      const near = nearness.from(tile);
      for (let cell = 0; cell < path.length; cell++)
        if (path[cell] === 0) intercept[cell] += path[tile] * near[cell];
    }
    this.#room = room;
    this.#worth = { guard, block: new Float64Array(path), patrol: nearness.patrol, intercept };
    this.#weights = MEASURES.map((measure) => furnishing.weights[measure]);
    const { enemy, treasure, total } = furnishing.counts;
    // A treasure adds at most 1 to an enemy's guard, standing right beside it.
    this.#bounds = MEASURES.map((measure) =>
      sumOfLargest(
        [...free, ...pinned.enemy].map(
          (cell) => this.#worth[measure][cell] + (measure === 'guard' ? Math.min(treasure[1], total[1]) : 0),
        ),
        Math.min(enemy[1], total[1]),
      ),
    );
  }

  /** The four sums, in the order of `MEASURES`, pinned objects included. The array is used again by the next call. */
  sums(enemies: readonly number[], treasures: readonly number[]): number[] {
    const { pinned } = this.#room;
    const { guard, block, patrol, intercept } = this.#worth;
    const sums = this.#sums;
    sums[0] = sums[1] = sums[2] = sums[3] = 0;
    for (let i = 0; i < enemies.length + pinned.enemy.length; i++) {
      const cell = i < enemies.length ? enemies[i] : pinned.enemy[i - enemies.length];
      sums[0] += guard[cell];
      sums[1] += block[cell];
      sums[2] += patrol[cell];
      sums[3] += intercept[cell];
      for (let j = 0; j < treasures.length; j++) sums[0] += this.#nearness.from(treasures[j])[cell];
      for (let j = 0; j < pinned.treasure.length; j++)
        sums[0] += this.#nearness.from(pinned.treasure[j])[cell];
    }
    return sums;
  }

  /** The weighted sum of the measures, each divided by its bound and put through a square root. */
  score(enemies: readonly number[], treasures: readonly number[]): number {
    return this.weigh(this.sums(enemies, treasures), this.#bounds);
  }

  weigh(sums: readonly number[], bounds: readonly number[]): number {
    let score = 0;
    for (let i = 0; i < 4; i++) if (bounds[i] > 0) score += this.#weights[i] * Math.sqrt(sums[i] / bounds[i]);
    return score;
  }
}

/** How many traps may go with so many new enemies and treasures. The least exceeds the most if no number will do. */
export function trapRange(
  { furnishing: { counts }, pinned, free }: RoomToFurnish,
  enemies: number,
  treasures: number,
): [least: number, most: number] {
  const allEnemies = enemies + pinned.enemy.length;
  const allTreasures = treasures + pinned.treasure.length;
  const traps = pinned.trap.length;
  const { enemy, treasure, trap, total } = counts;
  if (
    allEnemies < enemy[0] ||
    allEnemies > enemy[1] ||
    allTreasures < treasure[0] ||
    allTreasures > treasure[1]
  )
    return [1, 0];
  const others = allEnemies + allTreasures + traps;
  return [
    Math.max(0, trap[0] - traps, total[0] - others),
    Math.min(trap[1] - traps, total[1] - others, free.length - enemies - treasures),
  ];
}

export function allows(room: RoomToFurnish, enemies: number, treasures: number): boolean {
  const [least, most] = trapRange(room, enemies, treasures);
  return enemies >= 0 && treasures >= 0 && least <= most;
}

/** Every pair of counts of new enemies and treasures that the ranges allow. */
export function allowedCounts(room: RoomToFurnish): [enemies: number, treasures: number][] {
  const { enemy, treasure } = room.furnishing.counts;
  const pairs: [number, number][] = [];
  for (let enemies = 0; enemies <= enemy[1]; enemies++)
    for (let treasures = 0; treasures <= treasure[1]; treasures++)
      if (allows(room, enemies, treasures)) pairs.push([enemies, treasures]);
  return pairs;
}

import { isStair, SLOT, STAIR, type VoxelPlan } from './plan.ts';
import { DIRECTIONS, minus, opposite, plus, stepped, type Cell } from './space.ts';

/** The cell that a step leads to, if walls and stairs allow it. Every step can be taken back. */
function stepIn(plan: VoxelPlan, cell: Cell, direction: number): Cell | null {
  const here = plan.centre(cell);
  const climbing = here === STAIR + direction;
  const from: Cell = climbing ? [cell[0], cell[1] + 1, cell[2]] : cell;
  if (plan.side(from, direction) === SLOT.wall) return null;
  const ahead = stepped(from, direction);
  const there = plan.centre(ahead);
  // Along a wide flight, a step sideways stays on the flight.
  if (isStair(here) && (here - STAIR - direction) & 1) return there === here ? ahead : null;
  if (there === SLOT.floor || there === STAIR + direction) return ahead;
  const below = stepped(from, direction, -1);
  return there === SLOT.empty && plan.centre(below) === STAIR + opposite(direction) ? below : null;
}

/** A shortest route by a table of steps such as `Walkways.next`. It keeps straight on where it can. */
export function routeAlong(
  next: Int32Array,
  start: number,
  isEnd: (cell: number) => boolean,
  allows?: (from: number, to: number) => boolean,
): number[] | null {
  const came = new Map([[start, { from: -1, direction: 0 }]]);
  for (const [cell, { direction: heading }] of came) {
    if (isEnd(cell)) {
      const route = [];
      for (let at = cell; at >= 0; at = came.get(at)?.from ?? -1) route.push(at);
      return route.reverse();
    }
    for (const turn of DIRECTIONS) {
      const direction = (heading + turn) & 3;
      const to = next[4 * cell + direction];
      if (to >= 0 && !came.has(to) && (allows?.(cell, to) ?? true)) came.set(to, { from: cell, direction });
    }
  }
  return null;
}

/** The walkable cells of a plan, by number, and where each step leads. */
export class Walkways {
  readonly cells: Cell[] = [];
  /** At `4 * cell + direction`: the cell that the step leads to, or -1. */
  readonly next: Int32Array;
  /** By cell: the direction in which its stair rises, or -1 on a floor. */
  readonly rise: number[] = [];
  readonly #plan: VoxelPlan;
  readonly #origin: Cell;
  readonly #numbers = new Map<number, number>();

  /** `origin` is where the plan's corner lies among the cells given and taken. */
  constructor(plan: VoxelPlan, origin: Cell = [0, 0, 0]) {
    this.#plan = plan;
    this.#origin = origin;
    const own: Cell[] = [];
    plan.forEachSlot((slot, u, y, v) => {
      // A floor right over a stair leaves no headroom.
      if (!(u & v & 1) || (isStair(slot) && plan.get(u, y + 1, v) !== SLOT.empty)) return;
      const cell: Cell = [u >> 1, y, v >> 1];
      this.#numbers.set(plan.voxelIndex(cell), own.push(cell) - 1);
      this.cells.push(plus(cell, origin));
      this.rise.push(isStair(slot) ? slot - STAIR : -1);
    });
    this.next = new Int32Array(4 * own.length);
    own.forEach((cell, number) => {
      for (const direction of DIRECTIONS) {
        const to = stepIn(plan, cell, direction);
        this.next[4 * number + direction] = (to && this.#numbers.get(plan.voxelIndex(to))) ?? -1;
      }
    });
  }

  /** A cell's number, or -1 if it cannot be stood on. */
  numberOf(cell: Cell): number {
    return this.#numbers.get(this.#plan.voxelIndex(minus(cell, this.#origin))) ?? -1;
  }

  /** Steps from one cell to every other: -1 where none lead, or only more than `limit`. */
  distancesFrom(start: number, limit = Infinity): Int32Array {
    const distances = new Int32Array(this.cells.length).fill(-1);
    const queue = [start];
    distances[start] = 0;
    for (const cell of queue)
      for (let at = 4 * cell; at < 4 * cell + 4 && distances[cell] < limit; at++) {
        const to = this.next[at];
        if (to < 0 || distances[to] >= 0) continue;
        distances[to] = distances[cell] + 1;
        queue.push(to);
      }
    return distances;
  }

  /** A shortest route to a cell for which `isEnd` holds, by steps that `allows`. */
  route(
    start: number,
    isEnd: (cell: number) => boolean,
    allows?: (from: number, to: number) => boolean,
  ): number[] | null {
    return routeAlong(this.next, start, isEnd, allows);
  }

  /** By cell: how many of the routes from `entrance` pass it, taking one shortest route to each exit. */
  mainPathWeights(entrance: number, exits: readonly number[]): Int32Array {
    const weights = new Int32Array(this.cells.length);
    for (const exit of exits)
      for (const cell of this.route(entrance, (cell) => cell === exit) ?? []) weights[cell]++;
    return weights;
  }
}

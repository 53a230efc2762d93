import { CLOCKWISE_STEPS } from '../../../base/grid/directions.ts';
import { contains, indexOf, pointOf, type Size } from '../../../base/grid/grid.ts';
import { insertDearestFirst } from '../../../base/search/dearest-first.ts';
import { middleOf } from '../../../play/map-simulation.ts';
import type { Place } from '../../../play/simulation.ts';

/** Where one can walk in a level, flat or not, as numbered spots. */
export interface Ground {
  /** Four entries for each spot: the spots to its north, east, south and west, or -1. */
  readonly next: ArrayLike<number>;
  /** By the spot of each door that is shut at first: a number that those which open together share. */
  readonly gates: ReadonlyMap<number, number>;
  spotAt(place: Place): number;
  placeOf(spot: number): Place;
}

export function gridGround(
  size: Size,
  isOpen: (index: number) => boolean,
  gates: [number, number][] = [],
): Ground {
  const next = new Int32Array(4 * size.width * size.height).fill(-1);
  for (let spot = 0; 4 * spot < next.length; spot++) {
    if (!isOpen(spot)) continue;
    const { x, y } = pointOf(size, spot);
    CLOCKWISE_STEPS.forEach((step, direction) => {
      const to = { x: x + step.x, y: y + step.y };
      if (contains(size, to) && isOpen(indexOf(size, to))) next[4 * spot + direction] = indexOf(size, to);
    });
  }
  return {
    next,
    gates: new Map(gates),
    spotAt: ({ x, y }) => indexOf(size, { x: Math.floor(x), y: Math.floor(y) }),
    placeOf: (spot) => middleOf(pointOf(size, spot)),
  };
}

export function spotsBeside({ next }: Ground, spot: number): number[] {
  return [0, 1, 2, 3].map((direction) => next[4 * spot + direction]).filter((other) => other >= 0);
}

/** Finds cheapest ways again and again on one ground, without making new arrays of its size. */
export class WayFinder {
  /** How many spots all its searches have looked at. */
  work = 0;
  readonly #next: Int32Array;
  readonly #seenIn: Int32Array;
  readonly #before: Int32Array;
  readonly #cost: Float64Array;
  readonly #queue: Int32Array;
  #search = 0;

  constructor({ next }: Ground) {
    const count = next.length / 4;
    this.#next = Int32Array.from(next);
    this.#seenIn = new Int32Array(count);
    this.#before = new Int32Array(count);
    this.#cost = new Float64Array(count);
    this.#queue = new Int32Array(count);
  }

  /** The spots after `from` on the way that the last search, which began there, found to a spot. */
  wayFound(from: number, spot: number): number[] | undefined {
    if (this.#seenIn[spot] !== this.#search) return undefined;
    const way: number[] = [];
    for (let at = spot; at !== from; at = this.#before[at]) way.push(at);
    return way.reverse();
  }

  /** The spots after `from`, up to the cheapest that is sought. A step costs 1 and its spot's toll, which may be Infinity. */
  wayTo(from: number, isSought: (spot: number) => boolean, tolls?: Float64Array): number[] | undefined {
    const next = this.#next;
    const seenIn = this.#seenIn;
    const before = this.#before;
    const cost = this.#cost;
    const queue = this.#queue;
    const search = ++this.#search;
    // A toll belongs to a spot, so the first way to reach one is the cheapest. The few with a toll wait apart, dearest first.
    const tolled: number[] = [];
    seenIn[from] = search;
    cost[from] = 0;
    queue[0] = from;
    for (let head = 0, tail = 1; head < tail || tolled.length > 0; this.work++) {
      const waiting = tolled.length > 0 ? cost[tolled[tolled.length - 1]] : Infinity;
      const spot = head < tail && cost[queue[head]] <= waiting ? queue[head++] : (tolled.pop() ?? from);
      if (isSought(spot)) return this.wayFound(from, spot);
      for (let direction = 0; direction < 4; direction++) {
        const to = next[4 * spot + direction];
        if (to < 0 || seenIn[to] === search) continue;
        const toll = tolls ? tolls[to] : 0;
        if (toll === Infinity) continue;
        seenIn[to] = search;
        before[to] = spot;
        cost[to] = cost[spot] + 1 + toll;
        if (toll === 0) queue[tail++] = to;
        else insertDearestFirst(tolled, to, cost);
      }
    }
    return undefined;
  }
}

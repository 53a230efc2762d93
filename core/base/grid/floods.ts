import type { Size } from './grid.ts';

export const UNREACHED = -1;
export const BLOCKED = -2;
export const NO_STOPS = new Int32Array(0);

/**
 * Where one can walk, with a ring of blocked slots around it so that floods need no bounds checks.
 * Floods work on slots; `slotOf` and `indexOf` convert from and to a grid's cell indices.
 */
export class Terrain {
  readonly width: number;
  readonly height: number;
  readonly stride: number;
  /** The state in which every flood starts. */
  readonly blank: Int32Array;
  #queues: Int32Array | undefined;

  constructor({ width, height }: Size) {
    this.width = width;
    this.height = height;
    this.stride = width + 1;
    this.blank = new Int32Array((height + 2) * this.stride + 1).fill(BLOCKED);
  }

  /** Room for two lists of slots, shared by the floods on this terrain. */
  get queues(): Int32Array {
    return (this.#queues ??= new Int32Array(2 * this.blank.length));
  }

  slotOf(index: number): number {
    return index + Math.floor(index / this.width) + this.stride + 1;
  }

  indexOf(slot: number): number {
    const row = Math.floor(slot / this.stride) - 1;
    return slot - row - this.stride - 1;
  }

  /** The sum of any two slots that a half turn swaps. */
  get turnSum(): number {
    return this.slotOf(0) + this.slotOf(this.width * this.height - 1);
  }

  /** Whether a half turn leaves the ways as they are. */
  isHalfTurned(): boolean {
    const { blank } = this;
    for (let first = this.stride + 1, last = this.turnSum - first; first < last; first++, last--)
      if (blank[first] !== blank[last]) return false;
    return true;
  }

  setOpen(slot: number, open: boolean): void {
    this.blank[slot] = open ? UNREACHED : BLOCKED;
  }
}

/** Steps from one tile to the others. Reusable, so that a search allocates nothing. */
export class DistanceFlood {
  /** By slot. Negative where the flood did not arrive. */
  readonly distance: Int32Array;
  /** The slots reached, nearest first. */
  readonly order: Int32Array;
  /** By distance: how many tiles lie no farther than that. */
  readonly within: Int32Array;
  reached = 0;
  protected readonly terrain: Terrain;

  constructor(terrain: Terrain) {
    this.terrain = terrain;
    this.distance = new Int32Array(terrain.blank.length);
    this.order = new Int32Array(terrain.blank.length);
    this.within = new Int32Array(terrain.blank.length);
  }

  /** Given the first `count` of `stops`, it may end with the ring that holds the farthest of them. */
  run(start: number, stops: Int32Array = NO_STOPS, count = 0): void {
    const { distance, order, within } = this;
    const { stride, blank } = this.terrain;
    distance.set(blank);
    distance[start] = 0;
    order[0] = start;
    let tail = 1;
    for (let head = 0, steps = 1, found = 0; head < tail; steps++) {
      const ringEnd = (within[steps - 1] = tail);
      while (found < count && distance[stops[found]] >= 0) found++;
      if (found === count && count > 0) break;
      // The four directions are written out: this loop is most of a search's time.
      for (; head < ringEnd; head++) {
        const slot = order[head];
        if (distance[slot - 1] === UNREACHED) distance[(order[tail++] = slot - 1)] = steps;
        if (distance[slot + 1] === UNREACHED) distance[(order[tail++] = slot + 1)] = steps;
        if (distance[slot - stride] === UNREACHED) distance[(order[tail++] = slot - stride)] = steps;
        if (distance[slot + stride] === UNREACHED) distance[(order[tail++] = slot + stride)] = steps;
      }
    }
    this.reached = tail;
  }

  /** How many tiles lie no farther than `slot`, or all that were reached if it was not. */
  coverage(slot: number): number {
    const steps = this.distance[slot];
    return steps < 0 ? this.reached : this.within[steps];
  }

  /** The slots of a shortest way from the start to `slot`, or none if it was not reached. */
  routeTo(slot: number): number[] {
    const { distance } = this;
    const { stride } = this.terrain;
    if (distance[slot] < 0) return [];
    const route = [slot];
    // Trying the last direction first keeps the route straight.
    for (let here = slot, heading = 1; distance[here] > 0; route.push((here += heading))) {
      const nearer = distance[here] - 1;
      heading = [heading, 1, -1, stride].find((step) => distance[here + step] === nearer) ?? -stride;
    }
    return route.reverse();
  }
}

export function terrainOf(size: Size, isOpen: (index: number) => boolean): Terrain {
  const terrain = new Terrain(size);
  for (let index = 0; index < size.width * size.height; index++)
    terrain.setOpen(terrain.slotOf(index), isOpen(index));
  return terrain;
}

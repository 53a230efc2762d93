import { UNREACHED, type DistanceFlood, type Terrain } from './floods.ts';

const WIDE_FLOOD = 200_000;

/**
 * Marks and queues a slot if it is UNREACHED, the only odd negative mark, and returns the queue's end. It has no
 * branches, because where many fronts meet on a ragged map the processor would guess half of them wrong.
 */
function enter(marks: Int32Array, queue: Int32Array, tail: number, slot: number, mark: number): number {
  const old = marks[slot];
  const free = (old >>> 31) & old;
  marks[slot] = (old + ((0 - free) & (mark - UNREACHED))) | 0;
  queue[tail] = slot;
  return (tail + free) | 0;
}

/** Labels each tile with its nearest source and the steps to the second-nearest, however many sources there are. */
export class OwnershipFlood {
  /** By slot: the position of the nearest source in the list. Negative where none arrives. */
  readonly owner: Int32Array;
  readonly nearest: Int32Array;
  /** By slot: steps to the second-nearest source, or negative if there is none. */
  readonly rival: Int32Array;
  readonly #terrain: Terrain;

  constructor(terrain: Terrain) {
    const { length } = terrain.blank;
    this.#terrain = terrain;
    this.owner = new Int32Array(length);
    this.nearest = new Int32Array(length);
    this.rival = new Int32Array(length);
  }

  clear(): void {
    this.owner.set(this.#terrain.blank);
    this.rival.set(this.#terrain.blank);
  }

  run(sources: ArrayLike<number>, count: number, checkpoint?: () => void): void {
    this.clear();
    const bordersEnd = this.#claim(sources, count, checkpoint);
    this.#contest(bordersEnd, checkpoint);
  }

  /**
   * After `clear`, takes in one source's own flood: for floods that are needed anyway, and for directed ones.
   * With `isTurned`, the flood is that of the source's twin, half a turn away.
   */
  merge(source: number, { distance, order, reached }: DistanceFlood, isTurned = false): void {
    const origin = isTurned ? this.#terrain.turnSum : 0;
    const sign = isTurned ? -1 : 1;
    // On a huge map, going through memory in order is several times quicker than following the flood.
    if (reached <= WIDE_FLOOD)
      for (let i = 0; i < reached; i++) this.#offer(origin + sign * order[i], source, distance[order[i]]);
    else
      for (let slot = 0; slot < distance.length; slot++)
        if (distance[slot] >= 0) this.#offer(origin + sign * slot, source, distance[slot]);
  }

  #offer(slot: number, source: number, steps: number): void {
    const { owner, nearest, rival } = this;
    if (owner[slot] < 0) {
      owner[slot] = source;
      nearest[slot] = steps;
      return;
    }
    // Each mask is all ones if its case holds. Like `enter`, this spares branches that cannot be guessed.
    const isNearer = (steps - nearest[slot]) >> 31;
    const swap = (steps ^ nearest[slot]) & isNearer;
    const farther = steps ^ swap;
    const isRival = ((farther - rival[slot]) | rival[slot]) >> 31;
    nearest[slot] ^= swap;
    owner[slot] ^= (owner[slot] ^ source) & isNearer;
    rival[slot] ^= (rival[slot] ^ farther) & isRival;
  }

  /** How much nearer a reached tile is to its owner than to any rival, from 0 to 1. */
  safety(slot: number): number {
    const rival = this.rival[slot];
    return rival < 0 ? 1 : (rival - this.nearest[slot]) / (rival + this.nearest[slot]);
  }

  /**
   * Gives each tile to its nearest source. The tiles that touch another's land are listed, nearest first, in the
   * second half of the queues, and the end of that list is returned.
   */
  #claim(sources: ArrayLike<number>, count: number, checkpoint?: () => void): number {
    const { owner, nearest } = this;
    const { stride, queues } = this.#terrain;
    let bordersEnd = owner.length;
    for (let i = 0; i < count; i++) owner[(queues[i] = sources[i])] = i;
    for (let head = 0, tail = count, steps = 0; head < tail; steps++) {
      checkpoint?.();
      for (const ringEnd = tail; head < ringEnd; head++) {
        const slot = queues[head];
        const source = owner[slot];
        const left = owner[slot - 1];
        const right = owner[slot + 1];
        const up = owner[slot - stride];
        const down = owner[slot + stride];
        nearest[slot] = steps;
        tail = enter(owner, queues, tail, slot - 1, source);
        tail = enter(owner, queues, tail, slot + 1, source);
        tail = enter(owner, queues, tail, slot - stride, source);
        tail = enter(owner, queues, tail, slot + stride, source);
        // Walls and free tiles are negative, so only another owner gives a positive difference.
        if ((left ^ source) > 0 || (right ^ source) > 0 || (up ^ source) > 0 || (down ^ source) > 0)
          queues[bordersEnd++] = slot;
      }
    }
    return bordersEnd;
  }

  /** A rival's shortest way to a tile crosses a border, so one flood that starts at all borders finds every rival. */
  #contest(bordersEnd: number, checkpoint?: () => void): void {
    const { owner, nearest, rival } = this;
    const { stride, queues } = this.#terrain;
    let border = owner.length;
    for (let head = 0, tail = 0, steps = 1; head < tail || border < bordersEnd; steps++) {
      checkpoint?.();
      for (const ringEnd = tail; head < ringEnd; head++) {
        const slot = queues[head];
        tail = enter(rival, queues, tail, slot - 1, steps);
        tail = enter(rival, queues, tail, slot + 1, steps);
        tail = enter(rival, queues, tail, slot - stride, steps);
        tail = enter(rival, queues, tail, slot + stride, steps);
      }
      for (; border < bordersEnd && nearest[queues[border]] < steps; border++) {
        const slot = queues[border];
        const source = owner[slot];
        for (let side = 0; side < 4; side++) {
          const next = slot + (side === 0 ? -1 : side === 1 ? 1 : side === 2 ? -stride : stride);
          if (rival[next] === UNREACHED && owner[next] !== source) rival[(queues[tail++] = next)] = steps;
        }
      }
    }
  }
}

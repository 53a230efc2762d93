export const MAX_SEED = 2 ** 32 - 1;

/** The seed `steps` further on. After the last comes 0. */
export function seedAfter(seed: number, steps = 1): number {
  return (seed + steps) % (MAX_SEED + 1);
}

function scramble(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return (x ^ (x >>> 15)) >>> 0;
}

/** The seed of one part of a larger piece of work, so that parts can run in any order on any thread. */
export function deriveSeed(seed: number, ...path: readonly number[]): number {
  return path.reduce(
    (state, step) => scramble(state + Math.imul(step + 1, 0x9e3779b9)),
    scramble(seed ^ 0x5bd1e995),
  );
}

/** A seeded stream of numbers (a scrambled Weyl sequence) that is the same on every machine. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = scramble(seed + 1) | 0;
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return scramble(this.#state) / 2 ** 32;
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  /** From `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** An index, drawn in proportion to its weight. Weights that are all zero count as equal. */
  weighted(weights: readonly number[]): number {
    let total = 0;
    for (const weight of weights) total += weight;
    if (total <= 0) return this.below(weights.length);
    let left = this.next() * total;
    for (let i = 0; i < weights.length; i++) if ((left -= weights[i]) < 0) return i;
    return weights.findLastIndex((weight) => weight > 0);
  }

  /** Shuffles in place. */
  shuffle<Item>(items: Item[]): Item[] {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }
}

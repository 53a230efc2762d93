import type { World } from './body.ts';
import { HALF_WIDTH, tileOf } from './physics.ts';
import { BARRED, ONE_WAY } from './terrain.ts';

/** No leap is as wide as this, or rises as high. */
const STRIDE = 64;
const ABOVE = 64;

const keyOf = (x: number, y: number): number => (y + ABOVE) * STRIDE + x;

/** The tiles that a body passes over, each with the bits that would spoil its leap. Thousands are made, so they share one grid. */
export class Sweep {
  static #bits = new Uint16Array(4 * ABOVE * STRIDE);
  static readonly #marked: number[] = [];
  readonly #world: World;
  #lastBox = -1;

  private constructor(world: World) {
    this.#world = world;
  }

  /** Ends the sweep before it. */
  static begin(world: World): Sweep {
    for (const key of Sweep.#marked) Sweep.#bits[key] = 0;
    Sweep.#marked.length = 0;
    return new Sweep(world);
  }

  has(x: number, y: number): boolean {
    return Sweep.#bits[keyOf(x, y)] > 0;
  }

  mark(x: number, y: number, bits: number): void {
    const key = keyOf(x, y);
    if (key >= Sweep.#bits.length) {
      const larger = new Uint16Array(2 * key);
      larger.set(Sweep.#bits);
      Sweep.#bits = larger;
    }
    if (Sweep.#bits[key] === 0) Sweep.#marked.push(key);
    Sweep.#bits[key] |= bits;
  }

  cover(x: number, feet: number, hasDropped: boolean): void {
    const left = tileOf(x - HALF_WIDTH);
    const right = tileOf(x + HALF_WIDTH - 1);
    const top = tileOf(feet - this.#world.physics.bodyHeight);
    const bottom = tileOf(feet - 1);
    const box = keyOf(left, top) + keyOf(right, bottom) + STRIDE * (top + bottom);
    if (box === this.#lastBox && !hasDropped) return;
    this.#lastBox = box;
    for (let column = left; column <= right; column++)
      for (let row = top; row <= bottom; row++)
        this.mark(column, row, hasDropped && row === bottom ? BARRED | ONE_WAY : BARRED);
  }

  /** Threes of x, y and bits, less the bits that the leap itself begins or ends on. */
  tiles(): Int16Array {
    const swept = new Int16Array(3 * Sweep.#marked.length);
    let end = 0;
    for (const key of Sweep.#marked) {
      const x = key % STRIDE;
      const y = (key - x) / STRIDE - ABOVE;
      swept[end++] = x;
      swept[end++] = y;
      swept[end++] = Sweep.#bits[key] & ~this.#world.bitsAt(x, y);
    }
    return swept;
  }
}

/** Whether all that would spoil the first of two leaps also spoils the second. */
export function isWithin(small: Int16Array, large: Int16Array): boolean {
  for (let k = 0; k < small.length; k += 3) {
    let at = 0;
    while (at < large.length && (large[at] !== small[k] || large[at + 1] !== small[k + 1])) at += 3;
    if (small[k + 2] & ~(at < large.length ? large[at + 2] : 0)) return false;
  }
  return true;
}

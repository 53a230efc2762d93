import type { Size } from './grid.ts';

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Spreads `seeds` to both ends of their runs of `open` bits: upward by a carry, downward by doubling. */
function spread(seeds: number, open: number): number {
  let filled = seeds | (((open + seeds) ^ open) & open);
  for (let shift = 1, runs = open; runs !== 0 && shift < 32; shift *= 2) {
    filled |= runs & (filled >>> shift);
    runs &= runs >>> shift;
  }
  return filled;
}

/** Finds the tiles joined to one, 32 at a time. It knows no distances. */
export class BitFlood {
  /** Each row of words ends in an empty one, and an empty row lies above and below. */
  readonly #stride: number;
  readonly #open: Int32Array;
  readonly #reached: Int32Array;
  /** The words that may grow, as a ring, and a mark on each. */
  readonly #waiting: Int32Array;
  readonly #isWaiting: Uint8Array;

  constructor({ width, height }: Size) {
    this.#stride = Math.ceil(width / 32) + 1;
    const length = (height + 2) * this.#stride;
    this.#open = new Int32Array(length);
    this.#reached = new Int32Array(length);
    this.#waiting = new Int32Array(2 ** Math.ceil(Math.log2(length)));
    this.#isWaiting = new Uint8Array(length);
  }

  setOpen(x: number, y: number, open: boolean): void {
    if (open) this.#open[this.#wordOf(x, y)] |= 1 << x;
    else this.#open[this.#wordOf(x, y)] &= ~(1 << x);
  }

  /** Sets 32 tiles at once, from an `x` that is a multiple of 32. The lowest bit is the first. */
  setWord(x: number, y: number, open: number): void {
    this.#open[this.#wordOf(x, y)] = open;
  }

  /** Floods from an open tile, and returns how many tiles it reached. */
  run(x: number, y: number): number {
    const stride = this.#stride;
    const open = this.#open;
    const reached = this.#reached;
    const waiting = this.#waiting;
    const isWaiting = this.#isWaiting;
    const wrap = waiting.length - 1;
    for (let word = 0; word < reached.length; word++) reached[word] = 0;
    reached[(waiting[0] = this.#wordOf(x, y))] = 1 << x;
    for (let head = 0, tail = 1; head < tail; head++) {
      const word = waiting[head & wrap];
      const filled = (reached[word] = spread(reached[word], open[word]));
      isWaiting[word] = 0;
      for (let side = 0; side < 4; side++) {
        const next = word + (side === 0 ? stride : side === 1 ? -stride : side === 2 ? 1 : -1);
        const seeds =
          (side < 2 ? filled : side === 2 ? filled >>> 31 : filled << 31) & open[next] & ~reached[next];
        if (seeds === 0) continue;
        reached[next] |= seeds;
        if (isWaiting[next] === 0) isWaiting[(waiting[tail++ & wrap] = next)] = 1;
      }
    }
    let count = 0;
    for (let word = stride; word < reached.length - stride; word++) count += countBits(reached[word]);
    return count;
  }

  /** Whether the last flood reached a tile. */
  has(x: number, y: number): boolean {
    return (this.#reached[this.#wordOf(x, y)] & (1 << x)) !== 0;
  }

  #wordOf(x: number, y: number): number {
    return (y + 1) * this.#stride + (x >> 5);
  }
}

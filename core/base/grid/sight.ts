import { BLOCKED, type Terrain } from './floods.ts';

/** Finds the tiles whose centres can be seen from the centre of one, by casting shadows over each quarter in turn. */
export class Sight {
  /** The open slots that the last `run` saw. */
  readonly seen: Int32Array;
  count = 0;
  readonly #terrain: Terrain;
  readonly #codes: Uint8Array;
  readonly #opaque: Uint8Array;
  readonly #marked: Uint8Array;

  /** `codes` is by slot, and `opaque` by code. The ring round the map must be opaque. */
  constructor(terrain: Terrain, codes: Uint8Array, opaque: Uint8Array) {
    this.#terrain = terrain;
    this.#codes = codes;
    this.#opaque = opaque;
    this.seen = new Int32Array(codes.length);
    this.#marked = new Uint8Array(codes.length);
  }

  run(from: number): void {
    const { stride } = this.#terrain;
    for (let i = 0; i < this.count; i++) this.#marked[this.seen[i]] = 0;
    this.count = 0;
    this.#see(from);
    this.#cast(from, 1, stride, 1, -1, 1);
    this.#cast(from, -1, stride, 1, -1, 1);
    this.#cast(from, stride, 1, 1, -1, 1);
    this.#cast(from, -stride, 1, 1, -1, 1);
  }

  #see(slot: number): void {
    if (this.#marked[slot] || this.#terrain.blank[slot] === BLOCKED) return;
    this.#marked[slot] = 1;
    this.seen[this.count++] = slot;
  }

  /** Follows the beam between two slopes outward from `depth`, splitting it at each obstacle. */
  #cast(from: number, ahead: number, aside: number, depth: number, low: number, high: number): void {
    // Slopes are fractions of small whole numbers, and must compare as such.
    const slack = 1e-9;
    for (let lit = true; lit; depth++) {
      lit = false;
      const last = Math.ceil(depth * high - 0.5 - slack);
      for (let column = Math.floor(depth * low + 0.5 + slack); column <= last; column++) {
        const slot = from + depth * ahead + column * aside;
        const edge = (column - 0.5) / depth;
        if (this.#opaque[this.#codes[slot]] !== 0) {
          if (lit) this.#cast(from, ahead, aside, depth + 1, low, edge);
          lit = false;
          low = (column + 0.5) / depth;
          continue;
        }
        lit = true;
        if (column >= depth * low - slack && column <= depth * high + slack) this.#see(slot);
      }
    }
  }
}

import type { Size } from './grid.ts';

/** A bit for each of `count` tiles from `first` on. The bits above them are those of `rest`. */
function wordOf(cells: Uint8Array, first: number, count: number, belongs: Uint8Array, rest: number): number {
  let word = rest;
  for (let at = first + count - 1; at >= first; at--) word = (word << 1) | belongs[cells[at]];
  return word;
}

/** Finds where a square of one side fits among some tiles, 32 tiles at a time. Reusable. */
export class SquareFit {
  readonly side: number;
  /** A square goes by its bottom right tile. It may hang over the map's edge, so these places outnumber the tiles. */
  readonly places: Size;
  readonly #size: Size;
  /** Sets of places, with this many words to a row. The lowest bit of a word is its first place. */
  readonly #stride: number;
  readonly #belongs: Int32Array;
  readonly #fits: Int32Array;
  readonly #covered: Int32Array;

  constructor({ width, height }: Size, side: number) {
    this.side = side;
    this.#size = { width, height };
    this.places = { width: width + side - 1, height: height + side - 1 };
    this.#stride = Math.ceil(this.places.width / 32);
    this.#belongs = new Int32Array(this.#stride * this.places.height);
    this.#fits = this.#belongs.slice();
    this.#covered = this.#belongs.slice();
  }

  /** `belongs` is by character code, and `outside` is its value beyond the edge of the map. */
  run(cells: Uint8Array, belongs: Uint8Array, outside: 0 | 1): this {
    const stride = this.#stride;
    const fits = this.#fits;
    const covered = this.#covered;
    const beyond = -outside | 0;
    this.#pack(cells, belongs, beyond);
    // Each round makes the squares that fit one tile larger, and then the tiles that they cover one more.
    fits.set(this.#belongs);
    for (let round = 1; round < this.side; round++) {
      for (let row = 0; row < fits.length; row += stride)
        for (let at = row + stride - 1; at >= row; at--)
          fits[at] &= (fits[at] << 1) | ((at > row ? fits[at - 1] : beyond) >>> 31);
      for (let at = fits.length - 1; at >= 0; at--) fits[at] &= at >= stride ? fits[at - stride] : beyond;
    }
    covered.set(fits);
    for (let round = 1; round < this.side; round++) {
      for (let row = 0; row < covered.length; row += stride)
        for (let at = row, last = row + stride - 1; at <= last; at++)
          covered[at] |= (covered[at] >>> 1) | (at < last ? covered[at + 1] << 31 : 0);
      for (let at = 0; at + stride < covered.length; at++) covered[at] |= covered[at + stride];
    }
    return this;
  }

  fitsAt(place: number): boolean {
    const x = place % this.places.width;
    return (this.fitsFrom(x, (place - x) / this.places.width) & (1 << x)) !== 0;
  }

  /** The word that says, of the 32 places that include this one, where the square fits. */
  fitsFrom(x: number, y: number): number {
    return this.#fits[y * this.#stride + (x >> 5)];
  }

  /** Whether a tile lies in a square that fits. */
  covers(index: number): boolean {
    const x = index % this.#size.width;
    return (this.#covered[((index - x) / this.#size.width) * this.#stride + (x >> 5)] & (1 << x)) !== 0;
  }

  /** The tiles that belong and lie in no square that fits, in reading order. */
  slivers(): number[] {
    const { width, height } = this.#size;
    const found: number[] = [];
    for (let y = 0; y < height; y++)
      for (let x = 0, at = y * this.#stride; x < width; x += 32, at++)
        for (let left = this.#belongs[at] & ~this.#covered[at]; left !== 0; left &= left - 1) {
          const column = x + 31 - Math.clz32(left & -left);
          if (column < width) found.push(y * width + column);
        }
    return found;
  }

  /** The places of all squares that hold a tile, whether they fit or not. */
  placesOver(index: number): number[] {
    const { side, places } = this;
    const first = Math.floor(index / this.#size.width) * places.width + (index % this.#size.width);
    const found: number[] = [];
    for (let y = 0; y < side; y++) for (let x = 0; x < side; x++) found.push(first + y * places.width + x);
    return found;
  }

  /** The tiles of the square at a place. There are fewer where it hangs over the edge. */
  tilesAt(place: number): number[] {
    const { width, height } = this.#size;
    const right = place % this.places.width;
    const bottom = Math.floor(place / this.places.width);
    const tiles: number[] = [];
    for (let y = Math.max(0, bottom - this.side + 1); y <= Math.min(height - 1, bottom); y++)
      for (let x = Math.max(0, right - this.side + 1); x <= Math.min(width - 1, right); x++)
        tiles.push(y * width + x);
    return tiles;
  }

  #pack(cells: Uint8Array, belongs: Uint8Array, beyond: number): void {
    const { width, height } = this.#size;
    const words = this.#belongs.fill(beyond);
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x += 32)
        words[y * this.#stride + (x >> 5)] = wordOf(
          cells,
          y * width + x,
          Math.min(32, width - x),
          belongs,
          beyond,
        );
  }
}

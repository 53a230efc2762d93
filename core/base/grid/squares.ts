import type { Size } from './grid.ts';

/** Finds where a square of one side fits among some tiles, in time that does not depend on the side. Reusable. */
export class SquareFit {
  readonly side: number;
  /** A square goes by its bottom right tile. It may hang over the map's edge, so these places outnumber the tiles. */
  readonly places: Size;
  /** By place: 1 if the square fits. */
  readonly fits: Uint8Array;
  /** By tile: 1 if it lies in a square that fits. */
  readonly covered: Uint8Array;
  readonly #size: Size;
  readonly #columns: Int32Array;

  constructor({ width, height }: Size, side: number) {
    this.side = side;
    this.#size = { width, height };
    this.places = { width: width + side - 1, height: height + side - 1 };
    this.fits = new Uint8Array(this.places.width * this.places.height);
    this.covered = new Uint8Array(width * height);
    this.#columns = new Int32Array(this.places.width);
  }

  /** `belongs` is by character code, and `outside` is its value beyond the edge of the map. */
  run(cells: Uint8Array, belongs: Uint8Array, outside: 0 | 1): this {
    const { side, fits, covered, places } = this;
    const { width, height } = this.#size;
    const columns = this.#columns.fill(outside * side);
    for (let y = 0, place = 0; y < places.height; y++)
      for (let x = 0, run = outside * side; x < places.width; x++) {
        run = (x < width && y < height ? belongs[cells[y * width + x]] : outside) ? run + 1 : 0;
        columns[x] = run >= side ? columns[x] + 1 : 0;
        fits[place++] = columns[x] >= side ? 1 : 0;
      }
    // Backwards, each count says how much farther the last square reaches.
    columns.fill(0);
    for (let y = places.height - 1, place = fits.length - 1; y >= 0; y--)
      for (let x = places.width - 1, reach = 0; x >= 0; x--) {
        reach = fits[place--] ? side : reach - 1;
        columns[x] = reach > 0 ? side : columns[x] - 1;
        if (x < width && y < height) covered[y * width + x] = columns[x] > 0 ? 1 : 0;
      }
    return this;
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
}

import { type Point, type Size } from '../../../../base/grid/grid.ts';
import { boundsOf, inPolygon, type Polygon } from '../../../../base/grid/polygons.ts';
import { imagesOf, type Symmetry } from '../../../../base/grid/symmetry.ts';
import type { District } from './taste.ts';

const { ceil, floor, max, min } = Math;

/** A room, a corridor, or the gap in a wall between two of them. The middle of the tile (x, y) is (x + 0.5, y + 0.5). */
export interface Space {
  readonly sort: 'room' | 'grounds' | 'way' | 'gate' | 'closet';
  /** Cell indices. */
  readonly tiles: readonly number[];
  readonly centre: Point;
  /** The unit step from its way in towards its far end. */
  readonly axis: Point;
  readonly district: District;
  readonly isFormal: boolean;
  /** Spaces with the same seed are furnished alike. */
  readonly seed: number;
  isDeadEnd?: boolean;
}

type Bounds = ReturnType<typeof boundsOf>;
type Transform = (point: Point) => Point;

/** The spaces that have been dug so far. Whatever is dug is repeated under the symmetry. */
export class Site implements Size {
  readonly width: number;
  readonly height: number;
  readonly symmetry: Symmetry;
  readonly spaces: Space[] = [];
  /** By tile: 0 for rock, or one more than the index of its space. */
  readonly owners: Uint16Array;
  area = 0;
  /** For the time being, so many tiles along the map's edge do not count as clear. */
  margin = 0;
  /** A mirror that holds for the time being, on a map that has no symmetry. */
  mirror: Transform | null = null;
  /** By corner of a tile: how much floor lies above and to the left. Null once it is out of date. */
  #sums: Int32Array | null = null;
  #isSpoilt = false;
  readonly #bounds = new WeakMap<Space, Bounds>();

  constructor({ width, height }: Size, symmetry: Symmetry) {
    this.width = width;
    this.height = height;
    this.symmetry = symmetry;
    this.owners = new Uint16Array(width * height);
  }

  /** The cell index of a point, or -1 if it lies in the map's outer wall or beyond. */
  tileAt({ x, y }: Point): number {
    return x >= 1 && y >= 1 && x < this.width - 1 && y < this.height - 1
      ? floor(y) * this.width + floor(x)
      : -1;
  }

  middleOf(tile: number): Point {
    return { x: (tile % this.width) + 0.5, y: floor(tile / this.width) + 0.5 };
  }

  spaceAt(point: Point): Space | undefined {
    const tile = this.tileAt(point);
    return tile >= 0 && this.owners[tile] > 0 ? this.spaces[this.owners[tile] - 1] : undefined;
  }

  /** The corners of the box round a space. */
  boundsOf(space: Space): Bounds {
    let bounds = this.#bounds.get(space);
    if (!bounds) {
      const { least, most } = boundsOf(space.tiles.map((tile) => this.middleOf(tile)));
      bounds = { least: { x: least.x - 0.5, y: least.y - 0.5 }, most: { x: most.x + 0.5, y: most.y + 0.5 } };
      this.#bounds.set(space, bounds);
    }
    return bounds;
  }

  /** The tiles of a space that touch another. */
  doorsOf({ tiles }: Space): number[] {
    const { owners, width } = this;
    const steps = [-1, 1, -width, width];
    return tiles.filter((tile) =>
      steps.some((step) => owners[tile + step] > 0 && owners[tile + step] !== owners[tile]),
    );
  }

  /** The tiles of a polygon, with -1 for each that falls off the map. */
  tilesIn(polygon: Polygon): number[] {
    const { least, most } = boundsOf(polygon);
    const isInside = inPolygon(polygon);
    const tiles: number[] = [];
    for (let y = floor(least.y) + 0.5; y < ceil(most.y); y++)
      for (let x = floor(least.x) + 0.5; x < ceil(most.x); x++)
        if (isInside(x, y)) tiles.push(this.tileAt({ x, y }));
    return tiles;
  }

  /** Whether a tile is on the map, with so many tiles of rock all round it. */
  isClear(tile: number, wall: number): boolean {
    if (tile < 0) return false;
    const sums = (this.#sums ??= this.#summed());
    const x = tile % this.width;
    const y = (tile - x) / this.width;
    if (min(x, y, this.width - 1 - x, this.height - 1 - y) <= this.margin) return false;
    const left = max(0, x - wall);
    const right = min(this.width, x + wall + 1);
    const top = max(0, y - wall) * (this.width + 1);
    const bottom = min(this.height, y + wall + 1) * (this.width + 1);
    return sums[bottom + right] + sums[top + left] === sums[bottom + left] + sums[top + right];
  }

  /** Whether a tile lies far out in a corner of a large map. Plans keep out of there, or all would be as square as their maps. */
  isRemote(tile: number): boolean {
    const { x, y } = this.middleOf(tile);
    const out = Math.abs((2 * x) / this.width - 1) + Math.abs((2 * y) / this.height - 1);
    return out > max(1.25, 2.1 - min(this.width, this.height) / 80);
  }

  /** A point and those that must match it. */
  imagesOf(point: Point): Point[] {
    if (this.symmetry === 'none') return this.mirror ? [point, this.mirror(point)] : [point];
    // A quarter turn is mirrored too, so that nothing can turn one way like a hooked cross.
    const points = this.symmetry === 'quarterTurn' ? [point, { x: point.y, y: point.x }] : [point];
    const corners = { width: this.width + 1, height: this.height + 1 };
    return points.flatMap((one) => imagesOf(corners, this.symmetry, one));
  }

  /** Digs a space and its images out of the rock. Images that run into it become part of it. */
  add(space: Space): Space {
    const images = space.tiles.map((tile) =>
      this.imagesOf(this.middleOf(tile)).map((one) => this.tileAt(one)),
    );
    const centres = this.imagesOf(space.centre);
    const aheads = this.imagesOf({ x: space.centre.x + space.axis.x, y: space.centre.y + space.axis.y });
    const first = this.spaces.length;
    if (this.mirror && !images.every(([tile, image]) => this.#isAlike(tile, image, space.district.wall)))
      this.#isSpoilt = true;
    centres.forEach((centre, side) => {
      const whole = images.map((all) => all[side]).filter((tile) => tile >= 0);
      const met = whole.find((tile) => this.owners[tile] > first);
      const index = met === undefined ? this.spaces.length : this.owners[met] - 1;
      const tiles = whole.filter((tile) => this.owners[tile] === 0);
      for (const tile of tiles) this.owners[tile] = index + 1;
      this.area += tiles.length;
      const axis = { x: aheads[side].x - centre.x, y: aheads[side].y - centre.y };
      const host = this.spaces.at(index);
      this.spaces[index] = host
        ? { ...host, tiles: [...host.tiles, ...tiles] }
        : { ...space, tiles, centre, axis };
    });
    this.#sums = null;
    return this.spaces[first];
  }

  /** Tries something, and takes back all that it dug if it gives nothing, or if a mirror image did not fit. */
  attempt<Result>(build: () => Result | null): Result | null {
    const count = this.spaces.length;
    const wasSpoilt = this.#isSpoilt;
    const result = build();
    if (result && !this.#isSpoilt) return result;
    this.#isSpoilt = wasSpoilt;
    for (const { tiles } of this.spaces.splice(count)) {
      for (const tile of tiles) this.owners[tile] = 0;
      this.area -= tiles.length;
      this.#sums = null;
    }
    return null;
  }

  #isAlike(tile: number, image: number, wall: number): boolean {
    return [0, 1, wall].every((reach) => this.isClear(tile, reach) === this.isClear(image, reach));
  }

  #summed(): Int32Array {
    const { width, height, owners } = this;
    const sums = new Int32Array((width + 1) * (height + 1));
    for (let y = 0; y < height; y++)
      for (let x = 0, row = 0, at = (y + 1) * (width + 1) + 1; x < width; x++, at++) {
        if (owners[y * width + x] > 0) row++;
        sums[at] = sums[at - width - 1] + row;
      }
    return sums;
  }
}

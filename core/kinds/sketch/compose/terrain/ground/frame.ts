import type { Point, Rect, Size } from '../../../../../base/grid/grid.ts';
import { distanceBetween } from '../../../../../base/grid/vectors.ts';
import type { Random } from '../../../../../base/random.ts';
import { rimAt, type Sides } from './sides.ts';
import type { Style } from './style.ts';

/** What the drafts of one map share. */
export interface Manner {
  readonly size: Size;
  readonly sides: Sides;
  readonly style: Style;
}

/** By side, and then by tile: its counterpart, or -1 off the map. Drafts share them, since they are slow to work out. */
const knownTables = new WeakMap<Sides, Int32Array[]>();

export function unitOf({ width, height }: Size): number {
  return Math.min(Math.sqrt(width * height), 1.4 * Math.min(width, height)) / 2;
}

export function squareRound({ x, y }: Point, reach: number): Rect {
  return { x: Math.floor(x) - reach, y: Math.floor(y) - reach, width: 2 * reach + 1, height: 2 * reach + 1 };
}

/** The geometry of a map: where each point recurs on the other sides. */
export class Frame implements Size {
  readonly width: number;
  readonly height: number;
  readonly sides: Sides;
  readonly style: Style;
  readonly random: Random;
  readonly middle: Point;
  /** About half of the map's side, in tiles. */
  readonly unit: number;
  readonly checkpoint: () => void;

  constructor({ size, sides, style }: Manner, random: Random, checkpoint: () => void) {
    this.checkpoint = checkpoint;
    this.width = size.width;
    this.height = size.height;
    this.sides = sides;
    this.style = style;
    this.random = random;
    this.middle = { x: size.width / 2, y: size.height / 2 };
    this.unit = unitOf(size);
  }

  /** Whether the sides are turned copies, so that one border of a wedge is a copy of the other. */
  get isTurned(): boolean {
    return !this.isOwnMirror && (this.sides.isRound || this.sides.symmetry === 'halfTurn');
  }

  /** Whether each side is its own mirror image. */
  get isOwnMirror(): boolean {
    return this.sides.images.length > this.sides.count;
  }

  /** Whether the sides are the same tile for tile. */
  get isCopied(): boolean {
    return this.style.isExact && !this.sides.isRound;
  }

  /** The point in a direction from the middle, at a share of the way to the rim. */
  at(angle: number, reach: number): Point {
    const far = reach * rimAt(this.sides.squaring, angle);
    return { x: this.middle.x * (1 + far * Math.cos(angle)), y: this.middle.y * (1 + far * Math.sin(angle)) };
  }

  /** The cell index under a point, or -1 off the map. */
  tileAt({ x, y }: Point): number {
    return x >= 0 && y >= 0 && x < this.width && y < this.height
      ? Math.floor(y) * this.width + Math.floor(x)
      : -1;
  }

  pointAt(index: number): Point {
    return { x: (index % this.width) + 0.5, y: Math.floor(index / this.width) + 0.5 };
  }

  /** The direction in which a field rises at a tile. */
  slopeAt(field: Float32Array, at: number, reach = 1): number {
    const rise = (step: number): number => field[at + reach * step] - field[at - reach * step] || 0;
    return Math.atan2(rise(this.width), rise(1));
  }

  /** How far a point lies within the map's edge. */
  insetOf({ x, y }: Point): number {
    return Math.min(x, y, this.width - x, this.height - y);
  }

  imageOf({ x, y }: Point, side: number): Point {
    const { middle } = this;
    const image = this.sides.images[side]({ x: x / middle.x - 1, y: y / middle.y - 1 });
    return { x: (image.x + 1) * middle.x, y: (image.y + 1) * middle.y };
  }

  imagesOf(point: Point): Point[] {
    return this.sides.images.map((_, side) => this.imageOf(point, side));
  }

  /** How far a point is from its nearest copy. One that lies on a mirror is no copy of itself. */
  gapToCopies(point: Point): number {
    const gaps = this.imagesOf(point).map((copy) => distanceBetween(point, copy));
    return Math.min(...gaps.filter((gap) => gap > 1.5));
  }

  /** Makes a layer the same on all sides, where the map is exact and its tiles allow it. */
  even(layer: Uint8Array): void {
    if (!this.isCopied) return;
    for (const twin of this.twinTables())
      for (let at = 0; at < layer.length; at++) if (twin[at] < at) layer[at] = layer[twin[at]];
  }

  twinTables(): Int32Array[] {
    const tables =
      knownTables.get(this.sides) ??
      this.sides.images.map((_, side) => {
        this.checkpoint();
        return new Int32Array(this.width * this.height).map((__, at) =>
          side === 0 ? at : this.tileAt(this.imageOf(this.pointAt(at), side)),
        );
      });
    knownTables.set(this.sides, tables);
    return tables;
  }
}

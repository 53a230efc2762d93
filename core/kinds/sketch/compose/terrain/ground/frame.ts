import { type Point, type Rect, type Size } from '../../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../../base/grid/noise.ts';
import { distanceBetween } from '../../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../../base/random.ts';
import { rimAt, type Sides } from './sides.ts';
import type { Edge, Style, Wave } from './style.ts';

/** By tile: how far to the right and down an outline there is pushed. */
interface Shifts {
  readonly across: Float32Array;
  readonly down: Float32Array;
}

export function unitOf({ width, height }: Size): number {
  return Math.min(Math.sqrt(width * height), 1.4 * Math.min(width, height)) / 2;
}

export function squareRound({ x, y }: Point, reach: number): Rect {
  return { x: Math.floor(x) - reach, y: Math.floor(y) - reach, width: 2 * reach + 1, height: 2 * reach + 1 };
}

/** The geometry of a map: where each point recurs on the other sides, and noise that recurs with it. */
export class Frame implements Size {
  readonly width: number;
  readonly height: number;
  readonly sides: Sides;
  readonly style: Style;
  readonly random: Random;
  readonly middle: Point;
  /** About half of the map's side, in tiles. */
  readonly unit: number;
  /** By side, and then by tile: its counterpart, or -1 off the map. */
  #twins: Int32Array[] | undefined;
  #patches: Float32Array | undefined;
  readonly #shifts = new Map<Edge | Wave, Shifts>();

  constructor(size: Size, sides: Sides, style: Style, random: Random) {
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
    return this.style.likeness === 'exact' && !this.sides.isRound;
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
  slopeAt(field: Float32Array, at: number): number {
    return Math.atan2(
      field[at + this.width] - field[at - this.width] || 0,
      field[at + 1] - field[at - 1] || 0,
    );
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

  /** The places at which a feature between the homes is repeated, its own first. */
  copiesOf(point: Point): Point[] {
    return this.style.likeness === 'free' ? [point] : this.imagesOf(point);
  }

  /** How far a point is from its nearest copy. One that lies on a mirror is no copy of itself. */
  gapToCopies(point: Point): number {
    const gaps = this.copiesOf(point).map((copy) => distanceBetween(point, copy));
    return Math.min(...gaps.filter((gap) => gap > 1.5));
  }

  /** Smooth noise of about -1 to 1. It repeats with the sides as far as the map is to be alike, unless it is `isPlanned`. */
  noise(length: number, isPlanned = false): Float32Array {
    const own = this.#plainNoise(length);
    if (this.style.likeness === 'free' || (this.style.likeness === 'redrawn' && !isPlanned)) return own;
    const twins = this.#twinTables();
    const sum = new Float32Array(own.length);
    const share = 1 / Math.sqrt(twins.length);
    for (const twin of twins)
      for (let at = 0; at < sum.length; at++) if (twin[at] >= 0) sum[at] += share * own[twin[at]];
    return sum;
  }

  /** A mask, or any other layer, with its outlines given an edge. */
  edged(layer: Uint8Array, edge: Edge): Uint8Array {
    const { width, height, middle } = this;
    if (edge.waves.length === 0) return layer;
    const { across, down } = this.#shiftsOf(edge);
    const stepped = (at: number, half: number): number =>
      half +
      Math.sign(at + 0.5 - half) * (Math.floor(Math.abs(at + 0.5 - half) / edge.step) + 0.49) * edge.step;
    const clamped = (at: number, side: number): number => Math.max(0, Math.min(side - 1, Math.floor(at)));
    const edged = new Uint8Array(layer.length);
    for (let row = 0; row < height; row++)
      for (let column = 0; column < width; column++) {
        const x = edge.step > 1 ? clamped(stepped(column, middle.x), width) : column;
        const y = edge.step > 1 ? clamped(stepped(row, middle.y), height) : row;
        const at = y * width + x;
        edged[row * width + column] =
          layer[clamped(y + 0.5 - down[at], height) * width + clamped(x + 0.5 - across[at], width)];
      }
    return edged;
  }

  /** Where an edge takes a point. */
  pushed(point: Point, edge: Edge): Point {
    if (edge.waves.length === 0) return point;
    const { across, down } = this.#shiftsOf(edge);
    const at = this.tileAt({
      x: Math.max(0, Math.min(this.width - 1, point.x)),
      y: Math.max(0, Math.min(this.height - 1, point.y)),
    });
    return { x: point.x + across[at], y: point.y + down[at] };
  }

  /** Makes a layer the same on all sides, where the map is exact and its tiles allow it. */
  even(layer: Uint8Array): void {
    if (!this.isCopied) return;
    for (const twin of this.#twinTables())
      for (let at = 0; at < layer.length; at++) if (twin[at] < at) layer[at] = layer[twin[at]];
  }

  #twinTables(): Int32Array[] {
    return (this.#twins ??= this.sides.images.map((_, side) =>
      new Int32Array(this.width * this.height).map((_, at) =>
        this.tileAt(this.imageOf(this.pointAt(at), side)),
      ),
    ));
  }

  #plainNoise(length: number): Float32Array {
    const seed = this.random.below(MAX_SEED);
    // The noise is turned, so that its lattice does not show along the rows of tiles.
    const turn = 2 * Math.PI * this.random.next();
    const cos = Math.cos(turn) / length;
    const sin = Math.sin(turn) / length;
    const values = new Float32Array(this.width * this.height);
    for (let y = 0, at = 0; y < this.height; y++)
      for (let x = 0; x < this.width; x++) values[at++] = noiseAt(seed, x * cos - y * sin, x * sin + y * cos);
    return values;
  }

  #shiftsOf(edge: Edge): Shifts {
    let sum = this.#shifts.get(edge);
    if (sum) return sum;
    sum = {
      across: new Float32Array(this.width * this.height),
      down: new Float32Array(this.width * this.height),
    };
    for (const wave of edge.waves) {
      // Edges that share a wave bend together, so the ways between them keep their width.
      const own = this.#shifts.get(wave) ?? {
        across: this.#plainNoise(wave.length),
        down: this.#plainNoise(wave.length),
      };
      this.#shifts.set(wave, own);
      const patches = wave.isPatchy ? (this.#patches ??= this.noise(5 * this.style.lane)) : undefined;
      for (let at = 0; at < own.down.length; at++) {
        const height = patches ? wave.height * (1 + patches[at]) : wave.height;
        sum.across[at] += height * own.across[at];
        sum.down[at] += height * own.down[at];
      }
    }
    if (this.style.likeness === 'exact') sum = this.#repeated(sum);
    this.#shifts.set(edge, sum);
    return sum;
  }

  /** The sum of the shifts on all sides, each turned back to face the first. */
  #repeated({ across, down }: Shifts): Shifts {
    const sum = { across: new Float32Array(across.length), down: new Float32Array(across.length) };
    const tiny = 1e-3;
    const share = 1 / Math.sqrt(this.sides.images.length) / tiny;
    for (const [side, twin] of this.#twinTables().entries()) {
      const right = this.sides.images[side]({ x: tiny, y: 0 });
      const below = this.sides.images[side]({ x: 0, y: tiny });
      for (let at = 0; at < twin.length; at++) {
        if (twin[at] < 0) continue;
        sum.across[at] += share * (across[twin[at]] * right.x + down[twin[at]] * right.y);
        sum.down[at] += share * (across[twin[at]] * below.x + down[twin[at]] * below.y);
      }
    }
    return sum;
  }
}

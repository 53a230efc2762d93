import { bestBy } from '../../../../../base/best.ts';
import { distancesTo } from '../../../../../base/grid/distances.ts';
import type { Point, Size } from '../../../../../base/grid/grid.ts';

/** By tile: 1 inside a shape and 0 outside it. */
export type Mask = Uint8Array;

/** One touch of the brush. */
export interface Dab extends Point {
  readonly radius: number;
}

/** A straight-edged tip, as what a step costs: within a box, and across and down within a rhombus. */
interface Tip {
  readonly box: number;
  readonly across: number;
  readonly down: number;
}

const FAR = 1e5;
/** A thinner line is drawn with a square tip, which keeps it as thick on a slant as it is upright. */
const THIN_RADIUS = 1.6;

export function maskWhere({ width, height }: Size, holds: (index: number) => boolean): Mask {
  const mask = new Uint8Array(width * height);
  for (let at = 0; at < mask.length; at++) if (holds(at)) mask[at] = 1;
  return mask;
}

/** The tiles of a mask that lie in a whole square of two by two. */
export function inSquares({ width }: Size, mask: Mask): Mask {
  const kept = new Uint8Array(mask.length);
  for (let at = 0; at + width + 1 < mask.length; at++)
    if (mask[at] & mask[at + 1] & mask[at + width] & mask[at + width + 1] && (at + 1) % width > 0)
      kept[at] = kept[at + 1] = kept[at + width] = kept[at + width + 1] = 1;
  return kept;
}

/** By tile: the cheapest way to a tile of this value, at a cost for each step across, down and on a slant. */
function costsTo(
  { width, height }: Size,
  mask: Mask,
  value: number,
  across: number,
  down: number,
  slant: number,
) {
  const costs = new Float32Array(mask.length);
  for (let at = 0; at < mask.length; at++) costs[at] = mask[at] === value ? 0 : FAR;
  for (const step of [1, -1])
    for (let row = 0, at = step > 0 ? 0 : mask.length - 1; row < height; row++)
      for (let column = 0; column < width; column++, at += step) {
        let cost = costs[at];
        if (cost === 0) continue;
        const behind = at - step * width;
        if (column > 0 && costs[at - step] + across < cost) cost = costs[at - step] + across;
        if (row > 0) {
          if (costs[behind] + down < cost) cost = costs[behind] + down;
          if (column > 0 && costs[behind - step] + slant < cost) cost = costs[behind - step] + slant;
          if (column < width - 1 && costs[behind + step] + slant < cost) cost = costs[behind + step] + slant;
        }
        costs[at] = cost;
      }
  return costs;
}

/** The shape of a brush. It also measures distances, so an outline that follows another keeps to the same angles. */
export class Pen {
  /** The directions in which its lines run. A round pen has none, and goes any way. */
  readonly headings: readonly number[];
  readonly #tip: Tip | undefined;

  constructor(tip?: Tip, headings: readonly number[] = []) {
    this.#tip = tip;
    this.headings = [...headings, ...headings.map((angle) => angle + Math.PI)];
  }

  get isRound(): boolean {
    return !this.#tip;
  }

  snapped(angle: number): number {
    return bestBy(this.headings, (heading) => Math.cos(heading - angle)) ?? angle;
  }

  lengthOf(x: number, y: number): number {
    if (!this.#tip) return Math.sqrt(x * x + y * y);
    const { box, across, down } = this.#tip;
    return Math.max(box * Math.abs(x), box * Math.abs(y), across * Math.abs(x) + down * Math.abs(y));
  }

  distancesTo(size: Size, mask: Mask, value = 1): Float32Array {
    if (!this.#tip) return distancesTo(size, mask, value);
    const { box, across, down } = this.#tip;
    if (across === 0) return costsTo(size, mask, value, box, box, box);
    const costs = costsTo(size, mask, value, across, down, across + down);
    if (box === 0) return costs;
    const boxed = costsTo(size, mask, value, box, box, box);
    for (let at = 0; at < costs.length; at++) costs[at] = Math.max(costs[at], boxed[at]);
    return costs;
  }

  /** A mask made larger all round, or smaller if the margin is negative. */
  grown({ width, height }: Size, mask: Mask, margin: number): Mask {
    // Pressing the tip along the outline is much quicker than measuring every tile's distance to it.
    const ink = Number(margin >= 0);
    const spans = this.#spansOf(Math.abs(margin));
    const grown = mask.slice();
    for (let y = 0, at = 0; y < height; y++)
      for (let x = 0; x < width; x++, at++) {
        if (mask[at] !== ink) continue;
        const isInner =
          (x === 0 || mask[at - 1] === ink) &&
          (x === width - 1 || mask[at + 1] === ink) &&
          (y === 0 || mask[at - width] === ink) &&
          (y === height - 1 || mask[at + width] === ink);
        if (isInner) continue;
        for (let row = Math.max(0, y - spans.length + 1); row < Math.min(height, y + spans.length); row++) {
          const span = spans[Math.abs(row - y)];
          const end = row * width + Math.min(width - 1, x + span);
          for (let tile = row * width + Math.max(0, x - span); tile <= end; tile++) grown[tile] = ink;
        }
      }
    return grown;
  }

  /** By row, from the middle one outward: how many tiles to either side lie within a distance. */
  #spansOf(distance: number): number[] {
    const spans: number[] = [];
    for (let row = 0; this.lengthOf(0, row) <= distance; row++) {
      spans.push(0);
      while (this.lengthOf(spans[row] + 1, row) <= distance) spans[row]++;
    }
    return spans;
  }

  /** A mask without the parts that a dab of this radius does not fit in. */
  opened(size: Size, mask: Mask, radius: number): Mask {
    return this.grown(size, this.grown(size, mask, -radius), radius);
  }

  /** A mask with the gaps filled that a dab of this radius does not fit in. */
  closed(size: Size, mask: Mask, radius: number): Mask {
    return this.grown(size, this.grown(size, mask, radius), -radius);
  }

  press({ width, height }: Size, mask: Mask, { x, y, radius }: Dab): void {
    const tip = radius < THIN_RADIUS ? { box: 1, across: 0, down: 0 } : this.#tip;
    const half = tip && tip.box === 0 ? radius / tip.down : radius;
    for (let row = Math.max(0, Math.round(y - half)); row < Math.min(height, Math.round(y + half)); row++) {
      const rise = Math.abs(row + 0.5 - y);
      const reach = tip
        ? Math.min(radius / tip.box, (radius - tip.down * rise) / tip.across)
        : Math.sqrt(Math.max(0, radius ** 2 - rise ** 2));
      const left = Math.max(0, Math.round(x - reach));
      const right = Math.min(width, Math.round(x + reach));
      if (left < right) mask.fill(1, row * width + left, row * width + right);
    }
  }
}

const EIGHTH = Math.PI / 4;

export const PENS = {
  round: new Pen(),
  square: new Pen({ box: 1, across: 0, down: 0 }, [0, 2 * EIGHTH]),
  bevelled: new Pen({ box: 1, across: 0.69, down: 0.69 }, [0, EIGHTH, 2 * EIGHTH, 3 * EIGHTH]),
  diamond: new Pen({ box: 0, across: 0.75, down: 0.75 }, [EIGHTH, 3 * EIGHTH]),
  isometric: new Pen({ box: 0, across: 0.5, down: 1 }, [Math.atan(0.5), Math.PI - Math.atan(0.5)]),
};

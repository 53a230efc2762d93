import type { Point } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { bandAlong, convexPolygon, subdivided, type Polygon } from '../../../../base/grid/polygons.ts';
import { angleTo, distanceBetween, pointToward, rounded } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';

const SLANT = Math.atan(2);
const turns = (count: number, first = 0): number[] =>
  Array.from({ length: count }, (_, at) => first + (2 * Math.PI * at) / count);

/** The directions, in rising order, that the edges of a map's shapes may face. */
export const FACINGS = {
  square: turns(4),
  bevelled: turns(8),
  diamond: turns(4, Math.PI / 4),
  isometric: [SLANT, Math.PI - SLANT, Math.PI + SLANT, 2 * Math.PI - SLANT],
  isometricBevelled: [0, SLANT, Math.PI - SLANT, Math.PI, Math.PI + SLANT, 2 * Math.PI - SLANT],
  any: turns(7),
};

/** As shares of the unit: the length and the height of the waves that bend a natural outline. */
const WAVES = [
  { length: 0.26, height: 0.065 },
  { length: 0.085, height: 0.026 },
];
/** In tiles. A shorter wave would only be speckle. */
const SHORTEST_WAVE = 6;
const LEAST_LOBED = 9;

/** Draws all the outlines of one map in one manner: straight like built platforms, or winding like a coast. */
export class Pen {
  readonly isStraight: boolean;
  readonly facings: readonly number[];
  readonly #unit: number;
  readonly #random: Random;
  readonly #seed: number;
  readonly #winding: number;

  constructor(facings: readonly number[], isStraight: boolean, unit: number, random: Random) {
    this.facings = facings;
    this.isStraight = isStraight;
    this.#unit = unit;
    this.#random = random;
    this.#seed = random.below(MAX_SEED);
    this.#winding = 0.8 + 0.5 * random.next();
  }

  /** An area of about this radius, `stretch` times as long along `angle` as it is wide. */
  patch(centre: Point, radius: number, stretch = 1, angle = 0): Polygon {
    const random = this.#random;
    const twist = this.facings === FACINGS.any ? random.next() : 0;
    const shrink = this.facings.length === 4 ? 0.86 : 0.95;
    const sides = this.facings.map((facing) => {
      const off = facing + twist - angle;
      const reach = Math.hypot(Math.cos(off) * Math.sqrt(stretch), Math.sin(off) / Math.sqrt(stretch));
      return { angle: facing + twist, distance: shrink * radius * reach * (0.9 + 0.2 * random.next()) };
    });
    const corners = convexPolygon(centre, sides);
    if (this.isStraight) return corners;
    const loop = [...corners, corners[0]];
    const halves = subdivided(loop.slice(0, 2), distanceBetween(loop[0], loop[1]) / 1.5);
    return this.#bent(rounded([halves[1], ...loop.slice(1), halves[1]], 2, radius / 2), radius);
  }

  /** A patch with a smaller one grown out of its side, towards `angle`, so that it is no plain oval or polygon. */
  lobed(centre: Point, radius: number, stretch: number, angle: number): Polygon[] {
    const random = this.#random;
    const lobes = (radius < LEAST_LOBED ? [] : [1, -1])
      .filter(() => random.chance(0.75))
      .map((hand) => {
        const at = pointToward(
          centre,
          angle + (hand < 0 ? Math.PI : 0) + 1.4 * (random.next() - 0.5),
          0.8 * radius * Math.sqrt(stretch),
        );
        return this.patch(
          at,
          radius * (0.4 + 0.25 * random.next()),
          1 + random.next(),
          Math.PI * random.next(),
        );
      });
    return [this.patch(centre, (lobes.length > 0 ? 0.92 : 1) * radius, stretch, angle), ...lobes];
  }

  /** A band through some points. A natural one is as wide as `widthAt` says along the way, and a straight one even. */
  band(points: readonly Point[], widthAt: (share: number) => number): Polygon {
    if (this.isStraight) {
      const path = points.flatMap((to, at) => (at === 0 ? [to] : this.#dogleg(points[at - 1], to)));
      return bandAlong(path, () => widthAt(0.5));
    }
    const path = subdivided(rounded(points, 3, this.#unit), Math.max(1, this.#unit / 40));
    return this.#bent(bandAlong(path, widthAt), this.#unit);
  }

  /** The nearest direction that an edge may face. */
  snapped(angle: number): number {
    if (!this.isStraight) return angle;
    return this.facings.reduce((best, one) => (Math.cos(one - angle) > Math.cos(best - angle) ? one : best));
  }

  /** The corner and the end of a way from one point to another that runs along the edges' own directions. */
  #dogleg(from: Point, to: Point): Point[] {
    const heading = angleTo(from, to);
    const [first, second] = this.facings
      .map((facing) => facing + Math.PI / 2)
      .sort((a, b) => Math.cos(b - heading) - Math.cos(a - heading));
    const length = distanceBetween(from, to);
    const along = (length * Math.sin(second - heading)) / Math.sin(second - first);
    const corner = pointToward(from, first, along);
    return along > 1 && along < 2 * length && distanceBetween(corner, to) > 1 ? [corner, to] : [to];
  }

  /** One noise bends every outline, so that neighbours wind side by side. Small shapes bend less. */
  #bent(outline: Polygon, radius: number): Polygon {
    const unit = this.#unit;
    const waves = WAVES.filter(({ length }) => length * unit >= SHORTEST_WAVE);
    return subdivided(outline, Math.max(1, unit / 50)).map(({ x, y }) => {
      const shift = (axis: number): number =>
        waves.reduce((sum, { length, height }, layer) => {
          const noise = noiseAt(this.#seed + 2 * layer + axis, x / length / unit, y / length / unit);
          return sum + this.#winding * Math.min(height * unit, radius / 3) * noise;
        }, 0);
      return { x: x + shift(0), y: y + shift(1) };
    });
  }
}

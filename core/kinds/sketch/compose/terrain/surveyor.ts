import { bestBy } from '../../../../base/best.ts';
import { distancesTo } from '../../../../base/grid/distances.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { tilesInRect } from '../../../../base/grid/shapes.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../base/grid/vectors.ts';
import { squareRound } from './ground/frame.ts';
import type { Land } from './ground/land.ts';
import { cut, type Cut } from './ground/ramps.ts';
import { WATER, within } from './ground/style.ts';

export interface Crossing extends Cut {
  readonly middle: Point;
  /** A tile of open ground before each face. */
  readonly ends: readonly [number, number];
  /** In tiles: its length, and more if it is askew, cramped or by the map's edge. */
  readonly cost: number;
}

/** As shares of the unit: the longest way over water, and through anything else. */
const LONGEST_BRIDGE = 0.45;
const LONGEST_PASS = 0.25;
const ANY_HEADINGS = [0, 1, 2, 3].map((eighth) => (eighth * Math.PI) / 4);

/** Finds and cuts the ramps and bridges of a land. None breaks into a base. */
export class Surveyor {
  readonly made: Crossing[] = [];
  readonly #land: Land;
  readonly #clearances: Float32Array;
  readonly #toSealed: Float32Array;
  readonly #headings: readonly number[];

  constructor(land: Land) {
    const { headings } = land.style.pen;
    this.#land = land;
    this.#clearances = land.clearances();
    this.#toSealed = distancesTo(land, land.sealed);
    this.#headings =
      land.style.isRuled && headings.length > 0 ? headings.slice(0, headings.length / 2) : ANY_HEADINGS;
  }

  /** The best way across the rock at a tile. */
  at(index: number, isGate = false): Crossing | undefined {
    const point = this.#land.pointAt(index);
    const options = this.#headings.flatMap((angle) => this.along(point, angle, isGate) ?? []);
    return bestBy(options, ({ cost }) => -cost);
  }

  /** The best way across at about a point. */
  near(point: Point, reach: number): Crossing | undefined {
    const land = this.#land;
    const tiles = tilesInRect(land, squareRound(point, Math.ceil(reach))).filter(
      (index) => land.rock[index] > 0,
    );
    const stride = Math.ceil(tiles.length / 40);
    const options = tiles.flatMap((index, at) => (at % stride === 0 ? (this.at(index) ?? []) : []));
    return bestBy(options, ({ cost, middle }) => -cost - 1.2 * distanceBetween(middle, point));
  }

  isApart({ middle }: Crossing, gap: number): boolean {
    return this.made.every((other) => distanceBetween(other.middle, middle) > gap);
  }

  /** Cuts a way and its like on the other sides, and returns them all. */
  cutAll(narrow: Crossing): Crossing[] {
    const land = this.#land;
    // Ways near the middle carry the armies, and those by the rim are back doors.
    const isMain = land.insetOf(narrow.middle) > land.unit * within(land.random, 0.1, 0.5);
    const widened = (way: Crossing | undefined): Crossing | undefined => {
      const wide = isMain && way && this.along(way.middle, angleTo(way.from, way.to), false, land.style.road);
      return wide && wide.cost < way.cost + land.style.ramp ? wide : way;
    };
    const crossing = widened(narrow) ?? narrow;
    const { isCopied } = land;
    land.checkpoint();
    return land.imagesOf(crossing.middle).flatMap((middle, side) => {
      const like =
        side === 0
          ? crossing
          : isCopied
            ? this.copyOf(crossing, side)
            : widened(this.near(middle, land.style.lane));
      if (!like || !this.isApart(like, isCopied ? 1 : 2 * like.width)) return [];

      const isDownhill = land.levels[like.ends[0]] >= land.levels[like.ends[1]];
      this.cut(isDownhill ? like : { ...like, from: like.to, to: like.from });
      return [like];
    });
  }

  copyOf(crossing: Crossing, side: number): Crossing {
    const land = this.#land;
    const [from, to, middle] = [crossing.from, crossing.to, crossing.middle].map((point) =>
      land.imageOf(point, side),
    );
    const [a, b] = crossing.ends.map((end) => land.tileAt(land.imageOf(land.pointAt(end), side)));
    return { ...crossing, from, to, middle, ends: [a, b] };
  }

  cut(way: Crossing): void {
    cut(this.#land, way, this.#clearances);
    this.made.push(way);
  }

  /** The way across the rock at a point, in one direction. Only a gate may breach the wall of a base. */
  along(point: Point, angle: number, isGate: boolean, breadth = this.#land.style.ramp): Crossing | undefined {
    const land = this.#land;
    const { rock, style, unit } = land;
    const longest = Math.max(
      (rock[land.tileAt(point)] === WATER || style.isRuled ? LONGEST_BRIDGE : LONGEST_PASS) * unit,
      2 * style.ridge,
    );
    const isSlanted = Math.abs(Math.sin(2 * angle)) > 0.1;
    const width = breadth + (isSlanted ? 0.6 : 0);
    // The middle of a way of even width lies between two tiles.
    const start = isSlanted || breadth % 2 === 1 ? point : { x: point.x - 0.49, y: point.y - 0.49 };
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const tileAt = (steps: number, aside = 0): number =>
      land.tileAt({ x: start.x + steps * cos - aside * sin, y: start.y + steps * sin + aside * cos });
    const faces = [-1, 1].map((way) => {
      let steps = 0;
      const isBlocked = (aside: number): boolean => rock[tileAt(way * steps, aside)] > 0;
      while (steps < longest && (isBlocked(0) || isBlocked(0.4 * width) || isBlocked(-0.4 * width))) steps++;
      return way * (steps - 0.5);
    });
    const length = faces[1] - faces[0];
    const footing = Math.max(1, 0.5 * style.ramp);
    const ends = [tileAt(faces[0] - footing), tileAt(faces[1] + footing)] as const;
    if (length < 1 || length > longest || !ends.every((end) => this.#clearances[end] >= 0.8 * footing))
      return undefined;
    for (let steps = faces[0] - 1; steps <= faces[1] + 1; steps++)
      if (!isGate && !(this.#toSealed[tileAt(steps)] > width / 2 + 1)) return undefined;
    const cramping = [faces[0] - style.lane, faces[1] + style.lane].map((steps) =>
      Math.max(0, 0.8 * style.lane - (this.#clearances[tileAt(steps)] ?? 0)),
    );
    const [from, to] = faces.map((steps) => pointToward(start, angle, steps));
    const middle = pointBetween(from, to, 0.5);
    const byEdge = Math.max(0, 1.5 * style.lane - land.insetOf(middle));
    return {
      from,
      to,
      width,
      middle,
      ends,
      cost: length + (isSlanted ? 1 + 30 / unit : 0) + cramping[0] + cramping[1] + byEdge,
    };
  }
}

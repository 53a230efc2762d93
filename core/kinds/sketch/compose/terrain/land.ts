import { distancesTo, opened } from '../../../../base/grid/distances.ts';
import { contains, indexOf, type Point, type Size } from '../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../base/grid/noise.ts';
import { bandAlong, fillPolygon, subdivided, type Polygon } from '../../../../base/grid/polygons.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import type { DesignRules } from '../../../../model/design-rules.ts';
import { FACINGS, Pen } from './pen.ts';
import type { Sides } from './sides.ts';

/** Below this unit an outline has too few tiles to wind. */
const LEAST_WINDING_UNIT = 12;
/** From this unit up, a ramp has rails. */
const RAILS_FROM = 40;
/** From this unit up, ways take a smaller share of the map, which leaves room for more features. */
const FINE_FROM = 100;
const BROAD_SHARE = 0.4;
const STRAIGHT_SHARE = 0.25;

function penFor(sides: Sides, unit: number, random: Random): Pen {
  const { square, bevelled, diamond, isometric, isometricBevelled, any } = FACINGS;
  if (sides.isRound) return new Pen(any, false, unit, random);
  if (unit < LEAST_WINDING_UNIT) return new Pen(random.pick([square, bevelled]), true, unit, random);
  // Slopes of two in one need room, and a diagonal mirror would set them against each other.
  const canSlope = unit >= RAILS_FROM && sides.symmetry !== 'none' && sides.symmetry !== 'quarterTurn';
  return random.chance(STRAIGHT_SHARE)
    ? new Pen(
        random.pick(canSlope ? [bevelled, diamond, isometric, isometricBevelled] : [bevelled]),
        true,
        unit,
        random,
      )
    : new Pen(random.pick(canSlope ? [any, isometricBevelled] : [any]), false, unit, random);
}

/** The terrain that is being drawn, with whatever is drawn for one side repeated for all. Lengths are in tiles. */
export class Land implements Size {
  readonly width: number;
  readonly height: number;
  readonly sides: Sides;
  readonly pen: Pen;
  readonly random: Random;
  readonly middle: Point;
  /** About half of the map's side. */
  readonly unit: number;
  /** The usual thickness of a cliff and of a ridge, and the width of a ramp and of a way between two features. */
  readonly cliff: number;
  readonly ridge: number;
  readonly ramp: number;
  readonly lane: number;
  /** Masks of what cannot be walked on, of what is finished, and of the ground that is to stay roomy. */
  readonly rock: Uint8Array;
  readonly finished: Uint8Array;
  readonly roomy: Uint8Array;
  /** The ground that cliffs enclose. */
  readonly plateaus: Uint8Array;
  /** The ramps and bridges, which no detail may narrow. */
  readonly ways: Uint8Array;
  /** The middles of plateaus and islands, which are good places for resources. */
  readonly sites: Point[] = [];

  constructor(size: Size, sides: Sides, { width = 2, thickness = 2 }: DesignRules, random: Random) {
    this.width = size.width;
    this.height = size.height;
    this.sides = sides;
    this.random = random;
    this.middle = { x: size.width / 2, y: size.height / 2 };
    const unit = Math.min(Math.sqrt(size.width * size.height), 1.4 * Math.min(size.width, size.height)) / 2;
    this.unit = unit;
    this.pen = penFor(sides, unit, random);
    // Some natural maps are painted with one broad brush, and have no thin cliffs.
    const isBroad = !this.pen.isStraight && random.chance(BROAD_SHARE);
    // A slanting wall or way must be wider than an upright one to hold the same square.
    this.cliff = Math.max(1.2 * Math.max(2, thickness), (isBroad ? 0.05 : 0.018) * unit);
    this.ridge = Math.max(this.cliff, Math.min(4, unit / 5), unit * (0.07 + 0.04 * random.next()));
    this.ramp = Math.max(1.45 * Math.max(2, width), (unit < FINE_FROM ? 0.068 : 0.064) * unit);
    this.lane = Math.max(this.ramp, unit * ((unit < FINE_FROM ? 0.11 : 0.095) + 0.04 * random.next()));
    this.rock = new Uint8Array(size.width * size.height);
    this.finished = this.rock.slice();
    this.roomy = this.rock.slice();
    this.plateaus = this.rock.slice();
    this.ways = this.rock.slice();
  }

  /** The point in a direction from the middle, at a share of the way to the map's edge. */
  at(angle: number, reach: number): Point {
    const x = Math.cos(angle);
    const y = Math.sin(angle);
    const toEdge = reach / Math.max(Math.abs(x), Math.abs(y)) ** (this.sides.isRound ? 0.6 : 1);
    return { x: this.middle.x * (1 + x * toEdge), y: this.middle.y * (1 + y * toEdge) };
  }

  imagesOf({ x, y }: Point): Point[] {
    const { middle } = this;
    return this.sides
      .imagesOf({ x: x / middle.x - 1, y: y / middle.y - 1 })
      .map((image) => ({ x: (image.x + 1) * middle.x, y: (image.y + 1) * middle.y }));
  }

  /** The cell index under a point, or -1 off the map. */
  tileAt({ x, y }: Point): number {
    const tile = { x: Math.floor(x), y: Math.floor(y) };
    return contains(this, tile) ? indexOf(this, tile) : -1;
  }

  pointAt(index: number): Point {
    return { x: (index % this.width) + 0.5, y: Math.floor(index / this.width) + 0.5 };
  }

  /** The tiles of some polygons and of their images. */
  maskOf(...polygons: Polygon[]): Uint8Array {
    const mask = new Uint8Array(this.rock.length);
    for (const polygon of polygons) {
      const images = polygon.map((corner) => this.imagesOf(corner));
      for (const side of images[0]?.keys() ?? [])
        fillPolygon(
          this,
          mask,
          images.map((corners) => corners[side]),
        );
    }
    return mask;
  }

  /** Makes the tiles of a mask rock (1) or ground (0), except where the land is finished. */
  paint(mask: Uint8Array, value: number): void {
    const { rock, finished } = this;
    for (let at = 0; at < mask.length; at++) if (mask[at] > finished[at]) rock[at] = value;
  }

  /** Clears an area and walls it in. Where the two thicknesses differ, the wall swells from one to the other and back. */
  enclose(inside: Uint8Array, thinnest: number, thickest = thinnest): Uint8Array {
    const gaps = distancesTo(this, inside);
    const seed = this.random.below(MAX_SEED);
    const wave = 0.3 * this.unit;
    const swellAt = (index: number): number => {
      const images = this.imagesOf(this.pointAt(index));
      const noise = images.reduce((sum, { x, y }) => sum + noiseAt(seed, x / wave, y / wave), 0);
      return Math.max(0, Math.min(1, 0.35 + (2.2 * noise) / Math.sqrt(images.length)));
    };
    const whole = new Uint8Array(inside.length);
    for (let at = 0; at < whole.length; at++)
      if (gaps[at] <= thickest)
        whole[at] = Number(
          gaps[at] <= thinnest || gaps[at] <= thinnest + (thickest - thinnest) * swellAt(at),
        );
    this.paint(whole, 1);
    this.paint(inside, 0);
    inside.forEach((is, at) => (this.plateaus[at] |= is));
    return whole;
  }

  /** Fills the cracks where two features nearly meet. */
  fillCracks(): void {
    const radius = Math.max(this.ramp / 2 - 1, 0.3 * this.lane, 1);
    const ground = this.rock.map((isRock) => 1 - isRock);
    const wide = opened(this, ground, radius, this.pen.isStraight ? 0.5 * radius + 0.5 : 0.5);
    for (let at = 0; at < wide.length; at++) this.rock[at] = 1 - wide[at];
  }

  /** Cuts a ramp or a bridge from one face of some rock to the other. A ramp has rails or posts, and a natural bridge flares. */
  cut(from: Point, to: Point, width: number, isRamp: boolean): void {
    const angle = angleTo(from, to);
    const flare =
      distanceBetween(from, to) < 2.2 * width || this.pen.isStraight || this.unit < RAILS_FROM ? 0 : 0.6;
    const strip = (breadth: number, beyond: number): Uint8Array => {
      const line = [pointToward(from, angle, -beyond), pointToward(to, angle, beyond)];
      return this.maskOf(
        bandAlong(subdivided(line, 2), (share) => breadth * (1 + flare * (2 * share - 1) ** 2)),
      );
    };
    const rail = isRamp && this.unit >= RAILS_FROM ? 0.35 * this.ramp : 0;
    const posts = [-1, 1].map((hand) =>
      pointToward(pointBetween(from, to, 0.5), angle + (hand * Math.PI) / 2, 0.75 * width),
    );
    const railsOf = (): Uint8Array =>
      this.pen.isStraight
        ? strip(width + 2.4 * this.cliff, rail)
        : this.maskOf(
            ...posts.map((post) =>
              this.pen.patch(post, Math.max(0.6 * this.cliff, 0.5 * this.ramp), 2, angle),
            ),
          );
    const rails = rail > 0 ? railsOf() : null;
    const way = strip(width, rail + Math.max(1.5, 0.3 * width));
    way.forEach((is, at) => (this.ways[at] |= is));
    for (let at = 0; at < way.length; at++) this.rock[at] = way[at] ? 0 : this.rock[at] | (rails?.[at] ?? 0);
  }

  /** Takes away the shards that cuts have left standing. */
  sweep(): void {
    const { labels, sizes } = labelRegions(this, (index) => this.rock[index] === 1);
    const least = (0.075 * this.unit) ** 2;
    for (let at = 0; at < labels.length; at++)
      if (sizes[labels[at]] < least && !this.finished[at]) this.rock[at] = 0;
  }
}

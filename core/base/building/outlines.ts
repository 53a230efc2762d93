import type { Point, Size } from '../grid/grid.ts';
import type { Polygon } from '../grid/polygons.ts';
import { angleTo, distanceBetween, pointBetween, pointToward, rounded } from '../grid/vectors.ts';
import type { Random } from '../random.ts';
import { cutCorners, withoutStraightCorners } from './corners.ts';
import type { Motifs } from './motifs.ts';

const { floor, max, min, round, PI } = Math;

/** The box that an outline fills. It lies round (0, 0), and its width runs along the room's axis from the way in. */
export interface Plot extends Size {
  /** Whether the outline is its own mirror image across the axis. */
  readonly isMirrored: boolean;
}

/** The corners of one wall, with `x` along it from its start and `y` out of the room. */
type Profile = Point[];

/** In tiles. */
const LEAST = { wing: 3, bow: 6, wingedSide: 9, recessedWall: 12 };
const BOW_PIECES = 8;

const shifted = (profile: Profile, x: number, y: number): Profile =>
  profile.map((at) => ({ x: at.x + x, y: at.y + y }));
const reversed = (profile: Profile, length: number): Profile =>
  profile.map(({ x, y }) => ({ x: length - x, y })).reverse();

/** Rewrites straight walls into walls with wings, whose own far walls are rewritten in turn. */
class WallGrammar {
  readonly #motifs: Motifs;
  readonly #random: Random;

  constructor(motifs: Motifs, random: Random) {
    this.#motifs = motifs;
    this.#random = random;
  }

  /** A wall that reaches `depth` tiles out. One with the way in keeps its middle free for a door. */
  wall(length: number, depth: number, form: 'entered' | 'even' | 'free'): Profile {
    const random = this.#random;
    if (depth === 0) return form === 'entered' ? [] : this.#recess(length, form);
    if (form === 'free' && random.chance(0.75)) {
      const profile = this.#lopsided(length, depth);
      return random.chance(0.5) ? profile : reversed(profile, length);
    }
    if (form !== 'entered' && length >= 3 * max(LEAST.wing + 1, depth) && random.chance(0.3))
      return this.#row(length, depth);
    const margin = min(floor((length - LEAST.wing) / 2), round(length * (0.1 + 0.25 * random.next())));
    const isWhole = this.#motifs.splay + this.#motifs.bowing > 0.3 && random.chance(0.3);
    const from = isWhole ? 0 : max(0, margin);
    return shifted(this.#wing(length - 2 * from, depth), from, 0);
  }

  #wing(span: number, depth: number): Profile {
    const random = this.#random;
    if (span >= max(LEAST.bow, 1.5 * depth) && depth > 1 && random.chance(this.#motifs.bowing))
      return Array.from({ length: BOW_PIECES + 1 }, (_, piece) => ({
        x: (span / 2) * (1 - Math.cos((PI * piece) / BOW_PIECES)),
        y: (depth + 0.2) * Math.sin((PI * piece) / BOW_PIECES),
      }));
    const rise = depth >= 4 && span >= 8 && random.chance(0.45) ? random.between(2, depth - 2) : depth;
    const wanted = round(rise * this.#motifs.splay);
    const splay = span - 2 * wanted >= LEAST.wing ? wanted : 0;
    const beyond = rise < depth ? this.wall(span - 2 * splay, depth - rise, 'entered') : [];
    return [
      { x: 0, y: 0 },
      { x: splay, y: rise },
      ...shifted(beyond, splay, rise),
      { x: span - splay, y: rise },
      { x: span, y: 0 },
    ];
  }

  /** One wing, repeated from end to end. */
  #row(length: number, depth: number): Profile {
    const count = this.#random.between(2, max(2, min(4, floor(length / (depth + 4)))));
    const span = max(LEAST.wing, floor((length / count) * (0.5 + 0.3 * this.#random.next())));
    const wing = this.#wing(span, depth);
    const startOf = (k: number): number => floor((k * (length - span)) / (count - 1));
    return Array.from({ length: count }, (_, k) => {
      if (2 * k === count - 1) return shifted(this.#wing(length - 2 * startOf(k), depth), startOf(k), 0);
      return shifted(wing, 2 * k < count ? startOf(k) : length - span - startOf(count - 1 - k), 0);
    }).flat();
  }

  /** A wall that starts far out and comes back in a step or a slant. */
  #lopsided(length: number, depth: number): Profile {
    const random = this.#random;
    const span = max(min(LEAST.wing, length), round(length * (0.25 + 0.45 * random.next())));
    const slope = this.#motifs.corner === 'slant' ? random.pick([0, 1, 1, 1, 2]) : this.#motifs.splay;
    const run = round(depth * slope) <= length - span ? round(depth * slope) : 0;
    const rise = depth >= 4 && span >= 8 && run === 0 ? random.between(2, depth) : depth;
    return [
      { x: 0, y: rise },
      ...shifted(rise < depth ? this.wall(span, depth - rise, 'free') : [], 0, rise),
      { x: span, y: rise },
      { x: span + run, y: 0 },
    ];
  }

  /** A long wall may have a part that stands into the room. */
  #recess(length: number, form: 'even' | 'free'): Profile {
    const random = this.#random;
    if (length < LEAST.recessedWall || !random.chance(0.3 * this.#motifs.winging)) return [];
    const margin = round(length * (0.28 + 0.12 * random.next()));
    const aside = form === 'free' ? random.between(3 - margin, margin - 3) : 0;
    const wing = this.#wing(length - 2 * margin, random.between(1, 2));
    return wing.map(({ x, y }) => ({ x: x + margin + aside, y: -y }));
  }
}

/** A room's outline: a box whose walls put out wings as far as the plot allows, and whose corners are then cut. */
export function growOutline({ width, height, isMirrored }: Plot, motifs: Motifs, random: Random): Polygon {
  const grammar = new WallGrammar(motifs, random);
  // A room with a wing on every side would be a blob, unless they match.
  const sides = random.shuffle([0, 1, 2, 3]).slice(0, isMirrored ? 4 : random.pick([1, 2, 2, 3]));
  const reach = (side: number, length: number, other: number, chance: number): number =>
    sides.includes(side) && min(length, other + 2) >= LEAST.wingedSide && random.chance(chance)
      ? max(2, round(length * (isMirrored ? 0.1 + 0.18 * random.next() : 0.15 + 0.22 * random.next())))
      : 0;
  const winging = motifs.winging * (isMirrored ? min(1, 0.3 + min(width, height) / 20) : 1.4);
  const isEvenEnded = isMirrored && random.chance(0.35);
  const near = reach(0, width, height, winging * (isEvenEnded ? 1 : 0.6));
  const far = isEvenEnded ? near : reach(1, width, height, winging);
  const left = reach(2, height, width, 0.85 * winging);
  const right = isMirrored ? left : reach(3, height, width, winging);
  const long = width - near - far;
  const broad = height - left - right;
  const form = isMirrored ? 'even' : 'free';
  const nearWall = grammar.wall(broad, near, isMirrored ? 'entered' : 'free');
  const farWall = isEvenEnded ? nearWall : grammar.wall(broad, far, form);
  const leftWall = grammar.wall(
    long,
    left,
    isEvenEnded || (isMirrored && random.chance(0.5)) ? 'even' : 'free',
  );
  const rightWall = isMirrored ? reversed(leftWall, long) : grammar.wall(long, right, form);

  const x0 = near - width / 2;
  const x1 = width / 2 - far;
  const y0 = left - height / 2;
  const y1 = height / 2 - right;
  const outline = withoutStraightCorners([
    { x: x0, y: y0 },
    ...leftWall.map(({ x, y }) => ({ x: x0 + x, y: y0 - y })),
    { x: x1, y: y0 },
    ...farWall.map(({ x, y }) => ({ x: x1 + y, y: y0 + x })),
    { x: x1, y: y1 },
    ...rightWall.map(({ x, y }) => ({ x: x1 - x, y: y1 + y })),
    { x: x0, y: y1 },
    ...nearWall.map(({ x, y }) => ({ x: x0 - y, y: y1 - x })),
  ]);
  const twinOf = ({ x, y }: Point): Point => ({
    x: isEvenEnded ? Math.abs(x) : x,
    y: isMirrored ? Math.abs(y) : y,
  });
  return cutCorners(outline, motifs, { twinOf, isLopsided: !isMirrored }, random);
}

/** An ellipse that fills a plot, or a polygon of this many sides with one of them square across the way in. */
export function drumOutline({ width, height }: Size, sides = 24): Polygon {
  const swell = 1 / Math.cos(PI / sides);
  return Array.from({ length: sides }, (_, corner) => {
    const angle = PI + ((2 * corner + 1) * PI) / sides;
    return {
      x: max(-width / 2, min(width / 2, (width / 2) * swell * Math.cos(angle))),
      y: max(-height / 2, min(height / 2, (height / 2) * swell * Math.sin(angle))),
    };
  });
}

/** A circle or an octagon with the same bay on each of its axes, its diagonals or both. */
export function lobedOutline(side: number, motifs: Motifs, random: Random): Polygon {
  const count = random.pick(side < 24 ? [4] : [4, 8, 8]);
  const start = count === 4 && random.chance(0.5) ? PI / 4 : 0;
  const depth = max(2, round(side * (0.06 + 0.07 * random.next())));
  const radius = side / 2 - depth;
  const half = max(1.5, (radius * PI * (0.3 + 0.35 * random.next())) / count);
  const foot = Math.sqrt(radius ** 2 - half ** 2);
  const tip = max(1.2, half - motifs.splay * depth * 0.6);
  return Array.from({ length: count }, (_, k) => {
    const angle = start + (2 * PI * k) / count;
    const at = (out: number, aside: number): Point =>
      pointToward(pointToward({ x: 0, y: 0 }, angle, out), angle + PI / 2, aside);
    const between = motifs.corner === 'round' || count === 4 ? [pointToward({ x: 0, y: 0 }, angle + PI / count, radius)] : [];
    return [at(foot, -half), at(side / 2, -tip), at(side / 2, tip), at(foot, half), ...between];
  }).flat();
}

/** Breaks each wall into crooked stretches of about `grain` tiles, as rock is drawn. */
export function roughened(outline: Polygon, grain: number, random: Random): Polygon {
  const broken = (from: Point, to: Point): Point[] => {
    const length = distanceBetween(from, to);
    if (length < grain * (1 + random.next())) return [from];
    const middle = pointToward(
      pointBetween(from, to, 0.3 + 0.4 * random.next()),
      angleTo(from, to) + PI / 2,
      length * 0.45 * (random.next() - 0.5),
    );
    return [...broken(from, middle), ...broken(middle, to)];
  };
  return outline.flatMap((from, at) => broken(from, outline[(at + 1) % outline.length]));
}

/** The outline of a cave or a boulder that about fills a box: bays and headlands, in crags or in curves. */
export function rockOutline({ width, height }: Size, motifs: Motifs, random: Random): Polygon {
  const count = min(width, height) < 10 ? 6 : random.between(9, 14);
  const start = 2 * PI * random.next();
  const bend = count > 6 ? random.pick([-1, 1]) * (0.4 + random.next()) : 0;
  const shore = Array.from({ length: count }, (_, corner) => {
    const angle = start + (2 * PI * (corner + 0.7 * random.next())) / count;
    const reach = count > 6 && random.chance(0.25) ? 0.3 + 0.1 * random.next() : 0.48 + 0.14 * random.next();
    const x = reach * Math.cos(angle);
    const y = reach * Math.sin(angle);
    return width > height
      ? { x: x * width, y: (0.85 * y + bend * (x * x - 0.15)) * height }
      : { x: (0.85 * x + bend * (y * y - 0.15)) * width, y: y * height };
  });
  const ring = roughened(shore, 2 + motifs.niche.width, random);
  return motifs.corner === 'round' ? rounded([...ring, ring[0]], 2, 4) : ring;
}

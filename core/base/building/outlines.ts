import type { Point, Size } from '../grid/grid.ts';
import type { Polygon } from '../grid/polygons.ts';
import { angleTo, distanceBetween, pointBetween, pointToward, rounded } from '../grid/vectors.ts';
import type { Random } from '../random.ts';
import { cutCorners, withoutStraightCorners } from './corners.ts';
import type { Motifs } from './motifs.ts';
import { reversed, WallGrammar } from './wall-grammar.ts';

const { max, min, round, PI } = Math;

/** The box that an outline fills. It lies round (0, 0), and its width runs along the room's axis from the way in. */
export interface Plot extends Size {
  /** Whether the outline is its own mirror image across the axis. */
  readonly isMirrored: boolean;
}

/** In tiles: a smaller room has no wings, and no wall that stands into it. */
const LEAST_WINGED = 9;

/** A room's outline: a box whose walls put out wings as far as the plot allows, and whose corners are then cut. */
export function growOutline({ width, height, isMirrored }: Plot, motifs: Motifs, random: Random): Polygon {
  const grammar = new WallGrammar(
    min(width, height) < LEAST_WINGED ? { ...motifs, winging: 0 } : motifs,
    random,
  );
  // A room with a wing on every side would be a blob, unless they match.
  const sides = random.shuffle([0, 1, 2, 3]).slice(0, isMirrored ? 4 : random.pick([1, 2, 2, 3]));
  const reach = (side: number, length: number, other: number, chance: number): number =>
    sides.includes(side) && min(length, other + 2) >= LEAST_WINGED && random.chance(chance)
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
    const between =
      motifs.corner === 'round' || count === 4
        ? [pointToward({ x: 0, y: 0 }, angle + PI / count, radius)]
        : [];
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

import type { Point, Size } from '../../../../base/grid/grid.ts';
import { type Symmetry } from '../../../../base/grid/symmetry.ts';
import type { Random } from '../../../../base/random.ts';

/** How one player's part of a map repeats for the others. Points run from -1 to 1 each way. */
export interface Sides {
  /** A point and its counterparts, itself first. The first `count` are one for each side, and any others mirror those. */
  imagesOf(point: Point): Point[];
  readonly count: number;
  /** The direction from the middle at which the first player's wedge begins, in radians. */
  readonly firstAngle: number;
  /** The symmetry of the tiles that matches it, if any does. */
  readonly symmetry: Symmetry;
  /** Whether the sides are turned copies, so that one border of a wedge is a copy of the other. */
  readonly isTurned: boolean;
  /** Whether the sides are only alike, because tiles cannot be turned by their angle. */
  readonly isRound: boolean;
}

const ROOMY_SIDE = 24;
const QUARTER = Math.PI / 2;
/** How far a round layout is drawn out into the map's corners: 0 is not at all, and 1 all the way. */
const SQUARING = 0.45;

type Image = (point: Point) => Point;
const across: Image = ({ x, y }) => ({ x: -x, y });
const down: Image = ({ x, y }) => ({ x, y: -y });
const opposite: Image = ({ x, y }) => ({ x: -x, y: -y });
const diagonal: Image = ({ x, y }) => ({ x: y, y: x });
const quarter: Image = ({ x, y }) => ({ x: -y, y: x });
const QUARTERS: Image[] = [quarter, opposite, (point) => opposite(quarter(point))];
const EIGHTHS = [...QUARTERS, diagonal, ...QUARTERS.map((turn) => (point: Point) => turn(diagonal(point)))];

function exact(symmetry: Symmetry, firstAngle: number, images: readonly Image[]): Sides {
  const imagesOf = (point: Point): Point[] => [point, ...images.map((image) => image(point))];
  const isTurned = symmetry === 'halfTurn';
  return { imagesOf, count: images.length + 1, firstAngle, symmetry, isTurned, isRound: false };
}

function round(count: number, firstAngle: number): Sides {
  const pullAt = (angle: number): number =>
    SQUARING * (1 / Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))) - 1) + 1e-6;
  const imagesOf = ({ x, y }: Point): Point[] => {
    const own = Math.atan2(y, x);
    const radius = (Math.sqrt(1 + 4 * pullAt(own) * Math.hypot(x, y)) - 1) / (2 * pullAt(own));
    return Array.from({ length: count }, (_, side) => {
      const angle = own + (2 * Math.PI * side) / count;
      const reach = radius * (1 + pullAt(angle) * radius);
      return { x: reach * Math.cos(angle), y: reach * Math.sin(angle) };
    });
  };
  return { imagesOf, count, firstAngle, symmetry: 'none', isTurned: true, isRound: true };
}

function sidesWith(symmetry: Exclude<Symmetry, 'none'>, random: Random): Sides {
  if (symmetry === 'leftRight') return exact(symmetry, -QUARTER, [across]);
  if (symmetry === 'topBottom') return exact(symmetry, 0, [down]);
  if (symmetry === 'bothWays') return exact(symmetry, 0, [across, down, opposite]);
  if (symmetry === 'halfTurn')
    return exact(symmetry, random.pick([-0.5, -0.5, 0.5, 0.5, 0, 1]) * QUARTER, [opposite]);
  // Each quarter is its own mirror image, so that nothing can turn one way like a hooked cross.
  return { ...exact(symmetry, random.pick([0, 0, -QUARTER / 2]), EIGHTHS), count: 4 };
}

/** The designer's symmetry, or else one that gives each base the same. */
export function sidesFor({ width, height }: Size, symmetry: Symmetry, bases: number, random: Random): Sides {
  if (symmetry !== 'none') return sidesWith(symmetry, random);
  if (bases === 4) return sidesWith('bothWays', random);
  if (bases === 8 && width === height) return exact('none', 0, EIGHTHS);
  if (bases > 2) return round(bases, 2 * Math.PI * random.next());
  // On a small map, only opposite corners are far enough apart.
  if (Math.min(width, height) < ROOMY_SIDE)
    return exact('halfTurn', random.pick([-0.5, 0.5]) * QUARTER, [opposite]);
  if (width === height && random.chance(0.15)) return exact('none', -1.5 * QUARTER, [diagonal]);
  const mirror = width >= height ? 'leftRight' : 'topBottom';
  return sidesWith(random.chance(0.8) ? 'halfTurn' : mirror, random);
}

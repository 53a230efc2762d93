import type { Point, Size } from '../../../../../base/grid/grid.ts';
import { type Symmetry } from '../../../../../base/grid/symmetry.ts';
import type { Random } from '../../../../../base/random.ts';

type Image = (point: Point) => Point;

/** How one player's part of a map repeats for the others. Points run from -1 to 1 each way. */
export interface Sides {
  /** From the first side to each side, itself first. The first `count` are one for each side, and any others mirror those. */
  readonly images: readonly Image[];
  readonly count: number;
  /** The direction from the middle at which the first player's wedge begins, in radians. */
  readonly firstAngle: number;
  /** The symmetry of the tiles that matches it, if any does. */
  readonly symmetry: Symmetry;
  /** Whether the sides are only alike, because tiles cannot be turned by their angle. */
  readonly isRound: boolean;
  /** How far the layout is drawn out into the map's corners: 0 is not at all, and 1 all the way. */
  readonly squaring: number;
}

const ROOMY_SIDE = 24;
const QUARTER = Math.PI / 2;

const same: Image = (point) => point;
const across: Image = ({ x, y }) => ({ x: -x, y });
const down: Image = ({ x, y }) => ({ x, y: -y });
const opposite: Image = ({ x, y }) => ({ x: -x, y: -y });
const diagonal: Image = ({ x, y }) => ({ x: y, y: x });
const quarter: Image = ({ x, y }) => ({ x: -y, y: x });
const QUARTERS: Image[] = [same, quarter, opposite, (point) => opposite(quarter(point))];
const EIGHTHS = [...QUARTERS, ...QUARTERS.map((turn) => (point: Point) => turn(diagonal(point)))];

function exact(symmetry: Symmetry, firstAngle: number, images: readonly Image[]): Sides {
  return { images, count: images.length, firstAngle, symmetry, isRound: false, squaring: 1 };
}

/** How many times as far as the circle the rim of a layout lies, in one direction. */
export function rimAt(squaring: number, angle: number): number {
  return 1 + squaring * (1 / Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))) - 1);
}

function round(count: number, random: Random): Sides {
  const squaring = random.pick([0, 0.3, 0.6]);
  // One base faces a corner or the middle of an edge, so that the others pair off.
  const firstAngle = (random.below(8) * QUARTER) / 2 - Math.PI / count;
  const turnBy =
    (turn: number, isMirrored: boolean): Image =>
    ({ x, y }) => {
      const own = Math.atan2(y, x);
      const pull = rimAt(squaring, own) - 1 + 1e-6;
      const angle = turn + (isMirrored ? 2 * firstAngle - own : own);
      const radius = (Math.sqrt(1 + 4 * pull * Math.hypot(x, y)) - 1) / (2 * pull);
      const reach = radius * (1 + (rimAt(squaring, angle) - 1) * radius);
      return { x: reach * Math.cos(angle), y: reach * Math.sin(angle) };
    };
  const turns = Array.from({ length: count }, (_, side) => (2 * Math.PI * side) / count);
  const hands = count === 3 && random.chance(0.25) ? [false, true] : [false];
  const images = hands.flatMap((isMirrored) => turns.map((turn) => turnBy(turn, isMirrored)));
  return { images, count, firstAngle, symmetry: 'none', isRound: true, squaring };
}

function sidesWith(symmetry: Exclude<Symmetry, 'none'>, random: Random): Sides {
  if (symmetry === 'leftRight') return exact(symmetry, -QUARTER, [same, across]);
  if (symmetry === 'topBottom') return exact(symmetry, 0, [same, down]);
  if (symmetry === 'bothWays') return exact(symmetry, 0, [same, across, down, opposite]);
  if (symmetry === 'halfTurn')
    return exact(symmetry, random.pick([-0.5, -0.5, 0.5, 0.5, 0, 1]) * QUARTER, [same, opposite]);
  // Each quarter is its own mirror image, so that nothing can turn one way like a hooked cross.
  return { ...exact(symmetry, random.pick([0, -QUARTER / 2]), EIGHTHS), count: 4 };
}

/** The designer's symmetry, or else one that gives each base the same. */
export function sidesFor({ width, height }: Size, symmetry: Symmetry, bases: number, random: Random): Sides {
  if (symmetry !== 'none') return sidesWith(symmetry, random);
  const isSquare = width === height;
  const isRoomy = Math.min(width, height) >= ROOMY_SIDE;
  if (bases === 4) {
    if (isRoomy && random.chance(0.3)) return exact('halfTurn', 0, [same, opposite]);
    return sidesWith(isSquare && isRoomy && random.chance(0.3) ? 'quarterTurn' : 'bothWays', random);
  }
  if (bases === 8)
    return isSquare && random.chance(0.5) ? exact('none', 0, EIGHTHS) : sidesWith('bothWays', random);
  if (bases > 2) return round(bases, random);
  // On a small map, only places by opposite corners are far enough apart.
  if (!isRoomy)
    return exact('halfTurn', random.pick([-0.5, 0.5, -0.5, 0.5, 0.25, -0.75]) * QUARTER, [same, opposite]);
  if (isSquare && random.chance(0.12)) return exact('none', -1.5 * QUARTER, [same, diagonal]);
  const isLong = Math.max(width, height) > 1.3 * Math.min(width, height);
  if (!isLong) return sidesWith('halfTurn', random);
  return exact('halfTurn', (width > height ? -QUARTER : 0) + random.pick([-0.5, 0, 0.5]), [same, opposite]);
}

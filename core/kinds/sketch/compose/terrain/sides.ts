import type { Point, Size } from '../../../../base/grid/grid.ts';
import { type Symmetry } from '../../../../base/grid/symmetry.ts';
import type { Random } from '../../../../base/random.ts';

/** How one player's part of a map repeats for the others. Points run from -1 to 1 each way. */
export interface Sides {
  /** A point and its counterparts, itself first. */
  imagesOf(point: Point): Point[];
  readonly count: number;
  /** The direction from the middle at which the first player's wedge begins, in radians. */
  readonly firstAngle: number;
  /** The symmetry of the tiles that matches it, if any does. */
  readonly symmetry: Symmetry;
  /** Whether only the circle within the map is the same for all. */
  readonly isRound: boolean;
}

const QUARTER = Math.PI / 2;

function turns(count: number, firstAngle: number): Sides {
  const imagesOf = ({ x, y }: Point): Point[] =>
    Array.from({ length: count }, (_, side) => {
      const angle = (2 * Math.PI * side) / count;
      return { x: x * Math.cos(angle) - y * Math.sin(angle), y: x * Math.sin(angle) + y * Math.cos(angle) };
    });
  const symmetry = count === 2 ? 'halfTurn' : count === 4 ? 'quarterTurn' : 'none';
  return { imagesOf, count, firstAngle, symmetry, isRound: symmetry === 'none' };
}

function mirrors(symmetry: Symmetry, firstAngle: number, ...images: ((point: Point) => Point)[]): Sides {
  const imagesOf = (point: Point): Point[] => [point, ...images.map((image) => image(point))];
  return { imagesOf, count: images.length + 1, firstAngle, symmetry, isRound: false };
}

const across = ({ x, y }: Point): Point => ({ x: -x, y });
const down = ({ x, y }: Point): Point => ({ x, y: -y });
const DIAGONAL = mirrors('none', -1.5 * QUARTER, ({ x, y }) => ({ x: y, y: x }));

function sidesWith(symmetry: Exclude<Symmetry, 'none'>, random: Random): Sides {
  if (symmetry === 'leftRight') return mirrors(symmetry, -QUARTER, across);
  if (symmetry === 'topBottom') return mirrors(symmetry, 0, down);
  if (symmetry === 'bothWays') return mirrors(symmetry, 0, across, down, (point) => across(down(point)));
  return symmetry === 'halfTurn' ? turns(2, (random.below(2) - 0.5) * QUARTER) : turns(4, 0);
}

/** The designer's symmetry, or else one that gives each base the same. `isExact` asks for one that tiles can keep. */
export function sidesFor(
  size: Size,
  symmetry: Symmetry,
  bases: number,
  isExact: boolean,
  random: Random,
): Sides {
  if (symmetry !== 'none') return sidesWith(symmetry, random);
  // Four arms that turn one way come too near to a hooked cross, so only a designer chooses a quarter turn.
  if (bases === 4) return sidesWith('bothWays', random);
  if (bases > 2) return turns(bases, 2 * Math.PI * random.next());
  if (!isExact && random.chance(0.2)) return DIAGONAL;
  const mirror = size.width >= size.height ? 'leftRight' : 'topBottom';
  return sidesWith(random.chance(0.8) ? 'halfTurn' : mirror, random);
}

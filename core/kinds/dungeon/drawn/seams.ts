import type { Point } from '../../../base/grid/grid.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import { sideTiles, stepOf, type Direction, type Side, type Slot } from '../segment/frame.ts';
import type { Style } from '../style-names.ts';
import { lengthFrom, MANNERS, styleAt, type Manner } from './styles.ts';

const SEAM_SEED = 2;
/** The corners at the start and the end of each side. */
export const ENDS: Readonly<Record<Side, readonly [Direction, Direction]>> = {
  N: ['NW', 'NE'],
  S: ['SW', 'SE'],
  W: ['NW', 'SW'],
  E: ['NE', 'SE'],
};

/** By place along a seam: whether it is open. `corners` says which of its ends are connections. */
function openingsAlong(
  length: number,
  corners: readonly boolean[],
  manner: Manner,
  random: Random,
): boolean[] {
  const middle = length >> 1;
  const open = new Array<boolean>(length).fill(false);
  const isMaze = manner.shape === 'maze';
  const straddles = !corners.includes(true) && random.chance(manner.straddle);
  const span = straddles
    ? lengthFrom(manner.span, length, random)
    : corners.includes(true)
      ? 1
      : random.between(1, manner.passage);
  const wide = Math.min(length - 2, span);
  const from = random.between(Math.max(1, middle - wide + 1), Math.min(middle, length - 1 - wide));
  open.fill(true, from, from + wide);
  if (isMaze && length >= 9 && !corners.includes(true) && random.chance(0.6))
    open[random.pick([1, length - 2])] = true;

  corners.forEach((isOpen, end) => {
    if (!isOpen) return;
    // The room round a corner either takes in the middle connection or leaves a wall before it.
    const toMiddle = end === 0 ? middle : length - 1 - middle;
    const reach = random.chance(manner.straddle * 0.85)
      ? Math.min(length - 1, toMiddle + random.between(1, 2))
      : Math.max(2, toMiddle - random.between(1, 2));
    open.fill(true, end === 0 ? 0 : length - reach, end === 0 ? reach : length);
  });
  return open;
}

/**
 * The tiles that a segment opens on one connected side. Both segments of a seam work out the same ones from the seed
 * and the place, so rooms run across the seam although each half grows alone.
 */
export function seamOpenings(
  { size, connections }: Slot,
  side: Side,
  at: Point,
  style: Style,
  seed: number,
): number[] {
  const step = stepOf(side);
  const centre = { x: at.x + (1 + step.x) / 2, y: at.y + (1 + step.y) / 2 };
  const local = styleAt(style, seed, centre);
  const tiles = sideTiles(size, side);
  const open = openingsAlong(
    tiles.length,
    ENDS[side].map((corner) => connections.includes(corner)),
    MANNERS[local === 'pure' ? 'maze' : local],
    new Random(deriveSeed(seed, SEAM_SEED, 2 * centre.x, 2 * centre.y)),
  );
  return tiles.filter((_, along) => open[along]);
}

import type { Point } from '../../../base/grid/grid.ts';
import { deriveSeed, Random } from '../../../base/random.ts';
import {
  sideTiles,
  stepOf,
  type CompassPoint,
  type SegmentSide,
  type SegmentSlot,
} from '../segment/frame.ts';
import type { DungeonStyle } from '../style-names.ts';
import { lengthFrom, STYLE_SETTINGS, styleAt, type StyleSettings } from './styles.ts';

const SEAM_SEED = 2;
const SECOND_MAZE_OPENING_CHANCE = 0.6;
/** How often a room round a corner takes in the middle connection, beside how often a room crosses a seam. */
const CORNER_STRADDLE_SHARE = 0.85;
/** The corners at the start and the end of each side. */
export const ENDS: Readonly<Record<SegmentSide, readonly [CompassPoint, CompassPoint]>> = {
  N: ['NW', 'NE'],
  S: ['SW', 'SE'],
  W: ['NW', 'SW'],
  E: ['NE', 'SE'],
};

/** By place along a seam: whether it is open. `corners` says which of its ends are connections. */
function openingsAlong(
  length: number,
  corners: readonly boolean[],
  settings: StyleSettings,
  random: Random,
): boolean[] {
  const middle = length >> 1;
  const open = new Array<boolean>(length).fill(false);
  const isMaze = settings.shape === 'maze';
  const straddles = !corners.includes(true) && random.chance(settings.straddle);
  const span = straddles
    ? lengthFrom(settings.span, length, random)
    : corners.includes(true)
      ? 1
      : random.between(1, settings.passage);
  const wide = Math.min(length - 2, span);
  const from = random.between(Math.max(1, middle - wide + 1), Math.min(middle, length - 1 - wide));
  open.fill(true, from, from + wide);
  if (isMaze && length >= 9 && !corners.includes(true) && random.chance(SECOND_MAZE_OPENING_CHANCE))
    open[random.pick([1, length - 2])] = true;

  corners.forEach((isOpen, end) => {
    if (!isOpen) return;
    // The room round a corner either takes in the middle connection or leaves a wall before it.
    const toMiddle = end === 0 ? middle : length - 1 - middle;
    const reach = random.chance(settings.straddle * CORNER_STRADDLE_SHARE)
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
  { size, connections }: SegmentSlot,
  side: SegmentSide,
  at: Point,
  style: DungeonStyle,
  seed: number,
): number[] {
  const step = stepOf(side);
  const centre = { x: at.x + (1 + step.x) / 2, y: at.y + (1 + step.y) / 2 };
  const local = styleAt(style, seed, centre);
  const tiles = sideTiles(size, side);
  const open = openingsAlong(
    tiles.length,
    ENDS[side].map((corner) => connections.includes(corner)),
    STYLE_SETTINGS[local === 'pure' ? 'maze' : local],
    new Random(deriveSeed(seed, SEAM_SEED, 2 * centre.x, 2 * centre.y)),
  );
  return tiles.filter((_, along) => open[along]);
}

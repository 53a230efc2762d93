import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { contains, indexOf, type Point, type Rect, type Size } from '../../../../base/grid/grid.ts';
import { middleOf } from '../../../../base/grid/shapes.ts';
import { OTHER, SPAN, tileOn, type Coordinate } from '../plan/axis.ts';
import type { SiteBrief } from '../plan/briefs.ts';
import { isLandmark } from '../plan/sites.ts';
import type { Excavation } from './excavation.ts';

/** Of a segment's side: how far a room reaches into ground that is still to be built on, and into what others have left. */
const REACH = { ahead: 0.35, left: 0.85 };
const LEAST_SIDE = 3;
/** A room faces its way in, unless it is this many times longer the other way. One that is entered at a corner turns sooner. */
const SLIM = { centred: 1.9, offCentre: 0.9 };

function crossingOf(step: Point): Coordinate {
  return step.x === 0 ? 'y' : 'x';
}

/** The rectangle with the side that a step points to moved outwards. */
export function pushed(rect: Rect, step: Point, by: number): Rect {
  const crossing = crossingOf(step);
  return {
    ...rect,
    [crossing]: rect[crossing] - (step[crossing] < 0 ? by : 0),
    [SPAN[crossing]]: rect[SPAN[crossing]] + by,
  };
}

/** The share of the tiles on a side of a rectangle that pass a test. Those beyond the map pass none. */
function shareOnSide(map: Excavation, rect: Rect, step: Point, test: (index: number) => boolean): number {
  const crossing = crossingOf(step);
  const along = OTHER[crossing];
  const line = rect[crossing] + (step[crossing] > 0 ? rect[SPAN[crossing]] - 1 : 0);
  let count = 0;
  for (let k = 0; k < rect[SPAN[along]]; k++) {
    const at = tileOn(crossing, line, rect[along] + k);
    if (contains(map, at) && test(indexOf(map, at))) count++;
  }
  return count / rect[SPAN[along]];
}

/** The step along a room's axis: that of the dungeon's if it lies on it, and otherwise away from its way in. */
export function facingOf({ site, ground, gates }: SiteBrief): Point {
  const middle = middleOf(ground);
  // An exit's room faces the segment that the exit must stand in.
  const exit = site.types.findIndex(({ exits }) => exits > 0);
  const { width, height } = site.rect;
  if (exit >= 0 && Math.min(width, height) === 1 && site.segments.length > 1)
    return tileOn(width > 1 ? 'x' : 'y', exit === 0 ? -1 : 1, 0);
  const [entry] = gates;
  const wanted = site.axis && site.side === 0 ? OTHER[site.axis.across] : (entry?.crossing ?? 'x');
  const other = OTHER[wanted];
  const isOffCentre = entry !== undefined && Math.abs(entry.at[other] - middle[other]) > 1;
  const isSlim =
    site.side !== 0 &&
    ground[SPAN[other]] > (isOffCentre ? SLIM.offCentre : SLIM.centred) * ground[SPAN[wanted]];
  const along = isSlim ? OTHER[wanted] : wanted;
  return tileOn(along, entry && entry.at[along] > middle[along] ? -1 : 1, 0);
}

/** The step across an axis. Sites that mirror each other have opposite ones, so that lopsided rooms are mirrored too. */
export function acrossOf({ site }: SiteBrief, facing: Point): Point {
  const along = OTHER[crossingOf(facing)];
  return tileOn(along, site.axis?.across === along && site.side > 0 ? -1 : 1, 0);
}

/** The ground that a room may take. It draws back from solid rock, and runs on up to the rooms that are already there. */
export function plotOf(map: Excavation, brief: SiteBrief, facing: Point): Rect {
  const { site, ground, look, random, form } = brief;
  const across = acrossOf(brief, facing);
  let plot = ground;
  for (const step of [facing, across].flatMap(({ x, y }) => [
    { x, y },
    { x: -x, y: -y },
  ])) {
    const span = SPAN[crossingOf(step)];
    const segment = map.segmentSize[span];
    const open = shareOnSide(map, pushed(ground, step, 2), step, (index) => !map.frozen[index]);
    const isBuiltOn = [2, 4, 6].some(
      (by) => shareOnSide(map, pushed(ground, step, by), step, (index) => map.isFloor(index)) > 0.25,
    );
    const luck = random.next();
    const retreat = luck * look.retreat * Math.min(2, (ground[span] / segment - 0.5) / 2);
    const ahead = REACH.ahead * segment * (isLandmark(site) ? 1.3 * luck - 0.3 : luck - 0.4);
    const left = REACH.left * segment * (form === 'loose' ? 1 : 0.3 + 0.5 * luck);
    plot = pushed(plot, step, Math.round(open < 0.5 ? -retreat : isBuiltOn ? left : ahead));
  }
  return plot;
}

/** The plot drawn in until all its edge can be dug. It is centred on the dungeon's axis, or on its way in if that costs little. */
export function squared(
  map: Excavation,
  { site, gates, ground }: SiteBrief,
  plot: Rect,
  facing: Point,
): Rect {
  let rect = plot;
  for (;;) {
    const sides = CLOCKWISE_STEPS.filter((step) => rect[SPAN[crossingOf(step)]] > LEAST_SIDE);
    const shares = sides.map((step) => shareOnSide(map, rect, step, (index) => map.mayBuild(index, site)));
    const worst = Math.min(1, ...shares);
    if (worst === 1) break;
    rect = pushed(rect, sides[shares.indexOf(worst)], -1);
  }
  const across = OTHER[crossingOf(facing)];
  const line =
    site.side === 0
      ? middleOf(ground)[across]
      : gates.find(({ crossing }) => crossing !== across)?.at[across];
  const off = line === undefined ? 0 : 2 * (line - middleOf(rect)[across]);
  const span = rect[SPAN[across]];
  const mayLose = site.side === 0 ? span - LEAST_SIDE : Math.min(0.25 * span, span - 5);
  return Math.abs(off) > mayLose ? rect : pushed(rect, tileOn(across, off > 0 ? -1 : 1, 0), -Math.abs(off));
}

/** A plot's sides along an axis and across it. */
export function sizeAlong({ width, height }: Size, axis: Point): Size {
  return axis.x === 0 ? { width: height, height: width } : { width, height };
}

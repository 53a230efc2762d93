import { findCells, WALL, type Grid, type Point } from '../../../../base/grid/grid.ts';
import { distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './ground/land.ts';
import { PENS, type Dab } from './ground/pen.ts';
import { within } from './ground/style.ts';

/** On a map that is less than this many times the size of its land, a prop would be a mere dot. */
const PROPS_FROM = 1.5;

/** A small thing, such as a bush, a crate or a ruin, as a few dabs round the origin. */
function inventProp({ random }: Land, size: number): Dab[] {
  const parts = size < 2 ? 1 : random.between(2, 4);
  return Array.from({ length: parts }, (_, part) => ({
    x: part === 0 ? 0 : size * within(random, -1, 1),
    y: part === 0 ? 0 : size * within(random, -0.6, 0.6),
    radius: Math.max(1, size * within(random, 0.4, 0.8)),
  }));
}

/** Lines a few stretches of wall with props of one or two shapes: in rows on ruled land, and else in heaps. None narrows a way. */
export function addProps(land: Land, grid: Grid): void {
  const { random, style } = land;
  const scale = grid.width / land.width;
  if (scale < PROPS_FROM || random.chance(style.isRuled ? 0.1 : 0.6)) return;
  const size = scale * within(random, 1.3, 2);
  const shapes = Array.from({ length: style.isRuled ? 2 : 4 }, () => inventProp(land, size));
  const clearances = land.clearances();
  const toWays = PENS.round.distancesTo(land, land.ways);
  const stretches = land.noise(2.5 * style.lane);
  const foot = (style.isRuled ? 2 + 1.4 * size : 1.6 * size) / scale + 0.5;
  const taken: Point[] = [];
  const mask = new Uint8Array(grid.cells.length);
  const spots = findCells(
    clearances,
    (gap, at) =>
      gap >= foot &&
      gap < foot + (style.isRuled ? 1 : 0.2 * style.lane) &&
      stretches[at] > (style.isRuled ? 0.15 : 0.4),
  );
  for (const at of style.isRuled ? spots : random.shuffle(spots)) {
    const point = land.pointAt(at);
    const beyond = pointToward(point, land.slopeAt(clearances, at), style.ramp);
    const isClear =
      toWays[at] > style.lane &&
      !land.pockets[at] &&
      clearances[land.tileAt(beyond)] > clearances[at] + 0.8 * style.ramp;
    const isThinned = !style.isRuled && random.next() * (clearances[at] - foot) > 0.3 * stretches[at];
    if (
      !isClear ||
      isThinned ||
      taken.some((other) => distanceBetween(other, point) < (2.6 * size + 2.5) / scale)
    )
      continue;
    land.checkpoint();
    taken.push(point);
    for (const dab of style.isRuled ? shapes[Number(land.levels[at] > 0)] : random.pick(shapes))
      style.pen.press(grid, mask, {
        x: point.x * scale + dab.x,
        y: point.y * scale + dab.y,
        radius: dab.radius,
      });
  }
  for (let at = 0; at < mask.length; at++) if (mask[at]) grid.cells[at] = WALL;
}

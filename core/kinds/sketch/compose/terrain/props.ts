import { findCells, WALL, type Grid, type Point } from '../../../../base/grid/grid.ts';
import { distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './ground/land.ts';
import { PENS, type Dab, type Mask } from './ground/pen.ts';
import { stroke } from './ground/strokes.ts';
import { within } from './ground/style.ts';

/** Below this unit, a prop would be as large as a feature. */
const PROPS_FROM = 44;

/** The direction in which a field rises at a tile. */
function slopeAt({ width }: Land, field: Float32Array, at: number): number {
  return Math.atan2(field[at + width] - field[at - width] || 0, field[at + 1] - field[at - 1] || 0);
}

/** A chain of boulders of about one radius round an area, with ways between them. */
export function lineWithBoulders(land: Land, area: Mask, radius: number): void {
  const { random, style } = land;
  const gaps = style.pen.distancesTo(land, area);
  const room = land.room();
  const taken: Dab[] = [];
  const marks: Dab[][] = [];
  for (const at of random.shuffle(findCells(gaps, (gap) => gap >= radius && gap < radius + 1))) {
    const point = land.pointAt(at);
    const own = Math.max(1.5, radius * within(random, 0.6, 1.2));
    const gap = 1.5 * own + style.ramp;
    const isApart = taken.every((other) => distanceBetween(other, point) > gap + 1.5 * other.radius);
    if (!isApart || room[at] < gap || land.gapToCopies(point) < gap + own) continue;
    taken.push(...land.copiesOf(point).map((copy) => ({ ...copy, radius: own })));
    const along = slopeAt(land, gaps, at) + Math.PI / 2;
    marks.push(stroke([pointToward(point, along, -0.6 * own), pointToward(point, along, 0.6 * own)], own));
  }
  land.fill(
    land.draw((hand) =>
      marks.flatMap((dabs) => {
        const scale = within(hand, 0.75, 1.2);
        return dabs.map((dab) => ({ ...dab, radius: scale * dab.radius }));
      }),
    ),
  );
}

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
  const { random, style, unit } = land;
  const scale = grid.width / land.width;
  if (unit < PROPS_FROM || !random.chance(Math.min(0.9, 0.3 * scale))) return;
  const size = scale * within(random, 1.1, 1.6);
  const shapes = Array.from({ length: style.isRuled ? 2 : 4 }, () => inventProp(land, size));
  const clearances = land.clearances();
  const toWays = PENS.round.distancesTo(land, land.ways);
  const stretches = land.noise(2.5 * style.lane);
  const foot = (2 + 1.4 * size) / scale + 0.5;
  const taken: Point[] = [];
  const mask = new Uint8Array(grid.cells.length);
  const spots = findCells(
    clearances,
    (gap, at) => gap >= foot && gap < foot + (style.isRuled ? 1 : 0.5 * style.lane) && stretches[at] > 0.3,
  );
  for (const at of style.isRuled ? spots : random.shuffle(spots)) {
    const point = land.pointAt(at);
    const beyond = pointToward(point, slopeAt(land, clearances, at), style.ramp);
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

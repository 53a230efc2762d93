import { findCells, neighboursOf, type Grid } from '../../../../base/grid/grid.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import { SquareFit } from '../../../../base/grid/squares.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import { tableOf } from '../../../../scoring/loaded-map.ts';
import { slideChecker } from '../../../../scoring/rules/checks.ts';
import { stepsOver } from './fairness.ts';
import type { Land } from './ground/land.ts';
import { inSquares, maskWhere, PENS } from './ground/pen.ts';
import { CLIFF, MASONRY } from './ground/style.ts';
import type { Home } from './homes.ts';

const IS_OPEN = tableOf('#').map((isWall) => 1 - isWall);
const MOST_UNREACHED_SHARE = 0.08;
/** How far out from the middle the armies meet, and the length of outline that each square of a lane needs there, in lanes. */
const HEARTLAND = 0.8;
const ENOUGH_OUTLINE = 0.7;

/** Fills the cracks where two features nearly meet. */
export function fillCracks(land: Land): number {
  const { rock, style } = land;
  const pen = style.isRuled && style.pen.headings[0] !== 0 ? style.pen : PENS.square;
  const radius = Math.max(1, Math.floor((style.ramp - 1) / 2 - Number(!style.isRuled) / 2));
  const ground = maskWhere(land, (at) => rock[at] === 0);
  const wide = style.ramp < 3 ? inSquares(land, ground) : pen.opened(land, ground, radius);
  const cracks = findCells(rock, (material, at) => material + wide[at] === 0);
  for (const at of cracks) rock[at] = rock[at - 1] || (style.isRuled ? MASONRY : CLIFF);
  return cracks.length;
}

/** Takes away the shards that cuts have left standing. */
export function sweep(land: Land): void {
  const { labels, sizes } = labelRegions(land, (index) => land.rock[index] > 0);
  const least = Math.min(14, 1.6 * land.style.lane);
  for (let at = 0; at < labels.length; at++)
    if (sizes[labels[at]] < least && !land.sealed[at]) land.rock[at] = 0;
}

/** Turns the ground that cannot be reached into rock. False if that would take in a base, or too much of the map. */
export function fillUnreached(land: Land, homes: readonly Home[]): boolean {
  const { rock } = land;
  const steps = stepsOver(land, land.tileAt(homes[0].base));
  const unreached = findCells(rock, (material, index) => material === 0 && steps[index] < 0);
  for (const index of unreached) rock[index] = land.style.mass;
  return (
    homes.every(({ base }) => steps[land.tileAt(base)] >= 0) &&
    unreached.length < MOST_UNREACHED_SHARE * rock.length
  );
}

/** Whether an army that holds the ground halfway to the next base can be passed by. */
export function hasFlank(land: Land, homes: readonly Home[]): boolean {
  const { rock } = land;
  if (homes.length < 2) return true;
  const [own, rival] = homes.map(({ base }) => land.tileAt(base));
  const steps = stepsOver(land, own);
  let halfway = rival;
  while (steps[halfway] > steps[rival] / 2)
    halfway = neighboursOf(land, halfway).find((next) => steps[next] === steps[halfway] - 1) ?? own;
  const army = land.pointAt(halfway);
  const isFree = (index: number): boolean =>
    rock[index] === 0 &&
    (land.sealed[index] === 1 ||
      distanceBetween(army, land.pointAt(index)) > Math.min(1.2 * land.style.lane, land.unit / 4.5));
  return stepsFrom(land, [own], isFree)[rival] >= 0;
}

/** Whether a square of this side can be moved between all the bases of a finished map. */
export function isPassableBy(grid: Grid, side: number, bases: readonly number[]): boolean {
  const squares = new SquareFit(grid, side).run(grid.cells, IS_OPEN, 0);
  return bases.every((base) => squares.covers(base)) && slideChecker(squares)(bases).length === 0;
}

/** How much of the land is cracks, narrow ground and small scraps of wall, as a share of the length of its outlines. */
export function clutterOf(land: Land, cracks: number): number {
  const { rock, width, style } = land;
  const ground = maskWhere(land, (at) => rock[at] === 0);
  const wide = style.pen.opened(land, ground, Math.max(1, Math.floor(style.ramp / 2)));
  const narrow = findCells(ground, (is, at) => is > wide[at] + land.ways[at]).length;
  const scraps = labelRegions(land, (at) => rock[at] > 0).sizes.filter(
    (size) => size < 5 * style.lane,
  ).length;
  const outline = findCells(ground, (is, at) => is !== ground[at - 1] || is !== ground[at - width]).length;
  return (cracks + narrow + 3 * style.lane * scraps) / outline;
}

/** From 0 to 1: how far the land between the homes falls short of the cover and the choices that a map needs. */
export function barenessOf(land: Land): number {
  const { rock, width, style, middle } = land;
  const inner = findCells(rock, (_, at) => {
    const { x, y } = land.pointAt(at);
    return !land.kept[at] && (x / middle.x - 1) ** 2 + (y / middle.y - 1) ** 2 < HEARTLAND ** 2;
  });
  const isOpen = (at: number): boolean => rock[at] === 0;
  const outline = inner.filter(
    (at) => isOpen(at) !== isOpen(at - 1) || isOpen(at) !== isOpen(at - width),
  ).length;
  return Math.max(0, 1 - (outline * style.lane) / Math.max(1, inner.length) / ENOUGH_OUTLINE);
}

import { findCells, neighboursOf, type Grid } from '../../../../base/grid/grid.ts';
import { SquareFit } from '../../../../base/grid/squares.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import { tableOf } from '../../../../scoring/loaded-map.ts';
import { slideChecker } from '../../../../scoring/rules/checks.ts';
import { stepsOver } from './fairness.ts';
import type { Land } from './ground/land.ts';
import { PENS } from './ground/pen.ts';
import { stroke } from './ground/strokes.ts';
import type { Home } from './homes.ts';

const IS_OPEN = tableOf('#').map((isWall) => 1 - isWall);
/** In tiles: a walk this long from a plugged pocket has found a way out. */
const LEAK = 6;
const MOST_UNREACHED_SHARE = 0.08;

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

/** Whether a wall across each gate would shut its base in. */
export function areShutIn(land: Land, homes: readonly Home[]): boolean {
  const plugs = new Uint8Array(land.rock.length);
  for (const { gate } of homes)
    for (const dab of stroke([gate.from, gate.to], gate.width / 2 + 1.5)) PENS.square.press(land, plugs, dab);
  const inner = findCells(land.pockets, (is, at) => is > plugs[at]);
  const steps = stepsFrom(land, inner, (at) => land.rock[at] + plugs[at] === 0, LEAK);
  return !steps.includes(LEAK);
}

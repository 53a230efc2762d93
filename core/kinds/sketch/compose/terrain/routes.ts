import { findCells, neighboursOf, type Grid, type Point } from '../../../../base/grid/grid.ts';
import { SquareFit } from '../../../../base/grid/squares.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import { tableOf } from '../../../../scoring/loaded-map.ts';
import { slideChecker } from '../../../../scoring/rules/checks.ts';
import type { Land } from './land.ts';

const IS_OPEN = tableOf('#').map((isWall) => 1 - isWall);
const MOST_UNREACHED_SHARE = 0.04;

/** Turns the ground that cannot be reached into rock. False if that would take in a base, or too much of the map. */
export function fillUnreached(land: Land, bases: readonly Point[]): boolean {
  const { rock } = land;
  const steps = stepsFrom(land, [land.tileAt(bases[0])], (index) => rock[index] === 0);
  const unreached = findCells(rock, (isRock, index) => !isRock && steps[index] < 0);
  for (const index of unreached) rock[index] = 1;
  const isJoined = bases
    .flatMap((base) => land.imagesOf(base))
    .every((base) => steps[land.tileAt(base)] >= 0);
  return isJoined && unreached.length < MOST_UNREACHED_SHARE * rock.length;
}

/** Whether an army that holds the ground halfway to the next base can be passed by. */
export function hasFlank(land: Land, base: Point): boolean {
  const { rock } = land;
  const [own, rival] = land.imagesOf(base).map((image) => land.tileAt(image));
  const steps = stepsFrom(land, [own], (index) => rock[index] === 0);
  let halfway = rival;
  while (steps[halfway] > steps[rival] / 2)
    halfway = neighboursOf(land, halfway).find((next) => steps[next] === steps[halfway] - 1) ?? own;
  const army = land.pointAt(halfway);
  const isFree = (index: number): boolean =>
    rock[index] === 0 &&
    (land.finished[index] === 1 || distanceBetween(army, land.pointAt(index)) > 1.2 * land.lane);
  return stepsFrom(land, [own], isFree)[rival] >= 0;
}

/** Whether a square of this side can be moved between all the bases of a finished map. */
export function isPassableBy(grid: Grid, side: number, bases: readonly number[]): boolean {
  const squares = new SquareFit(grid, side).run(grid.cells, IS_OPEN, 0);
  return bases.every((base) => squares.covers(base)) && slideChecker(squares)(bases).length === 0;
}

import { FLOOR } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { anneal } from '../../../base/search/anneal.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { copyCells } from '../../sketch/search/paper-operators.ts';
import type { SegmentEvaluator } from '../segment/evaluator.ts';
import { prizesOf } from '../segment/feasible-start.ts';
import { optimise } from '../segment/optimise.ts';
import type { CarvedStyle } from '../style-names.ts';
import { startCarving, type Carving } from './carving.ts';
import { furnish, type Furnished, type Vault } from './furnish.ts';
import { looks } from './looks.ts';
import { carveMaze, erode, joinUp, raisePillars, trimDeadEnds } from './passages.ts';
import { carveOpenRoom, carveSeamRooms, carveWalledRoom } from './rooms.ts';
import { STANDARD_AREA, STYLE_SETTINGS } from './styles.ts';

/** Feasible carvings to choose among, at the standard size. Larger segments get fewer. */
const CANDIDATES = 24;
const LEAST_CANDIDATES = 3;
/** While no carving is feasible, rooms across seams are cut back to these depths in turn, to make space for a vault. */
const SEAM_ROOM_DEPTHS = [Infinity, 3, 2, 1];
const TRIES_PER_DEPTH = 60;
/** How much the type's fitness counts beside the look, when carvings are compared. */
const FITNESS_WEIGHT = 0.5;
/** Chance counts this much too, or every seed would settle on the same layout. */
const CHANCE_WEIGHT = 0.5;
const CHANCE = { twoVaults: 0.3, broadVault: 0.8, trim: 0.8, trimInMaze: 0.3 };
const ARRANGING = { evaluations: 80, startTemperature: 0.05, endTemperature: 0.005 };

function carveVaults(carving: Carving, prizes: readonly number[], monsters: number): Vault[] | null {
  const { random } = carving;
  const split =
    prizes.length > 1 && monsters > 1 && random.chance(CHANCE.twoVaults)
      ? random.between(1, prizes.length - 1)
      : prizes.length;
  const vaults: Vault[] = [];
  for (const share of [prizes.slice(0, split), prizes.slice(split)].filter(({ length }) => length > 0)) {
    const rect = carveWalledRoom(
      carving,
      share.length + (carving.settings.shape === 'maze' ? 0 : 1),
      random.chance(CHANCE.broadVault) ? 2 : 1,
    );
    if (!rect) return null;
    vaults.push({ rect, prizes: share });
  }
  return vaults;
}

function carveCandidate(evaluator: SegmentEvaluator, carving: Carving, deepest: number): Furnished | null {
  const { settings, random } = carving;
  const { type } = evaluator.slot;
  const monsters = random.between(...type.monsters);
  const prizes = prizesOf(type.exits, random.between(...type.treasures));
  carveSeamRooms(carving, deepest);
  const vaults = carveVaults(carving, monsters > 0 ? prizes : [], monsters);
  if (!vaults) return null;
  const rooms = Math.max(settings.rooms, Number(vaults.length === 0 && monsters + prizes.length > 0));
  for (let left = Math.ceil((rooms * carving.cells.length) / STANDARD_AREA); left > 0; left--)
    if (random.chance(settings.merge)) carveOpenRoom(carving);
    else carveWalledRoom(carving, 6, 2);
  if (settings.shape === 'maze') carveMaze(carving);
  if (!joinUp(carving)) return null;
  if (settings.shape === 'natural') erode(carving);
  trimDeadEnds(carving, settings.shape === 'maze' ? CHANCE.trimInMaze : CHANCE.trim);
  raisePillars(carving);
  return furnish(carving, vaults, monsters > 0 ? [] : prizes, monsters);
}

/** Moves the objects that guard no door among the tiles that suit them, for the type's fitness. */
function arrange(
  evaluator: SegmentEvaluator,
  { cells, movable }: Furnished,
  context: SearchContext,
): Uint8Array {
  if (movable.length === 0) return cells;
  const mutate = (genome: Uint8Array, random: Random): void => {
    const { code, sites } = random.pick(movable);
    const from = random.pick(sites.filter((index) => genome[index] === code));
    const to = random.pick(sites);
    if (from !== undefined && genome[to] === FLOOR) [genome[from], genome[to]] = [FLOOR, code];
  };
  return anneal(
    { create: () => cells, copy: copyCells, mutate, judge: (genome) => evaluator.judge(genome) },
    ARRANGING,
    context,
  ).genome;
}

/** Carves carvings in a style, and keeps the one that best combines its look with the type's fitness. */
export function carveSegment(
  evaluator: SegmentEvaluator,
  style: CarvedStyle,
  openings: readonly number[],
  context: SearchContext,
): Uint8Array {
  const { frame } = evaluator;
  const settings = STYLE_SETTINGS[style];
  const wanted = Math.max(
    LEAST_CANDIDATES,
    Math.min(CANDIDATES, Math.round((CANDIDATES * STANDARD_AREA) / frame.cells.length)),
  );
  const found: { merit: number; furnished: Furnished }[] = [];
  for (const deepest of SEAM_ROOM_DEPTHS) {
    for (let attempt = 0; attempt < TRIES_PER_DEPTH && found.length < wanted; attempt++) {
      context.checkpoint();
      const furnished = carveCandidate(
        evaluator,
        startCarving(frame, openings, settings, context.random),
        deepest,
      );
      if (!furnished || evaluator.distance(furnished.cells) > 0) continue;
      const merit = FITNESS_WEIGHT * evaluator.fitness() + looks(frame, settings, evaluator.filled);
      found.push({ merit: merit + CHANCE_WEIGHT * context.random.next(), furnished });
    }
    if (found.length >= LEAST_CANDIDATES) break;
  }
  // A segment too tight for a walled room is annealed tile by tile, with the look as part of its fitness.
  if (found.length === 0) return optimise(evaluator, context, (cells) => looks(frame, settings, cells));
  return arrange(
    evaluator,
    found.reduce((best, one) => (one.merit > best.merit ? one : best)).furnished,
    context,
  );
}

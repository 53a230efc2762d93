import { FLOOR } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { anneal } from '../../../base/search/anneal.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { copyCells } from '../../sketch/search/paper-operators.ts';
import { prizesOf } from '../segment/foothold.ts';
import type { SegmentJudge } from '../segment/judge.ts';
import { optimise } from '../segment/optimise.ts';
import type { DrawnStyle } from '../style-names.ts';
import { startDraft, type Draft } from './draft.ts';
import { furnish, type Furnished, type Vault } from './furnish.ts';
import { looks } from './looks.ts';
import { carveMaze, erode, joinUp, raisePillars, trimDeadEnds } from './passages.ts';
import { carveOpenRoom, carveSeamRooms, carveWalledRoom } from './rooms.ts';
import { MANNERS, STANDARD_AREA } from './styles.ts';

/** Feasible drafts to choose among, at the standard size. Larger segments get fewer. */
const CANDIDATES = 24;
const LEAST_CANDIDATES = 3;
/** While no draft is feasible, rooms across seams are cut back to these depths in turn, to make space for a vault. */
const SQUEEZES = [Infinity, 3, 2, 1];
const TRIES_PER_SQUEEZE = 60;
/** How much the type's fitness counts beside the look, when drafts are compared. */
const FITNESS_WEIGHT = 0.5;
/** Chance counts this much too, or every seed would settle on the same layout. */
const WHIM = 0.5;
const ARRANGING = { evaluations: 80, startTemperature: 0.05, endTemperature: 0.005 };

function carveVaults(draft: Draft, prizes: readonly number[], monsters: number): Vault[] | null {
  const { random } = draft;
  const split =
    prizes.length > 1 && monsters > 1 && random.chance(0.3)
      ? random.between(1, prizes.length - 1)
      : prizes.length;
  const vaults: Vault[] = [];
  for (const share of [prizes.slice(0, split), prizes.slice(split)].filter(({ length }) => length > 0)) {
    const rect = carveWalledRoom(
      draft,
      share.length + (draft.manner.shape === 'maze' ? 0 : 1),
      random.chance(0.8) ? 2 : 1,
    );
    if (!rect) return null;
    vaults.push({ rect, prizes: share });
  }
  return vaults;
}

function sketchOut(judge: SegmentJudge, draft: Draft, deepest: number): Furnished | null {
  const { manner, random } = draft;
  const { type } = judge.slot;
  const monsters = random.between(...type.monsters);
  const prizes = prizesOf(type.exits, random.between(...type.treasures));
  carveSeamRooms(draft, deepest);
  const vaults = carveVaults(draft, monsters > 0 ? prizes : [], monsters);
  if (!vaults) return null;
  const rooms = Math.max(manner.rooms, Number(vaults.length === 0 && monsters + prizes.length > 0));
  for (let left = Math.ceil((rooms * draft.cells.length) / STANDARD_AREA); left > 0; left--)
    if (random.chance(manner.merge)) carveOpenRoom(draft);
    else carveWalledRoom(draft, 6, 2);
  if (manner.shape === 'maze') carveMaze(draft);
  if (!joinUp(draft)) return null;
  if (manner.shape === 'natural') erode(draft);
  trimDeadEnds(draft, manner.shape === 'maze' ? 0.3 : 0.8);
  raisePillars(draft);
  return furnish(draft, vaults, monsters > 0 ? [] : prizes, monsters);
}

/** Moves the objects that guard no door among the tiles that suit them, for the type's fitness. */
function arrange(judge: SegmentJudge, { cells, movable }: Furnished, context: SearchContext): Uint8Array {
  if (movable.length === 0) return cells;
  const mutate = (genome: Uint8Array, random: Random): void => {
    const { code, sites } = random.pick(movable);
    const from = random.pick(sites.filter((index) => genome[index] === code));
    const to = random.pick(sites);
    if (from !== undefined && genome[to] === FLOOR) [genome[from], genome[to]] = [FLOOR, code];
  };
  return anneal(
    { create: () => cells, copy: copyCells, mutate, judge: (genome) => judge.judge(genome) },
    ARRANGING,
    context,
  ).genome;
}

/** Carves drafts in a style, and keeps the one that best combines its look with the type's fitness. */
export function drawSegment(
  judge: SegmentJudge,
  style: DrawnStyle,
  openings: readonly number[],
  context: SearchContext,
): Uint8Array {
  const { frame } = judge;
  const manner = MANNERS[style];
  const wanted = Math.max(
    LEAST_CANDIDATES,
    Math.min(CANDIDATES, Math.round((CANDIDATES * STANDARD_AREA) / frame.cells.length)),
  );
  const found: { merit: number; furnished: Furnished }[] = [];
  for (const deepest of SQUEEZES) {
    for (let attempt = 0; attempt < TRIES_PER_SQUEEZE && found.length < wanted; attempt++) {
      context.checkpoint();
      const furnished = sketchOut(judge, startDraft(frame, openings, manner, context.random), deepest);
      if (!furnished || judge.distance(furnished.cells) > 0) continue;
      const merit = FITNESS_WEIGHT * judge.fitness() + looks(frame, manner, judge.filled);
      found.push({ merit: merit + WHIM * context.random.next(), furnished });
    }
    if (found.length >= LEAST_CANDIDATES) break;
  }
  // A segment too tight for a walled room is annealed tile by tile, with the look as part of its fitness.
  if (found.length === 0) return optimise(judge, context, (cells) => looks(frame, manner, cells));
  return arrange(
    judge,
    found.reduce((best, one) => (one.merit > best.merit ? one : best)).furnished,
    context,
  );
}

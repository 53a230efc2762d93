import { codeOf, findCells, FLOOR, neighboursOf, WALL, withCells } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import type { DesignRules } from '../../../model/design-rules.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import type { Genre } from '../../../model/genre.ts';
import { scorerFor } from '../../../scoring/evaluate.ts';
import { homeSymbolsOf } from '../../../scoring/missing-tiles.ts';
import { brokenRules } from '../../../scoring/rules/broken-rules.ts';
import { passableTable } from '../../../scoring/rules/checks.ts';
import { doorSymbolsOf } from '../../../scoring/rules/rule-tiles.ts';
import { shapeWalls, type ShapingOptions } from '../../../scoring/rules/shape-walls.ts';
import { SAFE_ABOVE } from '../../../scoring/scorer.ts';
import { tilesWith } from './group-moves.ts';
import { put, type Limits } from './limits.ts';

export interface RuledLimits extends Limits {
  readonly genre: Genre;
  readonly rules: DesignRules;
}

/** How many places are tried for each door, and the most wall that is built beside one. */
const DOORWAYS_TRIED = 24;
const WIDEST_DOORWAY = 12;

const placesOf = (cells: Uint8Array, symbols: Iterable<string>): number[] =>
  [...symbols].flatMap((symbol) => tilesWith(cells, codeOf(symbol)));

function faultsOf(limits: RuledLimits, cells: Uint8Array, rules: DesignRules): number[] {
  return brokenRules(limits.genre, withCells(limits, cells), rules).flatMap(({ tiles }) => tiles);
}

/** Moves a tile to the nearest free floor that suits it, if there is any. */
function moveToNearest(
  limits: RuledLimits,
  cells: Uint8Array,
  from: number,
  suits: (index: number) => boolean,
): void {
  const { frozen, standing, width } = limits;
  const code = cells[from];
  if (frozen[from] || code === FLOOR) return;
  const passable = passableTable(limits.genre);
  const steps = stepsFrom(limits, [from], (index) => passable[cells[index]] === 1);
  let best = -1;
  for (let index = 0; index < cells.length; index++) {
    if (cells[index] !== FLOOR || steps[index] < 0 || frozen[index]) continue;
    if (best >= 0 && steps[index] >= steps[best]) continue;
    if (suits(index) && (!standing?.[code] || cells[index + width] === WALL)) best = index;
  }
  if (best < 0) return;
  put(limits, cells, from, FLOOR);
  put(limits, cells, best, code);
}

function clearStart(limits: RuledLimits, cells: Uint8Array, safeStart: number, checkpoint: () => void): void {
  const faults = faultsOf(limits, cells, { safeStart });
  if (faults.length === 0) return;
  const passable = passableTable(limits.genre);
  const homes = placesOf(cells, homeSymbolsOf(limits.genre));
  const near = stepsFrom(limits, homes, (index) => passable[cells[index]] === 1, safeStart);
  for (const fault of faults) {
    checkpoint();
    moveToNearest(limits, cells, fault, (index) => near[index] < 0);
  }
}

function contest(limits: RuledLimits, cells: Uint8Array, contested: string, checkpoint: () => void): void {
  const faults = faultsOf(limits, cells, { contested });
  if (faults.length === 0) return;
  const scorer = scorerFor(limits.genre, withCells(limits, cells));
  const ownership = scorer.ownershipBy(homeSymbolsOf(limits.genre));
  for (const fault of faults) {
    checkpoint();
    moveToNearest(
      limits,
      cells,
      fault,
      (index) => (ownership?.safety(scorer.terrain.slotOf(index)) ?? 1) <= SAFE_ABOVE,
    );
  }
}

/** Sets of tiles that part a prize from the start, each as far from the prize all along. The narrowest come first. */
function doorwaysBefore(limits: RuledLimits, cells: Uint8Array, prize: number, start: number): number[][] {
  const passable = passableTable(limits.genre);
  const steps = stepsFrom(limits, [prize], (index) => passable[cells[index]] === 1);
  const rings: number[][] = Array.from({ length: Math.max(0, steps[start] - 1) }, () => []);
  steps.forEach((distance, index) => {
    const leadsOn = distance > 0 && neighboursOf(limits, index).some((next) => steps[next] > distance);
    if (leadsOn) rings[distance]?.push(index);
  });
  const isFree = (index: number): boolean => cells[index] === FLOOR && !limits.frozen[index];
  return rings
    .filter((ring) => ring.length > 0 && ring.length <= WIDEST_DOORWAY && ring.every(isFree))
    .sort((a, b) => a.length - b.length);
}

/** Moves one door, and its key if need be, to where it shuts off the goal or another prize. */
function rehang(limits: RuledLimits, cells: Uint8Array, door: number, { checkpoint }: SearchContext): void {
  const { genre } = limits;
  const code = cells[door];
  const start = placesOf(cells, homeSymbolsOf(genre)).at(0);
  if (start === undefined) return;
  const trouble = (map: Uint8Array): number => {
    const faults = faultsOf(limits, map, { locksMatter: true }).length;
    const scorer = scorerFor(genre, withCells(limits, map));
    return scorer.connected() ? faults + scorer.passable - scorer.joined() : Infinity;
  };
  const before = trouble(cells);
  const open = cells.slice();
  put(limits, open, door, FLOOR);
  const prizes = (['goal', 'key', 'treasure'] as const).flatMap((role) =>
    placesOf(cells, symbolsWithRole(genre, role)),
  );
  const key = genre.tiles.find(({ symbol }) => codeOf(symbol) === code)?.key ?? '';
  let tried = 0;
  for (const prize of prizes.slice(0, DOORWAYS_TRIED))
    for (const doorway of doorwaysBefore(limits, open, prize, start).slice(0, DOORWAYS_TRIED / 3)) {
      checkpoint();
      if (tried++ > 2 * DOORWAYS_TRIED) return;
      const trial = open.slice();
      doorway.forEach((index, i) => put(limits, trial, index, i === doorway.length >> 1 ? code : WALL));
      const passable = passableTable(genre);
      const outside = stepsFrom(
        limits,
        [start],
        (index) => passable[trial[index]] === 1 && trial[index] !== code,
      );
      const keys = placesOf(trial, key);
      if (keys.length > 0 && keys.every((index) => outside[index] < 0))
        moveToNearest(limits, trial, keys[0], (index) => outside[index] > 0);
      if (trouble(trial) < before) return cells.set(trial);
    }
}

function mendLocks(limits: RuledLimits, cells: Uint8Array, context: SearchContext): void {
  const doorCodes = [...doorSymbolsOf(limits.genre)].map(codeOf);
  const doors = findCells(cells, (code, index) => doorCodes.includes(code) && !limits.frozen[index]);
  for (const door of context.random.shuffle(doors)) {
    const faults = faultsOf(limits, cells, { locksMatter: true });
    const isGoalOpen = faults.some((index) => !doorCodes.includes(cells[index]));
    if (doorCodes.includes(cells[door]) && (isGoalOpen || faults.includes(door)))
      rehang(limits, cells, door, context);
  }
}

/** Changes as little of a map as it can, in place, so that it keeps the rules. What it cannot mend is left to a search. */
export function repairRules(
  limits: RuledLimits,
  cells: Uint8Array,
  context: SearchContext,
  approach?: ShapingOptions['approach'],
): void {
  const { genre, rules, frozen, twins } = limits;
  const { checkpoint } = context;
  shapeWalls(genre, withCells(limits, cells), rules, { frozen, twins, approach, checkpoint });
  if (rules.locksMatter) mendLocks(limits, cells, context);
  if (rules.safeStart) clearStart(limits, cells, rules.safeStart, checkpoint);
  if (rules.contested) contest(limits, cells, rules.contested, checkpoint);
}

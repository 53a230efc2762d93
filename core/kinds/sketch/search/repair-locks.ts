import { codeOf, findCells, FLOOR, neighboursOf, pointOf, WALL, withCells } from '../../../base/grid/grid.ts';
import { regionAt } from '../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { distanceBetween } from '../../../base/grid/vectors.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import { scorerFor } from '../../../scoring/evaluate.ts';
import { homeSymbolsOf } from '../../../scoring/missing-tiles.ts';
import { passableTable } from '../../../scoring/rules/checks.ts';
import { doorSymbolsOf } from '../../../scoring/rules/rule-tiles.ts';
import { put } from './limits.ts';
import { faultsOf, moveToNearest, placesOf, type RuledLimits } from './repair-steps.ts';

/** How many places are tried for each door, and the most wall that is built beside one. */
const DOORWAYS_TRIED = 24;
const WIDEST_DOORWAY = 12;
const MOST_JAMB = 2;

/** The tiles that a door would take, and those that would be walled up beside it. */
interface Doorway {
  readonly door: readonly number[];
  readonly jambs: readonly number[];
}

/** A door of `size` tiles in the middle of a line of them. */
function doorwayIn(line: readonly number[], size: number): Doorway {
  const first = (line.length - size + 1) >> 1;
  return { door: line.slice(first, first + size), jambs: line.toSpliced(first, size) };
}

/** Places where a whole door, one or two tiles deep, fits straight across the shortest way from the start to a prize. */
function gatesBefore(
  limits: RuledLimits,
  cells: Uint8Array,
  prize: number,
  start: number,
  size: number,
): Doorway[] {
  const { width } = limits;
  const passable = passableTable(limits.genre);
  const steps = stepsFrom(limits, [prize], (index) => passable[cells[index]] === 1);
  const lineAt = (index: number, step: number): number[] => {
    const isOn = (at: number): boolean =>
      passable[cells[at]] === 1 && (step > 1 || Math.floor(at / width) === Math.floor(index / width));
    let first = index;
    while (isOn(first - step)) first -= step;
    const line: number[] = [];
    for (let at = first; isOn(at); at += step) line.push(at);
    return line.every((at) => cells[at] === FLOOR && !limits.frozen[at]) ? line : [];
  };
  const gates: Doorway[] = [];
  // A door right before its prize would only shut a cupboard.
  for (let at = start; steps[at] > 2;) {
    const next = neighboursOf(limits, at).find((one) => steps[one] === steps[at] - 1) ?? prize;
    const [line, behind] = [at, next].map((tile) => lineAt(tile, Math.abs(next - at) === 1 ? width : 1));
    if (line.length >= size && line.length <= size + 2 * MOST_JAMB) gates.push(doorwayIn(line, size));
    else if (2 * line.length === size && 2 * behind.length === size)
      gates.push({ door: [...line, ...behind], jambs: [] });
    at = next;
  }
  return gates;
}

/** Sets of tiles that part a prize from the start, each as far from the prize all along. The narrowest come first. */
function ringsBefore(limits: RuledLimits, cells: Uint8Array, prize: number, start: number): number[][] {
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

/** Moves the tiles of one door, and its key if need be, to the nearest place where it shuts off the goal or another prize. */
function rehang(
  limits: RuledLimits,
  cells: Uint8Array,
  door: readonly number[],
  { checkpoint }: SearchContext,
): boolean {
  const { genre } = limits;
  const code = cells[door[0]];
  const start = placesOf(cells, homeSymbolsOf(genre)).at(0);
  if (start === undefined) return false;
  const trouble = (map: Uint8Array): number => {
    const faults = faultsOf(limits, map, { locksMatter: true }, checkpoint).length;
    const scorer = scorerFor(genre, withCells(limits, map));
    return scorer.connected() ? faults + scorer.passable - scorer.joined() : Infinity;
  };
  const before = trouble(cells);
  const open = cells.slice();
  for (const tile of door) put(limits, open, tile, FLOOR);
  const prizes = (['goal', 'key', 'treasure'] as const)
    .flatMap((role) => placesOf(cells, symbolsWithRole(genre, role)))
    .slice(0, DOORWAYS_TRIED);
  const awkwardness = (doorway: Doorway): number =>
    distanceBetween(pointOf(limits, door[0]), pointOf(limits, doorway.door[0])) +
    WIDEST_DOORWAY * doorway.jambs.length;
  const gates = new Map(
    prizes
      .flatMap((prize) => gatesBefore(limits, open, prize, start, door.length))
      .map((gate) => [gate.door.join(), gate]),
  );
  const rings = (door.length > 1 ? [] : prizes)
    .flatMap((prize) => ringsBefore(limits, open, prize, start).slice(0, DOORWAYS_TRIED / 3))
    .map((ring) => doorwayIn(ring, 1));
  const doorways = [
    ...[...gates.values()].sort((a, b) => awkwardness(a) - awkwardness(b)).slice(0, 4 * DOORWAYS_TRIED),
    ...rings.slice(0, 2 * DOORWAYS_TRIED),
  ];

  const passable = passableTable(genre);
  const key = genre.tiles.find(({ symbol }) => codeOf(symbol) === code)?.key ?? '';
  for (const doorway of doorways) {
    checkpoint();
    const trial = open.slice();
    for (const tile of doorway.door) put(limits, trial, tile, code);
    for (const tile of doorway.jambs) put(limits, trial, tile, WALL);
    const outside = stepsFrom(
      limits,
      [start],
      (index) => passable[trial[index]] === 1 && trial[index] !== code,
    );
    const keys = placesOf(trial, key);
    if (keys.length > 0 && keys.every((index) => outside[index] < 0))
      moveToNearest(limits, trial, keys[0], (index) => outside[index] > 0);
    if (trouble(trial) >= before) continue;
    cells.set(trial);
    return true;
  }
  return false;
}

export function mendLocks(limits: RuledLimits, cells: Uint8Array, context: SearchContext): void {
  const doorCodes = [...doorSymbolsOf(limits.genre)].map(codeOf);
  const doors = findCells(cells, (code, index) => doorCodes.includes(code) && !limits.frozen[index]);
  for (const door of context.random.shuffle(doors)) {
    const faults = faultsOf(limits, cells, { locksMatter: true }, context.checkpoint);
    if (faults.length === 0) return;
    const isGoalOpen = faults.some((index) => !doorCodes.includes(cells[index]));
    if (!doorCodes.includes(cells[door]) || !(isGoalOpen || faults.includes(door))) continue;
    // A wide door moves as one wherever it can.
    const whole = regionAt(limits, door, (index) => cells[index] === cells[door] && !limits.frozen[index]);
    if (!rehang(limits, cells, whole, context) && whole.length > 1) rehang(limits, cells, [door], context);
  }
}

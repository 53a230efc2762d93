import { countCells, findCells, FLOOR, neighboursOf, WALL } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { anneal } from '../../../base/search/anneal.ts';
import { bestOf, type Problem, type SearchContext } from '../../../base/search/problem.ts';
import { copyCells } from '../../sketch/search/paper-operators.ts';
import type { SegmentEvaluator } from './evaluator.ts';
import { feasibleStart } from './feasible-start.ts';
import { countRanges } from './frame.ts';

const STARTS = 2;
/** The roll up to which each change is made. Above the last, an object is removed. */
const ROLL = { flip: 0.4, flipTwo: 0.5, swap: 0.65, nudge: 0.78, move: 0.92, add: 0.96 };
const SETTINGS = { evaluations: 3_000, startTemperature: 0.08, endTemperature: 0.004 };

/** Small changes that never touch a frozen tile or break a count. */
function mutator({ frame, slot }: SegmentEvaluator): (cells: Uint8Array, random: Random) => void {
  const free = findCells(frame.frozen, (frozen) => !frozen);
  const beside = Array.from(frame.cells, (_, index) =>
    neighboursOf(frame, index).filter((next) => !frame.frozen[next]),
  );
  const ranges = countRanges(slot.type).filter(({ most }) => most > 0);
  const isObject = (code: number): boolean => code !== FLOOR && code !== WALL;
  const swap = (cells: Uint8Array, a: number, b = a): void =>
    void ([cells[a], cells[b]] = [cells[b], cells[a]]);
  const flip = (cells: Uint8Array, index: number): void => {
    if (!isObject(cells[index])) cells[index] = cells[index] === WALL ? FLOOR : WALL;
  };

  return (cells, random) => {
    const index = random.pick(free);
    const roll = random.next();
    if (roll < ROLL.flip) return flip(cells, index);
    if (roll < ROLL.flipTwo) for (const tile of [index, random.pick(free)]) flip(cells, tile);
    else if (roll < ROLL.swap || ranges.length === 0) swap(cells, index, random.pick(beside[index]));
    else {
      const { code, least, most } = random.pick(ranges);
      const count = countCells(cells, code);
      let object = -1;
      for (let left = count > 0 ? random.below(count) : -1; left >= 0; left--)
        object = cells.indexOf(code, object + 1);
      if (roll > ROLL.add && count > least) cells[object] = FLOOR;
      else if (roll > ROLL.move && count < most && !isObject(cells[index])) cells[index] = code;
      else if (count > 0) swap(cells, object, roll < ROLL.nudge ? random.pick(beside[object]) : index);
    }
  };
}

/** Anneals from a feasible start. `bonus` adds to the type's fitness, and sees the map with its pockets filled. */
export function optimise(
  evaluator: SegmentEvaluator,
  context: SearchContext,
  bonus?: (cells: Uint8Array) => number,
): Uint8Array {
  const problem: Problem<Uint8Array> = {
    create: () => feasibleStart(evaluator, context),
    copy: copyCells,
    mutate: mutator(evaluator),
    judge(cells) {
      const { distance, fitness } = evaluator.judge(cells);
      return { distance, fitness: bonus && distance === 0 ? fitness + bonus(evaluator.filled) : fitness };
    },
  };
  return bestOf(Array.from({ length: bonus ? 1 : STARTS }, () => anneal(problem, SETTINGS, context))).genome;
}

import { countCells, findCells, FLOOR, neighboursOf, WALL } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { anneal } from '../../../base/search/anneal.ts';
import { bestOf, type Problem, type SearchContext } from '../../../base/search/problem.ts';
import { copyCells } from '../../sketch/search/paper-operators.ts';
import { foothold } from './foothold.ts';
import { countRanges } from './frame.ts';
import type { SegmentJudge } from './judge.ts';

const STARTS = 2;
const SETTINGS = { evaluations: 3_000, startTemperature: 0.08, endTemperature: 0.004 };

/** Small changes that never touch a frozen tile or break a count. */
function mutator({ frame, slot }: SegmentJudge): (cells: Uint8Array, random: Random) => void {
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
    if (roll < 0.4) return flip(cells, index);
    if (roll < 0.5) for (const tile of [index, random.pick(free)]) flip(cells, tile);
    else if (roll < 0.65 || ranges.length === 0) swap(cells, index, random.pick(beside[index]));
    else {
      const { code, least, most } = random.pick(ranges);
      const count = countCells(cells, code);
      let object = -1;
      for (let left = count > 0 ? random.below(count) : -1; left >= 0; left--)
        object = cells.indexOf(code, object + 1);
      if (roll > 0.96 && count > least) cells[object] = FLOOR;
      else if (roll > 0.92 && count < most && !isObject(cells[index])) cells[index] = code;
      else if (count > 0) swap(cells, object, roll < 0.78 ? random.pick(beside[object]) : index);
    }
  };
}

/** Anneals from a feasible start. `taste` adds to the type's fitness, and sees the map with its pockets filled. */
export function optimise(
  judge: SegmentJudge,
  context: SearchContext,
  taste?: (cells: Uint8Array) => number,
): Uint8Array {
  const problem: Problem<Uint8Array> = {
    create: () => foothold(judge, context),
    copy: copyCells,
    mutate: mutator(judge),
    judge(cells) {
      const { distance, fitness } = judge.judge(cells);
      return { distance, fitness: taste && distance === 0 ? fitness + taste(judge.filled) : fitness };
    },
  };
  return bestOf(Array.from({ length: taste ? 1 : STARTS }, () => anneal(problem, SETTINGS, context))).genome;
}

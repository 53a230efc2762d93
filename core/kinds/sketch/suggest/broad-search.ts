import { countDifferences } from '../../../base/grid/grid.ts';
import { anneal } from '../../../base/search/anneal.ts';
import { isBetter, type Problem, type SearchContext } from '../../../base/search/problem.ts';

/** Broad edits are few, and each must earn its place. */
const TEMPERATURES = { startTemperature: 0.002, endTemperature: 0.0005 };

/**
 * The best map that is new. No move takes a broad edit back, so the search may rest on the unedited map until an
 * edit pays. If it were driven off that map, its first edit would stay, however useless.
 */
export function searchBroadly(
  problem: Problem<Uint8Array>,
  { evaluations, isNew }: { evaluations: number; isNew: (cells: Uint8Array) => boolean },
  context: SearchContext,
): Uint8Array {
  const start = problem.create(context.random);
  const best = { cells: start.slice(), distance: Infinity, fitness: -Infinity };
  const judge: Problem<Uint8Array>['judge'] = (cells) => {
    const verdict = problem.judge(cells);
    if (isBetter(verdict, best) && countDifferences(cells, start) > 0 && isNew(cells)) {
      best.cells.set(cells);
      Object.assign(best, verdict);
    }
    return verdict;
  };
  anneal({ ...problem, judge }, { evaluations, ...TEMPERATURES }, context);
  return best.cells;
}

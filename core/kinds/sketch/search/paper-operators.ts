import { FLOOR, neighboursOf, WALL } from '../../../base/grid/grid.ts';
import { makeSymmetric } from '../../../base/grid/symmetry.ts';
import type { BreedingProblem } from '../../../base/search/problem.ts';
import type { TwoPopulationSettings } from '../../../base/search/two-population.ts';
import { repairCounts, type Limits } from './limits.ts';

export const PAPER_SETTINGS: TwoPopulationSettings = {
  population: 100,
  generations: 100,
  mutationRate: 0.01,
};

/** The variation and repair of "Towards a Generic Method of Evaluating Game Levels", kept off frozen tiles. */
export function paperOperators(
  limits: Limits,
): Pick<BreedingProblem<Uint8Array>, 'mutate' | 'crossover' | 'repair'> {
  const { frozen } = limits;
  return {
    mutate(cells, random) {
      for (let left = Math.ceil(cells.length * (0.05 + 0.15 * random.next())); left > 0; left--) {
        const index = random.below(cells.length);
        if (frozen[index]) continue;
        if (random.chance(0.5)) {
          const other = random.pick(neighboursOf(limits, index)) ?? index;
          if (!frozen[other]) [cells[index], cells[other]] = [cells[other], cells[index]];
        } else if (cells[index] === FLOOR) cells[index] = WALL;
        else if (cells[index] === WALL) cells[index] = FLOOR;
      }
    },
    crossover(mother, father, random) {
      const a = random.below(mother.length);
      const b = random.below(mother.length);
      const child = mother.slice();
      child.set(father.subarray(Math.min(a, b), Math.max(a, b)), Math.min(a, b));
      return child;
    },
    repair(cells, random) {
      if (limits.twins) makeSymmetric(cells, limits.twins, frozen, limits.turn);
      repairCounts(limits, cells, random);
    },
  };
}

export function copyCells(cells: Uint8Array, spare?: Uint8Array): Uint8Array {
  spare?.set(cells);
  return spare ?? cells.slice();
}

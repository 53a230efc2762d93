import { FLOOR, WALL } from '../../../base/grid/grid.ts';
import type { Judged, Judgement, SearchContext } from '../../../base/search/problem.ts';
import { twoPopulationGa } from '../../../base/search/two-population.ts';
import type { Limits } from '../../sketch/search/limits.ts';
import { copyCells, paperOperators } from '../../sketch/search/paper-operators.ts';

const SETTINGS = { population: 50, generations: 20, mutationRate: 0.1, cloneRate: 0.1, offspringBoost: true };
const START_WALLS = 0.3;
const MOST_RUNS = 40;

/** A segment or an overview, as the GA of "Multi-segment Evolution of Dungeon Game Levels" sees it. */
export interface PaperProblem extends Limits {
  /** The frozen tiles, and floor everywhere else. */
  readonly blank: Uint8Array;
  /** The chance that a mutation turns an empty tile into one of these, and one of these back. */
  readonly flips: readonly { readonly codes: readonly number[]; readonly chance: number }[];
  judge(cells: Uint8Array): Judgement;
}

/** One run, which may find nothing feasible. `founder` joins the first generation. */
export function paperRun(
  problem: PaperProblem,
  context: SearchContext,
  founder?: Uint8Array,
): Judged<Uint8Array> {
  const { blank, frozen, flips } = problem;
  const founders = founder ? [founder] : [];
  return twoPopulationGa<Uint8Array>(
    {
      ...paperOperators(problem),
      create: (random) =>
        founders.pop() ??
        blank.map((code, index) => (!frozen[index] && random.chance(START_WALLS) ? WALL : code)),
      copy: copyCells,
      mutate(cells, random) {
        cells.forEach((code, index) => {
          if (frozen[index]) return;
          const flip = flips.find(
            ({ codes, chance }) => (code === FLOOR || codes.includes(code)) && random.chance(chance),
          );
          if (flip) cells[index] = code === FLOOR ? random.pick(flip.codes) : FLOOR;
        });
      },
      judge: (cells) => problem.judge(cells),
    },
    SETTINGS,
    context,
  );
}

/** Runs again until a result is feasible, as the paper does. If none is, the last run starts with one that is. */
export function paperSearch(
  problem: PaperProblem,
  context: SearchContext,
  feasible: () => Uint8Array,
): Uint8Array {
  for (let run = 0; run < MOST_RUNS; run++) {
    const { genome, distance } = paperRun(problem, context);
    if (distance === 0) return genome;
  }
  return paperRun(problem, context, feasible()).genome;
}

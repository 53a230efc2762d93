import { codeOf, findCells, FLOOR, WALL } from '../../../base/grid/grid.ts';
import type { Method } from '../../../base/job.ts';
import { anneal } from '../../../base/search/anneal.ts';
import {
  bestOf,
  isBetter,
  type Judged,
  type Problem,
  type SearchContext,
} from '../../../base/search/problem.ts';
import { twoPopulationGa } from '../../../base/search/two-population.ts';
import { meritOf } from '../../../scoring/goals.ts';
import { composeBest, type Watcher } from '../compose/compose.ts';
import { CandidateMaker, type SketchCandidate } from '../problem/candidates.ts';
import { SketchConstraints } from '../problem/constraints.ts';
import { emphasisOf, ODD_COST, polishProblem } from '../problem/polish.ts';
import { refineProblem } from '../problem/refine.ts';
import { affordable, isComposed, isLarge, type SketchSetup } from '../problem/setup.ts';
import {
  addOrRemoveSpecial,
  buildBlock,
  clearBlock,
  flipTile,
  gatherRound,
  moveSpecial,
  nudgeSpecial,
  pushFace,
  runLine,
} from '../search/moves.ts';
import { copyCells, PAPER_SETTINGS, paperOperators } from '../search/paper-operators.ts';
import { coarseSetupOf, refined } from './coarse.ts';

const MOVES = [
  ...[flipTile, flipTile, flipTile, flipTile, buildBlock, clearBlock, runLine, pushFace],
  ...[nudgeSpecial, nudgeSpecial, moveSpecial, addOrRemoveSpecial],
];
const CANDIDATES = 5;
/** The shares of the budget for trying out candidates, and for a last climb without the candidate's symmetry. */
const TRIAL_SHARE = 0.25;
const FREE_SHARE = 0.15;
const HOT = 0.06;
const WARM = 0.015;
const COLD = 0.002;
const WALL_SHARES = { terrain: 0.24, arena: 0.22, rooms: 0.48, untidy: 0.3 };
const PAPER_WALL_SHARE = 0.25;

/** On a large map: the tile visits that the search may take, and the fewest evaluations. */
const WORK = 40_000_000;
const LEAST_EVALUATIONS = 8;
const PLACING_MOVES = 2_500;
/** Choosing among more maps would raise the scores, and make the results all alike. */
const COMPOSING = { maps: 8, edits: 3_000, work: 20_000_000 };

export function budgetOf(setup: SketchSetup, method: Method): number {
  if (method === 'paper')
    return PAPER_SETTINGS.population * (1 + Math.ceil(PAPER_SETTINGS.generations * setup.effort));
  const area = setup.start.length;
  const wanted = Math.max(1_500, Math.min(44 * area, 5_600 + 3 * area)) * setup.effort;
  return affordable(setup, wanted, WORK, LEAST_EVALUATIONS);
}

function paperSearch(
  setup: SketchSetup,
  constraints: SketchConstraints,
  watch: (problem: Problem<Uint8Array>) => Problem<Uint8Array>,
  context: SearchContext,
): Judged<Uint8Array> {
  const { scorer } = constraints;
  const problem = watch({
    create: (random) =>
      setup.start.map((code, index) =>
        setup.frozen[index] ? code : random.chance(PAPER_WALL_SHARE) ? WALL : FLOOR,
      ),
    copy: copyCells,
    mutate: () => undefined,
    judge(cells) {
      scorer.load(cells);
      const miscounted = setup.counts.some(
        ({ code, least, most }) => scorer.counts[code] < least || scorer.counts[code] > most,
      );
      const distance = miscounted ? 1 : scorer.disconnection() || constraints.ruleDistance(cells);
      return { distance, fitness: distance > 0 ? 0 : meritOf(setup.goals, scorer.score()) };
    },
  });
  const generations = Math.ceil(PAPER_SETTINGS.generations * setup.effort);
  return twoPopulationGa(
    { ...problem, ...paperOperators(setup) },
    { ...PAPER_SETTINGS, generations },
    context,
  );
}

/**
 * Finds one map from nothing: short climbs from a few candidates, then a long one from the best. Symmetric ones
 * are balanced from the start, and leave a half or a quarter as much to search.
 */
function searchPlainly(
  setup: SketchSetup,
  constraints: SketchConstraints,
  method: Method,
  context: SearchContext,
  watcher?: Watcher,
): Judged<Uint8Array> {
  const { scorer, placement } = constraints;
  let evaluations = 0;
  const watch = (problem: Problem<Uint8Array>): Problem<Uint8Array> =>
    watcher
      ? {
          ...problem,
          judge(cells) {
            const judgement = problem.judge(cells);
            evaluations++;
            if (judgement.distance === 0) watcher(cells, judgement.fitness, evaluations);
            return judgement;
          },
        }
      : problem;
  if (method === 'paper') return paperSearch(setup, constraints, watch, context);

  const { genre, tidiness } = setup;
  const tidy = tidiness > 0;
  const maker = new CandidateMaker(
    setup,
    genre.jump === 0 && (!tidy || genre.style !== 'rooms'),
    ({ least, most }) => (tidy ? Math.round((least + most) / 2) : least),
  );
  const budget = budgetOf(setup, method);
  const emphasis = emphasisOf(setup);
  const plain = (): number =>
    emphasis * meritOf(setup.goals, scorer.score()) -
    (scorer.movement.directed ? ODD_COST * placement.oddness() : 0);
  const climb = (
    candidate: SketchCandidate,
    from: Uint8Array,
    share: number,
    startTemperature: number,
    endTemperature: number,
    symmetry = candidate.symmetry,
  ): Judged<Uint8Array> => {
    const limits = maker.limitsFor(symmetry);
    const problem = tidy
      ? polishProblem(setup, constraints, candidate.cells, limits)
      : constraints.problem(from, MOVES, limits, plain);
    const settings = { evaluations: Math.ceil(budget * share), startTemperature, endTemperature };
    return anneal(watch({ ...problem, create: () => from.slice() }), settings, context);
  };
  const wallShare = WALL_SHARES[tidy ? genre.style : 'untidy'];
  const kinds = [...new Set(maker.symmetries)];
  const trials = Array.from({ length: isLarge(setup) ? 2 : CANDIDATES }, (_, i) => {
    const candidate = maker.draw(wallShare, context, tidy ? undefined : kinds[i % kinds.length]);
    return { candidate, ...climb(candidate, candidate.cells, TRIAL_SHARE / CANDIDATES, HOT, WARM) };
  });
  const best = bestOf(trials);
  const fair = climb(
    best.candidate,
    best.genome,
    1 - TRIAL_SHARE - (tidy ? 0 : FREE_SHARE),
    HOT,
    tidy ? COLD : WARM,
  );
  if (tidy) return fair;
  const free = climb(best.candidate, fair.genome, FREE_SHARE, WARM, COLD, setup.symmetry);
  return isBetter(free, fair) ? free : fair;
}

/** Searches a small map, adds detail, and spends what work is left on the large one. */
function searchCoarsely(
  setup: SketchSetup,
  constraints: SketchConstraints,
  context: SearchContext,
): Judged<Uint8Array> | null {
  const coarse = coarseSetupOf(setup);
  if (!coarse) return null;
  const { genome } = searchPlainly(coarse, new SketchConstraints(coarse), 'default', context);
  const problem = refineProblem(setup, constraints, refined(setup, coarse, genome, context));
  const evaluations = affordable(setup, Infinity, WORK / 2, 1);
  const settings = { startTemperature: COLD, endTemperature: COLD };
  const found = anneal(problem, { ...settings, evaluations }, context);
  if (setup.tidiness > 0 || found.distance > 0) return found;
  // Moving tiles that no score floods from needs no flood, so many more such moves can be afforded.
  const sources = setup.genre.measures
    .filter(({ optional }) => !optional)
    .flatMap(({ references }) => [...references].map(codeOf));
  const frozen = found.genome.map((code, index) => setup.frozen[index] | Number(sources.includes(code)));
  const anchors = findCells(found.genome, (code) => sources.includes(code));
  const placing = constraints.problem(
    found.genome,
    [nudgeSpecial, gatherRound(anchors)],
    { ...setup, frozen },
    () => meritOf(setup.goals, constraints.scores()),
  );
  const moves = Math.ceil(Math.min(PLACING_MOVES, WORK / setup.start.length));
  return anneal(placing, { startTemperature: COLD, endTemperature: COLD / 100, evaluations: moves }, context);
}

/** Tries the ways that suit the request in turn, until one gives a map that keeps to everything. */
export function searchFromNothing(
  setup: SketchSetup,
  constraints: SketchConstraints,
  method: Method,
  context: SearchContext,
  watcher?: Watcher,
): Judged<Uint8Array> {
  const found: Judged<Uint8Array>[] = [];
  const succeeds = (result: Judged<Uint8Array> | null): boolean => {
    if (result) found.push(result);
    return result?.distance === 0;
  };
  const isDone =
    method === 'default' &&
    ((isComposed(setup) && succeeds(composeBest(setup, constraints, COMPOSING, context, watcher))) ||
      (isLarge(setup) && succeeds(searchCoarsely(setup, constraints, context))));
  if (!isDone) succeeds(searchPlainly(setup, constraints, method, context, watcher));
  return bestOf(found);
}

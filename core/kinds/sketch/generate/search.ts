import { FLOOR, WALL } from '../../../base/grid/grid.ts';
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
import type { Brief } from '../search/brief.ts';
import { Drafter, type Draft } from '../search/drafts.ts';
import {
  addOrRemoveSpecial,
  buildBlock,
  clearBlock,
  flipTile,
  moveSpecial,
  nudgeSpecial,
  pushFace,
  runLine,
} from '../search/moves.ts';
import { copyCells, PAPER_SETTINGS, paperOperators } from '../search/paper-operators.ts';
import { emphasisOf, ODD_COST, polishProblem } from '../search/polish.ts';
import { Referee } from '../search/referee.ts';

const MOVES = [
  ...[flipTile, flipTile, flipTile, flipTile, buildBlock, clearBlock, runLine, pushFace],
  ...[nudgeSpecial, nudgeSpecial, moveSpecial, addOrRemoveSpecial],
];
const DRAFTS = 5;
/** The shares of the budget for trying out drafts, and for a last climb without the draft's symmetry. */
const TRIAL_SHARE = 0.25;
const FREE_SHARE = 0.15;
const HOT = 0.06;
const WARM = 0.015;
const COLD = 0.002;
const WALL_SHARES = { terrain: 0.24, arena: 0.22, rooms: 0.48, untidy: 0.3 };
const PAPER_WALL_SHARE = 0.25;

/** Hears of each feasible map that is judged, with the number of evaluations so far. */
export type Watcher = (cells: Uint8Array, merit: number, evaluations: number) => void;

export function budgetOf(brief: Brief, method: Method): number {
  if (method === 'paper')
    return PAPER_SETTINGS.population * (1 + Math.ceil(PAPER_SETTINGS.generations * brief.effort));
  const area = brief.start.length;
  return Math.ceil(Math.max(1_500, Math.min(44 * area, 5_600 + 3 * area)) * brief.effort);
}

function paperSearch(
  brief: Brief,
  referee: Referee,
  watch: (problem: Problem<Uint8Array>) => Problem<Uint8Array>,
  context: SearchContext,
): Judged<Uint8Array> {
  const { scorer } = referee;
  const problem = watch({
    create: (random) =>
      brief.start.map((code, index) =>
        brief.frozen[index] ? code : random.chance(PAPER_WALL_SHARE) ? WALL : FLOOR,
      ),
    copy: copyCells,
    mutate: () => undefined,
    judge(cells) {
      scorer.load(cells);
      const miscounted = brief.counts.some(
        ({ code, least, most }) => scorer.counts[code] < least || scorer.counts[code] > most,
      );
      const distance = miscounted ? 1 : scorer.disconnection();
      return { distance, fitness: distance > 0 ? 0 : meritOf(brief.goals, scorer.score()) };
    },
  });
  const generations = Math.ceil(PAPER_SETTINGS.generations * brief.effort);
  return twoPopulationGa(
    { ...problem, ...paperOperators(brief) },
    { ...PAPER_SETTINGS, generations },
    context,
  );
}

/**
 * Finds one map from nothing: short climbs from a few drafts, then a long one from the best. Symmetric drafts are
 * balanced from the start, and leave a half or a quarter as much to search.
 */
export function searchFromNothing(
  brief: Brief,
  method: Method,
  context: SearchContext,
  watcher?: Watcher,
): Judged<Uint8Array> {
  const { random } = context;
  const referee = new Referee(brief);
  const { scorer, looks } = referee;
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
  if (method === 'paper') return paperSearch(brief, referee, watch, context);

  const { genre, tidiness } = brief;
  const tidy = tidiness > 0;
  const drafter = new Drafter(
    brief,
    genre.jump === 0 && (!tidy || genre.style !== 'rooms'),
    ({ least, most }) => (tidy ? Math.round((least + most) / 2) : least),
  );
  const budget = budgetOf(brief, method);
  const emphasis = emphasisOf(brief);
  const plain = (): number =>
    emphasis * meritOf(brief.goals, scorer.score()) -
    (scorer.movement.directed ? ODD_COST * looks.oddness() : 0);
  const climb = (
    draft: Draft,
    from: Uint8Array,
    share: number,
    startTemperature: number,
    endTemperature: number,
    symmetry = draft.symmetry,
  ): Judged<Uint8Array> => {
    const limits = drafter.limitsFor(symmetry);
    const problem = tidy
      ? polishProblem(brief, referee, draft.cells, limits)
      : referee.problem(from, MOVES, limits, plain);
    const settings = { evaluations: Math.ceil(budget * share), startTemperature, endTemperature };
    return anneal(watch({ ...problem, create: () => from.slice() }), settings, context);
  };
  const wallShare = WALL_SHARES[tidy ? genre.style : 'untidy'];
  const kinds = [...new Set(drafter.symmetries)];
  const trials = Array.from({ length: DRAFTS }, (_, i) => {
    const draft = drafter.draw(wallShare, random, tidy ? undefined : kinds[i % kinds.length]);
    return { draft, ...climb(draft, draft.cells, TRIAL_SHARE / DRAFTS, HOT, WARM) };
  });
  const best = bestOf(trials);
  const fair = climb(
    best.draft,
    best.genome,
    1 - TRIAL_SHARE - (tidy ? 0 : FREE_SHARE),
    HOT,
    tidy ? COLD : WARM,
  );
  if (tidy) return fair;
  const free = climb(best.draft, fair.genome, FREE_SHARE, WARM, COLD, brief.symmetry);
  return isBetter(free, fair) ? free : fair;
}

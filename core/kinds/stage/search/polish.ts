import { anneal } from '../../../base/search/anneal.ts';
import {
  bestOf,
  judged,
  type Judged,
  type Problem,
  type SearchContext,
} from '../../../base/search/problem.ts';
import type { Element } from '../element.ts';
import { typeOf } from '../game.ts';
import { review, reviewIfSound, type Review } from '../review.ts';
import type { Fault } from '../rules/faults.ts';
import type { Stage } from '../stage.ts';
import { Moves } from './moves.ts';
import { candidateOf, scatter, stageWith, straying, type FillRequest } from './request.ts';

/** Fun alone is as happy with an even plod just under the upper threshold, so each peak earns this share of it. */
const PEAK_BONUS = 0.5;
/** For each element short of the usual number. */
const SPARSENESS = 0.4;
/** The same for the designer's elements, which add no fun that the model knows of. */
const OWN_SPARSENESS = 4;
/** For each window of the route. It is high, so that what the designer drew comes before tidiness. */
const CURVE_WEIGHT = 12;
const TEMPERATURE = { start: 0.35, end: 0.02 };
/** Of the budget, in games that arrange their own first guesses. Annealing seldom changes the gist of one. */
const GUESS_SHARE = 0.03;

interface Genome {
  loose: Element[];
  /** From when it was last judged. They steer the next change. */
  faults: readonly Fault[];
}

/** Fun, or closeness to the drawn curve in its place. */
export function meritOf({ pacing }: Stage, { rhythm, match }: Review): number {
  return match === null
    ? rhythm.fun
    : (match * CURVE_WEIGHT * rhythm.levels.length) / Math.max(8, pacing.window);
}

function problemOf(request: FillRequest): Problem<Genome> {
  const { game } = request;
  let latestDistance = Infinity;
  let isFeasible = false;
  return {
    adopt: () => void (isFeasible = latestDistance === 0),
    create(random) {
      const candidate = candidateOf(request, scatter(request, request.usual, random));
      game.arrange?.(candidate, random);
      return { loose: candidate.loose, faults: [] };
    },
    copy: ({ loose, faults }) => ({ loose: [...loose], faults }),
    mutate(genome, random) {
      const candidate = candidateOf(request, genome.loose);
      const moves = new Moves(request, genome.loose, random);
      if (genome.faults.length > 0 && random.chance(0.6)) moves.mend(random.pick(genome.faults));
      else if (game.vary?.(candidate, random)) genome.loose = candidate.loose;
      else moves.vary();
    },
    judge(genome) {
      const stage = stageWith(request, genome.loose);
      // Annealing never leaves a feasible stage for one that is not, so how far off that one is does not matter.
      const found = isFeasible ? reviewIfSound(stage, game) : review(stage, game);
      if (!found) return { distance: Infinity, fitness: -Infinity };
      genome.faults = found.faults;
      let fitness = meritOf(stage, found) - (game.untidiness?.(stage, found.layout) ?? 0);
      if (found.match === null) fitness += PEAK_BONUS * stage.pacing.upper * found.rhythm.peaks;
      for (const [type, [few]] of request.usual) {
        let count = 0;
        for (const element of genome.loose) if (element.type === type) count++;
        if (count < few) fitness -= (typeOf(game, type).own ? OWN_SPARSENESS : SPARSENESS) * (few - count);
      }
      latestDistance = found.distance + straying(request, genome.loose);
      return { distance: latestDistance, fitness };
    },
  };
}

/** The default search: annealing from the best of some first guesses. With `first` it only smooths those elements. */
export function polish(
  request: FillRequest,
  evaluations: number,
  context: SearchContext,
  first?: readonly Element[],
): Element[] {
  const problem = problemOf(request);
  const guesses = first ? 0 : Math.floor(evaluations * (request.game.arrange ? GUESS_SHARE : 0));
  const guess = (): Judged<Genome> => {
    context.checkpoint();
    return judged(problem, problem.create(context.random));
  };
  const start = first
    ? { loose: [...first], faults: [] }
    : guesses > 0
      ? bestOf(Array.from({ length: guesses }, guess)).genome
      : problem.create(context.random);
  const settings = {
    evaluations: evaluations - guesses,
    startTemperature: first ? TEMPERATURE.end : TEMPERATURE.start,
    endTemperature: TEMPERATURE.end,
  };
  return anneal({ ...problem, create: () => start }, settings, context).genome.loose;
}

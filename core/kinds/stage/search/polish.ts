import { anneal } from '../../../base/search/anneal.ts';
import {
  bestOf,
  judged,
  type Judged,
  type Problem,
  type SearchContext,
} from '../../../base/search/problem.ts';
import type { Element } from '../element.ts';
import { review, type Review } from '../review.ts';
import type { Fault } from '../rules.ts';
import type { Stage } from '../stage.ts';
import { draftOf, scatter, stageWith, straying, type Brief } from './brief.ts';
import { Moves } from './moves.ts';

/** Fun alone is as happy with an even plod just under the upper threshold, so each peak earns this share of it. */
const PEAK_BONUS = 0.5;
/** For each element short of the usual number. */
const SPARSENESS = 0.4;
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

function problemOf(brief: Brief): Problem<Genome> {
  const { game } = brief;
  return {
    create(random) {
      const draft = draftOf(brief, scatter(brief, brief.usual, random));
      game.arrange?.(draft, random);
      return { loose: draft.loose, faults: [] };
    },
    copy: ({ loose, faults }) => ({ loose: [...loose], faults }),
    mutate(genome, random) {
      const draft = draftOf(brief, genome.loose);
      const moves = new Moves(brief, genome.loose, random);
      if (genome.faults.length > 0 && random.chance(0.6)) moves.mend(random.pick(genome.faults));
      else if (game.vary?.(draft, random)) genome.loose = draft.loose;
      else moves.vary();
    },
    judge(genome) {
      const stage = stageWith(brief, genome.loose);
      const found = review(stage, game);
      genome.faults = found.faults;
      let fitness = meritOf(stage, found) - (game.untidiness?.(stage, found.layout) ?? 0);
      if (found.match === null) fitness += PEAK_BONUS * stage.pacing.upper * found.rhythm.peaks;
      for (const [type, [few]] of brief.usual) {
        let count = 0;
        for (const element of genome.loose) if (element.type === type) count++;
        fitness -= SPARSENESS * Math.max(0, few - count);
      }
      return { distance: found.distance + straying(brief, genome.loose), fitness };
    },
  };
}

/** The default search: annealing from the best of some first guesses. With `first` it only smooths those elements. */
export function polish(
  brief: Brief,
  evaluations: number,
  context: SearchContext,
  first?: readonly Element[],
): Element[] {
  const problem = problemOf(brief);
  const guesses = first ? 0 : Math.floor(evaluations * (brief.game.arrange ? GUESS_SHARE : 0));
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

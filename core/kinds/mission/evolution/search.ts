import { UnmetError } from '../../../base/errors.ts';
import { anneal } from '../../../base/search/anneal.ts';
import { mutationOnlyGa } from '../../../base/search/mutation-only.ts';
import type { Judged, Problem, SearchContext } from '../../../base/search/problem.ts';
import { listed } from '../../../base/words.ts';
import { MissionConstraints, VIOLATION_WORDS, type Violations } from './constraints.ts';
import { copyGenome, GOAL, mustStay, START, type Genome } from './genome.ts';
import { mutate, mutateAsPaper } from './mutations.ts';
import type { MissionScores, Objective } from './objectives.ts';
import { MissionScorer } from './scorer.ts';
import type { EvolutionSetup } from './setup.ts';
import { wantedOf, type Wishes } from './wishes.ts';

const PAPER_SETTINGS = { population: 100, generations: 100, elitism: 0.1 };
export const PAPER_EVALUATIONS = 100 + 100 * 90;
/** For five objectives or more. Fewer conflict less, and get a share of it. */
const EVALUATIONS = 36_000;
/** A mission with locks or one-way edges is analysed at every step, so it gets fewer of them. */
const ANALYSED_SHARE = 0.15;

const TEMPERATURES = { startTemperature: 0.012, endTemperature: 0.0006 };
/** Evaluations for each task, to be rid of a mission's doors. */
const FORGETTING = 40;

/** From scores to a fitness. */
export type MissionFitness = (scores: MissionScores, genome: Genome) => number;

/**
 * The weighted mean. With `evenness`, a shortfall also counts by its square, so that the search does not give one
 * objective up to gain a little on the others.
 */
function weighedBy(weights: Wishes['weights'], evenness = 1): (scores: MissionScores) => number {
  const entries = Object.entries(weights).filter(([, weight]) => weight > 0) as [Objective, number][];
  const total = entries.reduce((sum, [, weight]) => sum + weight, 0) || 1;
  return (scores) => {
    let loss = 0;
    for (const [id, weight] of entries) {
      const shortfall = 1 - scores[id];
      loss += weight * shortfall * (1 + evenness * shortfall);
    }
    return 1 - loss / total;
  };
}

/** Judges genomes for a search, and searches among them by its method. */
export class Searcher {
  readonly setup: EvolutionSetup;
  /** Of the last genome that was within the limits. */
  readonly scores: MissionScores;
  readonly #scorer: MissionScorer;
  readonly #limits: MissionConstraints;

  constructor(setup: EvolutionSetup, scored: readonly Objective[] = wantedOf(setup.wishes)) {
    this.setup = setup;
    this.#scorer = new MissionScorer(
      setup.wishes,
      Math.max(setup.options.mostTasks, setup.first.genes.length),
      scored,
    );
    this.#limits = new MissionConstraints(setup);
    this.scores = this.#scorer.scores;
  }

  /** The wished weights, as the method weighs them. */
  fitnessFor(weights = this.setup.wishes.weights): (scores: MissionScores) => number {
    return weighedBy(weights, this.setup.method === 'paper' ? 0 : 1);
  }

  /** The evaluations of a full search by the default method. */
  get fullSearch(): number {
    return (EVALUATIONS * Math.min(5, wantedOf(this.setup.wishes).length)) / 5;
  }

  budget(evaluations: number): number {
    return Math.ceil(evaluations * (this.setup.isPlain ? 1 : ANALYSED_SHARE));
  }

  /** How far a genome is from the limits, and its scores only if that is 0. The paper's one limit is being in one piece. */
  measure(genome: Genome): number {
    const { metrics } = this.#scorer;
    metrics.load(genome);
    const distance =
      this.setup.method === 'paper'
        ? genome.genes.length - metrics.floodAround(-1)
        : this.#limits.distanceOf(genome, metrics);
    if (distance === 0) this.#scorer.score(genome);
    return distance;
  }

  /** A genome that has only what must stay in common with the mission, for a search that is to owe it nothing more. */
  freshStart(context: SearchContext): Genome {
    const { first, options } = this.setup;
    const bound = first.genes.filter(mustStay);
    if (bound.length === 2 && !first.doors.some(({ kept }) => kept))
      return {
        genes: bound,
        doors: [{ from: START, to: GOAL, twoWay: options.twoWay, origin: -1, kept: false }],
      };
    const forgetting = this.problem((_, { doors }) => -doors.filter(({ origin }) => origin >= 0).length);
    return anneal(forgetting, { evaluations: FORGETTING * first.genes.length, ...TEMPERATURES }, context)
      .genome;
  }

  problem(aim: MissionFitness, first = this.setup.first): Problem<Genome> {
    const { options, method } = this.setup;
    const change = method === 'paper' ? mutateAsPaper : mutate;
    return {
      create: () => copyGenome(first),
      copy: copyGenome,
      mutate: (genome, random) => change(genome, options, random),
      judge: (genome) => {
        const distance = this.measure(genome);
        return { distance, fitness: distance === 0 ? aim(this.scores, genome) : 0 };
      },
    };
  }

  /** The default returns its best genome, and the paper's search its last generation, best first. */
  search(problem: Problem<Genome>, evaluations: number, context: SearchContext): Judged<Genome>[] {
    if (this.setup.method === 'paper') return mutationOnlyGa(problem, PAPER_SETTINGS, context);
    return [anneal(problem, { evaluations: this.budget(evaluations), ...TEMPERATURES }, context)];
  }

  /** The error for a search whose best genome still breaks a limit. */
  failure(genome: Genome): UnmetError {
    this.#scorer.metrics.load(genome);
    this.#limits.distanceOf(genome, this.#scorer.metrics);
    const broken = Object.entries(this.#limits.violations).filter(([, amount]) => amount > 0);
    const words = listed(broken.map(([name]) => VIOLATION_WORDS[name as keyof Violations]));
    return new UnmetError(
      `No mission was found that ${words}. Loosen the ranges, unpin something, or mend the mission first.`,
    );
  }
}

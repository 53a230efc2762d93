import type { Random } from '../random.ts';

export interface Judgement {
  /** How far the constraints are from being met. 0 is feasible. */
  readonly distance: number;
  /** Higher is better. It counts only when feasible. */
  readonly fitness: number;
}

export interface Judged<Genome> extends Judgement {
  readonly genome: Genome;
}

/** What a subject supplies to be searched. */
export interface Problem<Genome> {
  create(random: Random): Genome;
  /** A copy of `genome`. `spare`, if given, is no longer needed and may be overwritten. */
  copy(genome: Genome, spare?: Genome): Genome;
  /** Changes `genome` in place. */
  mutate(genome: Genome, random: Random): void;
  /** The result is read at once, so one object may serve every call. */
  judge(genome: Genome): Judgement;
  /** Says that the next genomes will be variations of the one judged last, so that work on it is worth keeping. */
  adopt?(): void;
}

export interface BreedingProblem<Genome> extends Problem<Genome> {
  crossover(mother: Genome, father: Genome, random: Random): Genome;
  /** Mends, in place, what can be mended without searching. */
  repair(genome: Genome, random: Random): void;
}

export interface SearchContext {
  readonly random: Random;
  /** Called often. It throws to stop the search, and has no other effect on the result. */
  readonly checkpoint: () => void;
}

/** Feasibility first, then fitness. */
export function isBetter(a: Judgement, b: Judgement): boolean {
  return a.distance === b.distance ? a.fitness > b.fitness : a.distance < b.distance;
}

/** For sorting, in the order of `isBetter`. */
export function bestFirst(a: Judgement, b: Judgement): number {
  return a.distance - b.distance || b.fitness - a.fitness;
}

export function bestOf<Item extends Judgement>(items: readonly Item[]): Item {
  return items.reduce((best, item) => (isBetter(item, best) ? item : best));
}

export function judged<Genome>(problem: Problem<Genome>, genome: Genome): Judged<Genome> {
  const { distance, fitness } = problem.judge(genome);
  return { genome, distance, fitness };
}

import { bestFirst, judged, type Judged, type Problem, type SearchContext } from './problem.ts';

export interface MutationOnlySettings {
  readonly population: number;
  readonly generations: number;
  /** The share of each generation that passes on unchanged. */
  readonly elitism: number;
}

/**
 * A genetic algorithm without crossover. Parents are drawn by roulette, in which an infeasible genome has no share.
 * Returns the last generation, best first.
 */
export function mutationOnlyGa<Genome>(
  problem: Problem<Genome>,
  { population, generations, elitism }: MutationOnlySettings,
  { random, checkpoint }: SearchContext,
): Judged<Genome>[] {
  const ranked = (everyone: Judged<Genome>[]): Judged<Genome>[] => everyone.sort(bestFirst);
  const elite = Math.round(elitism * population);
  let everyone = ranked(Array.from({ length: population }, () => judged(problem, problem.create(random))));
  for (let generation = 0; generation < generations; generation++) {
    checkpoint();
    const parents = everyone;
    const weights = parents.map(({ distance, fitness }) => (distance === 0 ? Math.max(0, fitness) : 0));
    const offspring = Array.from({ length: population - elite }, () => {
      const child = problem.copy(parents[random.weighted(weights)].genome);
      problem.mutate(child, random);
      return judged(problem, child);
    });
    everyone = ranked([...parents.slice(0, elite), ...offspring]);
  }
  return everyone;
}

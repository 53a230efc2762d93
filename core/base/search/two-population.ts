import { bestOf, judged, type BreedingProblem, type Judged, type SearchContext } from './problem.ts';

export interface TwoPopulationSettings {
  /** Of both populations together. */
  readonly population: number;
  readonly generations: number;
  /** The chance that an offspring is mutated. */
  readonly mutationRate: number;
  /** The chance that an offspring is a mutated copy of one parent, with no crossover. */
  readonly cloneRate?: number;
  /** While the feasible population is the smaller one, it breeds half of the next generation. */
  readonly offspringBoost?: boolean;
}

function rouletteWeights<Genome>(group: readonly Judged<Genome>[]): number[] {
  const merits = group.map(({ distance, fitness }) => (distance === 0 ? fitness : 1 - distance));
  // Roulette needs weights of 0 or more, which penalties can break.
  const floor = Math.min(0, ...merits);
  return merits.map((merit) => merit - floor);
}

/**
 * The feasible-infeasible two-population genetic algorithm. Each population breeds by roulette and keeps its best;
 * the feasible one selects for fitness, the other for nearness to feasibility; offspring join whichever they fit.
 */
export function twoPopulationGa<Genome>(
  problem: BreedingProblem<Genome>,
  { population, generations, mutationRate, cloneRate = 0, offspringBoost = false }: TwoPopulationSettings,
  { random, checkpoint }: SearchContext,
): Judged<Genome> {
  const born = (genome: Genome): Judged<Genome> => {
    checkpoint();
    problem.repair(genome, random);
    return judged(problem, genome);
  };
  const breed = (group: readonly Judged<Genome>[], size: number): Judged<Genome>[] => {
    if (group.length === 0) return [];
    const weights = rouletteWeights(group);
    const parent = (): Genome => group[random.weighted(weights)].genome;
    const offspring = Array.from({ length: size - 1 }, () => {
      const cloned = cloneRate > 0 && random.chance(cloneRate);
      const child = cloned ? problem.copy(parent()) : problem.crossover(parent(), parent(), random);
      if (cloned || random.chance(mutationRate)) problem.mutate(child, random);
      return born(child);
    });
    return [bestOf(group), ...offspring];
  };

  let everyone = Array.from({ length: population }, () => born(problem.create(random)));
  for (let generation = 0; generation < generations; generation++) {
    const feasible = everyone.filter((one) => one.distance === 0);
    const infeasible = everyone.filter((one) => one.distance > 0);
    const boosted = offspringBoost && feasible.length > 0 && feasible.length < infeasible.length;
    const share = boosted ? Math.floor(population / 2) : feasible.length;
    everyone = [...breed(feasible, share), ...breed(infeasible, population - share)];
  }
  return bestOf(everyone);
}

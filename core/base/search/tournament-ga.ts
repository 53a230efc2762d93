import {
  bestFirst,
  bestOf,
  isBetter,
  judged,
  type BreedingProblem,
  type Judged,
  type SearchContext,
} from './problem.ts';

export interface TournamentSettings {
  /** The most that each of the two populations holds. */
  readonly population: number;
  readonly tournament: number;
  /** The share of offspring that are mutants. The others come from crossover. */
  readonly mutationRate: number;
  /** It stops after this many generations without a better genome. */
  readonly patience: number;
  /** It stops after this many in any case. */
  readonly evaluations: number;
}

/**
 * The feasible-infeasible genetic algorithm with tournaments and populations of a limited size. Each population keeps
 * its best and breeds a full generation; offspring join whichever they fit, and the worst of any surplus are dropped.
 */
export function tournamentGa<Genome>(
  problem: Omit<BreedingProblem<Genome>, 'repair'>,
  { population, tournament, mutationRate, patience, evaluations }: TournamentSettings,
  { random, checkpoint }: SearchContext,
): Judged<Genome> {
  let spent = 0;
  const generation = (size: number, make: () => Genome): Judged<Genome>[] =>
    Array.from({ length: Math.min(size, evaluations - spent) }, () => {
      checkpoint();
      spent++;
      return judged(problem, make());
    });
  const breed = (members: Judged<Genome>[]): Judged<Genome>[] => {
    if (members.length === 0) return [];
    const group = members.sort(bestFirst).slice(0, population);
    const parent = (): Genome => bestOf(Array.from({ length: tournament }, () => random.pick(group))).genome;
    const child = (): Genome => {
      if (!random.chance(mutationRate)) return problem.crossover(parent(), parent(), random);
      const mutant = problem.copy(parent());
      problem.mutate(mutant, random);
      return mutant;
    };
    return [group[0], ...generation(population - 1, child)];
  };

  let everyone = generation(population, () => problem.create(random));
  let best = bestOf(everyone);
  for (let idle = 0; idle < patience && spent < evaluations; idle++) {
    everyone = [
      ...breed(everyone.filter(({ distance }) => distance === 0)),
      ...breed(everyone.filter(({ distance }) => distance > 0)),
    ];
    const champion = bestOf(everyone);
    if (!isBetter(champion, best)) continue;
    best = champion;
    idle = -1;
  }
  return best;
}

import { isBetter, judged, type Judged, type Problem, type SearchContext } from './problem.ts';

export interface AnnealSettings {
  readonly evaluations: number;
  /** The loss of fitness that is accepted about one time in three, at the start and at the end. */
  readonly startTemperature: number;
  readonly endTemperature: number;
}

/** Simulated annealing that never steps away from feasibility. Returns the best genome seen. */
export function anneal<Genome>(
  problem: Problem<Genome>,
  { evaluations, startTemperature, endTemperature }: AnnealSettings,
  { random, checkpoint }: SearchContext,
): Judged<Genome> {
  const current = { ...judged(problem, problem.create(random)) };
  const best = { ...current, genome: problem.copy(current.genome) };
  problem.adopt?.();
  let spare: Genome | undefined;
  let temperature = startTemperature;
  const cooling = (endTemperature / startTemperature) ** (1 / evaluations);

  for (let step = 1; step < evaluations; step++, temperature *= cooling) {
    checkpoint();
    const genome = problem.copy(current.genome, spare);
    problem.mutate(genome, random);
    const { distance, fitness } = problem.judge(genome);
    const accepted =
      distance === current.distance
        ? fitness >= current.fitness || random.chance(Math.exp((fitness - current.fitness) / temperature))
        : distance < current.distance;
    spare = accepted ? current.genome : genome;
    if (!accepted) continue;
    problem.adopt?.();
    current.genome = genome;
    current.distance = distance;
    current.fitness = fitness;
    if (!isBetter(current, best)) continue;
    best.genome = problem.copy(genome, best.genome);
    best.distance = distance;
    best.fitness = fitness;
  }
  return best;
}

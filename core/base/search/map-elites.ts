import type { Judged, Problem, SearchContext } from './problem.ts';

/** The best feasible genome found for each cell. */
export type Elites<Genome> = Map<number, Judged<Genome>>;

export interface EliteSettings<Genome> {
  readonly evaluations: number;
  /** The chance that a line starts from a new genome, rather than from an elite. */
  readonly freshRate: number;
  /** How many mutations follow each other in one line. Each that is feasible, and not much worse, is built on. */
  readonly lineLength: number;
  readonly tolerance: number;
  /** The cell of the feasible genome that was judged last. */
  readonly cellOf: (genome: Genome) => number;
}

/** Puts a feasible genome in its cell if it beats the one there, and says whether it did. */
export function offer<Genome>(elites: Elites<Genome>, cell: number, candidate: Judged<Genome>): boolean {
  const better = candidate.fitness > (elites.get(cell)?.fitness ?? -Infinity);
  if (better) elites.set(cell, candidate);
  return better;
}

/** MAP-Elites. Starts from `known`, and returns only the elites that it added or bettered, so that runs can be merged. */
export function mapElites<Genome>(
  problem: Problem<Genome>,
  known: ReadonlyMap<number, Judged<Genome>>,
  { evaluations, freshRate, lineLength, tolerance, cellOf }: EliteSettings<Genome>,
  { random, checkpoint }: SearchContext,
): Elites<Genome> {
  const elites = new Map(known);
  for (let spent = 0; spent < evaluations;) {
    const fresh = elites.size === 0 || random.chance(freshRate);
    let parent = fresh ? problem.create(random) : random.pick([...elites.values()]).genome;
    let parentDistance = Infinity;
    let parentFitness = -Infinity;
    for (let step = 0; step <= lineLength && spent < evaluations; step++, spent++) {
      checkpoint();
      const genome = problem.copy(parent);
      if (step > 0) problem.mutate(genome, random);
      const { distance, fitness } = problem.judge(genome);
      const placed = distance === 0 && offer(elites, cellOf(genome), { genome, distance, fitness });
      const kept =
        distance === parentDistance ? fitness >= parentFitness - tolerance : distance < parentDistance;
      if (!placed && !kept) continue;
      problem.adopt?.();
      [parent, parentDistance, parentFitness] = [genome, distance, fitness];
    }
  }
  return new Map([...elites].filter(([cell, elite]) => known.get(cell) !== elite));
}

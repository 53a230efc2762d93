import { judged, type Judged, type Problem, type SearchContext } from './problem.ts';

export interface NoveltySettings<Genome> {
  readonly population: number;
  readonly generations: number;
  /** Novelty is the mean difference from this many nearest others. */
  readonly neighbours: number;
  /** How many genomes to return. */
  readonly count: number;
  /** What the results must also differ from. */
  readonly known: readonly Genome[];
  readonly difference: (a: Genome, b: Genome) => number;
}

/** Picks, one at a time, the candidate farthest from everything known or picked. It never picks a duplicate. */
export function mostDifferent<Genome>(
  candidates: readonly Genome[],
  { count, known, difference }: Pick<NoveltySettings<Genome>, 'count' | 'known' | 'difference'>,
): Genome[] {
  const gaps = candidates.map((candidate) => Math.min(...known.map((other) => difference(candidate, other))));
  const picked: Genome[] = [];
  while (picked.length < count && gaps.some((gap) => gap > 0)) {
    const farthest = candidates[gaps.indexOf(Math.max(...gaps))];
    picked.push(farthest);
    candidates.forEach((candidate, i) => (gaps[i] = Math.min(gaps[i], difference(candidate, farthest))));
  }
  return picked;
}

/**
 * Constrained novelty search with two populations. Feasible genomes compete on how much they differ from each other
 * and from an archive; infeasible ones on how near they are to feasibility. Returns feasible genomes only.
 */
export function noveltySearch<Genome>(
  problem: Problem<Genome>,
  settings: NoveltySettings<Genome>,
  { random, checkpoint }: SearchContext,
): Genome[] {
  const { population, generations, neighbours, known, difference } = settings;
  const archive: Genome[] = [];
  let feasible: Judged<Genome>[] = [];
  let infeasible: Judged<Genome>[] = [];

  const admit = (genome: Genome): void => {
    checkpoint();
    const one = judged(problem, genome);
    (one.distance === 0 ? feasible : infeasible).push(one);
  };
  const novelty = (genome: Genome): number => {
    const others = [...known, ...archive, ...feasible.map((one) => one.genome)].filter(
      (other) => other !== genome,
    );
    const nearest = others
      .map((other) => difference(genome, other))
      .sort((a, b) => a - b)
      .slice(0, neighbours);
    return nearest.reduce((sum, gap) => sum + gap, 0) / Math.max(1, nearest.length);
  };

  for (let i = 0; i < population; i++) admit(problem.create(random));
  for (let generation = 0; generation < generations; generation++) {
    feasible = feasible
      .map((one) => ({ ...one, fitness: novelty(one.genome) }))
      .sort((a, b) => b.fitness - a.fitness)
      .slice(0, Math.ceil(population / 2));
    infeasible = infeasible.sort((a, b) => a.distance - b.distance).slice(0, Math.ceil(population / 4));
    const newest = feasible.find((one) => !archive.includes(one.genome));
    if (newest) archive.push(newest.genome);
    for (const parent of [...feasible, ...infeasible]) {
      const child = problem.copy(parent.genome);
      problem.mutate(child, random);
      admit(child);
    }
  }
  return mostDifferent([...archive, ...feasible.map((one) => one.genome)], settings);
}

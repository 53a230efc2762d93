import type { Problem, SearchContext } from './problem.ts';

export interface Scored<Genome> {
  readonly genome: Genome;
  /** How far the constraints are from being met. 0 is feasible. */
  readonly distance: number;
  /** Higher is better, on each. */
  readonly objectives: readonly number[];
}

export interface ManyObjectiveProblem<Genome> extends Omit<Problem<Genome>, 'judge'> {
  score(genome: Genome): Omit<Scored<Genome>, 'genome'>;
}

export function dominates(a: readonly number[], b: readonly number[]): boolean {
  let better = false;
  for (let i = 0; i < a.length; i++) {
    if (a[i] < b[i]) return false;
    better ||= a[i] > b[i];
  }
  return better;
}

/** The feasible or, failing that, the nearest to it, that nothing dominates; then the same of the rest; and so on. */
function* frontsOf<Genome>(everyone: readonly Scored<Genome>[]): Generator<Scored<Genome>[]> {
  const beats = (a: Scored<Genome>, b: Scored<Genome>): boolean =>
    a.distance === b.distance ? dominates(a.objectives, b.objectives) : a.distance < b.distance;
  for (let rest = everyone; rest.length > 0;) {
    const front = rest.filter((one) => !rest.some((other) => beats(other, one)));
    yield front;
    rest = rest.filter((one) => !front.includes(one));
  }
}

function loneliestFirst<Genome>(front: readonly Scored<Genome>[]): Scored<Genome>[] {
  const room = front.map(() => 0);
  front[0].objectives.forEach((_, axis) => {
    const order = [...front.keys()].sort((a, b) => front[a].objectives[axis] - front[b].objectives[axis]);
    const values = order.map((at) => front[at].objectives[axis]);
    const span = values[values.length - 1] - values[0];
    if (span === 0) return;
    order.forEach(
      (at, i) =>
        (room[at] +=
          i === 0 || i === order.length - 1 ? front.length : (values[i + 1] - values[i - 1]) / span),
    );
  });
  return [...front.keys()].sort((a, b) => room[b] - room[a]).map((at) => front[at]);
}

/**
 * NSGA-II with constraint domination, by mutation alone. Of genomes with equal scores it keeps the newest only, so
 * that copies cannot crowd out the front. Returns the feasible genomes that nothing found dominates.
 */
export function nsga2<Genome>(
  problem: ManyObjectiveProblem<Genome>,
  { population, generations }: { readonly population: number; readonly generations: number },
  { random, checkpoint }: SearchContext,
): Scored<Genome>[] {
  const scored = (genome: Genome): Scored<Genome> => ({ genome, ...problem.score(genome) });
  /** Best first, so that a tournament is won by the lower position. */
  const survivors = (everyone: readonly Scored<Genome>[]): Scored<Genome>[] => {
    const distinct = new Map(everyone.map((one) => [`${one.distance} ${one.objectives.join()}`, one]));
    const kept: Scored<Genome>[] = [];
    for (const front of frontsOf([...distinct.values()]))
      if (kept.push(...loneliestFirst(front)) >= population) break;
    return kept.slice(0, population);
  };

  let everyone = survivors(Array.from({ length: population }, () => scored(problem.create(random))));
  for (let generation = 0; generation < generations; generation++) {
    checkpoint();
    const parents = everyone;
    const offspring = Array.from({ length: population }, () => {
      const child = problem.copy(
        parents[Math.min(random.below(parents.length), random.below(parents.length))].genome,
      );
      problem.mutate(child, random);
      return scored(child);
    });
    everyone = survivors([...parents, ...offspring]);
  }
  const [front] = frontsOf(everyone);
  return front.filter(({ distance }) => distance === 0);
}

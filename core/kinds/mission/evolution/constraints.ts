import { analyse } from '../analysis/analyse.ts';
import { GOAL, type Genome } from './genome.ts';
import { GraphMetrics } from './graph-metrics.ts';
import { FEWEST_TANGLED_LOOPS, isPlanar } from './planarity.ts';
import type { EvolutionSetup } from './setup.ts';

/** A room has four sides. A task that had more doors to begin with may keep them. */
const MOST_DOORS = 4;
const PROOF_BUDGET = 20_000;

/** How far a genome is from each limit. All are 0 for a result. */
export interface Violations {
  size: number;
  loops: number;
  doors: number;
  uniques: number;
  cutOff: number;
  tangle: number;
  shortCuts: number;
  unsound: number;
}

/** Each completes "a mission that …". */
export const VIOLATION_WORDS: Record<keyof Violations, string> = {
  size: 'fits the size range',
  loops: 'fits the range of loops, each of four tasks or more',
  doors: `has at most ${MOST_DOORS} doors to a task and one between two tasks`,
  uniques: 'has at most one boss and one altar',
  cutOff: 'has a way to every task that does not pass the goal',
  tangle: 'lies flat without crossings',
  shortCuts: 'keeps what is behind a lock behind it',
  unsound: 'is sound',
};

const outside = (value: number, least: number, most: number): number =>
  Math.max(0, least - value, value - most);

/** The hard limits of the default search. */
export class MissionConstraints {
  readonly violations: Violations = {
    size: 0,
    loops: 0,
    doors: 0,
    uniques: 0,
    cutOff: 0,
    tangle: 0,
    shortCuts: 0,
    unsound: 0,
  };
  readonly #setup: EvolutionSetup;
  /** By origin. */
  readonly #doorsAllowed: number[] = [];
  /** For each lock, by origin, the tasks that can be reached only through it. */
  readonly #locks = new Map<number, Set<number>>();
  readonly #beganWithRepeats: boolean;
  /** A loop of three rooms is no real choice of ways. */
  readonly #trianglesAllowed: number;

  constructor(setup: EvolutionSetup) {
    const { first, source } = setup;
    const metrics = new GraphMetrics(first.genes.length);
    const awaiting = new Set(source.edges.filter(({ kind }) => kind === 'strong').map(({ to }) => to));
    this.#setup = setup;
    this.#beganWithRepeats = repeatsIn(first) > 0;
    metrics.load(first);
    this.#trianglesAllowed = metrics.countTriangles();
    first.genes.forEach(({ origin }, task) => {
      const { id, needs, spends } = source.nodes[origin];
      this.#doorsAllowed[origin] = Math.max(MOST_DOORS, metrics.degree[task]);
      if (task <= GOAL || !(needs?.length || spends?.length || awaiting.has(id))) return;
      metrics.floodAround(task);
      const behind = first.genes.filter(
        (_, other) => metrics.around[other] < 0 && metrics.fromStart[other] >= 0,
      );
      this.#locks.set(origin, new Set(behind.map((gene) => gene.origin)));
    });
  }

  /** For a genome that the survey has loaded. */
  distanceOf(genome: Genome, metrics: GraphMetrics): number {
    const { genes, doors } = genome;
    const { wishes, isPlain } = this.#setup;
    const { violations } = this;
    const loops = doors.length - genes.length + 1;
    let bosses = 0;
    let altars = 0;
    violations.doors = this.#beganWithRepeats ? repeatsIn(genome) : 0;
    for (let task = 0; task < genes.length; task++) {
      const { type, origin } = genes[task];
      if (type.unique === 'boss') bosses++;
      if (type.unique === 'altar') altars++;
      violations.doors += Math.max(
        0,
        metrics.degree[task] - (origin < 0 ? MOST_DOORS : this.#doorsAllowed[origin]),
      );
    }
    violations.size = outside(genes.length, wishes.minTasks, wishes.maxTasks);
    violations.loops = outside(loops, wishes.minLoops, wishes.maxLoops);

    violations.uniques = Math.max(0, bosses - 1) + Math.max(0, altars - 1);
    violations.cutOff = genes.length - metrics.floodAround(GOAL);
    const isLooped = loops > 0 && violations.cutOff === 0;
    if (isLooped) violations.loops += 2 * Math.max(0, metrics.countTriangles() - this.#trianglesAllowed);
    // Too many loops count as a tangle untested, so that adding one can never hide a tangle.
    const isTangled =
      loops >= FEWEST_TANGLED_LOOPS && (loops > wishes.maxLoops || !isPlanar(genes.length, doors));
    violations.tangle = isTangled ? loops : 0;
    violations.shortCuts = this.#locks.size > 0 ? this.#shortCuts(genome, metrics) : 0;
    violations.unsound = isPlain || violations.cutOff > 0 ? 0 : this.#unsoundness(genome);
    // Being cut off weighs most, or growing a stray piece would pay as a way to reach the size range.
    const { size, uniques, cutOff, tangle, shortCuts, unsound } = violations;
    return (
      size +
      violations.loops +
      2 * (violations.doors + uniques + tangle + shortCuts + unsound) +
      (cutOff > 0 ? 1000 + cutOff : 0)
    );
  }

  #shortCuts({ genes }: Genome, metrics: GraphMetrics): number {
    let count = 0;
    genes.forEach(({ origin }, lock) => {
      const behind = this.#locks.get(origin);
      if (!behind?.size) return;
      metrics.floodAround(lock);
      const guarded = genes.filter((_, task) => metrics.around[task] < 0);
      count +=
        Number(guarded.length === 0) +
        genes.filter((gene, task) => behind.has(gene.origin) && metrics.around[task] >= 0).length;
    });
    return count;
  }

  #unsoundness(genome: Genome): number {
    const { sound, unreachable } = analyse(this.#setup.missionOf(genome), PROOF_BUDGET);
    return sound ? 0 : 1 + unreachable.length;
  }
}

function repeatsIn({ genes, doors }: Genome): number {
  return (
    doors.length -
    new Set(doors.map(({ from, to }) => Math.min(from, to) * genes.length + Math.max(from, to))).size
  );
}

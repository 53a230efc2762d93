import { missingEnds, type Mission } from '../mission.ts';
import { genomeOf, GOAL, type Gene, type Genome } from './genome.ts';
import { GraphMetrics } from './graph-metrics.ts';
import { OBJECTIVE_IDS, type MissionScores, type Objective } from './objectives.ts';
import type { Wishes } from './wishes.ts';

/** The paper's path score is a half at these two lengths, and nearly 1 between them. */
const PATH_DOORS = { least: 3, most: 13 };
/** How far from the wished ratio exploration falls to 0. */
const EXPLORATION_TOLERANCE = 3;
const TENSION = { neutral: 0, reward: 0, puzzle: 0.5, fight: 0.75 };
const AVOIDABLE_BOSS = 0.5;
/** A way with fewer tasks than this is too short to show a curve. */
const SHORTEST_CURVE = 5;
/** Corridor pieces that the level builder was measured to lay for each loop, and each door past a task's second. */
const CORRIDORS = { loop: 1.7, junction: 0.05 };

export function tensionOf({ type }: Gene): number {
  return type.unique === 'boss' ? 1 : TENSION[type.category];
}

/** Scores one genome at a time. The survey then describes that genome. */
export class MissionScorer {
  readonly metrics: GraphMetrics;
  readonly scores = Object.fromEntries(OBJECTIVE_IDS.map((id) => [id, 0])) as MissionScores;
  readonly #wishes: Wishes;
  readonly #wanted: Readonly<Record<Objective, boolean>>;

  /** Of the scores that take a flood of their own, only the `wanted` ones are worked out. */
  constructor(wishes: Wishes, mostTasks: number, wanted: readonly Objective[] = OBJECTIVE_IDS) {
    this.metrics = new GraphMetrics(mostTasks);
    this.#wishes = wishes;
    this.#wanted = Object.fromEntries(OBJECTIVE_IDS.map((id) => [id, wanted.includes(id)])) as Record<
      Objective,
      boolean
    >;
  }

  /** For the genome that the survey has loaded. The same object serves every call. */
  score(genome: Genome): MissionScores {
    const { metrics, scores } = this;
    const wanted = this.#wanted;
    const { length } = metrics;
    scores.path =
      length < 0
        ? 0
        : Math.min(
            1 / (1 + Math.exp(PATH_DOORS.least - length)),
            1 - 1 / (1 + Math.exp(PATH_DOORS.most - length)),
          );
    if (wanted.boss || wanted.pacing || wanted.deadEnds) metrics.findWayBack();
    this.#count(genome);
    if (wanted.variation) scores.variation = variationOf(genome);
    if (wanted.dispersal || wanted.balance) this.#shareOut(genome);
    if (wanted.boss) scores.boss = this.#lateness(genome);
    if (wanted.pacing) scores.pacing = this.#pacing(genome);
    return scores;
  }

  /** The tension that the curve asks for at a task on the shortest way. */
  tensionWanted(task: number): number {
    const { curve } = this.#wishes;
    const { fromStart, length } = this.metrics;
    return curve[Math.round(((fromStart[task] - 1) / Math.max(1, length - 2)) * (curve.length - 1))];
  }

  #count({ genes, doors }: Genome): void {
    const { scores } = this;
    const { fromStart, degree, length } = this.metrics;
    let flooded = 0;
    let active = 0;
    let fights = 0;
    let ends = 0;
    let paid = 0;
    let remote = 0;
    let junctions = 0;
    for (let task = 0; task < genes.length; task++) {
      const { category } = genes[task].type;
      if (fromStart[task] >= 0 && fromStart[task] <= length) flooded++;
      if (category !== 'neutral') active++;
      if (category === 'fight') fights++;
      if (degree[task] > 2) junctions += degree[task] - 2;
      if (this.metrics.isRemote(task)) remote++;
      if (task <= GOAL || degree[task] !== 1) continue;
      ends++;
      if (category === 'reward') paid++;
    }
    const loops = Math.max(0, doors.length - genes.length + 1);
    const { explorationRatio, fightShare } = this.#wishes;
    scores.exploration =
      length < 0
        ? 0
        : Math.max(0, 1 - Math.abs(flooded / (length + 1) - explorationRatio) / EXPLORATION_TOLERANCE);
    scores.fights = active === 0 ? 0 : Math.max(0, 1 - 2 * Math.abs(fights / active - fightShare));
    scores.deadEnds = (ends === 0 ? 1 : paid / ends) * (1 - remote / genes.length) ** 2;
    scores.corridors = Math.max(
      0,
      1 - (CORRIDORS.loop * loops + CORRIDORS.junction * junctions) / genes.length,
    );
  }

  #shareOut({ genes }: Genome): void {
    const { area } = this.metrics;
    const rewards: number[] = [];
    for (let task = 0; task < genes.length; task++)
      if (genes[task].type.category === 'reward') rewards.push(task);
    this.metrics.findAreas(rewards);
    let total = 0;
    let unevenness = 0;
    for (let i = 0; i < rewards.length; i++) {
      const own = area[rewards[i]];
      total += own;
      for (let j = 0; j < i; j++) {
        const other = area[rewards[j]];
        if (own !== other) unevenness += Math.abs(own - other) / Math.max(own, other);
      }
    }
    this.scores.dispersal = total / genes.length;
    this.scores.balance =
      rewards.length < 2 ? 1 : 1 - (2 * unevenness) / (rewards.length * (rewards.length - 1));
  }

  #lateness({ genes }: Genome): number {
    const { metrics } = this;
    const { fromStart, fromGoal, length } = metrics;
    const boss = genes.findIndex(({ type }) => type.unique === 'boss');
    if (boss < 0 || length < 2 || fromStart[boss] < 0) return 0;
    const directness = length / (fromStart[boss] + fromGoal[boss]);
    const before = metrics.floodAround(boss) / (genes.length - 1);
    const guarding = metrics.around[GOAL] < 0 ? before * before : AVOIDABLE_BOSS;
    return Math.min(1, fromStart[boss] / (length - 1)) * directness * guarding;
  }

  #pacing({ genes }: Genome): number {
    let count = 0;
    let error = 0;
    for (let task = GOAL + 1; task < genes.length; task++) {
      if (!this.metrics.isOnShortestWay(task)) continue;
      count++;
      error += Math.abs(tensionOf(genes[task]) - this.tensionWanted(task));
    }
    return count === 0
      ? 0
      : Math.max(0, 1 - (2 * error) / count) * Math.min(1, (this.metrics.length - 1) / SHORTEST_CURVE);
  }
}

function variationOf({ genes, doors }: Genome): number {
  let inner = 0;
  let differing = 0;
  for (const { from, to } of doors) {
    const a = genes[from].type.category;
    const b = genes[to].type.category;
    if (a === 'neutral' || b === 'neutral') continue;
    inner++;
    if (a !== b) differing++;
  }
  return inner === 0 ? 0 : differing / inner;
}

/** Null unless the mission has a start and a goal that differ. */
export function scorerFor(
  mission: Mission,
  wishes: Wishes,
): { genome: Genome; scorer: MissionScorer } | null {
  if (missingEnds(mission).length > 0 || mission.start === mission.goal) return null;
  const genome = genomeOf(mission);
  const scorer = new MissionScorer(wishes, genome.genes.length);
  scorer.metrics.load(genome);
  scorer.score(genome);
  return { genome, scorer };
}

/** Every score of any mission. They are all 0 until it has a start and a goal. */
export function scoresOf(mission: Mission, wishes: Wishes): MissionScores {
  return (scorerFor(mission, wishes)?.scorer ?? new MissionScorer(wishes, 0)).scores;
}

import palette from '../../../../assets/tiles/palette.json' with { type: 'json' };
import type { Mark, Marks } from '../drawing/figure.ts';
import type { Mission } from '../mission.ts';
import { GOAL, type Genome, type GenomeDoor } from './genome.ts';
import type { Objective } from './objectives.ts';
import { scorerFor, tensionOf, type MissionScorer } from './scorer.ts';
import type { Wishes } from './wishes.ts';

/** Whatever gets no mark fades. */
interface Cause {
  readonly legend: string;
  readonly task: (task: number) => Mark | false;
  readonly door?: (door: GenomeDoor) => Mark | false;
}

/** Off by no more than this, a task's tension counts as on the curve. */
const TENSION_SLACK = 0.26;

/** The tasks that remain when dead ends are peeled away: those on loops, and between them. */
function onLoops({ genes, doors }: Genome): Set<number> {
  const links = genes.map(() => new Set<GenomeDoor>());
  for (const door of doors) for (const end of [door.from, door.to]) links[end].add(door);
  const peeled = new Set([...genes.keys()].filter((task) => links[task].size < 2));
  for (const task of peeled)
    for (const door of links[task]) {
      const other = door.from === task ? door.to : door.from;
      if (links[other].delete(door) && links[other].size < 2) peeled.add(other);
    }
  return new Set([...genes.keys()].filter((task) => !peeled.has(task)));
}

function causesOf(genome: Genome, scorer: MissionScorer): Record<Objective, Cause> {
  const { metrics } = scorer;
  const { fromStart, owner, area, degree, length } = metrics;
  const categoryAt = (task: number): string => genome.genes[task].type.category;
  const rewards = [...genome.genes.keys()].filter((task) => categoryAt(task) === 'reward');
  const looped = onLoops(genome);
  const onWay = (task: number): boolean => metrics.isOnShortestWay(task);
  const way: Cause['door'] = ({ from, to }) =>
    onWay(from) && onWay(to) && fromStart[from] !== fromStart[to] && { tone: 'accent' };
  const colourOf = (task: number): string =>
    palette.owners[rewards.indexOf(owner[task]) % palette.owners.length];
  const areas: Cause = {
    legend: 'Each colour is one reward and the tasks that clearly belong to it. The number counts them.',
    task: (task) =>
      owner[task] >= 0 && {
        colour: colourOf(task),
        badge: owner[task] === task ? `${area[task]}` : undefined,
      },
    door: ({ from, to }) => owner[from] >= 0 && owner[from] === owner[to] && { colour: colourOf(from) },
  };
  return {
    path: {
      legend: 'The shortest way, with its doors counted.',
      task: (task) => onWay(task) && { tone: 'accent', badge: `${fromStart[task]}` },
      door: way,
    },
    exploration: {
      legend:
        'Violet is the shortest way. Green is no farther from the start than the goal, so it is seen first.',
      task: (task) =>
        fromStart[task] >= 0 &&
        fromStart[task] <= length && { tone: onWay(task) ? 'accent' : 'good', badge: `${fromStart[task]}` },
      door: way,
    },
    variation: {
      legend: 'Green doors join different kinds of task, and red ones the same kind.',
      task: (task) => categoryAt(task) !== 'neutral' && {},
      door: ({ from, to }) =>
        ![from, to].map(categoryAt).includes('neutral') && {
          tone: categoryAt(from) === categoryAt(to) ? 'bad' : 'good',
        },
    },
    dispersal: areas,
    balance: areas,
    fights: {
      legend: 'The fights, among all tasks that are not neutral.',
      task: (task) => categoryAt(task) !== 'neutral' && (categoryAt(task) === 'fight' ? { tone: 'bad' } : {}),
    },
    boss: {
      legend: 'The boss, with its doors from the start, and the shortest way to the goal.',
      task: (task) =>
        genome.genes[task].type.unique === 'boss'
          ? { tone: 'bad', badge: `${fromStart[task]}` }
          : onWay(task) && {},
      door: way,
    },
    pacing: {
      legend: 'Green follows your curve. An arrow shows where the curve asks for more tension, or less.',
      task(task) {
        if (!onWay(task)) return false;
        const lack = task > GOAL ? scorer.tensionWanted(task) - tensionOf(genome.genes[task]) : 0;
        return Math.abs(lack) <= TENSION_SLACK
          ? { tone: 'good' }
          : { tone: 'warn', badge: lack > 0 ? '↑' : '↓' };
      },
      door: way,
    },
    corridors: {
      legend: 'Loops, and junctions with their number of doors.',
      task: (task) =>
        degree[task] > 2 ? { tone: 'warn', badge: `${degree[task]}` } : looped.has(task) && {},
      door: ({ from, to }) => looped.has(from) && looped.has(to) && { tone: 'warn' },
    },
    deadEnds: {
      legend: 'Green dead ends hold a reward, and red ones none. Yellow tasks are far off the shortest way.',
      task(task) {
        const isEnd = task > GOAL && degree[task] === 1;
        if (isEnd && categoryAt(task) !== 'reward') return { tone: 'bad' };
        return metrics.isRemote(task) ? { tone: 'warn' } : isEnd && { tone: 'good' };
      },
    },
  };
}

/** Marks that show where a score comes from, and a sentence on how to read them. */
export function explain(
  mission: Mission,
  wishes: Wishes,
  objective: Objective,
): { marks: Marks; legend: string } | null {
  const scored = scorerFor(mission, wishes);
  if (!scored) return null;
  const { genes, doors } = scored.genome;
  const { legend, task, door } = causesOf(scored.genome, scored.scorer)[objective];
  const faded: Mark = { faded: true };
  const nodes = new Map(genes.map(({ origin }, at) => [mission.nodes[origin].id, task(at) || faded]));
  const edges = new Map([...mission.edges.keys()].map((at) => [at, faded]));
  for (const one of doors) edges.set(one.origin, door?.(one) || faded);
  return { marks: { nodes, edges }, legend };
}

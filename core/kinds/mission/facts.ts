import { indexById, type Mission } from './mission.ts';
import { categoryOf, type Category } from './symbols.ts';

/** The positions of the edges that become doors: weak ones, and one strong edge into a task that has no weak one. */
export function wayEdges({ edges, start }: Mission): number[] {
  const entered = new Set([start]);
  for (const { from, to, kind, twoWay } of edges)
    if (kind === 'weak') entered.add(to).add(twoWay ? from : to);
  return [...edges.keys()].filter((at) => {
    const { from, to, kind } = edges[at];
    return from !== to && (kind === 'weak' || (kind === 'strong' && !entered.has(to) && entered.add(to)));
  });
}

/** For each task, the tasks one door away, whichever way the edge points. */
export function doorsOf(mission: Mission): number[][] {
  const index = indexById(mission);
  const doors = mission.nodes.map((): number[] => []);
  for (const at of wayEdges(mission)) {
    const a = index.get(mission.edges[at].from);
    const b = index.get(mission.edges[at].to);
    if (a === undefined || b === undefined) continue;
    doors[a].push(b);
    doors[b].push(a);
  }
  return doors;
}

/** Doors from `first` to each task, or -1 where there is no way. */
export function hopsFrom(doors: readonly (readonly number[])[], first: number): number[] {
  const hops = doors.map(() => -1);
  const queue = first >= 0 ? [first] : [];
  if (first >= 0) hops[first] = 0;
  for (const task of queue)
    for (const next of doors[task]) if (hops[next] < 0 && queue.push(next)) hops[next] = hops[task] + 1;
  return hops;
}

export interface Facts {
  readonly tasks: number;
  /** Tasks on the shortest way from the start to the goal, both included. 0 if there is none. */
  readonly shortestPath: number;
  /** Doors per task. */
  readonly branching: number;
  /** Shares of the tasks that are not neutral. */
  readonly fights: number;
  readonly puzzles: number;
  readonly rewards: number;
}

export function categoriesOf({ nodes, symbols = [] }: Mission): Category[] {
  const known = new Map(
    [...new Set(nodes.map(({ symbol }) => symbol))].map((name) => [name, categoryOf(symbols, name)]),
  );
  return nodes.map(({ symbol }) => known.get(symbol) ?? 'neutral');
}

export function factsOf(mission: Mission): Facts {
  const doors = doorsOf(mission);
  const index = indexById(mission);
  const active = categoriesOf(mission).filter((category) => category !== 'neutral');
  const share = (category: Category): number =>
    active.filter((one) => one === category).length / (active.length || 1);
  return {
    tasks: doors.length,
    shortestPath: 1 + (hopsFrom(doors, index.get(mission.start) ?? -1)[index.get(mission.goal) ?? -1] ?? -1),
    branching: doors.reduce((sum, { length }) => sum + length, 0) / (doors.length || 1),
    fights: share('fight'),
    puzzles: share('puzzle'),
    rewards: share('reward'),
  };
}

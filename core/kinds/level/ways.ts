import type { Rules } from '../mission/play.ts';

/** Two tasks, by index, that a level joins. */
export type Way = readonly [from: number, to: number];

export function pairKey(a: number, b: number): string {
  return a < b ? `${a} ${b}` : `${b} ${a}`;
}

/** The tasks from which a task may be entered: along a way, or with none, from what it strongly requires. */
export function entriesOf({ tasks }: Rules, task: number): readonly number[] {
  return tasks[task].weak.length > 0 ? tasks[task].weak : tasks[task].strong;
}

/** The ways of a mission, each once, and for each task the task that it is first entered from (-1 for the start). */
export function waysOf(rules: Rules): { ways: Way[]; enteredFrom: Int32Array } {
  const { tasks, start } = rules;
  const enteredFrom = new Int32Array(tasks.length).fill(-1);
  const ways = new Map<string, Way>();
  const awaited = tasks.map(({ strong }) => strong.length);
  const reached = new Set([start]);
  const join = (from: number, to: number): void => {
    if (from === to) return;
    if (!ways.has(pairKey(from, to))) ways.set(pairKey(from, to), [from, to]);
    if (!reached.has(to)) enteredFrom[to] = from;
    reached.add(to);
  };
  for (const task of reached) {
    for (const next of tasks[task].out.weak) join(task, next);
    // The last of its requirements to be reached is the one that the player comes from.
    for (const next of tasks[task].out.strong)
      if (--awaited[next] === 0 && tasks[next].weak.length === 0 && next !== start) join(task, next);
  }
  return { ways: [...ways.values()], enteredFrom };
}

import { listed } from '../../../base/words.ts';
import { indexById, type Mission } from '../mission.ts';
import type { Rules } from '../play.ts';
import type { ItemField } from '../symbols.ts';
import { aimedAt, beginningWith, suspectsIn, testedCause } from './causes.ts';

/** A sentence, and the tasks that it is about. */
export interface Reason {
  readonly message: string;
  readonly tasks: readonly number[];
}

const MOST_NAMED = 3;

export function namedList(tasks: readonly number[], names: readonly string[]): string {
  const named = tasks.slice(0, MOST_NAMED).map((task) => names[task]);
  return listed(tasks.length > MOST_NAMED ? [...named, `${tasks.length - MOST_NAMED} more`] : named);
}

/** The tasks that weak and strong edges lead to from `first`, itself included, without passing `avoided`. */
function downstream({ tasks }: Rules, first: number, avoided = -1): Set<number> {
  const found = new Set([first]);
  for (const task of found)
    for (const next of [...tasks[task].out.weak, ...tasks[task].out.strong])
      if (next !== avoided) found.add(next);
  return found;
}

function usersOf({ nodes }: Mission, tasks: readonly number[], item: string): number[] {
  return tasks.filter((task) => [nodes[task].needs, nodes[task].spends].some((list) => list?.includes(item)));
}

function countOf({ nodes }: Mission, tasks: Iterable<number>, field: ItemField, item: string): number {
  return [...tasks].flatMap((task) => nodes[task][field] ?? []).filter((one) => one === item).length;
}

/** What the last task of a stranding order took away. */
export function whyStranded(mission: Mission, order: readonly number[], names: readonly string[]): Reason {
  const last = order[order.length - 1];
  const { id } = mission.nodes[last];
  const index = indexById(mission);
  const suspects = suspectsIn(mission).filter((one) =>
    one.kind === 'spending'
      ? one.task === id
      : one.edge.from === id || (one.edge.twoWay && one.edge.to === id),
  );
  const ids = order.map((task) => mission.nodes[task].id);
  const cause = testedCause(beginningWith(mission, ids), suspects);
  if (!cause) return { message: `After ${names[last]}, no order reaches the goal.`, tasks: [last] };

  const closed = cause.culprits.flatMap((one) =>
    one.kind === 'closing' ? (index.get(one.edge.from === id ? one.edge.to : one.edge.from) ?? []) : [],
  );
  const parts = closed.length > 0 ? [`${names[last]} closes ${namedList(closed, names)} for good.`] : [];
  const involved = [last, ...closed];
  const rest = cause.order.filter((task) => !order.includes(task));
  for (const { item } of cause.culprits.filter((one) => one.kind === 'spending')) {
    const starved = usersOf(mission, rest, item);
    const left = countOf(mission, cause.order, 'gives', item) - countOf(mission, order, 'spends', item);
    const which = countOf(mission, mission.nodes.keys(), 'gives', item) === 1 ? 'The only' : 'One';
    parts.push(
      `${which} ${item} is spent on ${names[last]}, which leaves ${which === 'One' && left > 0 ? 'too few' : 'none'} for ${namedList(starved, names)}.`,
    );
    involved.push(...starved);
  }
  return { message: parts.join(' '), tasks: involved };
}

/** Why no order does a task that could be done if nothing were ever spent or closed. */
export function whyBlocked(mission: Mission, task: number, names: readonly string[]): Reason | null {
  const { id } = mission.nodes[task];
  const index = indexById(mission);
  const aim = id === mission.goal ? 'the goal' : names[task];
  const cause = testedCause(aimedAt(mission, id), suspectsIn(mission));
  if (!cause) return null;

  const parts: string[] = [];
  const involved: number[] = [];
  for (const { edge } of cause.culprits.filter((one) => one.kind === 'closing')) {
    const [closer, closed] = [edge.from, edge.to]
      .map((end) => index.get(end) ?? task)
      .sort((a, b) => cause.order.indexOf(a) - cause.order.indexOf(b));
    parts.push(
      closed === task
        ? `${names[task]} is closed by ${names[closer]} before it can be done.`
        : `${names[closer]} closes ${names[closed]}, which bars the way to ${aim}.`,
    );
    involved.push(closed, closer);
  }
  for (const item of new Set(cause.culprits.flatMap((one) => (one.kind === 'spending' ? [one.item] : [])))) {
    const locks = usersOf(mission, cause.order, item);
    const isOne = countOf(mission, mission.nodes.keys(), 'gives', item) === 1;
    const supply = isOne ? `There is only one ${item} for` : `The ${item} runs out among`;
    parts.push(`${supply} ${namedList(locks, names)}, on the way to ${aim}.`);
    involved.push(...locks.toReversed());
  }
  return { message: parts.join(' '), tasks: [...new Set(involved)] };
}

function whyLacking(
  rules: Rules,
  task: number,
  possible: Uint8Array,
  names: readonly string[],
): Reason | null {
  const { tasks, items, start } = rules;
  for (const [item] of tasks[task].requires) {
    const givers = [...tasks.keys()].filter((one) => tasks[one].gives.some(([given]) => given === item));
    if (givers.length === 0)
      return { message: `No task gives the ${items[item]} that ${names[task]} needs.`, tasks: [task] };
    if (givers.some((giver) => possible[giver])) continue;
    const around = downstream(rules, start, task);
    const where = givers.some((giver) => around.has(giver))
      ? `is out of reach, and ${names[task]} needs it`
      : `lies behind ${names[task]}, which needs it`;
    return {
      message: `The ${items[item]} in ${namedList(givers, names)} ${where}.`,
      tasks: [task, ...givers],
    };
  }
  return null;
}

export function whyBehindGoal(
  { tasks, goal }: Rules,
  task: number,
  possible: Uint8Array,
  names: readonly string[],
): Reason | null {
  const { weak, strong } = tasks[task];
  const onlyThroughGoal =
    weak.includes(goal) && possible[goal] && weak.every((one) => one === goal || !possible[one]);
  if (!strong.includes(goal) && !onlyThroughGoal) return null;
  return { message: `${names[task]} lies behind the goal, where play ends.`, tasks: [task, goal] };
}

/** Why a task could not be done even if nothing were ever spent or closed. Null if it only lies behind another such task. */
export function whyUnreachable(
  rules: Rules,
  task: number,
  possible: Uint8Array,
  names: readonly string[],
): Reason | null {
  const { tasks, items, goal } = rules;
  const { weak, strong, requires } = tasks[task];
  const name = names[task];
  const isPassed = (source: number): boolean => possible[source] === 1 && source !== goal;
  if (weak.length + strong.length === 0) return { message: `Nothing leads to ${name}.`, tasks: [task] };
  const entered = weak.length > 0 ? weak.some(isPassed) : strong.some(isPassed);
  const behind = whyBehindGoal(rules, task, possible, names);
  if (behind || !entered) return behind;
  const awaited = strong.filter((source) => !possible[source]);
  if (awaited.length > 0)
    return {
      message: `${name} waits for ${namedList(awaited, names)}, which cannot be done first.`,
      tasks: [task, ...awaited],
    };
  const lacking = whyLacking(rules, task, possible, names);
  if (lacking) return lacking;
  if (requires.length === 0)
    return { message: `No order does all that ${name} waits for.`, tasks: [task, ...strong] };
  const wanted = listed(
    requires.map(([item, count]) => (count > 1 ? `${items[item]} × ${count}` : items[item])),
  );
  return {
    message: `${name} needs ${wanted}, and not so much can be had before it.`,
    tasks: [task],
  };
}

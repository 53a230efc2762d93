import { listed } from '../../../base/words.ts';
import { Play, type Rules } from '../play.ts';
import type { Choices } from './choices.ts';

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

/** What the last task of a stranding order took away. */
export function whyStranded(
  rules: Rules,
  choices: Choices,
  order: readonly number[],
  names: readonly string[],
): Reason {
  const { tasks, items, start, goal } = rules;
  const last = order[order.length - 1];
  const play = new Play(rules);
  for (const task of order.slice(1)) play.take(task);
  const closed = tasks[last].out.inhibit.filter((task) => !play.done[task]);
  choices.takeTheRest(play, 0);

  const parts = closed.length > 0 ? [`${names[last]} closes ${namedList(closed, names)} for good.`] : [];
  const involved = [last, ...closed];
  for (const [item] of tasks[last].spends) {
    const waiting = choices.users[item].filter((task) => !play.done[task]);
    const vital = waiting.filter((task) => task === goal || !downstream(rules, start, task).has(goal));
    const starved = vital.length > 0 ? vital : waiting;
    if (starved.length === 0) continue;
    const supply = tasks.reduce((sum, { gives }) => sum + (gives.find(([one]) => one === item)?.[1] ?? 0), 0);
    const which = supply === 1 ? 'The only' : play.held[item] === 0 ? 'The last' : 'One';
    const left = play.held[item] === 0 ? 'none' : 'too few';
    parts.push(
      `${which} ${items[item]} is spent on ${names[last]}, which leaves ${left} for ${namedList(starved, names)}.`,
    );
    involved.push(...starved);
  }
  return { message: parts.join(' '), tasks: involved };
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

/** Why a task that no order does is stuck. Null if it only lies behind another such task. */
export function whyUnreachable(
  rules: Rules,
  task: number,
  possible: Uint8Array,
  names: readonly string[],
): Reason | null {
  const { tasks, items, goal } = rules;
  const { weak, strong, inhibit, requires } = tasks[task];
  const name = names[task];
  const isPassed = (source: number): boolean => possible[source] === 1 && source !== goal;
  if (weak.length + strong.length === 0) return { message: `Nothing leads to ${name}.`, tasks: [task] };
  const entered = weak.length > 0 ? weak.some(isPassed) : strong.some(isPassed);
  if (strong.includes(goal) || (!entered && weak.includes(goal) && possible[goal]))
    return { message: `${name} lies behind the goal, where play ends.`, tasks: [task, goal] };
  if (!entered) return null;
  const awaited = strong.filter((source) => !possible[source]);
  if (awaited.length > 0)
    return {
      message: `${name} waits for ${namedList(awaited, names)}, which cannot be done first.`,
      tasks: [task, ...awaited],
    };
  const lacking = whyLacking(rules, task, possible, names);
  if (lacking) return lacking;
  const closers = inhibit.filter(isPassed);
  if (closers.length > 0)
    return {
      message: `${name} is closed by ${namedList(closers, names)} before it can be done.`,
      tasks: [task, ...closers],
    };
  if (requires.length === 0)
    return { message: `No order does all that ${name} waits for.`, tasks: [task, ...strong] };
  const wanted = listed(
    requires.map(([item, count]) => (count > 1 ? `${items[item]} × ${count}` : items[item])),
  );
  return {
    message: `The player never still holds the ${wanted} for ${name} on getting there.`,
    tasks: [task],
  };
}

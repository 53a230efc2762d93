import { Play, type Rules } from '../play.ts';
import { Choices, ChoiceSet } from './choices.ts';

/** Where play stands after some choices, with every other open task done. */
export interface Situation {
  /** The goal is open. */
  readonly wins: boolean;
  /** Whether the goal can still be reached. Null where the budget ran out first. */
  alive: boolean | null;
  readonly next: { readonly choice: number; readonly situation: Situation }[];
}

export interface Exploration {
  readonly choices: Choices;
  readonly first: Situation;
  readonly foundDeadEnd: boolean;
  /** Tasks that some order does. */
  readonly reached: Uint8Array;
  /** Tasks that could be done if nothing were ever spent or closed. No other task can be done at all. */
  readonly conceivable: Uint8Array;
  /** The budget was enough. */
  readonly complete: boolean;
}

function conceivableTasks(rules: Rules, { users }: Choices): Uint8Array {
  const tasks = rules.tasks.map((task) => ({ ...task, spends: [], out: { ...task.out, inhibit: [] } }));
  const play = new Play({ ...rules, tasks });
  for (const task of play.order) {
    if (task === rules.goal) continue;
    const { out, gives } = tasks[task];
    for (const targets of [out.weak, out.strong, ...gives.map(([item]) => users[item])])
      for (const target of targets) if (play.canDo(target)) play.take(target);
  }
  return play.done;
}

/** Visits every set of choices that the player can make, within `budget` tries of a task. */
export function explore(rules: Rules, budget: number): Exploration {
  const choices = new Choices(rules);
  const play = new Play(rules);
  const made = new ChoiceSet(choices.list.length);
  const known = new Map<string, Situation>();
  const reached = new Uint8Array(rules.tasks.length);
  const conceivable = choices.list.length > 0 && !play.won ? conceivableTasks(rules, choices) : reached;
  let unseen = conceivable.reduce((sum, flag) => sum + flag, 0);
  let left = budget;
  let complete = true;
  let foundDeadEnd = false;

  const see = (task: number): void => {
    if (!reached[task]) unseen--;
    reached[task] = 1;
  };
  const visit = (from: number): Situation => {
    if (!play.won) left -= choices.takeTheRest(play, from);
    for (let at = from; at < play.order.length; at++) see(play.order[at]);
    const wins = play.won || (rules.goal >= 0 && play.canDo(rules.goal));
    const situation: Situation = { wins, alive: wins, next: [] };
    if (wins) see(rules.goal);
    const length = play.order.length;
    // Once a goal that nothing can take away is open, only tasks not yet seen are worth looking for.
    const secure = wins && !choices.has(rules.goal);
    left -= choices.list.length;
    for (let position = 0; position < choices.list.length && !play.won; position++) {
      if (secure && unseen <= 0) break;
      const choice = choices.list[position];
      if (!play.canDo(choice)) continue;
      if (left < 0) {
        complete = false;
        situation.alive ||= null;
        break;
      }
      made.flip(position);
      left -= 4 + (choices.list.length >> 4);
      const key = made.key;
      let after = known.get(key);
      if (!after) {
        play.take(choice);
        known.set(key, (after = visit(length)));
        play.rewind(length);
      }
      made.flip(position);
      situation.next.push({ choice, situation: after });
      if (after.alive !== false) situation.alive ||= after.alive;
    }
    if (situation.alive === false) foundDeadEnd = true;
    return situation;
  };
  const first = visit(0);
  return { choices, first, foundDeadEnd, reached, conceivable, complete };
}

import { Play, type Rules } from '../play.ts';
import type { Choices } from './choices.ts';

/** How many tasks the search for the shortest order may look at. */
const BUDGET = 3_000_000;

/**
 * Finds the fewest tasks with which a given set of choices can be made. It works back from the choices: wherever the
 * tasks in hand cannot be played, one of a few others must join them, and each is tried in turn.
 */
export class ShortestOrder {
  /** The shortest order so far, over all sets of choices. */
  best: number[];
  #left = BUDGET;
  readonly #rules: Rules;
  readonly #choices: Choices;
  readonly #givers: number[][];
  readonly #members: number[] = [];
  readonly #isMember: Uint8Array;
  readonly #isRuledOut: Uint8Array;

  /** `fallback` is any order that does the job. */
  constructor(rules: Rules, choices: Choices, fallback: number[]) {
    this.best = fallback;
    this.#rules = rules;
    this.#choices = choices;
    this.#isMember = new Uint8Array(rules.tasks.length);
    this.#isRuledOut = new Uint8Array(rules.tasks.length);
    this.#givers = rules.items.map(() => []);
    rules.tasks.forEach(({ gives }, task) => gives.forEach(([item]) => this.#givers[item].push(task)));
  }

  /** Whether `best` is proven to be the shortest. */
  get exact(): boolean {
    return this.#left >= 0;
  }

  consider(wanted: readonly number[]): void {
    this.#tryWith([this.#rules.start, ...wanted]);
  }

  #tryWith(tasks: readonly number[]): void {
    const length = this.#members.length;
    const pending = [...tasks];
    for (const task of pending) {
      if (this.#isMember[task]) continue;
      this.#isMember[task] = 1;
      this.#members.push(task);
      if (task === this.#rules.start) continue;
      const { strong, weak } = this.#rules.tasks[task];
      pending.push(...strong, ...(weak.length === 1 ? weak : []));
    }
    const added = this.#members.slice(length);
    const allowed = added.every((task) => tasks.includes(task) || this.#mayJoin(task));
    if (allowed && this.#members.length < this.best.length && this.exact) {
      this.#left -= this.#rules.tasks.length;
      const options = this.#missingWay() ?? this.#missingItem() ?? this.#playOrWiden();
      for (const option of options) {
        this.#tryWith([option]);
        this.#isRuledOut[option] = 1;
      }
      for (const option of options) this.#isRuledOut[option] = 0;
    }
    for (const task of this.#members.splice(length)) this.#isMember[task] = 0;
  }

  #mayJoin(task: number): boolean {
    return !this.#isRuledOut[task] && !this.#choices.has(task) && task !== this.#rules.goal;
  }

  #newcomers(tasks: readonly number[]): number[] {
    return [...new Set(tasks)].filter((task) => !this.#isMember[task] && this.#mayJoin(task));
  }

  /** The tasks that weak edges lead to through `usable` tasks, nearest first. */
  #flood(usable: (task: number) => boolean): Set<number> {
    const { tasks, start, goal } = this.#rules;
    const isRoot = (task: number): boolean =>
      task === start || (tasks[task].weak.length === 0 && usable(task));
    const found = new Set([...tasks.keys()].filter(isRoot));
    for (const task of found)
      if (task !== goal) for (const next of tasks[task].out.weak) if (usable(next)) found.add(next);
    return found;
  }

  #missingWay(): number[] | null {
    const { tasks } = this.#rules;
    const entered = this.#flood((task) => this.#isMember[task] === 1);
    const stuck = this.#members.find((task) => !entered.has(task));
    if (stuck === undefined) return null;
    const island = new Set([stuck]);
    for (const task of island)
      for (const source of tasks[task].weak) if (this.#isMember[source]) island.add(source);
    const sources = new Set(this.#newcomers([...island].flatMap((task) => tasks[task].weak)));
    const outside = this.#flood(
      (task) => !island.has(task) && (this.#isMember[task] === 1 || this.#mayJoin(task)),
    );
    return [...outside].filter((task) => sources.has(task));
  }

  #missingItem(): number[] | null {
    const { tasks, items, start } = this.#rules;
    const [given, spent, required] = [0, 1, 2].map(() => new Int32Array(items.length));
    for (const task of this.#members) {
      for (const [item, count] of tasks[task].gives) given[item] += count;
      if (task === start) continue;
      for (const [item, count] of tasks[task].spends) spent[item] += count;
      for (const [item, count] of tasks[task].requires) required[item] = Math.max(required[item], count);
    }
    const item = given.findIndex((count, one) => count < Math.max(spent[one], required[one]));
    return item < 0 ? null : this.#newcomers(this.#givers[item]);
  }

  /** Records the tasks in hand if some order plays them all. If none does, any task that could help is an option. */
  #playOrWiden(): number[] {
    const { tasks, goal } = this.#rules;
    const play = new Play(this.#rules);
    const decisions = this.#members.filter((task) => this.#choices.has(task) || task === goal);
    const tried = new Set<string>();
    const finish = (from: number): boolean => {
      if (!play.won) this.#left -= decisions.length + this.#choices.takeTheRest(play, from, this.#isMember);
      const length = play.order.length;
      const key = decisions.map((task) => play.done[task]).join('');
      if (length === this.#members.length) return true;
      if (play.won || tried.has(key) || !this.exact) return false;
      tried.add(key);
      return decisions.some((task) => {
        play.rewind(length);
        if (!play.canDo(task)) return false;
        play.take(task);
        return finish(length);
      });
    };
    if (finish(0)) {
      this.best = [...play.order];
      return [];
    }
    return this.#newcomers(
      this.#members.flatMap((task) => [
        ...tasks[task].weak,
        ...tasks[task].requires.flatMap(([item]) => this.#givers[item]),
      ]),
    );
  }
}

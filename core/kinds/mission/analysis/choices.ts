import type { Play, Rules } from '../play.ts';

/**
 * Splits tasks into choices and the rest. A task is a choice if its moment matters: it closes a task or can be closed,
 * or it competes for an item that gets spent. Any other task stays open once it is open and takes nothing from
 * another, so doing it at once changes no outcome.
 */
export class Choices {
  readonly list: number[] = [];
  /** For each item, the tasks that require it. */
  readonly users: number[][];
  readonly #isChoice: Uint8Array;
  readonly #rules: Rules;

  constructor(rules: Rules) {
    const { tasks, items, start, goal } = rules;
    const spent = new Set<number>();
    this.#rules = rules;
    this.users = items.map(() => []);
    tasks.forEach(({ requires, spends }, task) => {
      if (task === start) return;
      for (const [item] of requires) this.users[item].push(task);
      if (task !== goal) for (const [item] of spends) spent.add(item);
    });
    this.#isChoice = new Uint8Array(tasks.length);
    tasks.forEach(({ requires, inhibit, out }, task) => {
      const contested = requires.some(([item]) => spent.has(item) && this.users[item].length > 1);
      const closes = task !== goal && out.inhibit.length > 0;
      if (task === start || !(contested || closes || inhibit.some((closer) => closer !== goal))) return;
      this.#isChoice[task] = 1;
      if (task !== goal) this.list.push(task);
    });
  }

  has(task: number): boolean {
    return this.#isChoice[task] === 1;
  }

  /**
   * Does every open task that is neither a choice nor the goal, and those that they open in turn. Only what the tasks
   * from `from` on in the order have opened is looked at. Returns how many tasks it tried.
   */
  takeTheRest(play: Play, from: number, allowed?: Uint8Array): number {
    const { tasks, goal } = this.#rules;
    let tried = 0;
    const attempt = (targets: readonly number[]): void => {
      tried += targets.length;
      for (const task of targets)
        if (task !== goal && !this.#isChoice[task] && allowed?.[task] !== 0 && play.canDo(task))
          play.take(task);
    };
    for (let at = from; at < play.order.length; at++) {
      const { out, gives } = tasks[play.order[at]];
      attempt(out.weak);
      attempt(out.strong);
      for (const [item] of gives) attempt(this.users[item]);
    }
    return tried;
  }
}

/** The set of choices made so far, as a key for maps. */
export class ChoiceSet {
  readonly #words: number[];

  constructor(size: number) {
    this.#words = new Array<number>(Math.ceil(size / 16)).fill(0);
  }

  flip(position: number): void {
    this.#words[position >> 4] ^= 1 << (position & 15);
  }

  get key(): string {
    return String.fromCharCode(...this.#words);
  }
}

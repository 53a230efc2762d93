import { indexById, type Mission } from './mission.ts';

/** An item, by its index in `Rules.items`, and how many of it. */
export type Amount = readonly [item: number, count: number];

/** One task's part in the rules. Tasks are named by their index in the mission's `nodes`. */
export interface TaskRules {
  /** The sources of the edges that lead to it. */
  readonly weak: number[];
  readonly strong: number[];
  readonly inhibit: number[];
  /** The targets of the edges that leave it. */
  readonly out: { readonly weak: number[]; readonly strong: number[]; readonly inhibit: number[] };
  readonly gives: readonly Amount[];
  readonly spends: readonly Amount[];
  /** What the player must hold, whether it is then kept or spent. */
  readonly requires: readonly Amount[];
}

export interface Rules {
  readonly tasks: readonly TaskRules[];
  readonly items: readonly string[];
  readonly index: ReadonlyMap<string, number>;
  /** -1 where the mission lacks one. */
  readonly start: number;
  readonly goal: number;
}

const NOTHING: readonly Amount[] = [];

export function rulesOf(mission: Mission): Rules {
  const items = new Map<string, number>();
  const amounts = (...lists: (readonly string[] | undefined)[]): readonly Amount[] => {
    if (!lists.some((list) => list?.length)) return NOTHING;
    const most = new Map<number, number>();
    for (const list of lists)
      for (const name of list ?? []) {
        const item = items.get(name) ?? items.size;
        items.set(name, item);
        most.set(item, Math.max(most.get(item) ?? 0, list?.filter((other) => other === name).length ?? 0));
      }
    return [...most];
  };
  const tasks = mission.nodes.map(({ gives, needs, spends }): TaskRules => ({
    weak: [],
    strong: [],
    inhibit: [],
    out: { weak: [], strong: [], inhibit: [] },
    gives: amounts(gives),
    spends: amounts(spends),
    requires: amounts(needs, spends),
  }));
  const index = indexById(mission);
  for (const { from, to, kind, twoWay } of mission.edges) {
    const source = index.get(from);
    const target = index.get(to);
    if (source === undefined || target === undefined) continue;
    tasks[target][kind].push(source);
    tasks[source].out[kind].push(target);
    if (!twoWay) continue;
    tasks[source][kind].push(target);
    tasks[target].out[kind].push(source);
  }
  const start = index.get(mission.start) ?? -1;
  const goal = index.get(mission.goal) ?? -1;
  return { tasks, items: [...items.keys()], index, start, goal };
}

/** Why a task cannot be done now. */
export type Obstacle =
  | { readonly kind: 'done' | 'no-way' }
  | { readonly kind: 'closed' | 'waiting'; readonly tasks: readonly number[] }
  | { readonly kind: 'item'; readonly item: number; readonly count: number };

/** One play of a mission. It begins with the start done. */
export class Play {
  readonly rules: Rules;
  /** The tasks done so far, in order. */
  readonly order: number[] = [];
  readonly done: Uint8Array;
  /** How many of each item the player holds. */
  readonly held: Int32Array;
  readonly #weakDone: Int32Array;
  readonly #strongDone: Int32Array;
  readonly #closers: Int32Array;

  constructor(rules: Rules) {
    const count = rules.tasks.length;
    const counters = new Int32Array(3 * count + rules.items.length);
    this.rules = rules;
    this.done = new Uint8Array(count);
    this.#weakDone = counters.subarray(0, count);
    this.#strongDone = counters.subarray(count, 2 * count);
    this.#closers = counters.subarray(2 * count, 3 * count);
    this.held = counters.subarray(3 * count);
    if (rules.start >= 0) this.take(rules.start);
  }

  get won(): boolean {
    return this.done[this.rules.goal] === 1;
  }

  /** Play ends at the goal, which is for the caller to mind. */
  canDo(task: number): boolean {
    if (this.done[task] || this.#closers[task] > 0) return false;
    const { weak, strong, requires } = this.rules.tasks[task];
    if (this.#strongDone[task] < strong.length) return false;
    if (weak.length > 0 ? this.#weakDone[task] === 0 : strong.length === 0) return false;
    for (const [item, count] of requires) if (this.held[item] < count) return false;
    return true;
  }

  obstacle(task: number): Obstacle | null {
    if (this.canDo(task)) return null;
    if (this.done[task]) return { kind: 'done' };
    const { weak, strong, inhibit, requires } = this.rules.tasks[task];
    if (this.#closers[task] > 0) return { kind: 'closed', tasks: inhibit.filter((one) => this.done[one]) };
    if (weak.length > 0 && this.#weakDone[task] === 0) return { kind: 'no-way' };
    const awaited = strong.filter((one) => !this.done[one]);
    if (awaited.length > 0) return { kind: 'waiting', tasks: awaited };
    const lacking =
      weak.length + strong.length > 0 && requires.find(([item, count]) => this.held[item] < count);
    return lacking ? { kind: 'item', item: lacking[0], count: lacking[1] } : { kind: 'no-way' };
  }

  /** Does a task, without asking whether it can be done. */
  take(task: number): void {
    this.order.push(task);
    this.#count(task, 1);
  }

  /** A copy in which the task has been done too. */
  after(task: number): Play {
    const next = new Play(this.rules);
    next.rewind(0);
    for (const done of [...this.order, task]) next.take(done);
    return next;
  }

  /** Takes back all but the first `length` tasks. */
  rewind(length: number): void {
    while (this.order.length > length) this.#count(this.order.pop() ?? 0, -1);
  }

  #count(task: number, sign: 1 | -1): void {
    const { out, gives, spends } = this.rules.tasks[task];
    this.done[task] = sign > 0 ? 1 : 0;
    for (const target of out.weak) this.#weakDone[target] += sign;
    for (const target of out.strong) this.#strongDone[target] += sign;
    for (const target of out.inhibit) this.#closers[target] += sign;
    for (const [item, count] of gives) this.held[item] += sign * count;
    for (const [item, count] of spends) this.held[item] -= sign * count;
  }
}

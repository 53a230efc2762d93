import { listed } from '../../base/words.ts';
import type { Cell } from '../kit/space.ts';
import { taskNames } from '../mission/mission.ts';
import { Play, type Rules } from '../mission/play.ts';
import { floorplanOf } from './floorplan-of.ts';
import type { Floorplan } from './floorplan.ts';
import { isFurnishing, type Level } from './level.ts';
import { entriesOf } from './ways.ts';

/** What one step did. */
export interface Step {
  readonly moved: boolean;
  /** Why a door would not open, as a sentence. A wall gives no reason. */
  readonly refusal?: string;
  /** The index of a door that was passed for the first time. */
  readonly opened?: number;
  /** The index of a task that was done by entering its room. */
  readonly did?: number;
  /** The index of a task's object that was reached. */
  readonly reached?: number;
}

/** Plays up to `target`, deepest task first. It is taken as soon as it can be, or if `isLast` when nothing else is left. */
function playTo(rules: Rules, target: number, isLast: boolean): Play | null {
  const play = new Play(rules);
  const onward = (task: number): number[] => [...rules.tasks[task].out.weak, ...rules.tasks[task].out.strong];
  const offered = onward(rules.start);
  while (!play.done[target]) {
    const other = offered.findLast((task) => task !== rules.goal && play.canDo(task));
    const next = play.canDo(target) && !(isLast && other !== undefined) ? target : other;
    if (next === undefined) return null;
    play.take(next);
    offered.push(...onward(next).filter((task) => !play.done[task]));
  }
  return play;
}

/** As many tasks as one order finds, with the goal last. Null if that order does not reach it. */
export function tourOf(rules: Rules): number[] | null {
  const play = playTo(rules, rules.goal, true);
  return play && [...play.order];
}

/** Tasks that lead to `target`, in an order that can be played and with none to spare. Null if none was found. */
export function orderTo(rules: Rules, target: number): number[] | null {
  const play = playTo(rules, target, false);
  if (!play) return null;
  let order = [...play.order];
  for (let at = order.length - 2; at > 0; at--) {
    play.rewind(at);
    const holds = order.slice(at + 1).every((task) => play.canDo(task) && (play.take(task), true));
    if (holds) order = order.toSpliced(at, 1);
  }
  return order;
}

/**
 * One player in a level. These rules serve both play and the proof.
 * Entering a task's room does the task and spends what it spends, so a doorway refuses whoever may not do it.
 * What the task gives lies at its object, if it has one, and the level is won at the goal's.
 */
export class Walk {
  readonly site: Floorplan;
  play: Play;
  /** The doors passed so far, by index. */
  opened: ReadonlySet<number>;
  /** The player's cell, as a number of `site.walkways`. */
  at: number;
  readonly #level: Level;
  /** By task: the index and cell of its object, until that is reached. */
  #spots: Map<number, { object: number; cell: number }>;

  /** From a cell other than the start, the tasks that lead there count as done. From another walk, it is a copy. */
  constructor(level: Level, from?: Cell | Walk) {
    const original = from instanceof Walk ? from : undefined;
    const site = (this.site = original?.site ?? floorplanOf(level));
    const { walkways, rules, tasks } = site;
    this.#level = level;
    this.play = original?.play ?? new Play(rules);
    this.opened = original?.opened ?? new Set();
    this.#spots = original ? original.#spots : new Map();
    this.at = original?.at ?? 0;
    if (from instanceof Walk) return;
    level.objects.forEach(({ type, room, cell }, object) => {
      if (!isFurnishing(type))
        this.#spots.set(tasks[site.roomIndex.get(room) ?? 0], { object, cell: walkways.numberOf(cell) });
    });
    const start =
      this.spotOf(rules.start) ??
      walkways.cells.findIndex((cell) => tasks[site.roomAt(cell)] === rules.start);
    this.#spots.delete(rules.start);
    this.at = Math.max(0, from && walkways.numberOf(from) >= 0 ? walkways.numberOf(from) : start);

    const room = site.roomAt(this.cell);
    const here =
      tasks[room] >= 0 ? tasks[room] : Math.max(0, site.doors[site.doorsOf[room]?.[0]]?.ends[0] ?? 0);
    for (const task of (orderTo(rules, here) ?? [rules.start, here]).slice(1)) {
      this.play.take(task);
      if (task !== here) this.#spots.delete(task);
    }
  }

  /** Steps replace the progress and never change it, so a copy can share it. */
  copy(): Walk {
    return new Walk(this.#level, this);
  }

  get cell(): Cell {
    return this.site.walkways.cells[this.at];
  }

  get won(): boolean {
    return this.play.won && !this.#spots.has(this.site.rules.goal);
  }

  /** Whether the same doors refuse both. */
  hasProgressOf(other: Walk): boolean {
    return this.play === other.play && this.#spots === other.#spots;
  }

  /** The names of the items in hand, once for each. */
  get held(): string[] {
    return this.site.rules.items.flatMap((name, item) =>
      Array<string>(Math.max(0, this.#inHand(item))).fill(name),
    );
  }

  /** The cell, by number, of a task's object while it has not been reached. */
  spotOf(task: number): number | undefined {
    return this.#spots.get(task)?.cell;
  }

  /** Why a door cannot be passed into `room` now, or null if it can. */
  refusal(door: number, room: number): string | null {
    const { doors, tasks, rules } = this.site;
    const { ends, rooms, gate } = doors[door];
    const task = tasks[room];
    const from = ends[1 - rooms.indexOf(room)];
    if (task < 0 || this.play.done[task]) return null;
    const name = (one: number): string => taskNames(this.#level.mission)[one];
    if (this.play.won) return 'The goal is in this room.';
    if (!entriesOf(rules, task).includes(from)) return 'This way opens from the other side.';
    const obstacle = this.play.obstacle(task);
    if (obstacle?.kind === 'closed') return `This way was closed by ${listed(obstacle.tasks.map(name))}.`;
    if (obstacle?.kind === 'waiting') return `This way opens after ${listed(obstacle.tasks.map(name))}.`;
    const lacking = rules.tasks[task].requires.find(([item, count]) => this.#inHand(item) < count);
    if (lacking)
      return `This way needs ${lacking[1] > 1 ? `${lacking[1]} × ` : 'the '}${rules.items[lacking[0]]}.`;
    if (obstacle) return 'This way opens from the other side.';
    const lever =
      gate === 'portcullis' && this.#level.objects[this.#spots.get(from)?.object ?? -1]?.type === 'lever';
    return lever ? `The lever in ${name(from)} opens this way.` : null;
  }

  /** Tries one step. Directions are 0 north (-z), 1 east (+x), 2 south and 3 west. */
  step(direction: number): Step {
    const { site } = this;
    const to = site.walkways.next[4 * this.at + direction] ?? -1;
    if (to < 0) return { moved: false };
    const door = site.doorAt(this.at, direction);
    const room = site.roomAt(site.walkways.cells[to]);
    const refusal = door >= 0 && this.refusal(door, room);
    if (refusal) return { moved: false, refusal };

    const task = site.tasks[room];
    const step: { -readonly [Key in keyof Step]: Step[Key] } = { moved: true };
    this.at = to;
    if (door >= 0 && !this.opened.has(door)) this.opened = new Set(this.opened).add((step.opened = door));
    if (door >= 0 && task >= 0 && !this.play.done[task]) this.play = this.play.after((step.did = task));
    if (this.spotOf(task) === to) {
      step.reached = this.#spots.get(task)?.object;
      this.#spots = new Map(this.#spots);
      this.#spots.delete(task);
    }
    return step;
  }

  #inHand(item: number): number {
    let count = this.play.held[item];
    for (const task of this.#spots.keys())
      if (this.play.done[task])
        count -= this.site.rules.tasks[task].gives.find(([one]) => one === item)?.[1] ?? 0;
    return count;
  }
}

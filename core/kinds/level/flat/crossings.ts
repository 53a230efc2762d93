import { counted, listed } from '../../../base/words.ts';
import { isPlanar } from '../../mission/evolution/planarity.ts';
import { taskNames, type Mission } from '../../mission/mission.ts';
import { rulesOf } from '../../mission/play.ts';
import { RefusalError } from '../refusal.ts';
import { pairKey, waysOf, type Way } from '../ways.ts';

const MOST_NAMED = 4;

/** The ways of a mission, parted into those by which each task is first reached and those that close loops. */
export class MissionLoops {
  readonly closing: readonly Way[];
  readonly #mission: Mission;
  readonly #tree: readonly Way[];
  readonly #enteredFrom: Int32Array;

  constructor(mission: Mission) {
    const { ways, enteredFrom } = waysOf(rulesOf(mission));
    const isFirst = ([from, to]: Way): boolean => enteredFrom[to] === from || enteredFrom[from] === to;
    this.#mission = mission;
    this.#enteredFrom = enteredFrom;
    this.#tree = ways.filter(isFirst);
    this.closing = ways.filter((way) => !isFirst(way));
  }

  /** The tasks round the loop that a way closes. */
  loopOf([from, to]: Way): number[] {
    const [up, down] = [from, to].map((task) => {
      const path = [task];
      for (let at = this.#enteredFrom[task]; at >= 0; at = this.#enteredFrom[at]) path.push(at);
      return path;
    });
    const fork = up.findIndex((task) => down.includes(task));
    return [...up.slice(0, fork + 1), ...down.slice(0, down.indexOf(up[fork])).reverse()];
  }

  /** Those that close a loop of odd length. No other choice of ways leaves none. */
  odd(): Way[] {
    return this.closing.filter((way) => this.loopOf(way).length % 2 === 1);
  }

  /** Ways without which, and without `gone`, the rest can lie flat. Each of them would have to cross another. */
  crossing(gone: readonly Way[], checkpoint: () => void): Way[] {
    const liesFlat = (ways: readonly Way[]): boolean =>
      isPlanar(
        this.#mission.nodes.length,
        ways.map(([from, to]) => ({ from, to })),
      );
    const kept = [...this.#tree];
    const crossing: Way[] = [];
    // Halving finds the few that cross among many that do not.
    const add = (ways: readonly Way[]): void => {
      checkpoint();
      if (liesFlat([...kept, ...ways])) kept.push(...ways);
      else if (ways.length === 1) crossing.push(ways[0]);
      else [ways.slice(0, ways.length >> 1), ways.slice(ways.length >> 1)].forEach(add);
    };
    const others = this.closing.filter((way) => !gone.includes(way));
    if (others.length > 0) add(others);
    return crossing;
  }

  /** The way, not yet among `jumps`, that closes the shortest loop through a task, or else any loop. */
  nearestTo(task: number, jumps: ReadonlySet<string>): Way | undefined {
    const rank = (way: Way): number => {
      const loop = this.loopOf(way);
      return way.includes(task) ? 0 : loop.length + (loop.includes(task) ? 0 : this.#mission.nodes.length);
    };
    return this.closing
      .filter((way) => !jumps.has(pairKey(...way)))
      .sort((a, b) => rank(a) - rank(b))
      .at(0);
  }

  crossingRefusal(ways: readonly Way[]): RefusalError {
    const names = taskNames(this.#mission);
    const named = ways.slice(0, MOST_NAMED).map(([from, to]) => `from ${names[from]} to ${names[to]}`);
    const more = ways.length > MOST_NAMED ? [`${ways.length - MOST_NAMED} more`] : [];
    const [subject, object] = ways.length === 1 ? ['way', 'it'] : ['ways', 'them'];
    const remedy = `Build ${object} as stairs or a teleporter, or take ${object} out`;
    return this.#refusal(
      `The mission cannot lie flat: the ${subject} ${listed([...named, ...more])} would have to cross others. ${remedy}.`,
      ways.flat(),
      ways,
    );
  }

  oddRefusal(way: Way): RefusalError {
    const names = taskNames(this.#mission);
    const loop = this.loopOf(way);
    return this.#refusal(
      `The loop through ${listed(loop.map((task) => names[task]))} has ${counted(loop.length, 'room')}, and on a grid of screens no loop has an odd length. Add a task to it, allow corridors, or build one of its ways as stairs or a teleporter.`,
      loop,
      loop.map((task, at) => [task, loop[(at + 1) % loop.length]]),
    );
  }

  #refusal(message: string, tasks: readonly number[], ways: readonly Way[]): RefusalError {
    const idOf = (task: number): string => this.#mission.nodes[task].id;
    return new RefusalError(message, [...new Set(tasks)].map(idOf), undefined, {
      ways: ways.map(([from, to]) => [idOf(from), idOf(to)]),
      offersJumps: true,
    });
  }
}

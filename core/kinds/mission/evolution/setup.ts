import { InputError } from '../../../base/errors.ts';
import { groupBy } from '../../../base/group-by.ts';
import type { Method } from '../../../base/job.ts';
import { counted, listed } from '../../../base/words.ts';
import { wayEdges } from '../facts.ts';
import { idMaker, taskNames, type Mission, type MissionEdge, type MissionNode } from '../mission.ts';
import { hasItems, itemsOf } from '../symbols.ts';
import { genomeOf, mustStay, typesFor, type Genome } from './genome.ts';
import type { MutationOptions } from './mutations.ts';
import { isPlanar } from './planarity.ts';
import { scorerFor } from './scorer.ts';
import { MAX_EVOLVED_TASKS, wantedOf, type Wishes } from './wishes.ts';

const MOST_NAMED = 6;

/** What one search is asked for: the mission that it begins with, and the wishes. It throws if they conflict. */
export class EvolutionSetup {
  readonly source: Mission;
  readonly wishes: Wishes;
  readonly method: Method;
  readonly first: Genome;
  readonly options: MutationOptions;
  /** Every edge is a two-way door and no task has items, so soundness takes one flood and no analysis. */
  readonly isPlain: boolean;
  readonly #fixedEdges: MissionEdge[];

  constructor(source: Mission, wishes: Wishes, method: Method = 'default') {
    if (wantedOf(wishes).length === 0)
      throw new InputError(
        'Every weight is zero, so there is nothing to aim for. Give at least one objective a weight.',
      );
    if (source.nodes.length > MAX_EVOLVED_TASKS)
      throw new InputError(
        `This mission has ${counted(source.nodes.length, 'task')}. Evolution works on up to ${MAX_EVOLVED_TASKS}.`,
      );
    if (!scorerFor(source, wishes))
      throw new InputError(
        'Evolution needs a mission with a start and a goal, which are two different tasks.',
      );
    const types = typesFor(source);
    const active = [...types.values()].filter(
      ({ symbol, category }) => symbol.terminal && category !== 'neutral',
    );
    // A stray key would make a lock pointless, so symbols with items are added only where there are no others.
    const itemless = active.filter(({ symbol }) => !hasItems(symbol));
    const drawable = itemless.length > 0 ? itemless : active;
    if (drawable.length === 0)
      throw new InputError(
        'No terminal symbol is a fight, a puzzle or a reward. Give some a category in the alphabet.',
      );
    const isPaper = method === 'paper';
    const ways = new Set(wayEdges(source));
    this.source = source;
    this.wishes = wishes;
    this.method = method;
    this.first = genomeOf(source, types);
    this.options = {
      groups: isPaper ? [drawable] : [...groupBy(drawable, ({ category }) => category).values()],
      twoWay: 2 * this.first.doors.filter(({ twoWay }) => twoWay).length >= ways.size,
      repeats: isPaper,
      mostTasks: isPaper ? MAX_EVOLVED_TASKS : wishes.maxTasks,
    };
    this.isPlain =
      source.edges.every(({ kind, twoWay }) => kind === 'weak' && twoWay) &&
      ![...source.nodes, ...drawable.map(({ symbol }) => symbol)].some(hasItems);
    this.#fixedEdges = source.edges.filter(({ kind }, at) => kind !== 'weak' && !ways.has(at));
    this.#requireRoomForPins();
  }

  /**
   * Tasks that stay keep their ids and positions. With `afresh`, only those that had to stay count as staying, so that
   * the rest of a mission that is all but new can be laid out freely.
   */
  missionOf({ genes, doors }: Genome, afresh = false): Mission {
    const { recipe, ...source } = this.source;
    const newId = idMaker(source.nodes.map(({ id }) => id));
    const nodes = genes.map(({ type: { symbol }, origin, kept }): MissionNode => {
      const old = origin < 0 || (afresh && !kept) ? undefined : source.nodes[origin];
      if (old?.symbol === symbol.name) return old;
      return {
        id: old?.id ?? newId(),
        symbol: symbol.name,
        ...itemsOf(symbol),
        ...(old?.x !== undefined && { x: old.x, y: old.y }),
      };
    });
    const edges = doors.map(({ from, to, twoWay, origin }): MissionEdge => {
      const rest = origin < 0 ? { kind: 'weak' as const, ...(twoWay && { twoWay }) } : source.edges[origin];
      return { ...rest, from: nodes[from].id, to: nodes[to].id };
    });
    return { ...source, nodes, edges: [...edges, ...this.#fixedEdges] };
  }

  #requireRoomForPins(): void {
    const { minTasks, maxTasks, minLoops, maxLoops } = this.wishes;
    const names = taskNames(this.source);
    const { genes } = this.first;
    const kept = genes.filter(mustStay);
    const doors = this.first.doors.filter((door) => door.kept);
    const named = (some: typeof kept): string =>
      listed([
        ...some.slice(0, MOST_NAMED).map(({ origin }) => names[origin]),
        ...(some.length > MOST_NAMED ? ['others'] : []),
      ]);
    const refuse = (message: string): never => {
      throw new InputError(message);
    };
    if (minTasks > maxTasks)
      refuse(`The size range is empty: at least ${minTasks} tasks, but at most ${maxTasks}.`);
    if (minLoops > maxLoops)
      refuse(`The range of loops is empty: at least ${minLoops}, but at most ${maxLoops}.`);
    for (const unique of ['boss', 'altar']) {
      const rivals = kept.filter(({ type }) => type.unique === unique);
      if (rivals.length > 1)
        refuse(
          `${named(rivals)} must all stay, but a mission may have one ${unique} only. Unpin all but one.`,
        );
    }
    if (this.method === 'paper') return;
    if (kept.length > maxTasks)
      refuse(
        `${kept.length} tasks must stay (${named(kept)}), but the size range ends at ${maxTasks}. Pinned and neutral tasks stay, and so do locks and keys.`,
      );

    const groups = genes.map((_, task) => task);
    const groupOf = (task: number): number => (groups[task] === task ? task : groupOf(groups[task]));
    const closing = doors.filter(({ from, to }) => {
      const joinedAlready = groupOf(from) === groupOf(to);
      groups[groupOf(from)] = groupOf(to);
      return joinedAlready;
    });
    if (closing.length > maxLoops)
      refuse(
        `The pinned edges make ${counted(closing.length, 'loop')}, but at most ${maxLoops} may be there. Unpin some, or allow more.`,
      );
    const twins = [
      ...groupBy(doors, ({ from, to }) => `${Math.min(from, to)} ${Math.max(from, to)}`).values(),
    ].find(({ length }) => length > 1);
    if (twins)
      refuse(
        `Two pinned edges join ${named([genes[twins[0].from], genes[twins[0].to]])}, where one is allowed.`,
      );
    if (!isPlanar(genes.length, doors))
      refuse('The pinned edges cannot be drawn without crossing, so no flat level holds them. Unpin some.');
  }
}

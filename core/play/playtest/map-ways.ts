import { insertDearestFirst } from '../../base/search/dearest-first.ts';
import type { MapSimulation, MapState } from '../map-simulation.ts';
import { costsNoLife, NO_EVENTS } from '../simulation.ts';
import type { WayQuest } from './cheapest-way.ts';
import { movesOf, type Move } from './legs.ts';

/** A step as it is for a player who has met nothing yet. */
interface Edge extends Move<MapState> {
  readonly to: number;
  /** The entity that it meets, or -1, and the same step once that is gone. */
  readonly entity: number;
  readonly after?: Edge;
}

/** What one search knows of each node. It holds for the search whose number is the node's stamp. */
interface Notes {
  search: number;
  readonly stamps: number[];
  readonly costs: number[];
}

const NOTHING_MET: ReadonlySet<number> = new Set();
const SETTLED = -1;

/**
 * Finds the ways that `cheapestWay` does, many times faster. On a map, what has been met never opens or bars a step, so
 * each step is taken on the simulation once and then remembered.
 */
export class MapWays {
  readonly #simulation: MapSimulation;
  readonly #nodes = new Map<number, number>();
  readonly #states: MapState[] = [];
  readonly #edges: (readonly Edge[] | undefined)[] = [];
  /** A quest may ask for a search of its own, so each depth has its notes. */
  readonly #notes: Notes[] = [];
  #depth = 0;

  constructor(simulation: MapSimulation) {
    this.#simulation = simulation;
  }

  find(from: MapState, quest: WayQuest<MapState>): Move<MapState>[] | undefined {
    const notes = (this.#notes[this.#depth++] ??= { search: 0, stamps: [], costs: [] });
    try {
      const actions = this.#search(from, quest, notes)?.map(({ action }) => action);
      return actions && movesOf(this.#simulation, from, actions);
    } finally {
      this.#depth--;
    }
  }

  #search(from: MapState, { isSought, tollOf, mostCost = Infinity }: WayQuest<MapState>, notes: Notes) {
    const search = ++notes.search;
    const { stamps, costs } = notes;
    // An entry is a step, its cost so far and the entry before it. Plain steps stay in order, and the others are sorted.
    const steps: Edge[] = [{ state: from, events: NO_EVENTS, action: 0, to: this.#nodeOf(from), entity: -1 }];
    const totals = [0];
    const before = [-1];
    const plain = [0];
    const tolled: number[] = [];
    for (let next = 0; next < plain.length || tolled.length > 0;) {
      const cheapest = tolled.length > 0 ? totals[tolled[tolled.length - 1]] : Infinity;
      const entry =
        next < plain.length && totals[plain[next]] <= cheapest ? plain[next++] : (tolled.pop() ?? 0);
      const node = steps[entry].to;
      if (totals[entry] > mostCost) break;
      if (entry > 0 && isSought(steps[entry])) {
        const way: Edge[] = [];
        for (let at = entry; at > 0; at = before[at]) way.push(steps[at]);
        return way.reverse();
      }
      if (stamps[node] === search && costs[node] === SETTLED) continue;
      const edges = this.#edges[node] ?? this.#explore(node);
      while (stamps.length < this.#states.length) costs[stamps.push(0) - 1] = 0;
      stamps[node] = search;
      costs[node] = SETTLED;
      for (const fresh of edges) {
        const edge = fresh.after && from.met.has(fresh.entity) ? fresh.after : fresh;
        const least = stamps[edge.to] === search ? costs[edge.to] : Infinity;
        if (least <= totals[entry] + 1) continue;
        const toll = tollOf(edge);
        const total = totals[entry] + 1 + toll;
        if (total >= least) continue;
        stamps[edge.to] = search;
        costs[edge.to] = total;
        const child = steps.push(edge) - 1;
        totals.push(total);
        before.push(entry);
        if (toll === 0) plain.push(child);
        else insertDearestFirst(tolled, child, totals);
      }
    }
    return undefined;
  }

  #nodeOf(state: MapState): number {
    const key = this.#simulation.keyOf(state);
    let node = this.#nodes.get(key);
    if (node === undefined) {
      node = this.#states.push({ ...state, met: NOTHING_MET }) - 1;
      this.#nodes.set(key, node);
      this.#edges.push(undefined);
    }
    return node;
  }

  #explore(node: number): readonly Edge[] {
    const edges: Edge[] = [];
    for (const action of this.#simulation.actions(this.#states[node])) {
      const outcome = this.#simulation.step(this.#states[node], action);
      if (!costsNoLife(outcome)) continue;
      const { events } = outcome;
      const to = this.#nodeOf(outcome.state);
      const state = this.#states[to];
      const entity = events[0]?.type === 'met' ? events[0].entity : -1;
      const after =
        entity < 0 ? undefined : { state, events: NO_EVENTS, action, to, entity, after: undefined };
      edges.push({ state, events, action, to, entity, after });
    }
    return (this.#edges[node] = edges);
  }
}

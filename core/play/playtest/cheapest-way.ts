import { insertByCost } from '../../base/search/dearest-first.ts';
import { costsNoLife, type Simulation } from '../simulation.ts';
import type { Move } from './legs.ts';

export interface WayQuest<State> {
  readonly isSought: (move: Move<State>) => boolean;
  /** In steps, on top of the step itself. Infinity forbids the step. */
  readonly tollOf: (move: Move<State>) => number;
  /** No dearer way is looked for. */
  readonly mostCost?: number;
}

interface Node<State> extends Move<State> {
  readonly cost: number;
  readonly before?: Node<State>;
}

/** The moves up to the cheapest step that brings what is sought, or nothing if none does. States with one key count as one. */
export function cheapestWay<State>(
  simulation: Simulation<State>,
  from: State,
  { isSought, tollOf, mostCost = Infinity }: WayQuest<State>,
  keyOf: (state: State) => number,
  mostStates = Infinity,
): Move<State>[] | undefined {
  // Plain steps all cost the same, so they stay in order in a queue. The few with a toll are sorted apart, dearest first.
  const plain: Node<State>[] = [{ state: from, events: [], action: 0, cost: 0 }];
  const tolled: Node<State>[] = [];
  const settled = new Set<number>();
  for (let next = 0; next < plain.length || tolled.length > 0;) {
    const isPlain = next < plain.length && plain[next].cost <= (tolled.at(-1)?.cost ?? Infinity);
    const node = isPlain ? plain[next++] : tolled.splice(-1)[0];
    if (node.cost > mostCost || settled.size > mostStates) break;
    if (node.before && isSought(node)) {
      const moves: Move<State>[] = [];
      for (let at = node; at.before; at = at.before)
        moves.push({ state: at.state, events: at.events, action: at.action });
      return moves.reverse();
    }
    if (settled.size === settled.add(keyOf(node.state)).size) continue;
    for (const action of simulation.actions(node.state)) {
      const { state, events } = simulation.step(node.state, action);
      const child = { state, events, action, cost: node.cost + 1, before: node };
      if (events.length === 0 ? settled.has(keyOf(state)) : !costsNoLife(child)) continue;
      const toll = tollOf(child);
      child.cost += toll;
      if (toll === 0) plain.push(child);
      else if (toll < Infinity) insertByCost(tolled, child);
    }
  }
  return undefined;
}

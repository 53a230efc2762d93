import { costsNoLife, type Action, type Outcome, type PlayEvent, type Simulation } from '../simulation.ts';

export interface Move<State> extends Outcome<State> {
  readonly action: Action;
}

export interface WayQuest<State> {
  readonly isSought: (event: PlayEvent) => boolean;
  /** In steps, on top of the step itself. Infinity forbids the step. */
  readonly tollOf: (event: PlayEvent) => number;
  /** States with the same key count as one. */
  readonly keyOf: (state: State) => number | string;
}

interface Node<State> {
  readonly move: Move<State>;
  readonly cost: number;
  readonly before?: Node<State>;
}

/** The moves up to the cheapest step that brings what is sought, or nothing if none does. */
export function cheapestWay<State>(
  simulation: Simulation<State>,
  from: State,
  { isSought, tollOf, keyOf }: WayQuest<State>,
): Move<State>[] | undefined {
  // Plain steps all cost the same, so they stay in order in a queue. The few with a toll are sorted apart, dearest first.
  const plain: Node<State>[] = [{ move: { state: from, events: [], action: 0 }, cost: 0 }];
  const tolled: Node<State>[] = [];
  const settled = new Set<number | string>();
  for (let next = 0; next < plain.length || tolled.length > 0;) {
    const isPlain = next < plain.length && plain[next].cost <= (tolled.at(-1)?.cost ?? Infinity);
    const node = isPlain ? plain[next++] : tolled.splice(-1)[0];
    const { state, events } = node.move;
    if (events.some(isSought)) {
      const moves: Move<State>[] = [];
      for (let at = node; at.before; at = at.before) moves.push(at.move);
      return moves.reverse();
    }
    if (settled.size === settled.add(keyOf(state)).size) continue;
    for (const action of simulation.actions(state)) {
      const outcome = simulation.step(state, action);
      if (!costsNoLife(outcome) || (outcome.events.length === 0 && settled.has(keyOf(outcome.state))))
        continue;
      const toll = outcome.events.reduce((sum, event) => sum + tollOf(event), 0);
      const child = { move: { ...outcome, action }, cost: node.cost + 1 + toll, before: node };
      if (toll === 0) plain.push(child);
      else if (toll < Infinity)
        tolled.splice(tolled.findLastIndex(({ cost }) => cost > child.cost) + 1, 0, child);
    }
  }
  return undefined;
}

import type { Mission, MissionEdge } from '../mission.ts';
import { rulesOf } from '../play.ts';
import { explore } from './explore.ts';
import { winningOrder } from './witness.ts';

// A cause is blamed only once the mission has been seen to work without it.

/** Tries of a task for each test. A test that needs more counts as failed. */
const TEST_BUDGET = 300_000;

/** Something that can take the goal away: a closing edge, or the spending of an item at a task. */
export type Suspect =
  | { readonly kind: 'closing'; readonly edge: MissionEdge }
  | { readonly kind: 'spending'; readonly task: string; readonly item: string };

export interface TestedCause {
  /** The goal can be reached without these, and not if any one of them is put back. */
  readonly culprits: readonly Suspect[];
  /** Without them, this order of tasks reaches the goal. Tasks go by their index. */
  readonly order: readonly number[];
}

export function suspectsIn({ nodes, edges }: Mission): Suspect[] {
  return [
    ...edges.filter(({ kind }) => kind === 'inhibit').map((edge): Suspect => ({ kind: 'closing', edge })),
    ...nodes.flatMap(({ id, spends }) =>
      [...new Set(spends)].map((item): Suspect => ({ kind: 'spending', task: id, item })),
    ),
  ];
}

/** An item that is no longer spent must still be held. */
function without(mission: Mission, suspects: readonly Suspect[]): Mission {
  const edges = new Set(suspects.flatMap((one) => (one.kind === 'closing' ? [one.edge] : [])));
  const spendings = suspects.filter((one) => one.kind === 'spending');
  const nodes = mission.nodes.map((node) => {
    const items = spendings.filter(({ task }) => task === node.id).map(({ item }) => item);
    if (items.length === 0) return node;
    const { needs = [], spends = [] } = node;
    const countIn = (list: readonly string[], item: string): number =>
      list.filter((one) => one === item).length;
    const more = items.flatMap((item) =>
      Array.from({ length: countIn(spends, item) - countIn(needs, item) }, () => item),
    );
    return { ...node, needs: [...needs, ...more], spends: spends.filter((item) => !items.includes(item)) };
  });
  return { ...mission, nodes, edges: mission.edges.filter((edge) => !edges.has(edge)) };
}

/** Junker's QuickXplain: a part of `suspects` that `helps` together with `given`, and from which none can be spared. */
function fewestThatHelp(
  given: readonly Suspect[],
  suspects: readonly Suspect[],
  helps: (removed: readonly Suspect[]) => boolean,
): readonly Suspect[] {
  if (helps(given)) return [];
  if (suspects.length <= 1) return suspects;
  const first = suspects.slice(0, suspects.length >> 1);
  const ofSecond = fewestThatHelp([...given, ...first], suspects.slice(first.length), helps);
  return [...fewestThatHelp([...given, ...ofSecond], first, helps), ...ofSecond];
}

/** Which of the suspects keep the player from the goal. Null if the goal is out of reach without them too. */
export function testedCause(mission: Mission, suspects: readonly Suspect[]): TestedCause | null {
  const tryWithout = (removed: readonly Suspect[]) => {
    const rules = rulesOf(without(mission, removed));
    return { rules, exploration: explore(rules, TEST_BUDGET) };
  };
  const culprits = fewestThatHelp(
    [],
    suspects,
    (removed) => tryWithout(removed).exploration.first.alive === true,
  );
  const { rules, exploration } = tryWithout(culprits);
  return culprits.length > 0 && exploration.first.alive
    ? { culprits, order: winningOrder(rules, exploration) }
    : null;
}

/** The mission in which every play begins with these tasks, by id. */
export function beginningWith(mission: Mission, order: readonly string[]): Mission {
  const entered = new Set(
    mission.edges.flatMap(({ from, to, kind, twoWay }) =>
      kind === 'inhibit' ? [] : twoWay ? [from, to] : [to],
    ),
  );
  const waits = (from: string, to: string): MissionEdge => ({ from, to, kind: 'strong' });
  const later = [...entered].filter((id) => !order.includes(id));
  const edges = [
    ...order.slice(1).map((id, at) => waits(order[at], id)),
    ...later.map((id) => waits(order[order.length - 1], id)),
  ];
  return { ...mission, edges: [...mission.edges, ...edges] };
}

/** The mission whose goal is another task. Play would end at its own goal, so that is made impossible. */
export function aimedAt(mission: Mission, id: string): Mission {
  const { goal, edges } = mission;
  return id === goal
    ? mission
    : { ...mission, goal: id, edges: [...edges, { from: goal, to: goal, kind: 'strong' }] };
}

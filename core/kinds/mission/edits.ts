import { newId } from '../../base/ids.ts';
import { withSymbolsAdded } from './alphabet.ts';
import { alphabetFor } from './evolution/genome.ts';
import { indexById, type Graph, type Mission } from './mission.ts';
import { followingItems, type MissionSymbol } from './symbols.ts';

export function withSymbolRenamed<Whole extends Graph>(graph: Whole, old: string, name: string): Whole {
  return {
    ...graph,
    nodes: graph.nodes.map((node) => (node.symbol === old ? { ...node, symbol: name } : node)),
  };
}

export function withoutSymbol<Whole extends Graph>(graph: Whole, symbol: string): Whole {
  const gone = new Set(graph.nodes.filter((node) => node.symbol === symbol).map(({ id }) => id));
  const edges = graph.edges.filter(({ from, to }) => !gone.has(from) && !gone.has(to));
  return { ...graph, nodes: graph.nodes.filter(({ id }) => !gone.has(id)), edges };
}

export interface AlphabetChange {
  /** The document's new list of symbols. */
  readonly symbols: MissionSymbol[];
  readonly renamed?: readonly [old: string, name: string];
  readonly removed?: string;
}

/** The mission with its tasks following a change of its alphabet. */
export function withAlphabet(mission: Mission, { symbols, renamed, removed }: AlphabetChange): Mission {
  const gone = renamed?.[0] ?? removed;
  if (gone === undefined)
    return { ...mission, symbols, nodes: followingItems(mission.nodes, mission.symbols ?? [], symbols) };
  const carried = renamed ? withSymbolRenamed(mission, ...renamed) : withoutSymbol(mission, gone);
  const kept = (id: string): string => (carried.nodes.some((node) => node.id === id) ? id : '');
  // The alphabet is written out in full, or the built-in types would bring the old name back.
  const offered = alphabetFor(mission).filter(({ name }) => name !== gone);
  return {
    ...carried,
    symbols: withSymbolsAdded(symbols, offered),
    listsAllSymbols: true,
    start: kept(mission.start),
    goal: kept(mission.goal),
  };
}

/** What a grammar made of a mission, with the mission's own symbols, wishes and recipe. */
export function refined(mission: Mission, { start, goal, nodes, edges, symbols = [] }: Mission): Mission {
  return { ...mission, start, goal, nodes, edges, symbols: withSymbolsAdded(mission.symbols ?? [], symbols) };
}

/**
 * Generators number their tasks, and so give out the numbers of deleted ones again. A level knows its rooms by their
 * tasks' ids, so a task that a result adds to a stored mission gets an id that was never used.
 */
export function withFreshIds(before: Graph, after: Mission): Mission {
  const known = indexById(before);
  const fresh = new Map(after.nodes.filter(({ id }) => !known.has(id)).map(({ id }) => [id, newId()]));
  const idOf = (id: string): string => fresh.get(id) ?? id;
  return {
    ...after,
    start: idOf(after.start),
    goal: idOf(after.goal),
    nodes: after.nodes.map((node) => ({ ...node, id: idOf(node.id) })),
    edges: after.edges.map((edge) => ({ ...edge, from: idOf(edge.from), to: idOf(edge.to) })),
  };
}

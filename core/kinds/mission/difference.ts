import type { Graph, MissionEdge } from './mission.ts';

/** Nodes by id. Added edges are positions in the later graph, and removed ones in the earlier. */
export type Difference = {
  readonly added: string[];
  readonly removed: string[];
  /** They have another symbol. */
  readonly changed: string[];
  readonly addedEdges: number[];
  readonly removedEdges: number[];
};

function keyOf({ from, to, kind, twoWay = false }: MissionEdge): string {
  return JSON.stringify([kind, twoWay, twoWay ? [from, to].sort() : [from, to]]);
}

export function differenceOf(before: Graph, after: Graph): Difference {
  const symbolsOf = ({ nodes }: Graph): Map<string, string> =>
    new Map(nodes.map(({ id, symbol }) => [id, symbol]));
  const old = symbolsOf(before);
  const next = symbolsOf(after);
  const edgesOnlyIn = (one: Graph, other: Graph): number[] => {
    const keys = new Set(other.edges.map(keyOf));
    return [...one.edges.keys()].filter((at) => !keys.has(keyOf(one.edges[at])));
  };
  return {
    added: [...next.keys()].filter((id) => !old.has(id)),
    removed: [...old.keys()].filter((id) => !next.has(id)),
    changed: [...next.keys()].filter((id) => old.has(id) && old.get(id) !== next.get(id)),
    addedEdges: edgesOnlyIn(after, before),
    removedEdges: edgesOnlyIn(before, after),
  };
}

import { idMaker, indexById, type Graph, type MissionEdge, type MissionNode } from '../mission/mission.ts';

/** An edge whose ends are also known by their places among the nodes. */
export interface HostEdge {
  readonly from: number;
  readonly to: number;
  readonly edge: MissionEdge;
}

/** The graph that is being rewritten. Nodes are never removed, so their places stay valid. */
export class HostGraph {
  readonly nodes: MissionNode[] = [];
  /** For each node, the links that start or end there. */
  readonly around: HostEdge[][] = [];
  readonly newId: () => string;
  readonly #links = new Set<HostEdge>();
  readonly #bySymbol = new Map<string, Set<number>>();

  constructor(graph: Graph) {
    const index = indexById(graph);
    this.newId = idMaker(index.keys());
    for (const node of graph.nodes) this.put(this.nodes.length, node);
    for (const edge of graph.edges) {
      const from = index.get(edge.from);
      const to = index.get(edge.to);
      if (from !== undefined && to !== undefined) this.link({ from, to, edge });
    }
  }

  withSymbol(symbol: string): ReadonlySet<number> {
    return this.#bySymbol.get(symbol) ?? new Set();
  }

  /** Replaces the node at a place, or adds one at the place after the last. */
  put(at: number, node: MissionNode): void {
    if (at < this.nodes.length) this.#bySymbol.get(this.nodes[at].symbol)?.delete(at);
    else this.around.push([]);
    this.nodes[at] = node;
    this.#bySymbol.set(node.symbol, (this.#bySymbol.get(node.symbol) ?? new Set<number>()).add(at));
  }

  link(link: HostEdge): void {
    this.#links.add(link);
    this.around[link.from].push(link);
    if (link.to !== link.from) this.around[link.to].push(link);
  }

  unlink(link: HostEdge): void {
    this.#links.delete(link);
    for (const end of [link.from, link.to])
      this.around[end] = this.around[end].filter((other) => other !== link);
  }

  graph(): Graph {
    return { nodes: [...this.nodes], edges: [...this.#links].map(({ edge }) => edge) };
  }
}

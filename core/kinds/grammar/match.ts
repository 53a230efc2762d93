import { indexById, type Graph, type MissionEdge } from '../mission/mission.ts';
import { ANY } from './grammar.ts';
import type { HostEdge, HostGraph } from './host.ts';

/** For each node of a left side, in order, the place of the host's node that it stands for. */
export type RuleMatch = readonly number[];

/** A left side, ready to be searched for. */
export interface Pattern {
  readonly links: readonly HostEdge[];
  /** Its nodes in the order in which they are placed, each with its links to those before it. */
  readonly plan: readonly { node: number; symbol: string; degree: number; joins: HostEdge[] }[];
}

export function patternOf(side: Graph): Pattern {
  const index = indexById(side);
  const links = side.edges.map((edge) => ({
    from: index.get(edge.from) ?? -1,
    to: index.get(edge.to) ?? -1,
    edge,
  }));
  const placed = new Set<number>();
  const joinsOf = (node: number): HostEdge[] =>
    links.filter(({ from, to }) => (from === node && placed.has(to)) || (to === node && placed.has(from)));
  // Nodes that are tied to placed ones, or that name a symbol, have few candidates and so fail early.
  const promise = (node: number): number =>
    2 * joinsOf(node).length + Number(side.nodes[node].symbol !== ANY);
  const plan = side.nodes.map(() => {
    const waiting = [...side.nodes.keys()].filter((node) => !placed.has(node));
    const node = waiting.reduce((best, other) => (promise(other) > promise(best) ? other : best));
    placed.add(node);
    const degree = links.filter(({ from, to }) => from === node || to === node).length;
    return { node, symbol: side.nodes[node].symbol, degree, joins: joinsOf(node) };
  });
  return { links, plan };
}

/** A plain edge also matches a two-way edge that was drawn in its direction. A two-way edge matches only its like. */
function fits(wanted: MissionEdge, from: number, to: number, link: HostEdge): boolean {
  if (link.edge.kind !== wanted.kind || (wanted.twoWay && !link.edge.twoWay)) return false;
  return (
    (link.from === from && link.to === to) || (wanted.twoWay === true && link.from === to && link.to === from)
  );
}

/** The host's link that a link of the pattern stands for. */
export function linkFor(
  host: HostGraph,
  { from, to, edge }: HostEdge,
  match: RuleMatch,
): HostEdge | undefined {
  const a = host.around[match[from]];
  const b = host.around[match[to]];
  return (a.length < b.length ? a : b).find((link) => fits(edge, match[from], match[to], link));
}

export interface MatchOptions {
  /** The search stops at this many matches. */
  readonly most?: number;
  /** From 0 up to 1: where among the candidates for the first node to begin. */
  readonly offset?: number;
  /** Nodes that may not take part. */
  readonly barred?: ReadonlySet<number>;
  /** Tries of a node that are left. The search lowers it, and stops below 0. */
  readonly budget?: { left: number };
}

/** The places where the pattern lies in the host. The host may have more edges between the matched nodes. */
export function matchesOf(host: HostGraph, { plan }: Pattern, options: MatchOptions = {}): RuleMatch[] {
  const { most = Infinity, offset = 0, barred, budget = { left: Infinity } } = options;
  const found: RuleMatch[] = [];
  const match = plan.map(() => -1);
  const place = (depth: number): void => {
    if (depth === plan.length) return void found.push([...match]);
    const { node, symbol, degree, joins } = plan[depth];
    const tie = joins.find(({ from, to }) => from !== to);
    const anchor = tie ? match[tie.from === node ? tie.to : tie.from] : -1;
    const candidates = tie
      ? [...new Set(host.around[anchor].map(({ from, to }) => (from === anchor ? to : from)))]
      : [...(symbol === ANY ? host.nodes.keys() : host.withSymbol(symbol))];
    const first = Math.floor(offset * candidates.length);
    budget.left -= candidates.length;
    for (let i = 0; i < candidates.length && found.length < most && budget.left >= 0; i++) {
      const at = candidates[(first + i) % candidates.length];
      if (symbol !== ANY && host.nodes[at].symbol !== symbol) continue;
      if (host.around[at].length < degree || barred?.has(at) || match.includes(at)) continue;
      match[node] = at;
      if (joins.every((join) => linkFor(host, join, match))) place(depth + 1);
      match[node] = -1;
    }
  };
  if (plan.length > 0) place(0);
  return found;
}

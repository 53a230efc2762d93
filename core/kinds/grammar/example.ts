import { idMaker, type Graph, type MissionEdge, type MissionNode } from '../mission/mission.ts';
import { ANY, BUILT_IN, type Grammar, type GrammarRule } from './grammar.ts';
import { HostGraph } from './host.ts';
import { Rewriter } from './rewrite.ts';

export interface RuleExample {
  readonly before: Graph;
  readonly after: Graph;
  /** The id of the task that both begin with. */
  readonly start: string | undefined;
  /** The ids of the nodes that the right side stands for. Those that `before` has too were matched. */
  readonly made: readonly string[];
}

/** A legal rule applied to a small mission that holds its left side between an entrance and a goal. */
export function exampleOf(grammar: Grammar, rule: GrammarRule): RuleExample {
  const { left } = rule;
  const plain =
    grammar.symbols.find(({ name, terminal }) => terminal && !BUILT_IN.includes(name))?.name ?? ANY;
  const nodes = left.nodes.map(({ id, symbol }): MissionNode => ({
    id,
    symbol: symbol === ANY ? plain : symbol,
  }));
  const edges: MissionEdge[] = [...left.edges];
  const newId = idMaker(nodes.map(({ id }) => id));
  for (const [symbol, inward, outward] of [
    ['entrance', 'to', 'from'],
    ['goal', 'from', 'to'],
  ] as const) {
    const end = left.nodes.find(({ id }) => !left.edges.some((edge) => edge[inward] === id));
    if (!end || rule.right.nodes.some((node) => node.symbol === symbol)) continue;
    const id = newId();
    nodes.push({ id, symbol });
    edges.push({ from: end.id, to: end.id, kind: 'weak', [outward]: id });
  }
  const host = new HostGraph({ nodes, edges });
  const made = new Rewriter(rule, grammar.symbols).apply(host, [...left.nodes.keys()]);
  const start = nodes.find(({ id }) => !edges.some(({ to }) => to === id))?.id;
  return { before: { nodes, edges }, start, after: host.graph(), made: made.map((at) => host.nodes[at].id) };
}

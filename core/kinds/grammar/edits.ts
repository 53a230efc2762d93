import { counted } from '../../base/words.ts';
import { positioned } from '../mission/drawing/layout.ts';
import { withoutSymbol, withSymbolRenamed, type AlphabetChange } from '../mission/edits.ts';
import type { Graph, MissionEdge } from '../mission/mission.ts';
import { SIDES, type Grammar, type GrammarRule, type SideName } from './grammar.ts';

function withSides(grammar: Grammar, change: (side: Graph) => Graph): GrammarRule[] {
  return grammar.rules.map((rule) => ({ ...rule, left: change(rule.left), right: change(rule.right) }));
}

/** Carries a new name through the start symbol, every rule and the requirements. The alphabet is the caller's. */
export function renamedThroughout(grammar: Grammar, old: string, name: string): Grammar {
  const renamed = (symbol: string): string => (symbol === old ? name : symbol);
  const counts = grammar.requirements.counts.map((count) => ({ ...count, symbol: renamed(count.symbol) }));
  return {
    ...grammar,
    start: renamed(grammar.start),
    rules: withSides(grammar, (side) => withSymbolRenamed(side, old, name)),
    requirements: { ...grammar.requirements, counts },
  };
}

/** Where a symbol is used, in words. */
export function usesOf({ start, rules, requirements }: Grammar, symbol: string): string[] {
  const inRules = rules.flatMap((rule) =>
    SIDES.flatMap((side) => {
      const { length } = rule[side].nodes.filter((node) => node.symbol === symbol);
      return length > 0 ? [`${counted(length, 'node')} on the ${side} of "${rule.name}"`] : [];
    }),
  );
  return [
    ...(start === symbol ? ['The start symbol'] : []),
    ...inRules,
    ...(requirements.counts.some((count) => count.symbol === symbol) ? ['A requirement on its count'] : []),
  ];
}

/** Takes a symbol's nodes out of every rule, and its name out of the start and the requirements. */
export function removedThroughout(grammar: Grammar, symbol: string): Grammar {
  const counts = grammar.requirements.counts.filter((count) => count.symbol !== symbol);
  return {
    ...grammar,
    start: grammar.start === symbol ? '' : grammar.start,
    rules: withSides(grammar, (side) => withoutSymbol(side, symbol)),
    requirements: { ...grammar.requirements, counts },
  };
}

/** The grammar with its rules following a change of its alphabet. */
export function withGrammarAlphabet(
  grammar: Grammar,
  { symbols, renamed, removed }: AlphabetChange,
): Grammar {
  if (renamed) return { ...renamedThroughout(grammar, ...renamed), symbols };
  return { ...(removed ? removedThroughout(grammar, removed) : grammar), symbols };
}

/** The rule with one side redrawn. What is added on the left appears on the right too, which must keep it. */
export function withSide(rule: GrammarRule, side: SideName, { nodes, edges }: Graph): GrammarRule {
  if (side === 'right') return { ...rule, right: { nodes, edges } };
  const hasNode = (graph: Graph, id: string): boolean => graph.nodes.some((node) => node.id === id);
  const joins = (graph: Graph, { from, to }: MissionEdge): boolean =>
    graph.edges.some((edge) => [edge.from, edge.to].includes(from) && [edge.from, edge.to].includes(to));
  const added = nodes.filter(({ id }) => !hasNode(rule.left, id) && !hasNode(rule.right, id));
  const grown = {
    ...rule.right,
    nodes: [...positioned(rule.right).nodes, ...added.map(({ id, symbol }) => ({ id, symbol }))],
  };
  const copied = edges.filter(
    (edge) =>
      !joins(rule.left, edge) && !joins(grown, edge) && hasNode(grown, edge.from) && hasNode(grown, edge.to),
  );
  const right =
    added.length + copied.length > 0
      ? positioned({ ...grown, edges: [...grown.edges, ...copied] })
      : rule.right;
  return { ...rule, left: { nodes, edges }, right };
}

/** Gives a node another id. If that id is taken, the two nodes swap. */
export function withNodeId({ nodes, edges }: Graph, old: string, id: string): Graph {
  const swapped = (one: string): string => (one === old ? id : one === id ? old : one);
  return {
    nodes: nodes.map((node) => ({ ...node, id: swapped(node.id) })),
    edges: edges.map((edge) => ({ ...edge, from: swapped(edge.from), to: swapped(edge.to) })),
  };
}

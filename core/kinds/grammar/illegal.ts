import { groupBy } from '../../base/group-by.ts';
import { listed } from '../../base/words.ts';
import type { Graph, MissionNode } from '../mission/mission.ts';
import { hasItems } from '../mission/symbols.ts';
import { ANY, SIDES, type GrammarRule, type SideName } from './grammar.ts';
import { HostGraph } from './host.ts';
import { matchesOf, patternOf } from './match.ts';

/** A fault of one rule, with the nodes (by id) and edges (by position) to mark on one of its sides. */
export interface RuleFault {
  readonly code: string;
  readonly message: string;
  readonly side: SideName;
  readonly nodes: readonly string[];
  readonly edges: readonly number[];
}

const named = (nodes: readonly MissionNode[]): string =>
  listed(nodes.map(({ id, symbol }) => `${id}:${symbol}`));
const idsOf = (nodes: readonly MissionNode[]): string[] => nodes.map(({ id }) => id);

/** The positions of the edges that lie on a cycle. */
function edgesOnCycles({ edges }: Graph): number[] {
  const onward = groupBy(edges, ({ from }) => from);
  return [...edges.keys()].filter((at) => {
    const seen = new Set([edges[at].to]);
    for (const id of seen) for (const { to } of onward.get(id) ?? []) seen.add(to);
    return seen.has(edges[at].from);
  });
}

function sideFaults(graph: Graph, side: SideName): RuleFault[] {
  const { nodes, edges } = graph;
  const faults: RuleFault[] = [];
  const add = (code: string, message: string, marked: readonly MissionNode[], at: number[] = []): number =>
    faults.push({ code, message, side, nodes: idsOf(marked), edges: at });
  const present = new Set(idsOf(nodes));
  const endsOf = (at: readonly number[]): MissionNode[] =>
    nodes.filter(({ id }) => at.some((one) => edges[one].from === id || edges[one].to === id));

  const linked = endsOf([...edges.keys()]);
  const alone = nodes.length > 1 ? nodes.filter((node) => !linked.includes(node)) : [];
  if (alone.length > 0)
    add(
      'isolated-node',
      `On the ${side}, no edge touches ${named(alone)}, so the mission would fall apart.`,
      alone,
    );

  edges.forEach(({ from, to }, at) => {
    const lost = [from, to].find((id) => !present.has(id));
    if (lost !== undefined)
      add(
        'dangling-edge',
        `On the ${side}, an edge ends at "${lost}", but no node there has that id.`,
        [],
        [at],
      );
  });

  const pairs = groupBy(edges.keys(), (at) => JSON.stringify([edges[at].from, edges[at].to].sort()));
  for (const at of pairs.values())
    if (at.length > 1)
      add(
        'multiple-edges',
        `On the ${side}, ${at.length} edges join ${named(endsOf(at))}, where one is allowed.`,
        endsOf(at),
        at,
      );

  const ring = edgesOnCycles(graph);
  if (ring.length > 0)
    add(
      'cycle',
      `On the ${side}, edges run in a circle through ${named(endsOf(ring))}, so no task comes first.`,
      endsOf(ring),
      ring,
    );

  const roots = linked.filter(({ id }) => !edges.some(({ to }) => to === id));
  if (roots.length > 1)
    add(
      'multiple-roots',
      `On the ${side}, nothing leads to ${named(roots)}, but a side can begin at one node only.`,
      roots,
    );
  return faults;
}

/** Whether the sides are one graph, however their nodes are numbered. */
function isSameGraph({ left, right }: GrammarRule): boolean {
  const twoWays = ({ edges }: Graph): number => edges.filter(({ twoWay }) => twoWay).length;
  if (left.nodes.length !== right.nodes.length || left.edges.length !== right.edges.length) return false;
  if (twoWays(left) !== twoWays(right)) return false;
  if (right.nodes.some((node) => node.label || hasItems(node))) return false;
  // Here `?` stands for itself.
  const literal = ({ nodes, edges }: Graph): Graph => ({
    nodes: nodes.map(({ id, symbol }) => ({ id, symbol: `=${symbol}` })),
    edges,
  });
  return (
    matchesOf(new HostGraph(literal(right)), patternOf(literal(left)), { most: 1, budget: { left: 100_000 } })
      .length > 0
  );
}

/** Which of the nine illegal patterns a rule shows. */
export function illegalPatterns(rule: GrammarRule): RuleFault[] {
  const { left, right } = rule;
  const faults = SIDES.flatMap((side) => sideFaults(rule[side], side));
  const add = (code: string, message: string, side: SideName, marked: readonly MissionNode[]): number =>
    faults.push({ code, message, side, nodes: idsOf(marked), edges: [] });

  const dropped = left.nodes.filter(({ id }) => !right.nodes.some((node) => node.id === id));
  if (dropped.length > 0)
    add(
      'left-larger',
      `The right side lacks ${named(dropped)}, whose edges to the rest of the mission would be lost.`,
      'left',
      dropped,
    );
  if (left.nodes.length === 0)
    add('empty-left', 'The left side is empty, so there is nothing to look for.', 'left', []);
  if (!faults.some(({ code }) => code === 'dangling-edge') && isSameGraph(rule))
    add(
      'no-change',
      'Both sides are the same, so the rule would fire for ever and change nothing.',
      'right',
      right.nodes,
    );
  const loose = right.nodes.filter(
    ({ id, symbol }) => symbol === ANY && !left.nodes.some((node) => node.id === id && node.symbol === ANY),
  );
  if (loose.length > 0)
    add(
      'any-overflow',
      `On the right, ${named(loose)} has no symbol to keep: the same id on the left must be ? too.`,
      'right',
      loose,
    );
  return faults;
}

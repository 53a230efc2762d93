import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { validated } from '../../base/validate.ts';
import {
  EDGE_KINDS,
  missionSchema,
  type MissionEdge,
  type MissionNode,
} from '../../kinds/mission/mission.ts';
import { ITEM_FIELDS } from '../../kinds/mission/symbols.ts';
import { quoted } from '../shared/decode.ts';
import type { Imported, SourceFile } from '../shared/format.ts';
import { leftOut } from '../shared/layer-choice.ts';
import { joinEdges, type MissionParts } from './mission-parts.ts';
import { parseDot, plainText, type Attributes, type DotEdge, type DotGraph } from './parse.ts';
import { isZeldaGraph, zeldaParts } from './zelda.ts';

const READ = new Set(['label', 'symbol', 'role', 'kind', 'dir', ...ITEM_FIELDS]);
const END_WORDS = { start: /^(start|entrance|entry|begin)$/i, goal: /^(goal|end|exit|finish)$/i };

function taskOf(id: string, attributes: Attributes): MissionNode {
  const written = attributes.get('label') ?? '\\N';
  const symbol = attributes.get('symbol');
  const label = written === '\\N' ? id : plainText(written);
  const items = ITEM_FIELDS.flatMap((field) => {
    const list = (attributes.get(field) ?? '')
      .split(',')
      .map((item) => plainText(item.trim()))
      .filter(Boolean);
    return list.length > 0 ? [[field, list]] : [];
  });
  const named = symbol
    ? plainText(symbol)
    : label.replace(/\s+/g, ' ').trim().slice(0, MAX_NAME_LENGTH) || 'normal';
  const hasOwnLabel = symbol && attributes.has('label') && label !== named;
  return { id, symbol: named, ...(hasOwnLabel && { label }), ...Object.fromEntries(items) };
}

function edgeOf({ from, to, attributes }: DotEdge, directed: boolean): MissionEdge {
  const direction = attributes.get('dir') ?? (directed ? 'forward' : 'none');
  return {
    ...(direction === 'back' ? { from: to, to: from } : { from, to }),
    kind: EDGE_KINDS.find((kind) => kind === attributes.get('kind')) ?? 'weak',
    ...((direction === 'both' || direction === 'none') && { twoWay: true }),
  };
}

/** Our own files, and any graph whose labels are words. */
function plainParts(graph: DotGraph): MissionParts {
  const nodes = [...graph.nodes].map(([id, attributes]) => taskOf(id, attributes));
  const edges = graph.edges.map((edge) => edgeOf(edge, graph.directed));
  const endsOf = (end: keyof typeof END_WORDS): string[] => {
    const marked = nodes.filter(({ id }) => graph.nodes.get(id)?.get('role')?.includes(end));
    const named = nodes.filter(({ id, symbol }) => END_WORDS[end].test(id) || END_WORDS[end].test(symbol));
    return (marked.length > 0 ? marked : named).map(({ id }) => id);
  };
  const isOurs = [...graph.nodes.values()].every((attributes) => attributes.has('symbol'));
  const others = [...graph.nodes.values(), ...graph.edges.map(({ attributes }) => attributes)].flatMap(
    (own) => [...own.keys()],
  );
  return {
    nodes,
    edges: isOurs ? edges : joinEdges(edges),
    starts: endsOf('start'),
    goals: endsOf('goal'),
    notes: [
      ...leftOut(
        'The labels of edges were left out',
        graph.edges.flatMap(({ attributes }) => attributes.get('label') || []),
      ),
      ...leftOut('These attributes were left out', isOurs ? [] : others.filter((name) => !READ.has(name))),
    ],
  };
}

export function readDot(file: SourceFile): Imported {
  const graph = parseDot(file);
  const { nodes, edges, starts, goals, notes } = isZeldaGraph(graph) ? zeldaParts(graph) : plainParts(graph);
  const sources = new Set(edges.map(({ from }) => from));
  const targets = new Set(edges.map(({ to }) => to));
  const ids = [...graph.nodes.keys()];
  const start = starts[0] ?? ids.find((id) => !targets.has(id)) ?? ids[0];
  const goal = goals[0] ?? ids.findLast((id) => !sources.has(id) && id !== start) ?? ids[ids.length - 1];
  for (const [end, marked, chosen] of [
    ['start', starts, start],
    ['goal', goals, goal],
  ] as const) {
    if (marked.length === 0)
      notes.push(`No node is marked as the ${end}, so ${quoted(chosen)} was taken for it.`);
    notes.push(
      ...leftOut(
        `The ${end} is ${quoted(chosen)}. A mission has only one, so these were not carried over as ${end}s`,
        marked.slice(1),
      ),
    );
  }
  // A second entrance or goal must not look like the real one.
  const spare = new Set([...starts.slice(1), ...goals.slice(1)].filter((id) => id !== start && id !== goal));
  const tasks = nodes.map((node) =>
    spare.has(node.id) && node.label ? { ...node, symbol: 'normal' } : node,
  );
  return {
    body: validated(missionSchema, { kind: 'mission', start, goal, nodes: tasks, edges }, file.name),
    notes: [...graph.notes, ...notes],
  };
}

import { labelOf, type Mission, type MissionEdge, type MissionNode } from '../../kinds/mission/mission.ts';
import { ITEM_FIELDS, styleOf, symbolNamed } from '../../kinds/mission/symbols.ts';

const EDGE_STYLES = {
  weak: {},
  strong: { kind: 'strong', penwidth: '2.5' },
  inhibit: { kind: 'inhibit', style: 'dashed', arrowhead: 'tee' },
};

const asNumber = (sign: string): string => `&#${sign.charCodeAt(0)};`;

/** Graphviz gives backslashes and ampersands a meaning in labels, as well as quotes. */
function escaped(text: string): string {
  return text
    .toWellFormed()
    .replace(/["\\]/g, '\\$&')
    .replace(/[&\p{Cc}]/gu, asNumber);
}

/** The values are already escaped. */
function attributeList(attributes: Readonly<Record<string, string | undefined>>): string {
  const written = Object.entries(attributes).filter(([, value]) => value);
  return written.length > 0 ? ` [${written.map(([name, value]) => `${name}="${value}"`).join(', ')}]` : '';
}

function nodeLine(mission: Mission, node: MissionNode): string {
  const look = styleOf(symbolNamed(mission.symbols ?? [], node.symbol));
  const role = (['start', 'goal'] as const).filter((end) => mission[end] === node.id).join(' ');
  const items = ITEM_FIELDS.filter((field) => node[field]?.length).map((field) => [
    field,
    node[field]?.map((item) => escaped(item).replace(/,|^\s|\s$/g, asNumber)).join(', '),
  ]);
  return `  "${escaped(node.id)}"${attributeList({
    label: escaped(labelOf(node)),
    symbol: escaped(node.symbol),
    role,
    ...Object.fromEntries(items),
    tooltip: items.map((item) => item.join(' ')).join('; '),
    fillcolor: look.fill,
    fontcolor: look.text,
    peripheries: role && '2',
  })};`;
}

function edgeLine({ from, to, kind, twoWay }: MissionEdge): string {
  return `  "${escaped(from)}" -> "${escaped(to)}"${attributeList({ ...EDGE_STYLES[kind], dir: twoWay ? 'both' : undefined })};`;
}

export function missionDot(mission: Mission): string {
  return [
    'digraph mission {',
    '  rankdir=LR;',
    '  node [shape=box, style="rounded,filled", fontname="Helvetica"];',
    ...mission.nodes.map((node) => nodeLine(mission, node)),
    ...mission.edges.map(edgeLine),
    '}\n',
  ].join('\n');
}

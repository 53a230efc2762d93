import type { Point, Rect } from '../../../base/grid/grid.ts';
import { groupBy } from '../../../base/group-by.ts';
import type { Graph, MissionNode } from '../mission.ts';
import type { SymbolStyle } from '../symbols.ts';
import {
  badgeShapes,
  pinShapes,
  type FigureShape,
  type GraphDrawing,
  type Inks,
  type Mark,
} from './figure.ts';
import { captionOf, centreOf, lettered, textWidth } from './geometry.ts';
import type { Notation } from './notation.ts';
import type { EdgeRoute } from './routes.ts';
import { treeLayout } from './tree-layout.ts';

const TEXT_SIZE = 11;
const HEIGHT = 19;
const ROW = 25;
/** An edge runs level for this far at each end, which holds its head. */
const STUB = 12;
const BEND = 8;
const COLUMN_GAP = 2 * STUB + BEND;
/** How far an edge keeps from a chip that it passes. */
const LANE = 5;
/** Branches get a row each up to this many, and then share. */
const ROOMY_ROWS = 5;

/** "lock · spends key". */
function wordsOf(node: MissionNode): string {
  return captionOf(node)
    .map(({ text }) => text)
    .join(' · ');
}

function boxOf(node: MissionNode): Rect {
  const { x, y } = centreOf(node);
  const width = Math.max(HEIGHT + 8, textWidth(wordsOf(node), TEXT_SIZE) + 8);
  return { x: x - width / 2, y: y - HEIGHT / 2, width, height: HEIGHT };
}

/** The edges by which tasks are first reached, where a task waits for all that must come before it. */
function firstWays({ edges, start }: GraphDrawing): Graph['edges'] {
  const leading = edges.filter(({ kind }) => kind !== 'inhibit');
  const outOf = groupBy(leading, ({ from }) => from);
  const into = groupBy(leading, ({ to }) => to);
  const reached = new Set([start ?? '']);
  const passed = new Set<string>();
  const ways: Graph['edges'] = [];
  for (const id of reached) {
    passed.add(id);
    for (const edge of [...(outOf.get(id) ?? []), ...(into.get(id) ?? []).filter(({ twoWay }) => twoWay)]) {
      const next = edge.from === id ? edge.to : edge.from;
      const waits = into.get(next)?.some(({ from, kind }) => kind === 'strong' && !passed.has(from));
      if (reached.has(next) || waits) continue;
      reached.add(next);
      ways.push(edge);
    }
  }
  return [...ways, ...leading.filter(({ from, to }) => !reached.has(from) || !reached.has(to))];
}

/** Columns in the order of play, on as few rows as the fullest of them allows. */
function placed<Whole extends GraphDrawing>(drawing: Whole): Whole {
  const places = treeLayout({ nodes: drawing.nodes, edges: firstWays(drawing) }, drawing.start);
  const columns = groupBy(places.keys(), (node) => places[node].x);
  const lowest = Math.max(0, ...places.map(({ y }) => y));
  const fullest = Math.max(...[...columns.values()].map(({ length }) => length));
  const lastRow = Math.max(fullest - 1, Math.min(lowest, ROOMY_ROWS - 1));
  const nodes = [...lettered(drawing).nodes];
  for (let column = 0, left = 0; column < columns.size; column++) {
    const members = (columns.get(column) ?? []).sort((a, b) => places[a].y - places[b].y);
    const width = Math.max(...members.map((node) => boxOf(nodes[node]).width));
    let row = -1;
    members.forEach((node, at) => {
      const wanted = (places[node].y * lastRow) / (lowest || 1);
      row = Math.min(Math.max(row + 1, wanted), lastRow - (members.length - 1 - at));
      nodes[node] = { ...nodes[node], x: left + width / 2, y: row * ROW };
    });
    left += width + COLUMN_GAP;
  }
  return { ...drawing, nodes };
}

/** The height nearest to two points at which a level line between them passes no chip. */
function laneBetween(a: Point, b: Point, boxes: readonly Rect[]): number {
  const passed = boxes.filter(({ x }) => x > Math.min(a.x, b.x) && x < Math.max(a.x, b.x));
  const detour = (y: number): number => Math.abs(y - a.y) + Math.abs(y - b.y);
  return (
    [a.y, b.y, ...passed.flatMap(({ y }) => [y - LANE, y + HEIGHT + LANE])]
      .sort((one, other) => detour(one) - detour(other))
      .find((lane) => passed.every(({ y }) => lane <= y - LANE || lane >= y + HEIGHT + LANE)) ?? a.y
  );
}

/** Edges change rows only in the gaps between columns, so that none runs under a neighbour's name. */
function routesOf({ nodes, edges }: Graph): EdgeRoute[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const boxes = nodes.map(boxOf);
  const widths = new Map<number | undefined, number>();
  for (const node of nodes) widths.set(node.x, Math.max(widths.get(node.x) ?? 0, boxOf(node).width));
  const stub = (node: MissionNode, side: number): Point[] => {
    const { x, y } = centreOf(node);
    return [boxOf(node).width / 2 + 1, (widths.get(node.x) ?? 0) / 2 + STUB].map((out) => ({
      x: x + side * out,
      y,
    }));
  };
  return edges.map(({ from, to }) => {
    const a = byId.get(from) ?? nodes[0];
    const b = byId.get(to) ?? nodes[0];
    const side = Math.sign(centreOf(b).x - centreOf(a).x);
    const out = stub(a, side || 1);
    const back = stub(b, -side || 1).reverse();
    if (Math.abs(back[0].x - out[1].x) < COLUMN_GAP || side === 0) return [...out, ...back];
    const y = laneBetween(out[1], back[0], boxes);
    return [...out, { x: out[1].x + side * BEND, y }, { x: back[0].x - side * BEND, y }, ...back];
  });
}

/** A terminal has round ends, and a non-terminal square ones. */
function outline({ x, y, width, height }: Rect, round: boolean, out = 0): string {
  const radius = (round ? height / 2 : 3) + out;
  const across = width + 2 * (out - radius);
  const down = height + 2 * (out - radius);
  const turn = (dx: number, dy: number): string => `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}`;
  return `M${x - out + radius} ${y - out}h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}z`;
}

function nodeShapes(node: MissionNode, look: SymbolStyle, inks: Inks, mark: Mark = {}): FigureShape[] {
  const box = boxOf(node);
  const marked = mark.colour ?? (mark.tone && inks[mark.tone]);
  return [
    { path: outline(box, look.terminal), fill: look.fill, stroke: look.outline },
    { ...centreOf(node), text: wordsOf(node), size: TEXT_SIZE, weight: 550, fill: look.text },
    ...(marked ? [{ path: outline(box, look.terminal, 3), stroke: marked, width: 2.5 }] : []),
    ...(node.pinned ? pinShapes({ x: box.x - 2, y: box.y }, inks) : []),
    ...badgeShapes({ x: box.x + box.width + 2, y: box.y }, mark, inks),
  ];
}

/** Each task is a chip with its name inside. It stays readable in a low strip, but has no positions of its own. */
export const CHIPS: Notation = { placed, boxOf, margin: STUB + LANE, routesOf, nodeShapes };

import type { Point } from '../../../base/grid/grid.ts';
import { indexById, type Graph } from '../mission.ts';
import { styleOf, symbolNamed, type MissionSymbol } from '../symbols.ts';
import { isPlaced } from './geometry.ts';
import { treeLayout } from './tree-layout.ts';

const SIDE = 200;
const MARGIN = 16;
/** Larger graphs are shown in part, so that a thumbnail stays small. */
const MOST_NODES = 300;

function fitted(values: readonly number[], span: number): number[] {
  const least = Math.min(...values);
  const most = Math.max(...values);
  return values.map((value) =>
    Math.round(SIDE / 2 + ((value - (least + most) / 2) * span) / (most - least || 1)),
  );
}

/** A small square SVG picture with a dot for each task. */
export function graphThumbnail(whole: Graph & { start?: string; symbols?: MissionSymbol[] }): string {
  const graph = { nodes: whole.nodes.slice(0, MOST_NODES), edges: whole.edges };
  const places: Point[] = graph.nodes.every(isPlaced)
    ? graph.nodes.map(({ x = 0, y = 0 }) => ({ x: x / 120, y: y / 90 }))
    : treeLayout(graph, whole.start);
  const [xs, ys] = (['x', 'y'] as const).map((axis) => {
    const values = places.map((place) => place[axis]);
    return fitted(values, Math.min(SIDE - 2 * MARGIN, 44 * (Math.max(...values) - Math.min(...values))));
  });
  const index = indexById(graph);
  const lines = graph.edges.slice(0, 4 * MOST_NODES).map(({ from, to }) => {
    const a = index.get(from);
    const b = index.get(to);
    return a === undefined || b === undefined ? '' : `M${xs[a]} ${ys[a]}L${xs[b]} ${ys[b]}`;
  });
  const dots = new Map<string, string>();
  graph.nodes.forEach(({ symbol }, at) =>
    dots.set(symbol, `${dots.get(symbol) ?? ''}M${xs[at]} ${ys[at]}h0`),
  );
  const size = Math.round(Math.max(5, Math.min(22, 66 / Math.sqrt(graph.nodes.length || 1))));
  const paths = [...dots].map(
    ([symbol, path]) =>
      `<path d="${path}" stroke="${styleOf(symbolNamed(whole.symbols ?? [], symbol)).fill}"/>`,
  );
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${SIDE} ${SIDE}">` +
    `<path d="M0 0h${SIDE}v${SIDE}H0z" fill="#e9e1cf"/>` +
    `<path d="${lines.join('')}" stroke="#6b7280" stroke-width="${size / 6}"/>` +
    `<g stroke-width="${size}" stroke-linecap="round">${paths.join('')}</g></svg>`
  );
}

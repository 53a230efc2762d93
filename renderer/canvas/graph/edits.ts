import type { Point } from '../../../core/base/grid/grid.ts';
import { boundsOf, centreOf, distanceBetween } from '../../../core/kinds/mission/drawing/geometry.ts';
import type { Graph, MissionEdge, MissionNode } from '../../../core/kinds/mission/mission.ts';
import type { GraphSelection } from './selection.ts';

const STEP = 120;

export type EdgeStyle = Pick<MissionEdge, 'kind' | 'twoWay'>;

/** Changes the selected nodes and edges. A field that is set to `undefined` is dropped. */
export function changed(
  { nodes, edges }: Graph,
  selection: GraphSelection,
  change: {
    node?: (node: MissionNode) => Partial<MissionNode>;
    edge?: (edge: MissionEdge) => Partial<MissionEdge>;
  },
): Graph {
  const merged = <Item extends object>(item: Item, fields: Partial<Item> = {}): Item =>
    Object.fromEntries(
      Object.entries({ ...item, ...fields }).filter(([, value]) => value !== undefined),
    ) as Item;
  const ids = new Set(selection.nodes);
  const positions = new Set(selection.edges);
  return {
    nodes: nodes.map((node) => (ids.has(node.id) ? merged(node, change.node?.(node)) : node)),
    edges: edges.map((edge, at) => (positions.has(at) ? merged(edge, change.edge?.(edge)) : edge)),
  };
}

export function moved(graph: Graph, selection: GraphSelection, by: Point): Graph {
  return changed(graph, selection, {
    node: ({ x = 0, y = 0 }) => ({ x: Math.round(x + by.x), y: Math.round(y + by.y) }),
  });
}

/** A place for a new node: a step to the right of `point`, or as little below that as leaves room. */
export function spotAfter(nodes: readonly MissionNode[], point: Point = { x: -STEP, y: 0 }): Point {
  const spot = { x: point.x + STEP, y: point.y };
  while (nodes.some((node) => distanceBetween(centreOf(node), spot) < 0.8 * STEP)) spot.y += STEP / 4;
  return spot;
}

export function without({ nodes, edges }: Graph, selection: GraphSelection): Graph {
  const ids = new Set(selection.nodes);
  const positions = new Set(selection.edges);
  return {
    nodes: nodes.filter(({ id }) => !ids.has(id)),
    edges: edges.filter(({ from, to }, at) => !positions.has(at) && !ids.has(from) && !ids.has(to)),
  };
}

/** Adds an edge, in place of any that it would only repeat. */
export function joined(
  { nodes, edges }: Graph,
  from: string,
  to: string,
  { kind, twoWay }: EdgeStyle,
): Graph {
  const repeats = (edge: MissionEdge): boolean =>
    edge.kind === kind &&
    ((edge.from === from && edge.to === to) ||
      (Boolean(twoWay || edge.twoWay) && edge.from === to && edge.to === from));
  return {
    nodes,
    edges: [...edges.filter((edge) => !repeats(edge)), { from, to, kind, ...(twoWay && { twoWay }) }],
  };
}

/** The selected nodes, with every edge between them. */
export function excerpt({ nodes, edges }: Graph, selection: GraphSelection): Graph {
  const ids = new Set(selection.nodes);
  return {
    nodes: nodes.filter(({ id }) => ids.has(id)),
    edges: edges.filter(({ from, to }) => ids.has(from) && ids.has(to)),
  };
}

/** A copy of `piece` under new ids, with its middle at `centre`. */
export function copyOf(piece: Graph, centre: Point, newId: () => string): Graph {
  const ids = new Map(piece.nodes.map(({ id }) => [id, newId()]));
  const { x, y, width, height } = boundsOf(piece);
  const by = { x: centre.x - x - width / 2, y: centre.y - y - height / 2 };
  const { nodes, edges } = moved(piece, { nodes: [...ids.keys()], edges: [] }, by);
  const renamed = (id: string): string => ids.get(id) ?? id;
  return {
    nodes: nodes.map((node) => ({ ...node, id: renamed(node.id) })),
    edges: edges.map((edge) => ({ ...edge, from: renamed(edge.from), to: renamed(edge.to) })),
  };
}

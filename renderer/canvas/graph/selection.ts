import type { Point, Rect } from '../../../core/base/grid/grid.ts';
import {
  centreOf,
  distanceBetween,
  NODE_RADIUS,
  overlaps,
} from '../../../core/kinds/mission/drawing/geometry.ts';
import { TOKENS, type Notation } from '../../../core/kinds/mission/drawing/notation.ts';
import { distanceToRoute, type EdgeRoute } from '../../../core/kinds/mission/drawing/routes.ts';
import type { Graph, MissionNode } from '../../../core/kinds/mission/mission.ts';

/** Nodes by id, and edges by position. */
export interface GraphSelection {
  readonly nodes: readonly string[];
  readonly edges: readonly number[];
}

export const NOTHING: GraphSelection = { nodes: [], edges: [] };

export function isEmpty({ nodes, edges }: GraphSelection): boolean {
  return nodes.length + edges.length === 0;
}

/** The nodes that pass the test, and the edges between them. */
export function selectionOf(graph: Graph, test: (node: MissionNode) => boolean): GraphSelection {
  const ids = new Set(graph.nodes.filter(test).map(({ id }) => id));
  const edges = [...graph.edges.keys()].filter(
    (at) => ids.has(graph.edges[at].from) && ids.has(graph.edges[at].to),
  );
  return { nodes: [...ids], edges };
}

export function selectionIn(graph: Graph, area: Rect): GraphSelection {
  return selectionOf(graph, (node) =>
    overlaps({ ...centreOf(node), width: 0, height: 0 }, area, NODE_RADIUS),
  );
}

/** What is in one of them but not in both. */
export function toggled(a: GraphSelection, b: GraphSelection): GraphSelection {
  const either = <Item>(one: readonly Item[], other: readonly Item[]): Item[] => [
    ...one.filter((item) => !other.includes(item)),
    ...other.filter((item) => !one.includes(item)),
  ];
  return { nodes: either(a.nodes, b.nodes), edges: either(a.edges, b.edges) };
}

export function nodeNear({ nodes }: Graph, point: Point, reach = NODE_RADIUS + 3): MissionNode | undefined {
  const gap = (node: MissionNode): number => distanceBetween(centreOf(node), point);
  return nodes.filter((node) => gap(node) <= reach).sort((a, b) => gap(a) - gap(b))[0];
}

/** A node, or else an edge within `reach`, or else the node whose label is there. */
export function pickAt(
  graph: Graph,
  notation: Notation,
  routes: readonly EdgeRoute[],
  point: Point,
  reach: number,
): GraphSelection {
  const boxed = graph.nodes.find((one) => overlaps(notation.boxOf(one), { ...point, width: 0, height: 0 }));
  const body = notation === TOKENS ? nodeNear(graph, point) : boxed;
  const gaps = body ? [] : routes.map((route) => distanceToRoute(point, route));
  const least = Math.min(...gaps);
  if (least <= reach) return { nodes: [], edges: [gaps.indexOf(least)] };
  const node = body ?? boxed;
  return node ? { nodes: [node.id], edges: [] } : NOTHING;
}

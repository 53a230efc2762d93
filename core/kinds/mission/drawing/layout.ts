import { Graph as LayeredGraph, layout } from '@dagrejs/dagre';
import type { Point, Rect } from '../../../base/grid/grid.ts';
import { indexById, type Graph, type MissionNode } from '../mission.ts';
import { boxOf, isPlaced, LABEL_WIDTH, overlaps } from './geometry.ts';
import { springLayout } from './spring-layout.ts';
import { treeLayout } from './tree-layout.ts';

/** Larger graphs get the tree layout, which is quick at any size. */
const MOST_FOR_SPRINGS = 150;
const MOST_FOR_LAYERS = 250;
const GAP = 6;

type Rooted = Graph & { readonly start?: string };

function layeredLayout(graph: Graph): Point[] {
  const index = indexById(graph);
  const layered = new LayeredGraph().setGraph({ rankdir: 'LR', nodesep: 12, edgesep: 70, ranksep: 40 });
  // Boxes of one height keep a row of nodes in line.
  const height = Math.max(...graph.nodes.map((node) => boxOf(node).height));
  graph.nodes.forEach((node, at) => layered.setNode(`n${at}`, { width: boxOf(node).width, height }));
  for (const { from, to, kind } of graph.edges)
    if (from !== to && index.has(from) && index.has(to))
      layered.setEdge(`n${index.get(from)}`, `n${index.get(to)}`, { weight: kind === 'weak' ? 2 : 1 });
  layout(layered);
  return graph.nodes.map((_, at) => layered.node(`n${at}`) as Point);
}

function inColumns(graph: Rooted): Point[] {
  const height = Math.max(...graph.nodes.map((node) => boxOf(node).height)) + 2 * GAP;
  return treeLayout(graph, graph.start).map(({ x, y }) => ({ x: x * (LABEL_WIDTH + 24), y: y * height }));
}

/** The nearest point to `wanted` at which the node covers none of the boxes. */
function freeSpot(node: MissionNode, wanted: Point, boxes: readonly Rect[]): Point {
  const box = boxOf(node, { x: 0, y: 0 });
  for (let radius = 0; ; radius += 8 + radius / 8)
    for (let step = 0; step < (radius === 0 ? 1 : 16); step++) {
      const angle = (step * Math.PI) / 8;
      const x = Math.round(wanted.x + radius * Math.cos(angle));
      const y = Math.round(wanted.y + radius * Math.sin(angle));
      const moved = { ...box, x: box.x + x, y: box.y + y };
      if (!boxes.some((other) => overlaps(moved, other, GAP))) return { x, y };
    }
}

function movedApart(nodes: readonly MissionNode[], wanted: readonly Point[]): MissionNode[] {
  const boxes = nodes.filter(isPlaced).map((node) => boxOf(node));
  return nodes.map((node, at) => {
    if (isPlaced(node)) return node;
    const spot = freeSpot(node, wanted[at], boxes);
    boxes.push(boxOf(node, spot));
    return { ...node, ...spot };
  });
}

/** The graph with a new position for every node. No two nodes or labels overlap. */
export function laidOut<Whole extends Rooted>(graph: Whole): Whole {
  if (graph.nodes.length === 0) return graph;
  const nodes = graph.nodes.map(({ x, y, ...node }) => node);
  const bare = { ...graph, nodes };
  const isWeb =
    2 * graph.edges.filter(({ twoWay }) => twoWay).length > graph.edges.length && nodes.length > 5;
  if (isWeb && nodes.length <= MOST_FOR_SPRINGS)
    return { ...graph, nodes: movedApart(nodes, springLayout(bare)) };
  const isSmall = nodes.length <= MOST_FOR_LAYERS && graph.edges.length <= 1.5 * nodes.length + 10;
  const spots = isSmall ? layeredLayout(bare) : inColumns(bare);
  return {
    ...graph,
    nodes: nodes.map((node, at) => ({ ...node, x: Math.round(spots[at].x), y: Math.round(spots[at].y) })),
  };
}

/** Gives positions to the nodes that lack them, and moves no other. A graph that lacks none is returned as it is. */
export function positioned<Whole extends Rooted>(graph: Whole): Whole {
  if (graph.nodes.every(isPlaced)) return graph;
  if (!graph.nodes.some(isPlaced) || graph.nodes.length > MOST_FOR_SPRINGS) return laidOut(graph);
  return { ...graph, nodes: movedApart(graph.nodes, springLayout(graph)) };
}

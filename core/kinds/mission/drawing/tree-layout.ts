import type { Point } from '../../../base/grid/grid.ts';
import { indexById, type Graph } from '../mission.ts';

/**
 * A quick layout for thumbnails and for very large graphs: a tree grown breadth first from `root`, left to right.
 * Returns a column and a row for each node. Nodes of one column are at least a row apart.
 */
export function treeLayout(graph: Graph, root?: string): Point[] {
  const index = indexById(graph);
  const neighbours = graph.nodes.map((): number[] => []);
  for (const { from, to, kind } of graph.edges) {
    const a = index.get(from);
    const b = index.get(to);
    if (a === undefined || b === undefined || kind === 'inhibit') continue;
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const places = graph.nodes.map(() => ({ x: -1, y: 0 }));
  const children = graph.nodes.map((): number[] => []);
  const heights = graph.nodes.map(() => 0);
  let top = 0;
  for (const first of [index.get(root ?? '') ?? 0, ...graph.nodes.keys()]) {
    if (!(places[first]?.x < 0)) continue;
    const order = [first];
    places[first] = { x: 0, y: top };
    for (const node of order)
      for (const other of neighbours[node]) {
        if (places[other].x >= 0) continue;
        places[other].x = places[node].x + 1;
        children[node].push(other);
        order.push(other);
      }
    for (const node of order.toReversed())
      heights[node] = children[node].reduce((sum, child) => sum + heights[child], 0) || 1;
    for (const node of order) {
      let row = places[node].y;
      for (const child of children[node]) {
        places[child].y = row;
        row += heights[child];
      }
      places[node].y += (heights[node] - 1) / 2;
    }
    top += heights[first];
  }
  return places;
}

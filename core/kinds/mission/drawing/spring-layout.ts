import type { Point } from '../../../base/grid/grid.ts';
import { Random } from '../../../base/random.ts';
import { hopsFrom } from '../facts.ts';
import { indexById, type Graph } from '../mission.ts';
import { distanceBetween, distanceToSegment, isPlaced, NODE_RADIUS, segmentsCross } from './geometry.ts';

const EDGE_LENGTH = 104;
/** Far nodes ask for a little less room than their distance in the graph, which keeps long arms from sprawling. */
const COMPACTNESS = 0.86;
/** Labels are wide, and so are windows. */
const SQUEEZE = 0.86;
const SWEEPS = 40;
/** Several beginnings are tried, up to about this many pairs of nodes in all. */
const PAIR_BUDGET = 8000;

type Pair = readonly [number, number];
type Spot = { x: number; y: number };

function hopsBetween(count: number, pairs: readonly Pair[]): Float32Array[] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of pairs) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  return neighbours.map((_, first) =>
    Float32Array.from(hopsFrom(neighbours, first), (hops) => (hops < 0 ? 3 : hops) ** COMPACTNESS),
  );
}

/** Stress minimisation by stochastic gradient descent: each pair in turn moves toward its distance in the graph. */
function relax(spots: Spot[], held: readonly boolean[], hops: readonly Float32Array[], random: Random): void {
  const pairs = spots.flatMap((_, a) =>
    spots.slice(0, a).flatMap((__, b): Pair[] => (held[a] && held[b] ? [] : [[a, b]])),
  );
  random.shuffle(pairs);
  for (let sweep = 0, rate = 40; sweep < SWEEPS; sweep++, rate *= 0.84)
    for (const [a, b] of pairs) {
      const p = spots[a];
      const q = spots[b];
      const apart = hops[a][b];
      const length = distanceBetween(p, q) || 1;
      // Among nodes that may not move, far ones would only drag a newcomer away from its neighbours.
      const weight = held[a] || held[b] ? 1 / (apart * apart * apart) : 1 / (apart * apart);
      const pull = (Math.min(1, rate * weight) * (length - apart * EDGE_LENGTH)) / (2 * length);
      const dx = pull * (p.x - q.x);
      const dy = pull * (p.y - q.y);
      if (!held[a]) [p.x, p.y] = [p.x - dx, p.y - dy];
      if (!held[b]) [q.x, q.y] = [q.x + dx, q.y + dy];
    }
}

function clutterOf(spots: readonly Point[], pairs: readonly Pair[]): number {
  let clutter = 0;
  pairs.forEach(([a, b], at) => {
    for (const [c, d] of pairs.slice(0, at))
      clutter += 3 * Number(segmentsCross(spots[a], spots[b], spots[c], spots[d]));
    spots.forEach((spot, node) => {
      if (node !== a && node !== b && distanceToSegment(spot, spots[a], spots[b]) < 2 * NODE_RADIUS)
        clutter++;
    });
  });
  return clutter;
}

/** Turns the spots so that they spread most from left to right, with `first` left of `last`. */
function lyingFlat(spots: readonly Point[], first: number, last?: number): Point[] {
  const mean = (of: (spot: Point) => number): number =>
    spots.reduce((sum, spot) => sum + of(spot), 0) / spots.length;
  const cx = mean(({ x }) => x);
  const cy = mean(({ y }) => y);
  const angle =
    Math.atan2(
      2 * mean(({ x, y }) => (x - cx) * (y - cy)),
      mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const turned = spots.map(({ x, y }) => ({
    x: (x - cx) * cos + (y - cy) * sin,
    y: (y - cy) * cos - (x - cx) * sin,
  }));
  const flip = turned[first].x > (turned[last ?? -1]?.x ?? 0) ? -1 : 1;
  return turned.map(({ x, y }) => ({ x: (flip * x) / SQUEEZE, y }));
}

/** A layout for graphs with loops and no direction. Nodes that have positions keep them. Nodes may still overlap. */
export function springLayout(graph: Graph & { start?: string; goal?: string }): Point[] {
  const index = indexById(graph);
  const pairs = graph.edges.flatMap(({ from, to }): Pair[] => {
    const a = index.get(from);
    const b = index.get(to);
    return a === undefined || b === undefined ? [] : [[a, b]];
  });
  const held = graph.nodes.map(isPlaced);
  const { x: homeX = 0, y: homeY = 0 } = graph.nodes[held.indexOf(true)] ?? {};
  const hops = hopsBetween(graph.nodes.length, pairs);
  const random = new Random(1);
  let best = { spots: [] as Spot[], clutter: Infinity };
  for (let left = PAIR_BUDGET; left > 0 && best.clutter > 0; left -= 200 + graph.nodes.length ** 2) {
    const spots = graph.nodes.map(({ x, y }) => ({
      x: x ?? homeX + 600 * (random.next() - 0.5),
      y: y ?? homeY + 600 * (random.next() - 0.5),
    }));
    relax(spots, held, hops, random);
    const clutter = clutterOf(spots, pairs);
    if (clutter < best.clutter) best = { spots, clutter };
  }
  return held.includes(true)
    ? best.spots
    : lyingFlat(best.spots, index.get(graph.start ?? '') ?? 0, index.get(graph.goal ?? ''));
}

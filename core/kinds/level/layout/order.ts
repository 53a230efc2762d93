import { neighboursOf, otherEnd, type RoomGraph } from './room-graph.ts';

/** The order in which rooms are placed. */
export interface PlacingOrder {
  readonly sequence: readonly number[];
  /** By slot: its place in the sequence. */
  readonly rank: Int32Array;
  /** By slot: how many rooms hang on it, itself included. */
  readonly load: Int32Array;
  /** By slot: its place in the loop that it was placed with, from 1, or 0 if it is on a branch. */
  readonly inLoop: Int32Array;
}

/** Breadth first from the rooms that are known: each other room's parent, its depth, and the first link on the way to it. */
function spread(
  graph: RoomGraph,
  known: ReadonlySet<number>,
): { queue: number[]; parent: Int32Array; depth: Int32Array; via: Int32Array } {
  const count = graph.slots.length;
  const parent = new Int32Array(count).fill(-1);
  const depth = new Int32Array(count).fill(-1);
  const via = new Int32Array(count).fill(-1);
  const queue = [...known];
  for (const slot of known) depth[slot] = 0;
  for (const slot of queue)
    for (const link of graph.slots[slot].links) {
      const next = otherEnd(graph, link, slot);
      if (depth[next] >= 0) continue;
      parent[next] = slot;
      depth[next] = depth[slot] + 1;
      via[next] = depth[slot] === 0 ? link : via[slot];
      queue.push(next);
    }
  return { queue, parent, depth, via };
}

/** The fewest new rooms that lead from a known room to a known room, in order. Empty if there are none. */
function shortestLoop(graph: RoomGraph, known: ReadonlySet<number>): number[] {
  const { parent, depth, via } = spread(graph, known);
  let best: readonly number[] = [];
  let least = Infinity;
  for (const [link, [a, b]] of graph.links.entries()) {
    const length = depth[a] + depth[b];
    if (length === 0 || length >= least || via[a] === via[b] || via[a] === link || via[b] === link) continue;
    best = [a, b];
    least = length;
  }
  const [out = [], back = []] = best.map((end) => {
    const path = [];
    for (let slot = end; depth[slot] > 0; slot = parent[slot]) path.push(slot);
    return path;
  });
  return out.length >= back.length ? [...out.reverse(), ...back] : [...back.reverse(), ...out];
}

/**
 * Each loop is placed whole as soon as it is reached, the shortest first. Otherwise the room with most still to come
 * gets all of its neighbours, so that it is never boxed in by other branches while it waits.
 */
export function orderOf(graph: RoomGraph, first: readonly number[]): PlacingOrder {
  const count = graph.slots.length;
  const known = new Set(first);
  const { queue, parent } = spread(graph, known);
  const load = new Int32Array(count).fill(1);
  const inLoop = new Int32Array(count);
  const rank = new Int32Array(count);
  for (const slot of queue.toReversed()) if (parent[slot] >= 0) load[parent[slot]] += load[slot];
  const waiting = (slot: number): number[] => neighboursOf(graph, slot).filter((next) => !known.has(next));
  let hasLoops = graph.links.length + first.length > count;

  let open = [...first];
  while (known.size < queue.length) {
    let next = hasLoops ? shortestLoop(graph, known) : [];
    next.forEach((slot, place) => (inLoop[slot] = place + 1));
    if (next.length === 0) {
      hasLoops &&=
        graph.links.filter((ends) => !ends.every((end) => known.has(end))).length > count - known.size;
      open = open.filter((slot) => waiting(slot).length > 0);
      const heaviest = open.reduce((best, slot) => (load[slot] > load[best] ? slot : best));
      next = waiting(heaviest).sort((a, b) => load[b] - load[a]);
    }
    for (const slot of next) known.add(slot);
    open.push(...next);
  }
  const sequence = [...known];
  sequence.forEach((slot, place) => (rank[slot] = place));
  return { sequence, rank, load, inLoop };
}

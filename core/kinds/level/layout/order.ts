import { neighboursOf, otherEnd, pendingParts, type RoomGraph } from './room-graph.ts';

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

/** With `dead ends`, a loop waits for the dead ends on the rooms that are there, and then goes round them. */
export type GoesFirst = 'heaviest' | 'lightest' | 'dead ends';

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

/** Of the shortest loops, so many are compared. One that parts the others counts as so many rooms longer. */
const FLAT_LOOPS = { compared: 6, perPart: 4 };

/** Up to `most` chains of new rooms that lead from a known room to a known room, the shortest first. */
function shortestLoops(graph: RoomGraph, known: ReadonlySet<number>, most: number): number[][] {
  const { parent, depth, via } = spread(graph, known);
  const lengthOf = ([a, b]: readonly number[]): number => depth[a] + depth[b];
  const closing = graph.links.filter(
    ([a, b], link) => lengthOf([a, b]) > 0 && via[a] !== via[b] && via[a] !== link && via[b] !== link,
  );
  return closing
    .sort((a, b) => lengthOf(a) - lengthOf(b))
    .slice(0, most)
    .map((ends) => {
      const [out, back] = ends.map((end) => {
        const path = [];
        for (let slot = end; depth[slot] > 0; slot = parent[slot]) path.push(slot);
        return path;
      });
      return out.length >= back.length ? [...out.reverse(), ...back] : [...back.reverse(), ...out];
    });
}

/**
 * On one storey, rooms that are left inside a loop find little space there. So of the short loops this takes one that
 * leaves the others in one piece, which can then lie outside it.
 */
function flatLoop(graph: RoomGraph, known: ReadonlySet<number>): number[] {
  const loops = shortestLoops(graph, known, FLAT_LOOPS.compared);
  if (loops.length < 2) return loops[0] ?? [];
  const costs = loops.map((loop) => {
    const parts = pendingParts(graph, (slot) => known.has(slot) || loop.includes(slot));
    return loop.length + FLAT_LOOPS.perPart * parts.filter(({ anchors }) => anchors.length > 1).length;
  });
  return loops[costs.indexOf(Math.min(...costs))];
}

/** Those of some rooms, which are listed outwards, that lead to no loop. */
function deadEndsOf(graph: RoomGraph, slots: readonly number[]): Set<number> {
  const ends = new Set<number>();
  for (const slot of slots.toReversed())
    if (neighboursOf(graph, slot).filter((next) => !ends.has(next)).length < 2) ends.add(slot);
  return ends;
}

/**
 * Each loop is placed whole as soon as it is reached, the shortest first. Otherwise the room with most still to come
 * gets all of its neighbours, so that it is never boxed in by other branches while it waits. On one storey it is the
 * room with least to come: each branch is then finished before the next begins, and a failure undoes little.
 */
export function orderOf(
  graph: RoomGraph,
  first: readonly number[],
  goesFirst: GoesFirst = 'heaviest',
): PlacingOrder {
  const count = graph.slots.length;
  const known = new Set(first);
  const { queue, parent } = spread(graph, known);
  const load = new Int32Array(count).fill(1);
  const inLoop = new Int32Array(count);
  const rank = new Int32Array(count);
  for (const slot of queue.toReversed()) if (parent[slot] >= 0) load[parent[slot]] += load[slot];
  const waiting = (slot: number): number[] => neighboursOf(graph, slot).filter((next) => !known.has(next));
  const pending = (slot: number): number => waiting(slot).reduce((sum, next) => sum + load[next], 0);
  const comesBefore = (slot: number, other: number): boolean =>
    goesFirst === 'heaviest' ? load[slot] > load[other] : pending(slot) <= pending(other);
  const deadEnds =
    goesFirst === 'dead ends' ? deadEndsOf(graph, queue.slice(first.length)) : new Set<number>();
  const nextLoop = (): number[] =>
    goesFirst === 'heaviest' ? (shortestLoops(graph, known, 1).at(0) ?? []) : flatLoop(graph, known);
  let hasLoops = graph.links.length + first.length > count;

  let open = [...first];
  while (known.size < queue.length) {
    const stub =
      deadEnds.size > 0 ? open.findLast((slot) => waiting(slot).some((one) => deadEnds.has(one))) : undefined;
    let next = hasLoops && stub === undefined ? nextLoop() : [];
    next.forEach((slot, place) => (inLoop[slot] = place + 1));
    if (stub !== undefined) next = waiting(stub).filter((one) => deadEnds.has(one));
    if (next.length === 0) {
      hasLoops &&=
        graph.links.filter((ends) => !ends.every((end) => known.has(end))).length > count - known.size;
      open = open.filter((slot) => waiting(slot).length > 0);
      const chosen = open.reduce((best, slot) => (comesBefore(slot, best) ? slot : best));
      next = waiting(chosen).sort((a, b) => load[b] - load[a]);
    }
    for (const slot of next) known.add(slot);
    open.push(...next);
  }
  const sequence = [...known];
  sequence.forEach((slot, place) => (rank[slot] = place));
  return { sequence, rank, load, inLoop };
}

/** The room from which no branch holds more than half of all rooms. */
export function middleOf(graph: RoomGraph): number {
  const { queue, parent } = spread(graph, new Set([graph.start]));
  const load = new Int32Array(graph.slots.length).fill(1);
  for (const slot of queue.toReversed()) if (parent[slot] >= 0) load[parent[slot]] += load[slot];
  return queue.findLast((slot) => 2 * load[slot] > queue.length) ?? graph.start;
}

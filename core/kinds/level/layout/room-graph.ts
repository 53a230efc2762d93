import type { RoomTemplate, TemplateOption } from './template.ts';

/** A room that is to be built. Each task has one, or several if it has many ways. */
export interface RoomSlot {
  readonly task: number;
  /** 0 for a task's main room. */
  readonly part: number;
  readonly options: readonly TemplateOption[];
  /** The doors that must stay shut, because something stands in them. */
  readonly blocked: number;
  /** Indices of its links. */
  readonly links: readonly number[];
  /** The link by which the player first comes in, or -1. */
  readonly wayIn: number;
  /** Whether coming in takes an item. */
  readonly locked: boolean;
}

/** The rooms to build and the pairs of them, by index, to join. */
export interface RoomGraph {
  readonly slots: readonly RoomSlot[];
  readonly links: readonly (readonly [from: number, to: number])[];
  readonly start: number;
}

export function otherEnd({ links }: RoomGraph, link: number, slot: number): number {
  return links[link][links[link][0] === slot ? 1 : 0];
}

export function neighboursOf(graph: RoomGraph, slot: number): number[] {
  return graph.slots[slot].links.map((link) => otherEnd(graph, link, slot));
}

/** The doors of a template that may serve one link of a slot, as bits. */
export function doorsFor(graph: RoomGraph, slot: number, template: RoomTemplate, link: number): number {
  const { wayIn, links, blocked } = graph.slots[slot];
  return template.doorsFor(
    {
      hasWayIn: wayIn >= 0,
      isWayIn: link === wayIn,
      leadsIn: graph.links[link][1] === slot,
      ways: links.length,
    },
    (2 ** template.doors.length - 1) & ~blocked,
  );
}

/** Rooms that are still to come and are joined to each other, and the placed rooms that they hang on. */
export interface PendingPart {
  readonly rooms: number;
  readonly anchors: readonly (readonly [slot: number, link: number])[];
}

/** The parts of the rooms that are not placed, but for single dead ends. */
export function pendingParts(graph: RoomGraph, isPlaced: (slot: number) => boolean): PendingPart[] {
  const seen = new Uint8Array(graph.slots.length);
  const parts: PendingPart[] = [];
  for (let first = 0; first < seen.length; first++) {
    if (seen[first] || isPlaced(first)) continue;
    const queue = [first];
    const anchors: [number, number][] = [];
    seen[first] = 1;
    for (const slot of queue)
      for (const link of graph.slots[slot].links) {
        const next = otherEnd(graph, link, slot);
        if (isPlaced(next)) anchors.push([next, link]);
        else if (!seen[next]) seen[queue[queue.push(next) - 1]] = 1;
      }
    if (queue.length > 1 || anchors.length > 1) parts.push({ rooms: queue.length, anchors });
  }
  return parts;
}

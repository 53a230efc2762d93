import type { Corridors } from './corridors.ts';
import type { Draft } from './draft.ts';
import { portOf, type Block, type Port } from './ground.ts';
import { markersFor, otherEnd } from './programme.ts';

/** A placed room that the room being placed must reach, through so many rooms that are yet to come. */
export interface Aim {
  /** The first link on the way there. */
  readonly link: number;
  readonly between: number;
  readonly ports: readonly Port[];
}

/** What is asked of a place for one room. */
export interface Brief {
  readonly slot: number;
  readonly aims: readonly Aim[];
  /** How many links it will still have to build. */
  readonly later: number;
  /** How much it matters that their doorways face open space. */
  readonly elbowRoom: number;
}

/** About how many voxels a room of a loop can be trusted to span. */
const ROOM_SPAN = 4;
const FARTHEST_AIM = 40;

/** The placed rooms that a room's links lead to, other than the link that it is placed by. */
export function aimsOf(draft: Draft, slot: number, anchor: number): Aim[] {
  const { programme } = draft;
  const aims: Aim[] = [];
  const queue = new Map([[slot, { first: -1, between: 0 }]]);
  for (const [here, { first, between }] of queue)
    for (const link of between < FARTHEST_AIM ? programme.slots[here].links : []) {
      const next = otherEnd(programme, link, here);
      const start = first < 0 ? link : first;
      if (link === anchor || queue.has(next)) continue;
      if (!draft.blocks[next]) queue.set(next, { first: start, between: between + 1 });
      else if (between === 0 || !aims.some((aim) => aim.link === start && aim.between < between))
        aims.push({ link: start, between, ports: draft.leads(next, link).map(({ port }) => port) });
    }
  return aims;
}

/** What a place will cost later, in corridor pieces: to close loops from it, and to get its branches out of a crowd. */
export function foreseenCost(
  draft: Draft,
  corridors: Corridors,
  brief: Brief,
  block: Block,
  entry: number,
): number {
  const { aims, later, elbowRoom } = brief;
  if (aims.length === 0 && later === 0) return 0;
  const slot = draft.programme.slots[brief.slot];
  const ports = block.mould.ports.map((_, marker) => portOf(block, marker));
  let spare = ~(1 << entry);
  let cost = 0;

  for (const { link, between, ports: targets } of aims) {
    const allowed = markersFor(slot, block.mould.pose.shape, link) & spare;
    let least = Infinity;
    let best = 0;
    for (let marker = 0; marker < ports.length; marker++) {
      const port = ports[marker];
      if (!((allowed >> marker) & 1)) continue;
      const clear = draft.ground.isClear(port);
      for (const target of targets) {
        const pieces = corridors.piecesBetween(port, target);
        const gap =
          Math.abs(port.x - target.x) + Math.abs(port.z - target.z) + 3 * Math.abs(port.y - target.y);
        const guess =
          between === 0
            ? pieces
            : Math.max(0, gap - ROOM_SPAN * between) / 6 + (between === 1 ? Math.max(0, pieces - 1) / 2 : 0);
        if (guess < least && (clear || (between === 0 && pieces < 2))) [least, best] = [guess, marker];
      }
    }
    cost += least;
    if (between === 0) spare &= ~(1 << best);
  }
  if (later === 0 || cost === Infinity) return cost;

  const open = ports
    .filter((port, marker) => (spare >> marker) & 1 && draft.ground.isClear(port))
    .map((port) => draft.ground.openness(port));
  if (open.length < later) return Infinity;
  const best = open.sort((a, b) => b - a).slice(0, later);
  return cost + elbowRoom * (1 - best.reduce((sum, share) => sum + share) / later);
}

/** How much less a place looks like part of one building, from 0 to about 1. */
export function looseness({ ground }: Draft, block: Block, centre: Block): number {
  const { width, depth } = block.mould.pose.plan;
  const away = Math.hypot(block.x + width / 2 - centre.x, block.z + depth / 2 - centre.z);
  const sunk = Math.min(1, Math.max(0, centre.y - block.y));
  return 0.9 * (1 - ground.contact(block)) + 0.012 * away + 0.5 * ground.stacking(block) + 0.25 * sunk;
}

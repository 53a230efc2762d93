import type { Corridors } from './corridors.ts';
import { flatLoopCost, gapBetween, type LoopTarget } from './loop-costs.ts';
import { doorsFor, otherEnd } from './room-graph.ts';
import type { RoomLayout } from './room-layout.ts';
import { portOf, type Placement, type Port } from './template.ts';

/** What is asked of a place for one room. */
export interface PlaceNeeds {
  readonly slot: number;
  readonly targets: readonly LoopTarget[];
  /** How many links it will still have to build. */
  readonly later: number;
  /** How much it matters that their doors face open space. */
  readonly elbowRoom: number;
}

/** Loops with more rooms than this still to come are not steered yet. */
const FARTHEST_TARGET = 40;
const CELLS_PER_PIECE = 6;
/** How much each thing that makes a place look loose counts. */
const LOOSENESS = { apart: 0.9, perCellFromCentre: 0.012, stacked: 0.5, sunk: 0.25 };

/** The placed rooms that a room's links lead to, other than the link that it is placed by. */
export function loopTargetsOf(layout: RoomLayout, slot: number, anchor: number): LoopTarget[] {
  const { graph } = layout;
  const targets: LoopTarget[] = [];
  const queue = new Map([[slot, { first: -1, between: 0 }]]);
  for (const [here, { first, between }] of queue)
    for (const link of between < FARTHEST_TARGET ? graph.slots[here].links : []) {
      const next = otherEnd(graph, link, here);
      const start = first < 0 ? link : first;
      if (link === anchor || queue.has(next)) continue;
      const placement = layout.placements[next];
      if (!placement) queue.set(next, { first: start, between: between + 1 });
      else if (between === 0 || !targets.some((other) => other.link === start && other.between < between))
        targets.push({
          link: start,
          between,
          lastSlot: here,
          template: placement.footprint.template,
          ports: layout.exits(next, link).map(({ port }) => port),
        });
    }
  return targets;
}

/** The corridor pieces foreseen for reaching a target from a door, where stairs let ways cross. */
function loopCost(layout: RoomLayout, corridors: Corridors, port: Port, target: LoopTarget): number {
  const { between } = target;
  const isClear = layout.occupancy.isClear(port);
  let least = Infinity;
  for (const other of target.ports) {
    const pieces = corridors.piecesBetween(port, other);
    const unspanned = Math.max(0, gapBetween(port, other) - layout.tuning.roomSpan * between);
    const guess =
      between === 0
        ? pieces
        : unspanned / CELLS_PER_PIECE + (between === 1 ? Math.max(0, pieces - 1) / 2 : 0);
    if (isClear || (between === 0 && pieces < 2)) least = Math.min(least, guess);
  }
  return least;
}

/** What a place will cost later, in corridor pieces: to close loops from it, and to get its branches out of a crowd. */
export function foreseenCost(
  layout: RoomLayout,
  corridors: Corridors,
  { slot, targets, later, elbowRoom }: PlaceNeeds,
  placement: Placement,
  entry: number,
): number {
  if (targets.length === 0 && later === 0) return 0;
  const { occupancy, graph, tuning } = layout;
  const { template } = placement.footprint;
  const ports = placement.footprint.ports.map((_, door) => portOf(placement, door));
  const costFrom = tuning.flat ? flatLoopCost : loopCost;
  let spare = ~(1 << entry);
  let cost = 0;

  for (const target of targets) {
    const allowed = doorsFor(graph, slot, template, target.link) & spare;
    let least = Infinity;
    let best = 0;
    for (let door = 0; door < ports.length && least > 0; door++) {
      const guess =
        (allowed >> door) & 1 ? costFrom(layout, corridors, ports[door], target, template) : Infinity;
      if (guess >= least) continue;
      least = guess;
      best = door;
    }
    cost += least;
    if (cost === Infinity) return cost;
    if (target.between === 0) spare &= ~(1 << best);
  }
  if (later === 0) return cost;

  const open = ports
    .filter((port, door) => (spare >> door) & 1 && occupancy.isClear(port))
    .map((port) => occupancy.openness(port));
  if (open.length < later) return Infinity;
  const best = open.sort((a, b) => b - a).slice(0, later);
  return cost + elbowRoom * (1 - best.reduce((sum, share) => sum + share) / later);
}

/** How much less a place looks like part of one building, from 0 to about 1. */
export function looseness(
  { occupancy, tuning }: RoomLayout,
  placement: Placement,
  centre: Placement,
): number {
  const { width, depth } = placement.footprint;
  const apart = LOOSENESS.apart * (1 - occupancy.contact(placement));
  if (tuning.flat) return apart;
  const away = Math.hypot(placement.x + width / 2 - centre.x, placement.z + depth / 2 - centre.z);
  const sunk = Math.min(1, Math.max(0, centre.y - placement.y));
  return (
    apart +
    LOOSENESS.perCellFromCentre * away +
    LOOSENESS.stacked * occupancy.stacking(placement) +
    LOOSENESS.sunk * sunk
  );
}

import { opposite } from '../../kit/space.ts';
import type { Corridors } from './corridors.ts';
import type { RoomLayout } from './room-layout.ts';
import {
  joinedAt,
  meetingAt,
  portOf,
  type Footprint,
  type Placement,
  type Port,
  type RoomTemplate,
} from './template.ts';

/** A placed room that the room being placed must reach, through so many rooms that are yet to come. */
export interface LoopTarget {
  /** The first link on the way there. */
  readonly link: number;
  readonly between: number;
  /** The last room on the way there. */
  readonly lastSlot: number;
  readonly template: RoomTemplate;
  readonly ports: readonly Port[];
}

/** What it costs that a loop has strayed one room farther than the rooms to come can be trusted to bring it back. */
const STRAY_COST = 3;
/** A storey up or down is as far as this many cells across. */
const CELLS_PER_STOREY = 3;

/** The cells between two ports, across and down, where their doors lie nearest. */
export function gapBetween(a: Port, b: Port): number {
  const x = Math.max(
    0,
    a.x - b.x - (b.direction & 1 ? 0 : b.slide),
    b.x - a.x - (a.direction & 1 ? 0 : a.slide),
  );
  const z = Math.max(
    0,
    a.z - b.z - (b.direction & 1 ? b.slide : 0),
    b.z - a.z - (a.direction & 1 ? a.slide : 0),
  );
  return x + z + CELLS_PER_STOREY * Math.abs(a.y - b.y);
}

/** Whether a room may lie at a place, on a grid of screens if there is one. */
export function isFree({ occupancy, tuning }: RoomLayout, placement: Placement): boolean {
  const screen = tuning.flat?.screen;
  if (screen && (placement.x % screen.width !== 0 || placement.z % screen.depth !== 0)) return false;
  return occupancy.fits(placement);
}

/** Whether a footprint, entered from one port by a door, can also meet another port. */
function bridges(layout: RoomLayout, from: Port, to: Port, footprint: Footprint, entry: number): boolean {
  const { ports } = footprint;
  const base = joinedAt(from, footprint, entry);
  const isSide = from.direction & 1;
  for (let exit = 0; exit < ports.length; exit++) {
    if (exit === entry || ports[exit].direction !== opposite(to.direction)) continue;
    // The room can move only along its first wall, so the other way it must fit as it is.
    const other = joinedAt(to, footprint, exit);
    const isParallel = (to.direction & 1) === isSide;
    const off = isSide ? base.x - other.x : base.z - other.z;
    if (isParallel ? off !== 0 : off < -ports[exit].slide || off > to.slide) continue;
    for (let shift = -ports[entry].slide; shift <= from.slide; shift++) {
      const placement = joinedAt(from, footprint, entry, shift);
      if (meetingAt(portOf(placement, exit), to) >= 0 && isFree(layout, placement)) return true;
    }
  }
  return false;
}

/** Whether one of a slot's rooms would meet both ports, other than those of its neighbours if there is a choice. */
function canBridge(
  layout: RoomLayout,
  slot: number,
  from: Port,
  to: Port,
  beside: readonly RoomTemplate[],
): boolean {
  const { options } = layout.graph.slots[slot];
  for (const { template } of options.filter(
    (one) => options.length <= beside.length || !beside.includes(one.template),
  ))
    for (let entry = 0; entry < template.doors.length; entry++)
      for (const footprint of template.facing(entry, opposite(from.direction)))
        if (footprint.ports[entry].socket === from.socket && bridges(layout, from, to, footprint, entry))
          return true;
  return false;
}

function screensBetween({ width, depth }: { width: number; depth: number }, a: Port, b: Port): number {
  const across = Math.floor(a.x / width) - Math.floor(b.x / width);
  const down = Math.floor(a.z / depth) - Math.floor(b.z / depth);
  return Math.abs(across) + Math.abs(down);
}

/**
 * The corridor pieces foreseen for reaching a target from a door, on one storey. With no room or one between, it is
 * known whether the doors can meet. Without corridors, what cannot be reached costs infinitely much.
 */
export function flatLoopCost(
  layout: RoomLayout,
  corridors: Corridors,
  port: Port,
  target: LoopTarget,
  own: RoomTemplate,
): number {
  const { occupancy, tuning } = layout;
  const { between } = target;
  if (between === 0 && target.ports.some((other) => meetingAt(port, other) >= 0)) return 0;
  if ((between === 0 && corridors.isEmpty) || !occupancy.isClear(port)) return Infinity;
  const { screen, longestSpan = 0 } = tuning.flat ?? {};
  let least = Infinity;
  for (const other of target.ports) {
    if (!occupancy.isClear(other)) continue;
    const gap = gapBetween(port, other);
    const isInReach = screen ? screensBetween(screen, port, other) < between : gap <= longestSpan * between;
    const unspanned = STRAY_COST * Math.max(0, gap / tuning.roomSpan - between);
    if (between === 0) least = Math.min(least, Math.max(1, corridors.piecesBetween(port, other)));
    else if (between > 1 && (isInReach || !corridors.isEmpty))
      least = Math.min(least, screen ? 0 : unspanned);
    else if (isInReach && canBridge(layout, target.lastSlot, port, other, [own, target.template])) return 0;
    else if (!corridors.isEmpty) least = Math.min(least, 1 + unspanned);
  }
  return least;
}

import { freeName } from '../../../base/words.ts';
import { minus, opposite, stepped, type Cell } from '../../kit/space.ts';
import type { Mission } from '../../mission/mission.ts';
import type { RoomLayout } from '../layout/room-layout.ts';
import { meetingAt, portOf, slid, type Placement } from '../layout/template.ts';
import type { Door, Level, Piece, Room } from '../level.ts';

/** A room of a finished layout, and the doors of its template that are in use. */
export interface LaidRoom {
  readonly room: Room;
  readonly placement: Placement;
  readonly used: Set<number>;
}

export function pieceOf({ footprint: { template, turns, mirrored }, x, y, z }: Placement): Piece {
  return { volume: template.name, at: [x, y, z], turns, ...(mirrored && { mirrored }) };
}

/** The level, which has no objects yet, moved so that `corner` lies at the origin. */
export function movedToOrigin(level: Level, corner: Cell): Level {
  const moved = <Some extends Piece>(piece: Some): Some => ({ ...piece, at: minus(piece.at, corner) });
  const doors = level.doors.map((door): Door => ({
    ...door,
    cells: [minus(door.cells[0], corner), minus(door.cells[1], corner)],
  }));
  return { ...level, rooms: level.rooms.map(moved), plugs: level.plugs.map(moved), doors };
}

/** The rooms and doors of a finished layout. The first rooms are the slots, in order, and corridor pieces follow. */
export function writeUp(layout: RoomLayout, mission: Mission): { rooms: LaidRoom[]; doors: Door[] } {
  const laid = new Map<Placement, LaidRoom>();
  const ids = new Set(mission.nodes.map(({ id }) => id));
  const freshId = (wanted: string): string => {
    const id = freeName(wanted, (name) => ids.has(name));
    ids.add(id);
    return id;
  };
  const add = (id: string, node: string | null, placement: Placement): LaidRoom => {
    const room = { room: { id, node, ...pieceOf(placement) }, placement, used: new Set<number>() };
    laid.set(placement, room);
    return room;
  };
  const roomAt = (placement: Placement): LaidRoom =>
    laid.get(placement) ??
    add(freshId(`corridor-${laid.size - layout.placements.length + 1}`), null, placement);

  layout.graph.slots.forEach(({ task, part }, slot) => {
    const { id } = mission.nodes[task];
    const placement = layout.placements[slot];
    if (placement) add(part === 0 ? id : freshId(`${id}-${part + 1}`), id, placement);
  });
  const meetings = layout.connections.flatMap((connection) =>
    connection ? layout.meetings(connection) : [],
  );
  const doors = meetings.map(([[from, exit], [to, entry]]): Door => {
    const port = portOf(from, exit);
    const { x, y, z, direction } = slid(port, meetingAt(port, portOf(to, entry)));
    const { width = 1 } = from.footprint.template.doors[exit];
    roomAt(from).used.add(exit);
    roomAt(to).used.add(entry);
    return {
      rooms: [roomAt(from).room.id, roomAt(to).room.id],
      cells: [stepped([x, y, z], opposite(direction)), [x, y, z]],
      ...(width > 1 && { width }),
    };
  });
  return { rooms: [...laid.values()], doors };
}

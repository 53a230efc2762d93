import type { Size } from '../../../base/grid/grid.ts';
import { counted } from '../../../base/words.ts';
import { tileFaultsOf } from '../../kit/tiles/tile-faults.ts';
import { OUTSIDE, type TileRoom, type TileRoomSet } from '../../kit/tiles/tile-room.ts';
import { tileShapeOf } from '../../kit/tiles/tile-shape.ts';
import type { RoomMaterial } from '../building/kit-rooms.ts';
import { meetingAt, movedPort } from '../layout/template.ts';
import { TileTemplate } from './tile-template.ts';

/** `isScreen` is for a kit whose rooms make a grid of screens. */
export function tileMaterial(
  { genre, doorWidth, joinsRooms = false }: TileRoomSet,
  isScreen = false,
): RoomMaterial<TileRoom> {
  const templates = { room: new Map<TileRoom, TileTemplate>(), corridor: new Map<TileRoom, TileTemplate>() };
  const faultOf = (room: TileRoom, effect: string): string | undefined =>
    tileFaultsOf(tileShapeOf(room, genre)).find((fault) => fault.effect === effect)?.message;
  return {
    noun: 'room',
    joinsRooms,
    unfitness(room, use) {
      if (room.isDug) return use === 'corridor' ? null : 'It is a piece of a corridor.';
      const doors = tileShapeOf(room, genre).stretches.length;
      const isMiscounted = use === 'corridor' && doors !== 2;
      return (
        faultOf(room, 'room') ??
        (isMiscounted ? `A corridor needs exactly two doors, and it has ${counted(doors, 'door')}.` : null)
      );
    },
    countsFault: (room) => (room.isDug ? undefined : faultOf(room, 'counts')),
    templateOf(room, use) {
      const isCorridor = use === 'corridor';
      const known = isCorridor ? templates.corridor : templates.room;
      const template =
        known.get(room) ?? new TileTemplate(tileShapeOf(room, genre), { doorWidth, isCorridor, isScreen });
      known.set(room, template);
      return template;
    },
  };
}

/** The size of the screens, if the kit has no corridors and its rooms are rectangles of one size whose doors line up. */
export function screenOf(tiles: TileRoomSet, names: ReadonlySet<string>): Size | undefined {
  const material = tileMaterial(tiles, true);
  const rooms = tiles.rooms.filter((room) => names.has(room.name) && !material.unfitness(room, 'room'));
  if (tiles.corridors !== 'none' || rooms.length === 0) return undefined;
  const size = { width: rooms[0].rows[0].length, height: rooms[0].rows.length };
  const isWhole = ({ rows }: TileRoom): boolean =>
    rows.length === size.height &&
    rows[0].length === size.width &&
    rows.every(
      (row, y) => ![row[0], row.at(-1), ...(y === 0 || y === size.height - 1 ? row : '')].includes(OUTSIDE),
    );
  if (!rooms.every(isWhole)) return undefined;

  const ports = rooms.flatMap((room) => material.templateOf(room, 'room').first().ports);
  const linesUp = (direction: number, x: number, z: number): boolean => {
    const own = ports.filter((port) => port.direction === direction);
    return (
      own.length === 0 ||
      own.some((port) => ports.some((other) => meetingAt(port, movedPort(other, x, 0, z)) >= 0))
    );
  };
  return linesUp(1, size.width, 0) && linesUp(2, 0, size.height) ? size : undefined;
}

import { groupBy } from '../../../base/group-by.ts';
import { entityTypesOf } from '../../../model/entity-types.ts';
import type { Genre } from '../../../model/genre.ts';
import type { SpawnTable } from '../../../model/spawn-table.ts';
import { assign, type VolumeRole } from '../kit-edits.ts';
import { DEFAULT_WEIGHT, type Kit } from '../kit.ts';
import { doorWidthOf } from './doors.ts';
import type { TileRoom, TileRoomSet } from './tile-room.ts';
import { tileShapeOf } from './tile-shape.ts';

export type TileKit = Kit & { tiles: TileRoomSet };

export function isTileKit(kit: Kit): kit is TileKit {
  return kit.tiles !== undefined;
}

const CORRIDOR_NAME = /^corridor/i;
const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

/** The table that a room's name puts it in: that of the longest symbol which it starts with, or else the plain rooms. */
export function roleByName(name: string, symbols: Iterable<string>): VolumeRole {
  const fitting = [...symbols].filter((symbol) => plain(symbol) && plain(name).startsWith(plain(symbol)));
  const symbol = fitting.sort((a, b) => plain(b).length - plain(a).length).at(0);
  if (symbol !== undefined) return { table: 'instructions', symbol };
  return { table: CORRIDOR_NAME.test(name) ? 'corridors' : 'plainRooms' };
}

/** The genre's entity types beside those that the table has. Furnishing draws each as often as the others. */
export function spawnsOf(genre: Genre, table?: SpawnTable): SpawnTable {
  const own = entityTypesOf(genre);
  const others = table?.types.filter(({ id }) => !own.some((type) => type.id === id)) ?? [];
  return { weights: {}, ...table, types: [...own, ...others] };
}

/** The commonest width among the doors that have one of their own, so that doors in marked walls can meet them. */
export function usualDoorWidth(genre: Genre, rooms: readonly TileRoom[]): number {
  const stretches = rooms.flatMap((room) => tileShapeOf(room, genre).stretches);
  const widths = stretches
    .filter(({ isGap, setting }) => isGap || setting?.width)
    .map((stretch) => doorWidthOf(stretch, 1));
  return [...groupBy(widths, (width) => width)].sort(([, a], [, b]) => b.length - a.length).at(0)?.[0] ?? 1;
}

/** A kit of these rooms, each listed by its name. `genre` must have come from `roomGenreOf`. */
export function tileKitOf(genre: Genre, rooms: readonly TileRoom[], symbols: Iterable<string>): TileKit {
  const kit: TileKit = {
    kind: 'kit',
    volumes: [],
    instructions: [],
    plainRooms: [],
    corridors: [],
    replacements: [],
    spawns: spawnsOf(genre),
    tiles: { genre, rooms: [...rooms], doorWidth: usualDoorWidth(genre, rooms), corridors: 'dug' },
  };
  const known = [...symbols];
  for (const { name } of rooms) assign(kit, roleByName(name, known), name, DEFAULT_WEIGHT);
  if (kit.corridors.length > 0) kit.tiles.corridors = 'rooms';
  return kit;
}

/** What a command or a script can set of a whole kit. */
export interface TileKitOptions {
  /** With false, rooms meet only door to door. */
  readonly corridors?: boolean;
  /** Corridors are then dug, even if the kit has corridor rooms. */
  readonly corridorWidth?: number;
  readonly doorWidth?: number;
  /** Every room may be turned and mirrored. */
  readonly turn?: boolean;
  readonly joinRooms?: boolean;
}

export function withTileOptions(
  kit: TileKit,
  { corridors, corridorWidth, doorWidth, turn, joinRooms }: TileKitOptions,
): TileKit {
  const tiles = { ...kit.tiles };
  if (corridorWidth !== undefined) Object.assign(tiles, { corridors: 'dug', corridorWidth });
  if (corridors === false) tiles.corridors = 'none';
  if (doorWidth !== undefined) tiles.doorWidth = doorWidth;
  if (joinRooms) tiles.joinsRooms = true;
  if (turn) tiles.rooms = tiles.rooms.map((room) => ({ ...room, mayTurn: true, mayMirror: true }));
  return { ...kit, tiles };
}

import { z } from 'zod';
import { idSchema } from '../../../base/ids.ts';
import { MAX_NAME_LENGTH } from '../../../base/limits.ts';
import { entitySchema } from '../../../model/entity.ts';
import { firstRowFault, genreSchema } from '../../../model/genre-schema.ts';
import { symbolsOf } from '../../../model/genre.ts';
import { linkSchema } from '../../../model/link.ts';
import { refuseRepeats } from '../../mission/mission.ts';
import { nameSchema } from '../../mission/symbols.ts';
import { furnishingSchema, MAX_COUNT, type Furnishing, type FurnishingType } from '../furnishing.ts';

/** What a kit's summary counts, by which lists tell a kit of tile rooms from one of volumes. */
export const TILE_ROOM = 'tile room';
export const MAX_TILE_ROOMS = 500;
/** A level also keeps the pieces of its dug corridors. */
const MAX_COPIES = 4 * MAX_TILE_ROOMS;
export const MAX_ROOM_SIDE = 256;
export const MAX_DOOR_WIDTH = 32;
export const MAX_CORRIDOR_WIDTH = 9;
const MAX_ROOM_RECORDS = 10_000;

/** Wall in which a door may open. */
export const DOOR_WALL = 'D';
export const OUTSIDE = '-';
/** Floor on which furnishing may put an object of that sort. */
export const SPAWN_SYMBOLS: Readonly<Record<FurnishingType, string>> = {
  enemy: '1',
  treasure: '2',
  trap: '3',
};
/** Floor on which the object that marks the room's task goes. */
export const TASK_SPOT = '4';
/** The symbols that a room has beside those of its genre. */
export const ROOM_SYMBOLS = [DOOR_WALL, OUTSIDE, ...Object.values(SPAWN_SYMBOLS), TASK_SPOT];

export const CORRIDOR_STYLES = ['dug', 'rooms', 'none'] as const;
export const DOOR_DIRECTIONS = ['in', 'out'] as const;

/** Furnishing may use every spawn point. */
export function anySpawns(): Furnishing {
  const any = (): [number, number] => [0, MAX_COUNT];
  return furnishingSchema.parse({ counts: { enemy: any(), treasure: any(), trap: any() } });
}

const placeShape = { x: z.int().min(0).max(MAX_ROOM_SIDE), y: z.int().min(0).max(MAX_ROOM_SIDE) };
const rowsSchema = z
  .array(z.string().min(1).max(MAX_ROOM_SIDE, `a room is at most ${MAX_ROOM_SIDE} tiles wide`))
  .min(1)
  .max(MAX_ROOM_SIDE, `a room is at most ${MAX_ROOM_SIDE} tiles high`);

/** What is set for the marked wall or the gap that holds this tile. */
const doorSettingSchema = z.object({
  ...placeShape,
  width: z.int().min(1).max(MAX_DOOR_WIDTH).optional(),
  /** Only doors of one type meet. */
  type: z.string().max(MAX_NAME_LENGTH).optional(),
  direction: z.enum(DOOR_DIRECTIONS).optional(),
  /** It is always walled up. */
  isOff: z.boolean().optional(),
  /** It was set here, and not read from the room's file. */
  isOwn: z.boolean().optional(),
});

/** The file that a room was read from. */
const roomFileSchema = z.object({
  ...linkSchema.shape,
  /** The room as it was read. Where its rows differ, the designer has corrected them. */
  rows: rowsSchema,
  /** The ids of the file's objects that only mark doors and spawn points, and so are in no level. */
  markers: z.array(idSchema).max(MAX_ROOM_RECORDS).default([]),
  /** The file has no collision data, so its walls were guessed. */
  isGuessed: z.boolean().optional(),
  /** In pixels. A text file has none. */
  tileSize: z.object({ width: z.number().positive(), height: z.number().positive() }).optional(),
});

const tileRoomSchema = z.object({
  id: z.string().min(1).max(MAX_NAME_LENGTH).optional(),
  name: nameSchema,
  rows: rowsSchema,
  /** The entities that have an id of their own, fields or links. The rows say where all of them stand. */
  entities: z.array(entitySchema).max(MAX_ROOM_RECORDS).optional(),
  doors: z.array(doorSettingSchema).max(MAX_ROOM_RECORDS).optional(),
  /** The spawn points that take only one of the designer's types. */
  spawnTypes: z
    .array(z.object({ ...placeShape, entityType: idSchema, isOwn: z.boolean().optional() }))
    .max(MAX_ROOM_RECORDS)
    .optional(),
  mayTurn: z.boolean().optional(),
  mayMirror: z.boolean().optional(),
  isSingleUse: z.boolean().optional(),
  furnishing: furnishingSchema.default(anySpawns),
  file: roomFileSchema.optional(),
  /** Only in a level: a piece of a dug corridor. */
  isDug: z.boolean().optional(),
});

/** The tile rooms of a kit, and how they are joined. A flat level keeps a copy with the rooms that it uses. */
export const tileRoomSetSchema = z
  .object({
    genre: genreSchema,
    rooms: z.array(tileRoomSchema).max(MAX_COPIES),
    /** Of a door in a marked wall that has no width of its own. */
    doorWidth: z.int().min(1).max(MAX_DOOR_WIDTH).default(1),
    corridors: z.enum(CORRIDOR_STYLES).default('dug'),
    /** Of dug corridors. Without it each is as wide as its doors. */
    corridorWidth: z.int().min(1).max(MAX_CORRIDOR_WIDTH).optional(),
    /** A task with more ways than any room has doors gets further rooms joined on. */
    joinsRooms: z.boolean().optional(),
  })
  .superRefine(({ genre, rooms }, context) => {
    const taken = genre.tiles.findIndex(({ symbol }) => ROOM_SYMBOLS.includes(symbol));
    if (taken >= 0)
      context.addIssue({
        code: 'custom',
        path: ['genre', 'tiles', taken, 'symbol'],
        message: `rooms keep ${ROOM_SYMBOLS.join(' ')} for themselves`,
      });
    refuseRepeats(
      rooms.map(({ name }) => name),
      'rooms',
      'name',
      context,
    );
    const symbols = [...symbolsOf(genre), ...ROOM_SYMBOLS];
    rooms.forEach(({ rows }, at) => {
      const fault = firstRowFault(rows, rows[0]?.length ?? 0, symbols);
      if (fault)
        context.addIssue({ code: 'custom', path: ['rooms', at, 'rows', fault.row], message: fault.message });
    });
  });

export type TileRoom = z.output<typeof tileRoomSchema>;
export type DoorSetting = z.output<typeof doorSettingSchema>;
export type RoomFile = z.output<typeof roomFileSchema>;
export type TileRoomSet = z.output<typeof tileRoomSetSchema>;

export function tileRoomOf(name: string, rows: readonly string[]): TileRoom {
  return { name, rows: [...rows], furnishing: anySpawns() };
}

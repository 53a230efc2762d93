import { z } from 'zod';
import { MAX_SIDE } from '../../base/grid/grid.ts';
import { MAX_NAME_LENGTH } from '../../base/limits.ts';
import { instanceShape } from '../../model/entity.ts';
import { playGoalsSchema } from '../../model/play-goals.ts';
import { recipeSchema } from '../../model/recipe.ts';
import { FURNISHING_TYPES, furnishingSchema, type FurnishingType } from '../kit/furnishing.ts';
import { CENTREPIECES, MAX_VOLUMES } from '../kit/kit.ts';
import { kitSettingsShape } from '../kit/settings.ts';
import { boxOf, shapeOf, type Placed } from '../kit/shape.ts';
import { MAX_DOOR_WIDTH, tileRoomSetSchema, type TileRoomSet } from '../kit/tiles/tile-room.ts';
import { MAX_MARKERS, volumeSchema, type Volume } from '../kit/volume.ts';
import { missionSchema, refuseRepeats } from '../mission/mission.ts';
import { nameSchema } from '../mission/symbols.ts';

export const MAX_LEVEL_TASKS = 1000;
export const MAX_LEVEL_WAYS = 2000;
/** What can stand in for a way that would cross others. */
export const JUMPS = ['stairs', 'teleporter'] as const;
export type Jump = (typeof JUMPS)[number];
const MAX_PIECES = 40_000;
/** Of the box round a level. */
export const MAX_LEVEL_VOXELS = 8_000_000;

/** The first three are furnishings. The others mark the spot of a task. */
const OBJECT_TYPES = [...FURNISHING_TYPES, 'start', 'goal', 'key', ...CENTREPIECES] as const;
export type ObjectType = (typeof OBJECT_TYPES)[number];

export function isFurnishing(type: ObjectType): type is FurnishingType {
  return FURNISHING_TYPES.some((one) => one === type);
}

const coordinateSchema = z.int().min(-10_000).max(10_000);
const cellSchema = z.tuple([coordinateSchema, coordinateSchema, coordinateSchema]).readonly();
const idSchema = z
  .string()
  .min(1)
  .max(MAX_NAME_LENGTH + 20);

/** A volume, cut to what it holds, turned clockwise by quarters, with its lowest north-west corner at `at`. */
const pieceFields = {
  volume: nameSchema,
  at: cellSchema,
  turns: z.int().min(0).max(3),
  /** Only for a tile room: east and west change places before it is turned. */
  mirrored: z.boolean().optional(),
};

const roomSchema = z.object({
  id: idSchema,
  /** The task's id. A task's first room is its main one. Null for a corridor piece. */
  node: nameSchema.nullable(),
  ...pieceFields,
  pinned: z.boolean().optional(),
  /** The designer chose its volume, so building again keeps that. */
  swapped: z.boolean().optional(),
  /** In place of the volume's own. */
  furnishing: furnishingSchema.optional(),
});
const doorSchema = z.object({
  rooms: z.tuple([idSchema, idSchema]),
  cells: z.tuple([cellSchema, cellSchema]),
  /** In tiles, from the cells eastwards or southwards. It is 1 if it is left out. */
  width: z.int().min(1).max(MAX_DOOR_WIDTH).optional(),
  /** What joins two cells that lie apart. */
  jump: z.enum(JUMPS).optional(),
});
const plugSchema = z.object({
  room: idSchema,
  marker: z
    .int()
    .min(0)
    .max(MAX_MARKERS - 1),
  ...pieceFields,
});
const objectSchema = z.object({
  ...instanceShape,
  /** What it is there for. Unless it has an `entityType` of the designer's, this is also its type. */
  type: z.enum(OBJECT_TYPES),
  room: idSchema,
  cell: cellSchema,
  pinned: z.boolean().optional(),
});

const levelFields = z.object({
  kind: z.literal('level'),
  /** Copies, so that the level stands without the documents that it was made from. */
  mission: missionSchema,
  volumes: z.array(volumeSchema).max(2 * MAX_VOLUMES),
  /** Only in a flat level, whose rooms name these in place of volumes. */
  tiles: tileRoomSetSchema.optional(),
  rooms: z.array(roomSchema).min(1).max(MAX_PIECES),
  doors: z.array(doorSchema).max(MAX_PIECES),
  plugs: z.array(plugSchema).max(MAX_PIECES).default([]),
  objects: z
    .array(objectSchema)
    .max(10 * MAX_PIECES)
    .default([]),
  ...kitSettingsShape,
  playGoals: playGoalsSchema.optional(),
  recipe: recipeSchema.optional(),
});

export type Level = z.output<typeof levelFields>;
export type FlatLevel = Level & { tiles: TileRoomSet };
export type Room = z.output<typeof roomSchema>;
export type Door = z.output<typeof doorSchema>;
export type Plug = z.output<typeof plugSchema>;
export type LevelObject = z.output<typeof objectSchema>;
export type Piece = Pick<Room, 'volume' | 'at' | 'turns' | 'mirrored'>;

export function isFlat(level: Level): level is FlatLevel {
  return level.tiles !== undefined;
}

export function placer(volumes: readonly Volume[]): (piece: Piece) => Placed {
  const byName = new Map(volumes.map((volume) => [volume.name, volume]));
  return ({ volume, at, turns }) => ({ pose: shapeOf(byName.get(volume) ?? volumes[0]).pose(turns), at });
}

/** A flat level has none. */
export function hasVolumes({ volumes }: Level): boolean {
  return volumes.length > 0;
}

export const levelSchema = levelFields.superRefine((level, context) => {
  const before = context.issues.length;
  const known = {
    volume: new Set((level.tiles?.rooms ?? level.volumes).map(({ name }) => name)),
    room: new Set(level.rooms.map(({ id }) => id)),
    task: new Set(level.mission.nodes.map(({ id }) => id)),
  };
  const expect = (kind: keyof typeof known, name: string | null, ...path: (string | number)[]): void => {
    if (name !== null && !known[kind].has(name))
      context.addIssue({ code: 'custom', path, message: `the level has no ${kind} "${name}"` });
  };
  refuseRepeats(
    level.rooms.map(({ id }) => id),
    'rooms',
    'id',
    context,
  );
  refuseRepeats(
    level.volumes.map(({ name }) => name),
    'volumes',
    'name',
    context,
  );
  level.rooms.forEach(({ node }, at) => expect('task', node, 'rooms', at, 'node'));
  level.doors.forEach(({ rooms }, at) =>
    rooms.forEach((id, end) => expect('room', id, 'doors', at, 'rooms', end)),
  );
  for (const list of ['rooms', 'plugs'] as const)
    level[list].forEach(({ volume }, at) => expect('volume', volume, list, at, 'volume'));
  for (const list of ['plugs', 'objects'] as const)
    level[list].forEach(({ room }, at) => expect('room', room, list, at, 'room'));
  if (context.issues.length > before || before > 0) return;
  if (level.tiles) {
    const spans = [0, 2].map((axis) => level.rooms.map(({ at }) => at[axis]).sort((a, b) => a - b));
    if (spans.some((places) => places[places.length - 1] - places[0] > MAX_SIDE))
      context.addIssue({
        code: 'custom',
        path: ['rooms'],
        message: `they spread over more than ${MAX_SIDE} tiles`,
      });
    return;
  }
  const { width, height, depth } = boxOf([...level.rooms, ...level.plugs].map(placer(level.volumes)));
  if (width * height * depth > MAX_LEVEL_VOXELS)
    context.addIssue({
      code: 'custom',
      path: ['rooms'],
      message: `they spread over more than ${MAX_LEVEL_VOXELS.toLocaleString('en')} voxels`,
    });
});

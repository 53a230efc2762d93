import { fieldValuesOf, type FieldValue, type Role } from '../../../model/entity.ts';
import type { MapObject, Properties } from '../../../model/tile-map.ts';
import { positionOf, type Measurements } from '../../kit/building/measurements.ts';
import { STEP_X, STEP_Z, type Box, type Cell } from '../../kit/space.ts';
import { DEFAULT_FLOOR } from '../../kit/volume.ts';
import { collidersOf, type Collider } from './collision.ts';
import type { BuildingPart } from './parts.ts';
import type { Model, Vector } from './pieces/model.ts';
import type { PieceSet } from './pieces/piece-set.ts';
import { noise } from './pieces/textures.ts';

/** A shared mesh in one place. */
export interface Placement {
  /** What it is, such as "wall" or an entity type's name. */
  readonly name: string;
  /** An open doorway has none. */
  readonly model?: Model;
  readonly position: Vector;
  /** In which its -z points. */
  readonly direction: number;
}

export interface SceneRoom {
  readonly name: string;
  readonly properties: Properties;
  /** Worked out at each call, so that an export holds only one room's at a time. */
  placements(): Placement[];
  colliders(): Collider[];
}

export type SceneData = Readonly<Record<string, FieldValue | Readonly<Record<string, FieldValue>>>>;

/** An object, a door or a marker. */
export interface SceneThing extends Placement {
  readonly cell: Cell;
  readonly data: SceneData;
}

/** All that a 3D view or a 3D file shows, in metres with y up. */
export interface Scenery {
  /** In cells. */
  readonly box: Box;
  readonly measurements: Measurements;
  /** No light comes in from the sky. */
  readonly isClosed: boolean;
  /** Rooms, objects and doors keep the order and the indices that they have in the level. */
  readonly rooms: readonly SceneRoom[];
  readonly objects: readonly SceneThing[];
  readonly doors: readonly SceneThing[];
  /** Of a raised map: why the character cannot go everywhere, as sentences. A level's own proof covers that. */
  readonly misfits?: readonly string[];
}

export interface SceneryOptions {
  /** The rooms are cut away above the storey with this y. */
  readonly upTo?: number;
  /** A closed look is left open, to be seen into. */
  readonly fromAbove?: boolean;
  /** The cell on which a raised map's top left tile lies. */
  readonly origin?: Cell;
}

/** The shipped piece for an entity of each role. */
export const ROLE_PIECES: Readonly<Record<Role, string>> = {
  start: 'start',
  goal: 'goal',
  enemy: 'enemy',
  treasure: 'treasure',
  healing: 'potion',
  key: 'key',
  door: 'lock',
  hazard: 'trap',
  scenery: 'scenery',
};

export function partPlacement(
  { slot, u, y, v, direction, ridge }: BuildingPart,
  { at }: Box,
  pieces: PieceSet,
  colour = DEFAULT_FLOOR,
): Placement {
  const { cell, height, slab } = pieces.dimensions;
  const across = 2 * at[0] + u;
  const down = 2 * at[2] + v;
  return {
    name: slot,
    model: pieces.forSlot(slot, noise(across, at[1] + y, down), colour, ridge),
    position: [across * cell, (at[1] + y) * height - (slot === 'ceiling' ? slab : 0), down * cell],
    direction,
  };
}

export function sceneRoom(
  about: Pick<SceneRoom, 'name' | 'properties'>,
  placements: () => Placement[],
  parts: readonly BuildingPart[],
  { at }: Box,
  { dimensions }: PieceSet,
): SceneRoom {
  return {
    ...about,
    placements: () => placements().filter(({ model }) => model),
    colliders: () => collidersOf(parts, at, dimensions),
  };
}

/** On the side of a cell, facing out of it. */
export function inDoorway(
  cell: Cell,
  direction: number,
  { measurements }: PieceSet,
): Pick<SceneThing, 'cell' | 'position' | 'direction'> {
  const [x, y, z] = positionOf(cell, measurements);
  const half = measurements.cellWidth / 2;
  return { cell, direction, position: [x + half * STEP_X[direction], y, z + half * STEP_Z[direction]] };
}

export type SceneEntity = Pick<MapObject, 'type' | 'id' | 'entityType' | 'fields'>;

/** The designer's piece for its type, or else the shipped piece `plain` in the type's colour. */
export function entityModel(
  { entityType }: SceneEntity,
  plain: string,
  cell: Cell,
  pieces: PieceSet,
  colour = DEFAULT_FLOOR,
): Model | undefined {
  const roll = noise(...cell);
  const own = [entityType?.id, `level-${plain}`].map((id = '') =>
    pieces.forUse({ kind: 'entity', id }, roll),
  );
  return own.find(Boolean) ?? pieces.forSlot(plain, roll, entityType?.colour ?? colour);
}

/** Its id, its type and the values of all its fields, by their names. */
export function entityData({ id, entityType, fields }: SceneEntity): SceneData {
  if (!entityType) return {};
  const values = fieldValuesOf(entityType, fields).map(({ field, value }) => [field.name, value] as const);
  return {
    ...(id !== undefined && { id }),
    entityType: entityType.name,
    entityTypeId: entityType.id,
    role: entityType.role,
    fields: Object.fromEntries(values),
  };
}

import type { Properties } from '../../../model/tile-map.ts';
import { SLOT } from '../../kit/plan.ts';
import { shapeOf } from '../../kit/shape.ts';
import { plus, SIDES, STEP_X, STEP_Z, worldOf, type Box, type Cell } from '../../kit/space.ts';
import type { Volume } from '../../kit/volume.ts';
import { doorProperties, objectProperties, roomName, roomProperties } from '../describe.ts';
import type { Level } from '../level.ts';
import { siteOf, type Building } from '../site.ts';
import { meshBuilding } from './building.ts';
import { HALF } from './fabric.ts';
import type { MeshPart, Vector } from './mesher.ts';
import type { ModelName } from './models.ts';

export interface SceneRoom {
  readonly name: string;
  readonly properties: Properties;
  /** One for each material, already in place. */
  readonly parts: readonly MeshPart[];
}

/** An object, a door or a marker. `modelOf(model)` is its mesh. */
export interface SceneThing {
  readonly model: ModelName;
  readonly cell: Cell;
  readonly position: Vector;
  /** In radians, anticlockwise about y as seen from above. */
  readonly turn: number;
  readonly properties: Properties;
}

/** All that a 3D view or a 3D file shows, in world units: a voxel is 3 × 2 × 3, and y is up. */
export interface Scenery {
  /** In voxels. */
  readonly box: Box;
  /** Rooms, objects and doors keep the order and the indices that they have in the level. */
  readonly rooms: readonly SceneRoom[];
  readonly objects: readonly SceneThing[];
  readonly doors: readonly SceneThing[];
}

function inDoorway(model: ModelName, cell: Cell, direction: number, properties: Properties): SceneThing {
  const [x, y, z] = worldOf(cell);
  return {
    model,
    cell,
    position: [x + HALF * STEP_X[direction], y, z + HALF * STEP_Z[direction]],
    turn: (-direction * Math.PI) / 2,
    properties,
  };
}

/** The rooms are cut away above the storey whose y is `upTo`. */
export function levelRooms(level: Level, upTo = Infinity): SceneRoom[] {
  return meshBuilding(siteOf(level), upTo).map((parts, room) => ({
    name: `${roomName(level, room)} (${level.rooms[room].id})`,
    properties: roomProperties(level, room),
    parts,
  }));
}

/** Pass `rooms` to use those that were made before, as when only objects have changed. */
export function levelScenery(level: Level, rooms = levelRooms(level)): Scenery {
  const { box, doors } = siteOf(level);
  return {
    box,
    rooms,
    objects: level.objects.map((object) => ({
      model: object.type,
      cell: object.cell,
      position: worldOf(object.cell),
      turn: 0,
      properties: objectProperties(level, object),
    })),
    doors: doors.map(({ gate, cells, direction }, door) =>
      inDoorway(gate, cells[0], direction, doorProperties(level, door)),
    ),
  };
}

/** One volume in its own coordinates, with its markers as the doors. */
export function volumeScenery(volume: Volume, upTo = Infinity): Scenery {
  const shape = shapeOf(volume);
  const pose = shape.pose(0);
  const plan = shape.plan.copy();
  const box = { at: shape.corner, width: plan.width, height: plan.height, depth: plan.depth };
  const owners = new Int32Array(plan.width * plan.height * plan.depth).fill(-1);
  for (const cell of pose.solid) owners[plan.voxelIndex(cell)] = 0;
  for (const { cell, direction } of pose.doorways)
    if (plan.centre(cell) === SLOT.floor) plan.setSide(cell, direction, SLOT.door);
  const building: Building = { box, plan, owners, rooms: [{ pose, at: box.at }] };
  return {
    box,
    rooms: [
      { name: volume.name, properties: { volume: volume.name }, parts: meshBuilding(building, upTo)[0] },
    ],
    objects: [],
    doors: pose.doorways.map(({ type, cell, direction }) =>
      inDoorway(`${type} marker`, plus(cell, box.at), direction, { marker: type, side: SIDES[direction] }),
    ),
  };
}

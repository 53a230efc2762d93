import { groupBy } from '../../../base/group-by.ts';
import { capitalised } from '../../../base/words.ts';
import { measurementsOf, positionOf } from '../../kit/building/measurements.ts';
import { SLOT } from '../../kit/plan.ts';
import { shapeOf, type Placed } from '../../kit/shape.ts';
import { DIRECTIONS, minus, opposite, plus, SIDES, STEP_X, STEP_Z, type Cell } from '../../kit/space.ts';
import { MARKER_COLOURS, volumeIdOf, type Volume } from '../../kit/volume.ts';
import { doorProperties, GATE_LOOKS, objectProperties, roomName, roomProperties } from '../describe.ts';
import { entityOf } from '../entities.ts';
import type { Level } from '../level.ts';
import { prove } from '../prove.ts';
import { siteOf, type Building } from '../site.ts';
import { massingOf } from './massing.ts';
import { partsOf, type BuildingPart } from './parts.ts';
import { type Vector } from './pieces/model.ts';
import type { PieceSet } from './pieces/piece-set.ts';
import { noise } from './pieces/textures.ts';
import {
  entityData,
  entityModel,
  inDoorway,
  partPlacement,
  sceneRoom,
  type Placement,
  type SceneRoom,
  type Scenery,
  type SceneryOptions,
} from './scenery.ts';

/** The designer's one mesh for a whole volume, about the middle of its lowest floor. */
function wholePlacement({ pose: { shape, plan, turns }, at }: Placed, pieces: PieceSet): Placement {
  const { cellWidth, cellHeight } = pieces.measurements;
  return {
    name: shape.volume.name,
    model: pieces.forUse({ kind: 'volume', id: volumeIdOf(shape.volume) }, noise(...at)),
    position: [
      (at[0] + plan.width / 2) * cellWidth,
      at[1] * cellHeight,
      (at[2] + plan.depth / 2) * cellWidth,
    ],
    direction: turns,
  };
}

/** Tells the parts that a volume's one mesh stands for: all that touch no other room, but for those at its markers. */
function coveredBy(
  { plan, owners, box }: Building,
  rooms: readonly Placed[],
): (part: BuildingPart) => boolean {
  const local = (cell: Cell, { at }: Placed): Cell => minus(plus(cell, at), box.at);
  const covered = new Set(
    rooms.flatMap((room) => room.pose.solid.map((cell) => plan.voxelIndex(local(cell, room)))),
  );
  const doorways = new Set(
    rooms.flatMap((room) =>
      room.pose.doorways.map(({ cell, direction }) => {
        const [x, y, z] = local(cell, room);
        return `${2 * x + 1 + STEP_X[direction]} ${y} ${2 * z + 1 + STEP_Z[direction]}`;
      }),
    ),
  );
  return ({ slot, u, y, v }) => {
    if (covered.size === 0 || doorways.has(`${u} ${y} ${v}`)) return false;
    const storey = slot === 'ceiling' || slot === 'battlement' || slot === 'turret' ? y - 1 : y;
    const touched = [(u - 1) >> 1, u >> 1]
      .flatMap((x) => [(v - 1) >> 1, v >> 1].map((z) => plan.voxelIndex([x, storey, z])))
      .filter((index) => owners[index] >= 0);
    return touched.length > 0 && touched.every((index) => covered.has(index));
  };
}

function roomsOf(
  building: Building,
  about: (room: number) => Pick<SceneRoom, 'name' | 'properties'>,
  pieces: PieceSet,
  { upTo = Infinity, fromAbove = false }: SceneryOptions,
): SceneRoom[] {
  const { rooms, box } = building;
  const isClosed = pieces.base.closed && !fromAbove;
  const wholes = rooms.map((room) => wholePlacement(room, pieces));
  const isCovered = coveredBy(
    building,
    rooms.filter((_, room) => wholes[room].model),
  );
  const massing = massingOf(building, {
    hasWings: rooms.length > 1 && 'roof' in pieces.base.slots,
    isCeiled: (room) => isClosed && !wholes[room].model,
  });
  const byRoom = groupBy(partsOf(massing, upTo - box.at[1], isClosed), ({ room }) => room);
  return rooms.map(({ pose, at }, room) => {
    const parts = byRoom.get(room) ?? [];
    const { colour } = pose.shape.volume;
    const shown = (): Placement[] =>
      parts.filter((part) => !isCovered(part)).map((part) => partPlacement(part, box, pieces, colour));
    return sceneRoom(
      about(room),
      () => (at[1] <= upTo ? [wholes[room], ...shown()] : shown()),
      parts,
      box,
      pieces,
    );
  });
}

export function levelRooms(level: Level, pieces: PieceSet, options: SceneryOptions = {}): SceneRoom[] {
  const about = (room: number) => ({
    name: `${roomName(level, room)} (${level.rooms[room].id})`,
    properties: roomProperties(level, room),
  });
  return roomsOf(siteOf(level), about, pieces, options);
}

/** Pass `rooms` to use those that were made before, as when only objects have changed. */
export function levelScenery(
  level: Level,
  pieces: PieceSet,
  options: SceneryOptions = {},
  rooms = levelRooms(level, pieces, options),
): Scenery {
  const { box, doors, plan, walkways } = siteOf(level);
  /** With its back to a wall, or else facing along its room. */
  const facing = (cell: Cell): number =>
    DIRECTIONS.find((side) => plan.side(minus(cell, box.at), side) === SLOT.wall) ??
    DIRECTIONS.find((side) => walkways.next[4 * walkways.numberOf(cell) + opposite(side)] >= 0) ??
    0;
  return {
    box,
    measurements: pieces.measurements,
    isClosed: pieces.base.closed && !options.fromAbove,
    rooms,
    objects: level.objects.map((object) => {
      const entity = entityOf(level, object);
      return {
        name: entity.type,
        model: entityModel(entity, object.type, object.cell, pieces),
        cell: object.cell,
        position: positionOf(object.cell, pieces.measurements),
        direction: facing(object.cell),
        data: { type: object.type, ...objectProperties(level, object), ...entityData(entity) },
      };
    }),
    doors: doors.map(({ gate, cells: [cell], direction }, door) => {
      const type = gate === 'open' ? 'door' : gate;
      return {
        ...inDoorway(cell, direction, pieces),
        name: capitalised(type),
        model: pieces.forSlot(gate, noise(...cell), GATE_LOOKS[gate].colour),
        data: { type, ...doorProperties(level, door) },
      };
    }),
  };
}

/** The walk that proves a level, as the middles of its cells in metres. */
export function routeOf(level: Level): Vector[] {
  const { walkways } = siteOf(level);
  const measurements = measurementsOf(level);
  return prove(level).route.map(([x, y, z]) =>
    positionOf([x, y + (walkways.rise[walkways.numberOf([x, y, z])] < 0 ? 0 : 0.5), z], measurements),
  );
}

/** One volume in its own coordinates, with its markers as the doors. */
export function volumeScenery(volume: Volume, pieces: PieceSet, options: SceneryOptions = {}): Scenery {
  const shape = shapeOf(volume);
  const pose = shape.pose(0);
  const plan = shape.plan.copy();
  const box = { at: shape.corner, width: plan.width, height: plan.height, depth: plan.depth };
  const owners = new Int32Array(plan.width * plan.height * plan.depth).fill(-1);
  for (const cell of pose.solid) owners[plan.voxelIndex(cell)] = 0;
  for (const { cell, direction } of pose.doorways)
    if (plan.centre(cell) === SLOT.floor) plan.setSide(cell, direction, SLOT.door);
  const about = { name: volume.name, properties: { volume: volume.name } };
  const [room] = roomsOf({ box, plan, owners, rooms: [{ pose, at: box.at }] }, () => about, pieces, options);
  const doors = pose.doorways.map(({ type, cell, direction }) => ({
    ...inDoorway(plus(cell, box.at), direction, pieces),
    ...(type === 'entrance' && { direction: opposite(direction) }),
    name: `${capitalised(type)} marker`,
    model: pieces.forSlot('marker', 0, MARKER_COLOURS[type]),
    data: { type: `${type} marker`, marker: type, side: SIDES[direction] },
  }));
  // A marker's doorway leads nowhere yet, but is not shut.
  const placements = (): Placement[] =>
    room
      .placements()
      .filter(
        ({ name, position }) =>
          name !== 'shutDoor' || !doors.some((door) => `${door.position}` === `${position}`),
      );
  const isClosed = pieces.base.closed && !options.fromAbove;
  return {
    box,
    measurements: pieces.measurements,
    isClosed,
    rooms: [{ ...room, placements }],
    objects: [],
    doors,
  };
}

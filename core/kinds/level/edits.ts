import { newId } from '../../base/ids.ts';
import type { FieldValue } from '../../model/entity.ts';
import { MAX_COUNT, type Furnishing, type FurnishingType } from '../kit/furnishing.ts';
import { sameCell, type Cell } from '../kit/space.ts';
import { widenedFor } from './counts.ts';
import { objectIdOf } from './entities.ts';
import { floorplanOf, furnishingOf } from './floorplan-of.ts';
import { isFurnishing, type Level, type LevelObject } from './level.ts';

/** Why an object cannot stand on a cell, or null if it can. `moved` is the index of one that is being moved there. */
export function obstruction(level: Level, cell: Cell, moved = -1): string | null {
  const floorplan = floorplanOf(level);
  const { walkways, tasks, roomIndex } = floorplan;
  const room = floorplan.roomAt(cell);
  const isHere = (other: Cell): boolean => sameCell(other, cell);
  if (room < 0 || !floorplan.cellsOf(room).some(isHere)) return 'Objects stand on the floors of rooms.';
  if (walkways.rise[walkways.numberOf(cell)] >= 0) return 'Nothing stands on a stair.';
  if (!floorplan.freeCellsOf(room).some(isHere)) return floorplan.whyNotFree(cell);
  const others = level.objects.filter(
    (object, index) => index !== moved && object.room === level.rooms[room].id,
  );
  if (others.some((object) => isHere(object.cell))) return 'Something stands there already.';
  if (others.length >= MAX_COUNT) return `A room holds at most ${MAX_COUNT} objects.`;
  const object = level.objects[moved];
  const leavesTask =
    object && !isFurnishing(object.type) && tasks[roomIndex.get(object.room) ?? 0] !== tasks[room];
  return leavesTask ? 'This object marks its task, and stays in that task’s room.' : null;
}

/** The rooms that hold a piece in place: itself, or for a corridor piece the two at the ends of its corridor. */
function anchorsOf(level: Level, room: number): number[] {
  const floorplan = floorplanOf(level);
  if (floorplan.tasks[room] >= 0) return [room];
  return floorplan.doorsOf[room].flatMap((door) => floorplan.corridorFrom(room, door).rooms.slice(-1));
}

export function isPinned(level: Level, room: number): boolean {
  return anchorsOf(level, room).every((one) => level.rooms[one].pinned);
}

export function withPin(level: Level, room: number, pinned: boolean): Level {
  const anchors = anchorsOf(level, room);
  const rooms = level.rooms.map((one, index) => {
    const { pinned: _, ...loose } = one;
    return !anchors.includes(index) ? one : pinned ? { ...one, pinned } : loose;
  });
  return { ...level, rooms };
}

/** Leaves the choice of a swapped room's volume to the kit again. */
export function withoutSwap(level: Level, room: number): Level {
  const { swapped: _, ...plain } = level.rooms[room];
  return { ...level, rooms: level.rooms.with(room, plain) };
}

export function withFurnishing(level: Level, room: number, furnishing: Furnishing | undefined): Level {
  const { furnishing: _, ...plain } = level.rooms[room];
  return { ...level, rooms: level.rooms.with(room, furnishing ? { ...plain, furnishing } : plain) };
}

/** What a designer places by hand stands, so a room's ranges are widened until they hold it. */
function withObjects(level: Level, objects: LevelObject[], ids: readonly string[]): Level {
  let next = { ...level, objects };
  for (const id of ids) {
    const room = floorplanOf(level).roomIndex.get(id) ?? 0;
    const furnishing = furnishingOf(next, room);
    const widened = widenedFor(
      furnishing,
      objects.filter((object) => object.room === id),
    );
    if (widened !== furnishing) next = withFurnishing(next, room, widened);
  }
  return next;
}

/** Whatever a designer does to an object pins it. */
function touched(object: LevelObject): LevelObject {
  return { ...object, id: objectIdOf(object), pinned: true };
}

/** The cell must have no `obstruction`. */
export function withObjectPlaced(level: Level, type: FurnishingType, cell: Cell): Level {
  const room = level.rooms[floorplanOf(level).roomAt(cell)].id;
  return withObjects(level, [...level.objects, { id: newId(), type, room, cell, pinned: true }], [room]);
}

export function withObjectMoved(level: Level, index: number, cell: Cell): Level {
  const object = level.objects[index];
  const room = level.rooms[floorplanOf(level).roomAt(cell)].id;
  return withObjects(level, level.objects.with(index, { ...touched(object), room, cell }), [
    object.room,
    room,
  ]);
}

export function withObjectRemoved(level: Level, index: number): Level {
  return withObjects(level, level.objects.toSpliced(index, 1), [level.objects[index].room]);
}

export function withObjectPin(level: Level, index: number, pinned: boolean): Level {
  const object = touched(level.objects[index]);
  const { pinned: _, ...loose } = object;
  return { ...level, objects: level.objects.with(index, pinned ? object : loose) };
}

/** With no id it becomes the plain one. Values of fields stay stored, so that going back loses none. */
export function withObjectType(level: Level, index: number, entityType: string | undefined): Level {
  const { entityType: _, ...plain } = touched(level.objects[index]);
  return { ...level, objects: level.objects.with(index, entityType ? { ...plain, entityType } : plain) };
}

/** An object that a link leads to is pinned too, or furnishing again would break the link. */
export function withObjectField(level: Level, index: number, field: string, value: FieldValue): Level {
  const objects = level.objects.map((object, at) => {
    if (at === index) return { ...touched(object), fields: { ...object.fields, [field]: value } };
    return objectIdOf(object) === value ? touched(object) : object;
  });
  return { ...level, objects };
}

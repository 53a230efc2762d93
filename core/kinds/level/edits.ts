import { FURNISHING_TYPES, MAX_COUNT, type Furnishing, type FurnishingType } from '../kit/furnishing.ts';
import { SLOT } from '../kit/plan.ts';
import { minus, sameCell, type Cell } from '../kit/space.ts';
import { furnishingOf } from './furnish/furnish.ts';
import { countsHold } from './furnish/populate.ts';
import { isFurnishing, type Level, type LevelObject } from './level.ts';
import { siteOf, toShape } from './site.ts';

/** Why an object cannot stand on a cell, or null if it can. `moved` is the index of one that is being moved there. */
export function obstruction(level: Level, cell: Cell, moved = -1): string | null {
  const site = siteOf(level);
  const room = site.roomAt(cell);
  const shape = site.rooms[room]?.pose.shape;
  const own = shape?.walkways.numberOf(toShape(site.rooms[room], cell)) ?? -1;
  if (own < 0) return 'Objects stand on the floors of rooms.';
  if (site.plan.centre(minus(cell, site.box.at)) !== SLOT.floor) return 'Nothing stands on a stair.';
  if (!shape.freeCells(site.markersInUse(room)).includes(own)) return 'Nothing stands in a doorway.';
  const others = level.objects.filter(
    (object, index) => index !== moved && object.room === level.rooms[room].id,
  );
  if (others.some((object) => sameCell(object.cell, cell))) return 'Something stands there already.';
  if (others.length >= MAX_COUNT) return `A room holds at most ${MAX_COUNT} objects.`;
  const object = level.objects[moved];
  const leavesTask =
    object &&
    !isFurnishing(object.type) &&
    site.tasks[site.roomIndex.get(object.room) ?? 0] !== site.tasks[room];
  return leavesTask ? 'This object marks its task, and stays in that task’s room.' : null;
}

/** The rooms that hold a piece in place: itself, or for a corridor piece the two at the ends of its corridor. */
function anchorsOf(level: Level, room: number): number[] {
  const { doors, doorsOf, tasks } = siteOf(level);
  const reached = new Set([room]);
  for (const piece of reached)
    for (const door of tasks[piece] < 0 ? doorsOf[piece] : [])
      doors[door].rooms.forEach((one) => reached.add(one));
  return [...reached].filter((one) => tasks[one] >= 0);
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

export function withFurnishing(level: Level, room: number, furnishing: Furnishing | undefined): Level {
  const { furnishing: _, ...plain } = level.rooms[room];
  return { ...level, rooms: level.rooms.with(room, furnishing ? { ...plain, furnishing } : plain) };
}

/** What a designer places by hand stands, so a room's ranges are widened until they hold it. */
function withObjects(level: Level, objects: LevelObject[], ids: readonly string[]): Level {
  let next = { ...level, objects };
  for (const id of ids) {
    const room = siteOf(level).roomIndex.get(id) ?? 0;
    const { weights, counts } = furnishingOf(next, room);
    const inside = objects.filter((object) => object.room === id && isFurnishing(object.type));
    const widened = ([least, most]: readonly number[], count: number): [number, number] => [
      Math.min(least, count),
      Math.max(most, count),
    ];
    const [enemy, treasure, trap] = FURNISHING_TYPES.map((one) =>
      widened(counts[one], inside.filter(({ type }) => type === one).length),
    );
    if (!countsHold(counts, inside))
      next = withFurnishing(next, room, {
        weights,
        counts: { enemy, treasure, trap, total: widened(counts.total, inside.length) },
      });
  }
  return next;
}

/** The cell must have no `obstruction`. What is placed or moved by hand is pinned. */
export function withObjectPlaced(level: Level, type: FurnishingType, cell: Cell): Level {
  const room = level.rooms[siteOf(level).roomAt(cell)].id;
  return withObjects(level, [...level.objects, { type, room, cell, pinned: true }], [room]);
}

export function withObjectMoved(level: Level, index: number, cell: Cell): Level {
  const object = level.objects[index];
  const room = level.rooms[siteOf(level).roomAt(cell)].id;
  return withObjects(level, level.objects.with(index, { ...object, room, cell, pinned: true }), [
    object.room,
    room,
  ]);
}

export function withObjectRemoved(level: Level, index: number): Level {
  return withObjects(level, level.objects.toSpliced(index, 1), [level.objects[index].room]);
}

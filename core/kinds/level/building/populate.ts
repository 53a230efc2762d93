import { counted } from '../../../base/words.ts';
import { countTrouble } from '../../kit/furnishing.ts';
import { rowOf, type Kit } from '../../kit/kit.ts';
import { sameCell, type Cell } from '../../kit/space.ts';
import { volumeIdOf } from '../../kit/volume.ts';
import { admitting, countsHold } from '../counts.ts';
import { OBJECT_ROLES, objectIdOf } from '../entities.ts';
import { floorplanOf, furnishingOf, objectsByRoom } from '../floorplan-of.ts';
import type { Floorplan } from '../floorplan.ts';
import { isHandMade } from '../hand-work.ts';
import { isFurnishing, type Level, type LevelObject, type ObjectType, type Room } from '../level.ts';

/** A room of an earlier level, with its objects. */
interface EarlierRoom {
  readonly floorplan: Floorplan;
  readonly index: number;
  readonly room: Room;
  readonly objects: readonly LevelObject[];
}

function markOf({ mission }: Level, kit: Kit, task: number): ObjectType | undefined {
  const { id, symbol, gives } = mission.nodes[task];
  if (id === mission.start || id === mission.goal) return id === mission.start ? 'start' : 'goal';
  return rowOf(kit, mission.symbols, symbol)?.centrepiece ?? (gives?.length ? 'key' : undefined);
}

/** Where cells lie in the box round them, from 0 to 1 each way. */
function relativeTo(cells: readonly Cell[]): (cell: Cell) => number[] {
  const ranges = [0, 1, 2].map((axis) => cells.map((cell) => cell[axis]));
  const lows = ranges.map((values) => Math.min(...values));
  const spans = ranges.map((values, axis) => Math.max(1, Math.max(...values) - lows[axis]));
  return (cell) => cell.map((value, axis) => (value - lows[axis]) / spans[axis]);
}

/**
 * An earlier room's objects on the cells that they had in its drawing. The designer's own are all carried over, and go
 * to the nearest free cell if they must. The others come along only if the room has not moved.
 */
function carried(
  floorplan: Floorplan,
  index: number,
  earlier: EarlierRoom,
  { isSameSource, hasStayed }: { isSameSource: boolean; hasStayed: boolean },
): { object: LevelObject; cell: Cell; isDisplaced: boolean }[] {
  const wanted = earlier.objects.filter((object) => hasStayed || isHandMade(object));
  if (wanted.length === 0) return [];
  const drawn = (cell: Cell): Cell => floorplan.toDrawn(index, cell);
  const drawnBefore = (cell: Cell): Cell => earlier.floorplan.toDrawn(earlier.index, cell);
  const free = new Map(floorplan.freeCellsOf(index).map((cell) => [drawn(cell).join(), cell]));
  const take = (key: string): Cell | undefined => {
    const cell = free.get(key);
    free.delete(key);
    return cell;
  };
  const exact = wanted.map(({ cell }) => (isSameSource ? take(drawnBefore(cell).join()) : undefined));
  const placeNow = relativeTo(floorplan.cellsOf(index).map(drawn));
  const placeBefore = relativeTo(earlier.floorplan.cellsOf(earlier.index).map(drawnBefore));

  return wanted.flatMap((object, at) => {
    const goal = placeBefore(drawnBefore(object.cell));
    const away = (cell: Cell): number =>
      Math.hypot(...placeNow(drawn(cell)).map((value, axis) => value - goal[axis]));
    const nearest = (): Cell | undefined =>
      take([...free].sort(([, a], [, b]) => away(a) - away(b)).at(0)?.[0] ?? '');
    const cell = exact[at] ?? (isHandMade(object) ? nearest() : undefined);
    return cell ? [{ object, cell, isDisplaced: !exact[at] }] : [];
  });
}

/** The object in its new room. One that marks a task follows what the task now is, or goes if it has no mark any more. */
function rehoused(
  object: LevelObject,
  room: string,
  cell: Cell,
  mark: ObjectType | undefined,
): LevelObject[] {
  const type = isFurnishing(object.type) ? object.type : mark;
  if (!type) return [];
  const { entityType: _, fields: __, ...plain } = object;
  const kept = OBJECT_ROLES[type] === OBJECT_ROLES[object.type] ? object : plain;
  return [{ ...kept, id: objectIdOf(object), type, room, cell }];
}

/**
 * A level that was just laid out, with all that its rooms take over from earlier ones and an object to mark each task.
 * `forerunners` holds, by room, the index of its earlier room or -1. `unfurnished` are the rooms still to be furnished.
 */
export function populate(
  bare: Level,
  kit: Kit,
  previous: Level | undefined,
  forerunners: readonly number[],
): { level: Level; unfurnished: number[]; notes: string[] } {
  const floorplan = floorplanOf(bare);
  const before = previous && {
    level: previous,
    floorplan: floorplanOf(previous),
    objects: objectsByRoom(previous),
  };
  const marks = floorplan.tasks.map((task) => (task < 0 ? undefined : markOf(bare, kit, task)));
  const lists = bare.rooms.map((): LevelObject[] => []);
  const finished = new Set<number>();
  let displaced = 0;

  const rooms = bare.rooms.map((room, index): Room => {
    const at = forerunners[index];
    if (!before || at < 0) return room;
    const old = before.level.rooms[at];
    const earlier = { floorplan: before.floorplan, index: at, room: old, objects: before.objects[at] };
    const source = floorplan.sourceOf(index);
    const isSameSource = volumeIdOf(source) === volumeIdOf(before.floorplan.sourceOf(at));
    const hasStayed =
      isSameSource && sameCell(old.at, room.at) && old.turns === room.turns && old.mirrored === room.mirrored;
    const moves = carried(floorplan, index, earlier, { isSameSource, hasStayed });
    lists[index] = moves.flatMap(({ object, cell }) => rehoused(object, room.id, cell, marks[index]));
    displaced += moves.filter(({ isDisplaced }) => isDisplaced).length;
    if (hasStayed && lists[index].length === earlier.objects.length) finished.add(index);

    const space = floorplan.freeCellsOf(index).length - Number(marks[index] !== undefined);
    const own = old.furnishing && !countTrouble(old.furnishing.counts, space) ? old.furnishing : undefined;
    const furnishing = admitting(own ?? source.furnishing, lists[index].filter(isHandMade));
    return {
      ...room,
      ...(old.pinned && { pinned: true }),
      ...(old.swapped && isSameSource && { swapped: true }),
      ...(furnishing !== source.furnishing && { furnishing }),
    };
  });

  const marked = new Set(
    floorplan.tasks.filter((_, room) => lists[room].some(({ type }) => !isFurnishing(type))),
  );
  marks.forEach((type, room) => {
    if (!type || marked.has(floorplan.tasks[room])) return;
    marked.add(floorplan.tasks[room]);
    const cell = floorplan.markSpot(
      room,
      type,
      (one) => !lists[room].some((other) => sameCell(other.cell, one)),
    );
    if (cell) lists[room].unshift({ type, room: rooms[room].id, cell });
  });
  const level = { ...bare, rooms, objects: lists.flat() };
  return {
    level,
    unfurnished: [...rooms.keys()].filter(
      (room) => !finished.has(room) || !countsHold(furnishingOf(level, room), lists[room]),
    ),
    notes:
      displaced > 0
        ? [
            `${counted(displaced, 'of your objects', 'of your objects')} had to move to the nearest free floor.`,
          ]
        : [],
  };
}

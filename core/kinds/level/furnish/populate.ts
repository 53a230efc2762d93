import type { Method } from '../../../base/job.ts';
import { FURNISHING_TYPES, type Counts } from '../../kit/furnishing.ts';
import type { Kit } from '../../kit/kit.ts';
import type { VolumeShape } from '../../kit/shape.ts';
import { sameCell } from '../../kit/space.ts';
import { isFurnishing, type Level, type LevelObject, type ObjectType } from '../level.ts';
import { siteOf, toLevel, toShape } from '../site.ts';
import { furnish, furnishingOf, objectsByRoom } from './furnish.ts';

/** The free cell nearest to the middle of a room's highest floor. */
function middleOf({ walkways: { cells } }: VolumeShape, free: readonly number[]): number | undefined {
  const top = Math.max(...free.map((cell) => cells[cell][1]));
  const floor = cells.filter((cell) => cell[1] === top);
  const [x, z] = [0, 2].map((axis) => floor.reduce((sum, cell) => sum + cell[axis], 0) / floor.length);
  const away = (cell: number): number => (cells[cell][0] - x) ** 2 + (cells[cell][2] - z) ** 2;
  return free.filter((cell) => cells[cell][1] === top).sort((a, b) => away(a) - away(b))[0];
}

function markOf({ mission }: Level, kit: Kit, task: number): ObjectType | undefined {
  const { id, symbol, gives } = mission.nodes[task];
  if (id === mission.start || id === mission.goal) return id === mission.start ? 'start' : 'goal';
  return (
    kit.instructions.find((row) => row.symbol === symbol)?.centrepiece ?? (gives?.length ? 'key' : undefined)
  );
}

export function countsHold(counts: Counts, objects: readonly LevelObject[]): boolean {
  const within = ([least, most]: readonly number[], count: number): boolean =>
    count >= least && count <= most;
  const furnishings = objects.filter(({ type }) => isFurnishing(type));
  return (
    within(counts.total, furnishings.length) &&
    FURNISHING_TYPES.every((one) => within(counts[one], objects.filter(({ type }) => type === one).length))
  );
}

export interface PopulateOptions {
  readonly kit: Kit;
  readonly seed: number;
  readonly method: Method;
  readonly previous?: Level;
  /** By room: the index of the room of `previous` with the same task and volume, if any. */
  readonly forerunners: readonly (number | undefined)[];
}

/** All objects of a level that was just laid out. A room that has not moved keeps its own, and any other its pinned ones. */
export function populate(
  level: Level,
  { kit, seed, method, previous, forerunners }: PopulateOptions,
  checkpoint: () => void,
): LevelObject[] {
  const site = siteOf(level);
  const before = previous && { site: siteOf(previous), objects: objectsByRoom(previous) };
  const rooms: number[] = [];
  const objects = level.rooms.flatMap(({ id }, room): LevelObject[] => {
    const placed = site.rooms[room];
    const forerunner = forerunners[room] ?? -1;
    const { shape } = placed.pose;
    const free = new Set(shape.freeCells(site.markersInUse(room)));
    const was = before?.site.rooms[forerunner];
    const old = before?.objects[forerunner] ?? [];
    const stayed = was !== undefined && sameCell(was.at, placed.at) && was.pose.turns === placed.pose.turns;
    const task = site.tasks[room];
    const mark = task >= 0 && site.tasks.indexOf(task) === room ? markOf(level, kit, task) : undefined;

    const kept = old.flatMap((object): LevelObject[] => {
      const type = isFurnishing(object.type) ? object.type : mark;
      const cell = was && toShape(was, object.cell);
      const keeps = type && cell && (stayed || object.pinned) && free.delete(shape.walkways.numberOf(cell));
      return keeps ? [{ ...object, type, room: id, cell: toLevel(placed, cell) }] : [];
    });
    if (!stayed || kept.length < old.length || !countsHold(furnishingOf(level, room).counts, kept))
      rooms.push(room);
    const spot =
      mark && kept.every(({ type }) => isFurnishing(type)) ? middleOf(shape, [...free]) : undefined;
    return mark && spot !== undefined
      ? [{ type: mark, room: id, cell: toLevel(placed, shape.walkways.cells[spot]) }, ...kept]
      : kept;
  });
  return furnish({ ...level, objects }, { seed, method, rooms }, checkpoint);
}

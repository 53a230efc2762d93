import { fitFaults, regionsOf } from '../../kit/building/fit.ts';
import { isClosed, lookOf } from '../../kit/building/look.ts';
import { dimensionsOf, measurementsOf, OBJECT_WIDTH } from '../../kit/building/measurements.ts';
import { sameCell, type Cell } from '../../kit/space.ts';
import { objectTypeOf } from '../entities.ts';
import { objectsByRoom } from '../floorplan-of.ts';
import type { Level, LevelObject } from '../level.ts';
import { siteOf, toShape } from '../site.ts';

/** How wide an object stands in the way. Enemies, traps and what is picked up do not. */
export function solidWidthOf(level: Level, object: LevelObject): number {
  const { role, size } = objectTypeOf(level, object);
  if (role !== 'scenery' && (role !== 'treasure' || object.type !== 'treasure')) return 0;
  const measurements = measurementsOf(level);
  const cellsMore = Math.max(1, size.width, size.height) - 1;
  return OBJECT_WIDTH * dimensionsOf(measurements).scale + cellsMore * measurements.cellWidth;
}

/** Those of a room's objects that, with the ones before them, shut a doorway or cut off a part of its floor. */
function objectsInTheWay(level: Level, room: number, objects: readonly LevelObject[]): LevelObject[] {
  const site = siteOf(level);
  const measurements = measurementsOf(level);
  const { cellWidth, characterRadius } = measurements;
  const { cell: half, wall } = dimensionsOf(measurements);
  const { walkways, doorways } = site.rooms[room].pose.shape;
  let blocked = new Set<number>();
  return objects.filter((object) => {
    const width = solidWidthOf(level, object);
    if (width === 0 || half - wall - width / 2 >= 2 * characterRadius) return false;
    const [x, y, z] = toShape(site.rooms[room], object.cell);
    const isCovered = (cell: Cell): boolean =>
      cell[1] === y &&
      Math.max(Math.abs(cell[0] - x), Math.abs(cell[2] - z)) * cellWidth < width / 2 + characterRadius;
    const next = new Set([
      ...blocked,
      ...[...walkways.cells.keys()].filter((cell) => isCovered(walkways.cells[cell])),
    ]);
    const regions = regionsOf(
      walkways,
      (from, direction) => !next.has(from) && !next.has(walkways.next[4 * from + direction]),
    );
    const isInTheWay =
      new Set(regions.filter((_, cell) => !next.has(cell))).size > 1 ||
      site.markersInUse(room).some((marker) => isCovered(doorways[marker].cell));
    if (!isInTheWay) blocked = next;
    return isInTheWay;
  });
}

/** A room's objects, with each new one that is in the way moved to the nearest free cell where it is not. */
export function movedAside(level: Level, room: number, objects: readonly LevelObject[]): LevelObject[] {
  let list = [...objects];
  for (const object of objectsInTheWay(level, room, objects).filter(
    ({ id, pinned }) => id === undefined && !pinned,
  )) {
    const at = list.indexOf(object);
    const away = (cell: Cell): number => Math.hypot(...cell.map((value, axis) => value - object.cell[axis]));
    const before = objectsInTheWay(level, room, list).length;
    const moves = siteOf(level)
      .freeCellsOf(room)
      .filter((cell) => !list.some((other) => sameCell(other.cell, cell)))
      .sort((a, b) => away(a) - away(b))
      .map((cell) => list.with(at, { ...object, cell }));
    list = moves.find((moved) => objectsInTheWay(level, room, moved).length < before) ?? list;
  }
  return list;
}

/** Where the character does not fit through a level of volumes, each as a sentence with the rooms at fault. */
export function levelFitFaults(level: Level): { message: string; rooms: number[] }[] {
  const site = siteOf(level);
  const tight = fitFaults(
    site.plan,
    site.walkways,
    site.box.at,
    measurementsOf(level),
    isClosed(lookOf(level)),
  );
  return [
    ...tight.map(({ message, cells }) => ({
      message,
      rooms: [...new Set(cells.map((cell) => site.roomAt(cell)))],
    })),
    ...objectsByRoom(level).flatMap((objects, room) =>
      objectsInTheWay(level, room, objects).map((object) => ({
        message: `The ${objectTypeOf(level, object).name.toLowerCase()} at ${object.cell.join(', ')} is in the way: the character cannot get past it.`,
        rooms: [room],
      })),
    ),
  ];
}

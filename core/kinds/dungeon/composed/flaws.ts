import { bestBy } from '../../../base/best.ts';
import { codeOf, findCells, FLOOR, fromRows, indexOf, pointOf, WALL } from '../../../base/grid/grid.ts';
import { roomSegments, type Dungeon } from '../dungeon.ts';
import { standingLocks } from '../entities/entities.ts';
import { ownerAt } from '../owners.ts';

interface RoomSurvey {
  readonly name: string;
  readonly isClimax: boolean;
  readonly segments: number;
  readonly floor: number;
  readonly objects: number;
  readonly enemies: number;
  readonly keys: number;
}

/** What each fault costs. */
const FLAW = {
  crampedClimax: 8,
  greaterFight: 5,
  corridorShare: 20,
  bareShare: 8,
  freeKey: 1.5,
  lostLock: 3,
  crampedRoom: 3,
  noLandmark: 10,
};
/** In tiles. */
const CRAMPED = 22;
/** The climax's share of the floor, in a dungeon of up to `rooms`, and the most that corridors may take of the segments. */
const WANTED = { climax: 0.24, rooms: 12, corridors: 0.25 };
const CORRIDORS = ['Corridor', 'Tunnel'];
function survey(dungeon: Dungeon): RoomSurvey[] {
  const map = fromRows(dungeon.rows);
  const keys = standingLocks(dungeon)
    .filter(({ role }) => role === 'key')
    .map((at) => indexOf(map, at));
  const bySegment = dungeon.segments.map((): number[] => []);
  for (const index of findCells(map.cells, (code) => code !== WALL))
    bySegment[ownerAt(dungeon, pointOf(map, index))].push(index);
  return dungeon.segments.flatMap(({ room }, first) => {
    if (!room || room.x !== 0 || room.y !== 0) return [];
    const own = roomSegments(dungeon, first);
    const tiles = own.flatMap((segment) => bySegment[segment]);
    const count = (test: (index: number) => boolean): number => tiles.filter(test).length;
    return {
      name: room.name,
      isClimax: room.isClimax === true,
      segments: own.length,
      floor: tiles.length,
      objects: count((index) => map.cells[index] !== FLOOR || keys.includes(index)),
      enemies: count((index) => map.cells[index] === codeOf('E')),
      keys: count((index) => keys.includes(index)),
    };
  });
}

/** What shows only once a dungeon is built: a cramped or outdone climax, too much corridor, bare rooms, unguarded keys and lost locks. */
export function flawsOf(dungeon: Dungeon): number {
  const rooms = survey(dungeon);
  const floorOf = (some: readonly RoomSurvey[]): number => some.reduce((sum, { floor }) => sum + floor, 0);
  const share = (test: (room: RoomSurvey) => boolean): number => floorOf(rooms.filter(test)) / floorOf(rooms);
  // A corridor has little floor, however long it is.
  const segmentsOf = (some: readonly RoomSurvey[]): number =>
    some.reduce((sum, { segments }) => sum + segments, 0);
  const corridors = segmentsOf(rooms.filter(({ name }) => CORRIDORS.includes(name))) / segmentsOf(rooms);
  const climax = WANTED.climax * Math.min(1, WANTED.rooms / rooms.length);
  return (
    FLAW.crampedClimax * Math.max(0, 1 - share(({ isClimax }) => isClimax) / climax) +
    FLAW.noLandmark * Number(!rooms.some(({ isClimax, segments }) => isClimax && segments >= 4)) +
    FLAW.greaterFight * Number(!bestBy(rooms, ({ enemies }) => enemies)?.isClimax) +
    FLAW.corridorShare * Math.max(0, corridors - WANTED.corridors) +
    FLAW.bareShare * share(({ name, objects }) => objects === 0 && !CORRIDORS.includes(name)) +
    FLAW.freeKey * rooms.filter(({ keys, enemies }) => keys > 0 && enemies === 0).length +
    FLAW.crampedRoom *
      rooms.filter(({ name, floor }) => floor < CRAMPED && !CORRIDORS.includes(name)).length +
    FLAW.lostLock * ((dungeon.lockCount ?? 0) - rooms.reduce((sum, { keys }) => sum + keys, 0))
  );
}

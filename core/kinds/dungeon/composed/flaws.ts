import { bestBy } from '../../../base/best.ts';
import {
  codeOf,
  findCells,
  FLOOR,
  fromRows,
  indexOf,
  pointOf,
  WALL,
  type Size,
} from '../../../base/grid/grid.ts';
import { roomSegments, type Dungeon } from '../dungeon.ts';
import { ownerAt } from '../owners.ts';
import { compose, type Composition } from './compose.ts';

interface RoomSurvey {
  readonly name: string;
  readonly isClimax: boolean;
  readonly segments: number;
  readonly floor: number;
  readonly objects: number;
  readonly enemies: number;
  readonly keys: number;
}

/** How many overviews are built: as many as fit in this many tiles, within bounds. */
const FINALISTS = { tiles: 30_000, most: 2 };
/** What each fault costs. A dungeon with less than `GOOD_ENOUGH` in all is taken at once. */
const FLAW = {
  crampedClimax: 8,
  greaterFight: 5,
  corridorShare: 20,
  bareShare: 8,
  freeKey: 1.5,
  lostLock: 3,
  rank: 0.3,
};
const GOOD_ENOUGH = 1;
/** The climax's share of the floor, in a dungeon of up to `rooms`, and the most that corridors may take of the segments. */
const WANTED = { climax: 0.24, rooms: 12, corridors: 0.2, keys: 2 };
const CORRIDORS = ['Corridor', 'Tunnel'];
function survey({ dungeon, locks }: Composition): RoomSurvey[] {
  const map = fromRows(dungeon.rows);
  const keys = locks.filter(({ role }) => role === 'key').map((at) => indexOf(map, at));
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
export function flawsOf(built: Composition): number {
  const rooms = survey(built);
  const floorOf = (some: readonly RoomSurvey[]): number => some.reduce((sum, { floor }) => sum + floor, 0);
  const share = (test: (room: RoomSurvey) => boolean): number => floorOf(rooms.filter(test)) / floorOf(rooms);
  // A corridor has little floor, however long it is.
  const segmentsOf = (some: readonly RoomSurvey[]): number =>
    some.reduce((sum, { segments }) => sum + segments, 0);
  const corridors = segmentsOf(rooms.filter(({ name }) => CORRIDORS.includes(name))) / segmentsOf(rooms);
  const climax = WANTED.climax * Math.min(1, WANTED.rooms / rooms.length);
  return (
    FLAW.crampedClimax * Math.max(0, 1 - share(({ isClimax }) => isClimax) / climax) +
    FLAW.greaterFight * Number(!bestBy(rooms, ({ enemies }) => enemies)?.isClimax) +
    FLAW.corridorShare * Math.max(0, corridors - WANTED.corridors) +
    FLAW.bareShare * share(({ name, objects }) => objects === 0 && !CORRIDORS.includes(name)) +
    FLAW.freeKey * rooms.filter(({ keys, enemies }) => keys > 0 && enemies === 0).length +
    FLAW.lostLock * (WANTED.keys - built.locks.filter(({ role }) => role === 'key').length)
  );
}

/** How many overviews are worth building to compare them. A huge one is taken untried. */
export function finalistCount(overview: Size, segment: Size): number {
  const tiles = overview.width * overview.height * segment.width * segment.height;
  return Math.max(1, Math.min(FINALISTS.most, Math.floor(FINALISTS.tiles / tiles)));
}

/** Builds some overviews in turn, and gives the one that turns out best. */
export function leastFlawed(
  ranked: readonly string[][],
  dungeonOf: (overview: string[]) => Dungeon,
  checkpoint: () => void,
): string[] {
  const tried: { overview: string[]; flaws: number }[] = [];
  for (const [rank, overview] of ranked.entries()) {
    const flaws = flawsOf(compose(dungeonOf(overview), checkpoint));
    tried.push({ overview, flaws: flaws + FLAW.rank * rank });
    if (flaws < GOOD_ENOUGH) break;
  }
  return bestBy(tried, ({ flaws }) => -flaws)?.overview ?? ranked[0];
}

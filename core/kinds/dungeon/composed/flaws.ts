import { bestBy } from '../../../base/best.ts';
import { codeOf, FLOOR, fromRows, indexOf, WALL } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import { roomSegments, segmentRect, type Dungeon } from '../dungeon.ts';
import { compose, type Composition } from './compose.ts';

interface RoomSurvey {
  readonly name: string;
  readonly isClimax: boolean;
  readonly segments: number;
  readonly floor: number;
  readonly objects: number;
  readonly enemies: number;
}

/** How many overviews are built: as many as fit in this many tiles, within bounds. */
const FINALISTS = { tiles: 30_000, most: 3 };
/** What each fault costs. A dungeon with less than `GOOD_ENOUGH` in all is taken at once. */
const FLAW = {
  crampedClimax: 8,
  greaterFight: 5,
  corridorShare: 20,
  bareShare: 8,
  repeat: 1,
  lostLock: 3,
  rank: 0.3,
};
const GOOD_ENOUGH = 1;
/** The climax's share of the floor, in a dungeon of up to `rooms`, and the most that corridors may take of the segments. */
const WANTED = { climax: 0.24, rooms: 12, corridors: 0.2, keys: 2 };
const CORRIDORS = ['Corridor', 'Tunnel'];
/** Rooms that are so striking that a second one looks copied. */
const SET_PIECES = [
  'Arena',
  'Sanctum',
  'Throne room',
  'Cloister',
  'Aisled hall',
  'Hall of alcoves',
  'Hall of screens',
  'Ring of pillars',
];

function survey({ dungeon, locks }: Composition): RoomSurvey[] {
  const map = fromRows(dungeon.rows);
  const keys = locks.filter(({ role }) => role === 'key').map((at) => indexOf(map, at));
  return dungeon.segments.flatMap(({ room }, first) => {
    if (!room || room.x !== 0 || room.y !== 0) return [];
    const counts = { floor: 0, objects: 0, enemies: 0 };
    const own = roomSegments(dungeon, first);
    for (const segment of own)
      forEachInRect(map, segmentRect(dungeon, segment), (index) => {
        if (map.cells[index] === WALL) return;
        counts.floor++;
        if (map.cells[index] === codeOf('E')) counts.enemies++;
        if (map.cells[index] !== FLOOR || keys.includes(index)) counts.objects++;
      });
    return [{ name: room.name, isClimax: room.isClimax === true, segments: own.length, ...counts }];
  });
}

/** What shows only once a dungeon is built: a cramped or outdone climax, too much corridor, bare rooms, repeats and lost locks. */
export function flawsOf(built: Composition): number {
  const rooms = survey(built);
  const floorOf = (some: readonly RoomSurvey[]): number => some.reduce((sum, { floor }) => sum + floor, 0);
  const share = (test: (room: RoomSurvey) => boolean): number => floorOf(rooms.filter(test)) / floorOf(rooms);
  // A corridor has little floor, however long it is.
  const segmentsOf = (some: readonly RoomSurvey[]): number =>
    some.reduce((sum, { segments }) => sum + segments, 0);
  const corridors = segmentsOf(rooms.filter(({ name }) => CORRIDORS.includes(name))) / segmentsOf(rooms);
  const pieces = rooms.map(({ name }) => name).filter((name) => SET_PIECES.includes(name));
  const climax = WANTED.climax * Math.min(1, WANTED.rooms / rooms.length);
  return (
    FLAW.crampedClimax * Math.max(0, 1 - share(({ isClimax }) => isClimax) / climax) +
    FLAW.greaterFight * Number(!bestBy(rooms, ({ enemies }) => enemies)?.isClimax) +
    FLAW.corridorShare * Math.max(0, corridors - WANTED.corridors) +
    FLAW.bareShare * share(({ name, objects }) => objects === 0 && !CORRIDORS.includes(name)) +
    FLAW.repeat * (pieces.length - new Set(pieces).size) +
    FLAW.lostLock * (WANTED.keys - built.locks.filter(({ role }) => role === 'key').length)
  );
}

/** Builds the first few of some overviews, and gives the one that turns out best. A huge one is taken untried. */
export function leastFlawed(
  ranked: readonly string[][],
  dungeonOf: (overview: string[]) => Dungeon,
  checkpoint: () => void,
): string[] {
  const { rows } = dungeonOf(ranked[0]);
  const count = Math.min(FINALISTS.most, Math.floor(FINALISTS.tiles / (rows.length * rows[0].length)));
  const tried: { overview: string[]; flaws: number }[] = [];
  for (const [rank, overview] of ranked.slice(0, count > 1 ? count : 0).entries()) {
    const flaws = flawsOf(compose(dungeonOf(overview), checkpoint));
    tried.push({ overview, flaws: flaws + FLAW.rank * rank });
    if (flaws < GOOD_ENOUGH) break;
  }
  return bestBy(tried, ({ flaws }) => -flaws)?.overview ?? ranked[0];
}

import { FLOOR, indexOf, neighboursOf, pointOf, WALL } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { EntityPlace } from '../entities/entities.ts';
import type { DugRoom, Excavation } from './excavation.ts';
import type { FoundWay } from './find-way.ts';
import type { PlannedWay } from './plan/passages.ts';
import type { RoutePlan } from './plan/route-plan.ts';
import type { RoomSite } from './plan/sites.ts';
import type { RoomFurnisher } from './populate.ts';

/** All are tiles of the map. */
interface DoorRequest {
  readonly start: number;
  readonly key: number;
  /** What the door must shut off. */
  readonly behind: readonly number[];
  /** The doors that are opened later. */
  readonly shut: readonly number[];
}

/** How many other ways are tried for a door that cannot be hung where it was planned. */
const SPARE_WAYS = 10;

/**
 * Puts a door across a way, where it parts `behind` from `start` and `key`, and gives its tiles. The way narrows to one tile there,
 * unless the rules ask for more. None if the way can be got round.
 */
function hangDoor(map: Excavation, way: FoundWay, { start, behind, key, shut }: DoorRequest): number[] {
  const { cells, leastWidth, leastThickness } = map;
  for (const slice of way.slices) {
    const tiles = slice.map((tile) => indexOf(map, tile));
    const span = Math.abs(tiles[1] - tiles[0]) || 1;
    const isStraight = tiles.length > 0 && tiles.every((index, k) => index === tiles[0] + k * span);
    if (
      !isStraight ||
      tiles.some((index) => cells[index] !== FLOOR || shut.includes(index) || map.owners[index] >= 0)
    )
      continue;
    const steps = stepsFrom(
      map,
      [start],
      (index) => cells[index] !== WALL && !tiles.includes(index) && !shut.includes(index),
    );
    if (steps[key] < 0 || behind.some((index) => steps[index] >= 0)) continue;
    const door = tiles[tiles.length >> 1];
    const sides = neighboursOf(map, door).filter((next) => cells[next] !== WALL && !tiles.includes(next));
    if (!sides.some((next) => steps[next] >= 0) || !sides.some((next) => steps[next] < 0)) continue;
    if (leastWidth > 1 || leastThickness > 1) return tiles;
    const posts = tiles.filter((index) => index !== door);
    // A post must not wall in a tile that was only reached through it.
    const after = stepsFrom(map, [start], (index) => cells[index] !== WALL && !posts.includes(index));
    if (
      posts.some((post) =>
        neighboursOf(map, post).some(
          (next) => cells[next] !== WALL && !posts.includes(next) && after[next] < 0,
        ),
      )
    )
      continue;
    for (const post of posts) cells[post] = WALL;
    return [door];
  }
  return [];
}

/** Hangs the doors from the last to the first, and lays their keys. A lock that a player could get round is left out. */
export function placeLocks(
  map: Excavation,
  plan: RoutePlan,
  ways: ReadonlyMap<PlannedWay, FoundWay>,
  rooms: ReadonlyMap<RoomSite, { room: DugRoom; furnisher: RoomFurnisher }>,
  start: number,
): EntityPlace[] {
  const locks: { key: number; doors: number[] }[] = [];
  const goal = (plan.goal && rooms.get(plan.goal)?.room.tiles) ?? [];
  for (const planned of plan.locks.toReversed()) {
    const furnisher = rooms.get(planned.key)?.furnisher;
    const key = furnisher?.prizeTile();
    if (key === undefined) continue;
    const request = {
      start,
      key,
      behind: locks.length > 0 ? [locks[0].key] : goal,
      shut: locks.flatMap(({ doors }) => doors),
    };
    const candidates = [...ways]
      .sort(([a], [b]) => Number(b.lock === planned) - Number(a.lock === planned))
      .slice(0, 1 + SPARE_WAYS);
    let doors: number[] = [];
    for (const [, way] of candidates) if (doors.length === 0) doors = hangDoor(map, way, request);
    if (doors.length === 0) continue;
    furnisher?.reserve(key);
    locks.unshift({ key, doors });
  }
  return locks.flatMap(({ key, doors }, lock): EntityPlace[] => [
    { ...pointOf(map, key), role: 'key', lock },
    ...doors.map((door) => ({ ...pointOf(map, door), role: 'door' as const, lock })),
  ]);
}

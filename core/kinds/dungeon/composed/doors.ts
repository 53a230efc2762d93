import { FLOOR, indexOf, neighboursOf, pointOf, WALL } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { Random } from '../../../base/random.ts';
import type { EntityPlace } from '../entities/entities.ts';
import type { Excavation } from './excavation.ts';
import { tilesAcross, type Gate } from './gates.ts';
import type { RoutePlan } from './plan/route-plan.ts';
import type { RoomSite } from './plan/sites.ts';
import { EXIT, keyTile } from './prizes.ts';
import type { RoomFloor } from './room-floor.ts';

/** All are tiles of the map. */
interface DoorRequest {
  readonly start: number;
  readonly key: number;
  /** What the door must shut off. */
  readonly behind: readonly number[];
  /** The doors that are opened later. */
  readonly shut: readonly number[];
}

/** How many other gates are tried for a door that cannot be hung where it was planned. */
const SPARE_GATES = 10;

/** The tiles of a door right across a gate, if it would part `behind` from `start` and `key`. None if it could be got round. */
function doorIn(
  map: Excavation,
  gate: Gate,

  { start, behind, key, shut }: DoorRequest,
): number[] {
  const { cells, frozen } = map;
  const rows = [gate.line, gate.line - 1]
    .map((line) => tilesAcross(gate, line).map((tile) => indexOf(map, tile)))
    .sort((a, b) => frozen[a[0]] - frozen[b[0]]);
  for (const tiles of rows) {
    if (tiles.some((index) => cells[index] !== FLOOR || shut.includes(index) || index === key)) continue;
    const steps = stepsFrom(
      map,
      [start],
      (index) => cells[index] !== WALL && !tiles.includes(index) && !shut.includes(index),
    );
    if (steps[key] < 0 || behind.some((index) => steps[index] >= 0)) continue;
    const door = tiles[tiles.length >> 1];
    const sides = neighboursOf(map, door).filter((next) => cells[next] !== WALL && !tiles.includes(next));
    if (!sides.some((next) => steps[next] >= 0) || !sides.some((next) => steps[next] < 0)) continue;
    return tiles;
  }
  return [];
}

/** Hangs the doors from the last to the first, and lays their keys. A lock that a player could get round is left out. */
export function placeLocks(
  map: Excavation,
  plan: RoutePlan,
  gates: readonly Gate[],
  rooms: ReadonlyMap<RoomSite, { floor: RoomFloor; random: Random }>,
  start: number,
  oldKeys: readonly number[],
): EntityPlace[] {
  const locks: { key: number; doors: number[] }[] = [];
  const goal = (plan.goal && rooms.get(plan.goal)?.floor.room.tiles) ?? [];
  for (const planned of plan.locks.toReversed()) {
    const room = rooms.get(planned.key);
    const kept = planned.key.isHeld ? oldKeys.filter((index) => room?.floor.room.tiles.includes(index)) : [];
    const key = room && (room.floor.best(() => 0, kept) ?? keyTile(room.floor, room.random));
    if (key === undefined) continue;
    const shut = locks.flatMap(({ doors }) => doors);
    const behind = locks.length > 0 ? [locks[0].key] : goal.filter((index) => map.cells[index] === EXIT);
    const candidates = gates
      .toSorted((a, b) => Number(b.way.lock === planned) - Number(a.way.lock === planned))
      .slice(0, 1 + SPARE_GATES);
    let doors: number[] = [];
    for (const gate of candidates)
      if (doors.length === 0) doors = doorIn(map, gate, { start, key, behind, shut });
    if (doors.length === 0) continue;
    room?.floor.put(key, FLOOR);
    locks.unshift({ key, doors });
  }
  return locks.flatMap(({ key, doors }, lock): EntityPlace[] => [
    { ...pointOf(map, key), role: 'key', lock },
    ...doors.map((door) => ({ ...pointOf(map, door), role: 'door' as const, lock })),
  ]);
}

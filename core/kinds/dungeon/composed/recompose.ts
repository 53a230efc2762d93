import { bestBy } from '../../../base/best.ts';
import { cutOffTiles } from '../../../base/grid/connect.ts';
import { fromRows, neighboursOf, pointOf, WALL } from '../../../base/grid/grid.ts';
import { forEachInRect, grown, someInRect } from '../../../base/grid/shapes.ts';
import { overviewSize, roomSegments, segmentRect, type Dungeon } from '../dungeon.ts';
import { standingLocks, type EntityPlace } from '../entities/entities.ts';
import { builtOverview } from '../overview/overview.ts';
import { ownerAt } from '../owners.ts';
import type { DungeonRevision } from '../revise.ts';
import { compose, type Composition } from './compose.ts';
import { keptRooms, type KeptRooms, type Threshold } from './plan/kept.ts';

/** How often the part that is built anew may widen before the whole dungeon is. */
const WIDENINGS = 3;
const ROLLS = 2;
/** In tiles. */
const NICHE_REACH = 4;
const FAULT = { cutOff: 100, lostLock: 10, blindDoor: 1 };

function keyCount(locks: readonly EntityPlace[]): number {
  return locks.filter(({ role }) => role === 'key').length;
}

/** The rooms that were kept, and now have a doorway that leads into rock. One beside a new doorway is a mere niche. */
function withBlindDoors({ thresholds, floor }: KeptRooms, after: Dungeon): number[] {
  const map = fromRows(after.rows);
  const leadsOn = ({ beyond }: Threshold): boolean =>
    map.cells[beyond] !== WALL ||
    someInRect(
      map,
      grown({ ...pointOf(map, beyond), width: 1, height: 1 }, NICHE_REACH),
      (index) =>
        map.cells[index] !== WALL &&
        !floor.has(index) &&
        neighboursOf(map, index).some((next) => floor.has(next)),
    );
  const pairOf = ({ segments }: Threshold): string =>
    segments.map((one) => roomSegments(after, one)[0]).join();
  const opening = new Set(thresholds.filter(leadsOn).map(pairOf));
  return thresholds
    .filter((one) => !opening.has(pairOf(one)) && after.segments[one.segments[0]].hold === 'free')
    .map(({ segments }) => segments[0]);
}

/** The rooms that reach into these segments. */
function reachingInto(dungeon: Dungeon, segments: readonly number[]): number[] {
  const owners = new Set<number>();
  const size = { width: dungeon.rows[0].length, height: dungeon.rows.length };
  for (const segment of segments.filter((index) => dungeon.segments[index].owners))
    forEachInRect(size, segmentRect(dungeon, segment), (_, x, y) => owners.add(ownerAt(dungeon, { x, y })));
  return [...owners];
}

/**
 * Builds anew only the rooms that an edit touches, and those beside a segment that it opens. If that would cost a lock,
 * cut floor off or leave a door blind, it takes in more rooms.
 */
export function recompose({ dungeon, regrow }: DungeonRevision, checkpoint: () => void): Composition {
  const size = overviewSize(dungeon);
  const released = new Set<number>();
  const release = (segments: readonly number[]): void =>
    segments.flatMap((index) => roomSegments(dungeon, index)).forEach((index) => released.add(index));
  const beside = (segments: Iterable<number>): number[] =>
    [...segments].flatMap((index) => neighboursOf(size, index));
  const isWhole = (): boolean =>
    dungeon.segments.every(({ room, hold }, index) => !room || hold !== 'free' || released.has(index));
  release([...regrow, ...beside(regrow.filter((index) => !dungeon.segments[index].room))]);
  const { cells: overview } = builtOverview(dungeon);
  release(
    reachingInto(
      dungeon,
      regrow.filter((index) => overview[index] === WALL),
    ),
  );
  const had = Math.min(keyCount(standingLocks(dungeon)), dungeon.lockCount ?? 0);

  const tried: { result: Composition; faults: number }[] = [];
  for (let round = 0, rolls = 0; ; round++) {
    if (round > WIDENINGS) release([...dungeon.segments.keys()]);
    const kept = keptRooms(
      dungeon,
      (index) => dungeon.segments[index].room !== undefined && !released.has(index),
    );
    const segments = dungeon.segments.map((state, index) =>
      kept.held.has(index) ? state : { ...state, roll: state.roll + rolls },
    );
    const result = compose({ ...dungeon, segments }, checkpoint, {
      ...kept,
      keepsSites: rolls > 0 && had > 0,
    });
    const blind = withBlindDoors(kept, result.dungeon).filter((index) => !released.has(index));
    const lost = Math.max(had, result.plannedLocks) - keyCount(result.locks);
    const faults =
      FAULT.cutOff * Number(cutOffTiles(fromRows(result.dungeon.rows)).includes(1)) +
      FAULT.lostLock * Math.max(0, lost) +
      FAULT.blindDoor * Number(blind.length > 0);
    tried.push({ result, faults });
    // With nothing more to release, other rooms on the old sites may yet leave a place for each door.
    const isSpent = isWhole() && (lost <= 0 || ++rolls > ROLLS);
    if (faults === 0 || isSpent) return bestBy(tried, (one) => -one.faults)?.result ?? result;
    release(blind.length > 0 ? blind : beside(released));
  }
}

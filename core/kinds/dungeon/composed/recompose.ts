import { bestBy } from '../../../base/best.ts';
import { cutOffTiles } from '../../../base/grid/connect.ts';
import { findCells, fromRows, neighboursOf, pointOf, WALL } from '../../../base/grid/grid.ts';
import { overviewSize, roomSegments, segmentAt, type Dungeon, type SegmentState } from '../dungeon.ts';
import { standingLocks, type EntityPlace } from '../entities/entities.ts';
import type { DungeonRevision } from '../revise.ts';
import { compose, type Composition } from './compose.ts';

/** How often the part that is built anew may widen before the whole dungeon is. */
const WIDENINGS = 3;
const FAULT = { cutOff: 100, lostLock: 10, blindDoor: 1 };

function keyCount(locks: readonly EntityPlace[]): number {
  return locks.filter(({ role }) => role === 'key').length;
}

/** Composes with all but the `released` segments held for the while. */
function composeWithin(dungeon: Dungeon, released: ReadonlySet<number>, checkpoint: () => void): Composition {
  const segments = dungeon.segments.map((state, index): SegmentState =>
    state.hold === 'free' && state.room && !released.has(index) ? { ...state, hold: 'locked' } : state,
  );
  const { dungeon: built, locks } = compose({ ...dungeon, segments }, checkpoint);
  const freed = built.segments.map((state, index) =>
    state.room ? { ...state, hold: dungeon.segments[index].hold } : state,
  );
  return { dungeon: { ...built, segments: freed }, locks };
}

/** The free segments that were kept, and now have a door that leads into rock. */
function withBlindDoors(before: Dungeon, after: Dungeon, released: ReadonlySet<number>): number[] {
  const old = fromRows(before.rows);
  const { cells } = fromRows(after.rows);
  return findCells(cells, (code, index) => code === WALL && old.cells[index] !== WALL)
    .flatMap((index) => neighboursOf(old, index).filter((next) => cells[next] !== WALL))
    .map((index) => segmentAt(before, pointOf(old, index)))
    .filter((segment) => !released.has(segment) && before.segments[segment].hold === 'free');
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
  const had = keyCount(standingLocks(dungeon));

  const tried: { result: Composition; faults: number }[] = [];
  for (let round = 0; ; round++) {
    if (round > WIDENINGS) release([...dungeon.segments.keys()]);
    const result = composeWithin(dungeon, released, checkpoint);
    const blind = withBlindDoors(dungeon, result.dungeon, released);
    const faults =
      FAULT.cutOff * Number(cutOffTiles(fromRows(result.dungeon.rows)).includes(1)) +
      FAULT.lostLock * Math.max(0, had - keyCount(result.locks)) +
      FAULT.blindDoor * Number(blind.length > 0);
    tried.push({ result, faults });
    if (faults === 0 || isWhole()) return bestBy(tried, (one) => -one.faults)?.result ?? result;
    release(blind.length > 0 ? blind : beside(released));
  }
}

import { bestBy } from '../../../../base/best.ts';
import { pathTo, stepsTo, walkFrom, type Neighbours } from './site-graph.ts';
import { hasExit, hasRole, isLandmark, type RoomSite } from './sites.ts';

/** A door between two sites, and the site of its key. */
export interface PlannedLock {
  readonly before: RoomSite;
  readonly behind: RoomSite;
  readonly key: RoomSite;
}

/** What speaks for a site as a key's, beside each step by which it lies off the way to the door. */
const KEY_MERIT = { deadEnd: 1, guarded: 2.5, landmark: 3, hoard: -2, exit: -4, hasKey: 20, wanted: 1_000 };

const CUT_LOOP_COST = 6;

/** The neighbours in the tree once these locks are shut. */
export function outsideOf(locks: readonly PlannedLock[], tree: Neighbours): Neighbours {
  return (site) =>
    [...tree(site)].filter(
      (next) =>
        !locks.some(
          ({ before, behind }) =>
            (before === site && behind === next) || (before === next && behind === site),
        ),
    );
}

/**
 * Plans the locks of a tree of sites from the last to the first. The last shuts off `target`, and each earlier one the
 * key of the next, so all of them are needed. A key lies off the way to its door, unless `mustLock` leaves no choice.
 * The last key lies in `lastKey` if it can.
 */
export function planLocks(
  tree: Neighbours,
  entrance: RoomSite,
  target: RoomSite,
  count: number,
  mustLock: boolean,
  lastKey?: RoomSite,
): PlannedLock[] {
  const locks: PlannedLock[] = [];
  for (let prize = target; locks.length < count;) {
    const open = walkFrom(entrance, outsideOf(locks, tree));
    const way = pathTo(open, prize);
    const isLast = locks.length === 0;
    const options = way.slice(1).flatMap((behind, k) => {
      const door = { before: way[k], behind, key: entrance };
      const zone = walkFrom(door.before, outsideOf([...locks, door], tree));
      if (zone.has(behind)) return [];
      const onTheWay = new Set(way);
      const aside = [...zone.keys()].filter((site) => !onTheWay.has(site));
      const key = bestBy(
        aside.length === 0 && mustLock && isLast ? zone.keys() : aside,
        (site) =>
          stepsTo(zone, site) +
          KEY_MERIT.deadEnd * Number([...tree(site)].length === 1) +
          KEY_MERIT.guarded * Number(hasRole(site, 'cCr')) +
          KEY_MERIT.landmark * Number(isLandmark(site)) +
          KEY_MERIT.hoard * Number(hasRole(site, 'R')) +
          KEY_MERIT.hasKey * Number(site.oldKey === count - 1 - locks.length) +
          KEY_MERIT.wanted * Number(isLast && site === lastKey) +
          KEY_MERIT.exit * Number(hasExit(site)),
      );
      // The last door stands right before its prize. An earlier one halves what is open, where that spoils no loop.
      const cutLoops =
        [...zone.keys()]
          .flatMap((site) => [...site.neighbours])
          .filter((next) => open.has(next) && !zone.has(next)).length - 1;
      const merit = isLast ? k : -Math.abs(zone.size - open.size / 2) - CUT_LOOP_COST * cutLoops;
      return key ? [{ lock: { ...door, key }, merit }] : [];
    });
    const chosen = bestBy(options, ({ merit }) => merit)?.lock;
    if (!chosen) break;
    locks.unshift(chosen);
    prize = chosen.key;
  }
  return locks;
}

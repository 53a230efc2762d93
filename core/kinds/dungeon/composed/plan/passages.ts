import type { Dungeon } from '../../dungeon.ts';
import type { PlannedLock } from './lock-order.ts';
import { isLandmark, randomAt, STREAM, type RoomSite } from './sites.ts';

/** A way from one room to another. */
export interface PlannedWay {
  /** The sites of the two rooms, and between them those that the way only passes through. */
  readonly sites: readonly RoomSite[];
  readonly rank: 'main' | 'side' | 'loop';
  readonly lock?: PlannedLock;
}

export interface LinkedSites {
  links(site: RoomSite): readonly RoomSite[];
  /** From the entrance to the goal. */
  readonly main: readonly RoomSite[];
  readonly loops: readonly RoomSite[][];
  readonly locks: readonly PlannedLock[];
}

const PASSAGE_CHANCE = 0.8;
const LONGEST_WAY = 4;
const RANKS: readonly PlannedWay['rank'][] = ['main', 'side', 'loop'];

/** The ways between rooms, the main ones first. Most empty sites that are only passed through get no room. */
export function waysOf(
  dungeon: Dungeon,
  sites: readonly RoomSite[],
  { links, main, loops, locks }: LinkedSites,
): { ways: PlannedWay[]; passages: Set<RoomSite> } {
  const passages = new Set<RoomSite>();
  /** From a site by one of its links, up to the next room. */
  const onwards = (from: RoomSite, next: RoomSite): RoomSite[] => {
    const beyond = passages.has(next) && links(next).find((site) => site !== from);
    return beyond ? [next, ...onwards(next, beyond)] : [next];
  };
  const joins = (path: readonly RoomSite[], a: RoomSite, b: RoomSite): boolean =>
    path.some((site, k) => site === a && (path[k - 1] === b || path[k + 1] === b));
  const locksOn = (path: readonly RoomSite[]): PlannedLock[] =>
    locks.filter(({ before, behind }) => joins(path, before, behind));

  for (const site of sites) {
    const isBare =
      !site.isHeld &&
      !isLandmark(site) &&
      site.types.every(({ monsters, treasures, exits }) => monsters[1] + treasures[1] + exits === 0);
    if (!isBare || links(site).length !== 2 || locks.some(({ key }) => key === site)) continue;
    const [back, forth] = links(site).map((next) => onwards(site, next));
    const path = [...back.reverse(), site, ...forth];
    const isWanted = randomAt(
      dungeon,
      STREAM.passage,
      site.rect,
      dungeon.segments[site.segments[0]].roll,
    ).chance(PASSAGE_CHANCE);
    const isDouble = links(path[0]).some(
      (next) => next !== path[1] && onwards(path[0], next).at(-1) === path.at(-1),
    );
    if (
      isWanted &&
      !isDouble &&
      path.length <= LONGEST_WAY &&
      new Set(path).size === path.length &&
      locksOn(path).length < 2
    )
      passages.add(site);
  }

  const onMain = new Set(main);
  const ways = sites
    .filter((site) => !passages.has(site))
    .flatMap((site) => links(site).map((next) => [site, ...onwards(site, next)]))
    .filter((path) => path[0].segments[0] < path[path.length - 1].segments[0])
    .map((path): PlannedWay => ({
      sites: path,
      rank: loops.some(([a, b]) => joins(path, a, b))
        ? 'loop'
        : path.every((site) => onMain.has(site))
          ? 'main'
          : 'side',
      lock: locksOn(path).at(0),
    }));
  return { passages, ways: ways.sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank)) };
}

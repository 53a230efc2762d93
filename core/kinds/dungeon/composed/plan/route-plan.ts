import { bestBy } from '../../../../base/best.ts';
import { segmentAt, type Dungeon } from '../../dungeon.ts';
import { randomFor, STREAM } from './chance.ts';
import { rankedLinks, spanningTree } from './links.ts';
import { outsideOf, planLocks, type PlannedLock } from './lock-order.ts';
import { pathTo, stepsTo, walkFrom, type Neighbours } from './site-graph.ts';
import { hasExit, hasRole, isLandmark, isPassing, type RoomSite } from './sites.ts';

/** A way between two neighbouring sites. */
export interface PlannedWay {
  readonly sites: readonly [RoomSite, RoomSite];
  readonly rank: 'main' | 'side' | 'loop';
  readonly lock?: PlannedLock;
}

/** How a dungeon is played, before any of its tiles is drawn. */
export interface RoutePlan {
  readonly entrance?: RoomSite;
  readonly goal?: RoomSite;
  /** The last great fight. */
  readonly climax?: RoomSite;
  /** Whether the exit lies near the entrance, so that the climax is to hold its key and the player comes back. */
  readonly isReturn?: boolean;
  /** In the order of play. */
  readonly locks: readonly PlannedLock[];
  readonly ways: readonly PlannedWay[];
}

/** A link that is left out of the tree closes a loop if it costs less than a limit, which each dungeon draws from this range. */
const LOOP_BELOW = { least: 0.7, most: 1.7 };
/** A loop is not worth having if the walk round is this short, and leads through fewer segments than that. */
const SHORT_WALK = 2;
const LEAST_DETOUR = 7;
/** In sites: how far from the exit a fight must be for the way back from it to be a return. */
const LEAST_RETURN = 3;

const beside: Neighbours = (site) => site.neighbours;

function endsOf(
  dungeon: Dungeon,
  sites: readonly RoomSite[],
): Pick<RoutePlan, 'entrance' | 'goal' | 'climax' | 'isReturn'> {
  const exits = sites.filter(hasExit);
  const stored = dungeon.entrance && segmentAt(dungeon, dungeon.entrance);
  const calm = (exit: RoomSite): number => {
    const walk = walkFrom(exit, beside);
    return [...walk].find(([site]) => hasRole(site, 'C'))?.[1].steps ?? 0;
  };
  const entrance =
    exits.find(({ segments }) => stored !== null && segments.includes(stored)) ?? bestBy(exits, calm);
  if (!entrance) return {};
  const fromEntrance = walkFrom(entrance, beside);
  const goal = bestBy(exits, (exit) =>
    exit === entrance || !fromEntrance.has(exit) ? -Infinity : stepsTo(fromEntrance, exit),
  );
  if (!goal) return { entrance };
  const fromGoal = walkFrom(goal, (site) => (site === entrance ? [] : site.neighbours));
  const beforeGoal = walkFrom(entrance, (site) => (site === goal ? [] : site.neighbours));
  const fights = sites.filter((site) => hasRole(site, 'C') && !hasExit(site) && beforeGoal.has(site));
  const deepest = bestBy(
    fights,
    (site) => stepsTo(beforeGoal, site) + 2 * site.types.filter(({ monsters }) => monsters[0] > 0).length,
  );
  if (
    deepest &&
    (dungeon.lockCount ?? 0) > 0 &&
    stepsTo(fromEntrance, goal) <= stepsTo(fromEntrance, deepest) &&
    stepsTo(fromGoal, deepest) >= LEAST_RETURN
  )
    return { entrance, goal, climax: deepest, isReturn: true };
  const climax = bestBy(
    sites.filter((site) => hasRole(site, 'Cc') && !hasExit(site) && beforeGoal.has(site)),
    (site) => 2 * Number(hasRole(site, 'C')) + Number(isLandmark(site)) - 1.1 * stepsTo(fromGoal, site),
  );
  return { entrance, goal, climax };
}

/** Plans a tree of ways with the climax before the goal, then its locks, and then loops that get round none of them. */
export function planRoutes(dungeon: Dungeon, sites: readonly RoomSite[]): RoutePlan {
  const ends = endsOf(dungeon, sites);
  const { entrance, goal, climax, isReturn } = ends;
  const ranked = rankedLinks(dungeon, sites, isReturn ? { entrance, goal } : ends);
  const { links, spare } = spanningTree(ranked);
  const main = entrance && goal ? pathTo(walkFrom(entrance, links.of), goal) : [];
  const mustLock = dungeon.rules?.locksMatter ?? false;
  const lockCount = Math.max(dungeon.lockCount ?? 0, Number(mustLock));
  const targets = [climax && main.includes(climax) ? climax : goal, goal];

  let locks: PlannedLock[] = [];
  for (const target of targets) {
    if (!entrance || !target || locks.length === lockCount) break;
    const planned = planLocks(links.of, entrance, target, lockCount, mustLock, isReturn ? climax : undefined);
    if (planned.length > locks.length) locks = planned;
  }

  const zoneOf = new Map<RoomSite, RoomSite>();
  for (const { behind } of locks)
    for (const site of walkFrom(behind, outsideOf(locks, links.of)).keys()) zoneOf.set(site, behind);
  const finale = new Set(climax && main.includes(climax) ? main.slice(main.indexOf(climax) + 1) : [goal]);
  const limit =
    LOOP_BELOW.least + (LOOP_BELOW.most - LOOP_BELOW.least) * randomFor(dungeon, STREAM.link).next();
  const loops = spare.filter(({ sites: [a, b], cost }) => {
    // A second way into a key's room spares the player the walk back.
    const isToKey = locks.some(({ key }) => key === a || key === b);
    if (zoneOf.get(a) !== zoneOf.get(b) || finale.has(a) || finale.has(b)) return false;
    // Empty ground that leads nowhere yet is better spent on a way round.
    const isWayRound =
      [a, b].some(
        (site) => isPassing(site) && links.of(site).length === 1 && !locks.some(({ key }) => key === site),
      ) &&
      !hasRole(a, 'R') &&
      !hasRole(b, 'R');
    if (!isWayRound && cost >= limit + Number(isToKey)) return false;
    const round = pathTo(walkFrom(a, links.of, a.thresholds.has(b) ? 0 : SHORT_WALK), b).flatMap(
      ({ segments }) => segments,
    );
    if (
      round.length > 0 &&
      (round.length < LEAST_DETOUR || (!isWayRound && links.of(a).length + links.of(b).length > 4))
    )
      return false;
    links.add(a, b);
    return true;
  });

  const onMain = new Set(main);
  const closesLoop = new Set(loops);
  const ways = ranked
    .filter(({ sites: [a, b] }) => links.of(a).includes(b))
    .map((link): PlannedWay => ({
      sites: link.sites,
      rank: closesLoop.has(link) ? 'loop' : link.sites.every((site) => onMain.has(site)) ? 'main' : 'side',
      lock: locks.find(({ before, behind }) => link.sites.includes(before) && link.sites.includes(behind)),
    }));
  return { ...ends, locks, ways };
}

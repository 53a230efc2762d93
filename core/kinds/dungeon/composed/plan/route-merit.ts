import { overviewSize, type Dungeon } from '../../dungeon.ts';
import type { Ending, Idea } from '../../overview/ideas.ts';
import { sitesOf } from './partition.ts';
import { planRoutes, type PlannedWay } from './route-plan.ts';
import { hasRole, isLandmark, isPassing, type RoomSite } from './sites.ts';

/** What each feature of a plan is worth. Loops and landmarks count up to `ENOUGH` of them, and rooms up to theirs. */
const MERIT = {
  loop: 7,
  corridorSegment: 0.5,
  loneSegment: -0.5,
  walkBackSegment: -1.3,
  landmark: 2,
  lock: 4,
  keyInLandmark: 2,
  guardedKey: 2.5,
  grandClimax: 14,
  crossedClimax: 4,
  barredExit: -14,
  filledShare: 30,
  squareWayShare: 12,
  squareToClimax: 3,
  twinShare: 14,
  corridorOnRim: -0.8,
  keyByEntrance: -3,
  greaterFight: -4,
  roomOnMainWay: 0.7,
  ending: 9,
  fightAtEntrance: -4,
  emptyDeadEnd: -1.5,
  pastGoal: -5,
};
const ENOUGH = { loops: 3, landmarks: 3, rooms: 6, corridorSegments: 4 };

/** Whether a way can meet the larger of its two sites in the middle of a side. */
function isSquare({ sites }: PlannedWay): boolean {
  const [{ rect: guest }, { rect: host }] = sites.toSorted((a, b) => a.segments.length - b.segments.length);
  const x = host.x + host.width / 2;
  const y = host.y + host.height / 2;
  return (guest.x < x && x < guest.x + guest.width) || (guest.y < y && y < guest.y + guest.height);
}

/** Whether the main way goes in at one side of a site and out at the opposite one, so that its fight cannot be skirted. */
function isCrossed(site: RoomSite, main: readonly PlannedWay[]): boolean {
  const { x, y, width, height } = site.rect;
  const others = main
    .flatMap(({ sites }) => (sites.includes(site) ? sites.filter((one) => one !== site) : []))
    .map(({ rect }) => rect);
  return (
    (others.some((rect) => rect.x + rect.width === x) && others.some((rect) => rect.x === x + width)) ||
    (others.some((rect) => rect.y + rect.height === y) && others.some((rect) => rect.y === y + height))
  );
}

/** How well an overview would play as a composed dungeon, judged from its plan of routes alone. */
export function routeMerit(dungeon: Dungeon, { ending, mirrored, open }: Idea): number {
  const sites = sitesOf(dungeon);
  const { entrance, goal, climax, locks, ways, isReturn } = planRoutes(dungeon, sites);
  const corridors = new Set(sites.filter((site) => isPassing(site) && !isLandmark(site)));
  const main = ways.filter(({ rank }) => rank === 'main');
  const waysBySite = new Map<RoomSite | undefined, PlannedWay[]>(sites.map((site) => [site, []]));
  for (const way of ways) for (const site of way.sites) waysBySite.get(site)?.push(way);
  const waysAt = (site?: RoomSite): PlannedWay[] => waysBySite.get(site) ?? [];
  const fightIn = (site?: RoomSite): number =>
    site?.types.reduce((sum, { monsters }) => sum + monsters[1], 0) ?? 0;
  const holdsLastKey = climax !== undefined && locks.at(-1)?.key === climax;
  const isGrand =
    climax !== undefined &&
    isLandmark(climax) &&
    (holdsLastKey || main.some((way) => way.sites.includes(climax)));
  const ends: Record<Ending, boolean> = {
    hall:
      locks.at(-1)?.behind === climax &&
      waysAt(goal).some((way) => way.sites.some((site) => site === climax)),
    treasury:
      waysAt(goal).some((way) => way.sites.some((site) => hasRole(site, 'R'))) &&
      locks.at(-1)?.behind !== goal,
    return: isReturn === true && holdsLastKey,
  };
  const sizeOf = (some: readonly RoomSite[]): number =>
    some.reduce((sum, { segments }) => sum + segments.length, 0);
  const places = new Map<string, number>();
  for (const { place } of sites)
    places.set(`${place.x} ${place.y}`, (places.get(`${place.x} ${place.y}`) ?? 0) + 1);
  const { width, height } = overviewSize(dungeon);
  const isOnRim = ({ rect }: RoomSite): boolean =>
    rect.width > rect.height ? rect.y === 0 || rect.y === height - 1 : rect.x === 0 || rect.x === width - 1;
  // What is left when side branches are peeled off from their ends is the main way and the loops.
  const peeled = new Set<RoomSite>();
  for (const tips = [...sites]; tips.length > 0;) {
    const site = tips.pop() ?? sites[0];
    const beside = waysAt(site).flatMap((way) => way.sites.filter((one) => one !== site && !peeled.has(one)));
    if (peeled.has(site) || beside.length > 1 || site === entrance || site === goal) continue;
    peeled.add(site);
    tips.push(...beside);
  }
  return (
    MERIT.walkBackSegment * sizeOf([...peeled].filter((site) => corridors.has(site))) +
    MERIT.corridorSegment *
      Math.min(ENOUGH.corridorSegments, sizeOf([...corridors].filter((site) => !peeled.has(site)))) +
    MERIT.loneSegment * sites.filter((site) => site.segments.length === 1 && !corridors.has(site)).length +
    MERIT.loop * Math.min(ENOUGH.loops, ways.filter(({ rank }) => rank === 'loop').length) +
    MERIT.landmark * Math.min(ENOUGH.landmarks, sites.filter(isLandmark).length) +
    MERIT.lock * locks.length +
    MERIT.barredExit * Number(locks.at(-1)?.behind === goal && ending !== 'return') +
    MERIT.filledShare * Math.min(1, sizeOf(sites) / (open * width * height)) +
    (MERIT.squareWayShare * ways.filter(isSquare).length) / Math.max(1, ways.length) +
    MERIT.squareToClimax *
      Math.min(2, waysAt(climax).filter((way) => main.includes(way) && isSquare(way)).length) +
    (MERIT.twinShare *
      mirrored *
      sizeOf(
        sites.filter((site) => site.side === 0 || places.get(`${site.place.x} ${site.place.y}`) === 2),
      )) /
      sizeOf(sites) +
    MERIT.corridorOnRim * sizeOf([...corridors].filter(isOnRim)) +
    MERIT.keyByEntrance *
      Number(
        waysAt(entrance).some((way) => way.lock !== undefined && way.lock === locks[0]) ||
          waysAt(entrance).some((way) => way.sites.includes(locks[0]?.key)),
      ) +
    MERIT.guardedKey * locks.filter(({ key }) => hasRole(key, 'Cc')).length +
    MERIT.keyInLandmark * locks.filter(({ key }) => isLandmark(key)).length +
    MERIT.grandClimax * Number(isGrand) +
    MERIT.crossedClimax * Number(climax !== undefined && !isReturn && isCrossed(climax, main)) +
    MERIT.greaterFight * Number(sites.some((site) => site !== climax && fightIn(site) >= fightIn(climax))) +
    MERIT.roomOnMainWay * Math.min(ENOUGH.rooms, main.length) +
    MERIT.ending * Number(ends[ending]) +
    MERIT.fightAtEntrance *
      Number(waysAt(entrance).some((way) => way.sites.some((site) => hasRole(site, 'Cc')))) +
    MERIT.emptyDeadEnd *
      sites.filter(
        (site) =>
          !hasRole(site, 'XcRr') && !locks.some(({ key }) => key === site) && waysAt(site).length === 1,
      ).length +
    MERIT.pastGoal * Number(waysAt(goal).length > 1)
  );
}

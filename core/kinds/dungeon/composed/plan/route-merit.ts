import type { Dungeon } from '../../dungeon.ts';
import { planRoutes } from './route-plan.ts';
import { hasRole, isLandmark, sitesOf, type RoomSite } from './sites.ts';

/** What each feature of a plan is worth. Loops and landmarks count up to `ENOUGH` of them, and rooms up to theirs. */
const MERIT = {
  loop: 2.5,
  landmark: 2,
  lock: 2,
  grandClimax: 5,
  greaterFight: -4,
  roomOnMainWay: 0.7,
  roomAfterClimax: -2,
  fightAtEntrance: -4,
  emptyDeadEnd: -1.5,
  pastGoal: -5,
};
const ENOUGH = { loops: 3, landmarks: 2, rooms: 6 };

/** How well an overview would play as a composed dungeon, judged from its plan of routes alone. */
export function routeMerit(dungeon: Dungeon): number {
  const sites = sitesOf(dungeon);
  const { entrance, goal, climax, locks, ways } = planRoutes(dungeon, sites);
  const main = ways.filter(({ rank }) => rank === 'main');
  const waysAt = (site?: RoomSite): typeof ways =>
    ways.filter((way) => way.sites.some((one) => one === site));
  const fightIn = (site?: RoomSite): number =>
    site?.types.reduce((sum, { monsters }) => sum + monsters[1], 0) ?? 0;
  const isGrand =
    climax !== undefined && isLandmark(climax) && main.some((way) => way.sites.includes(climax));
  return (
    MERIT.loop * Math.min(ENOUGH.loops, ways.filter(({ rank }) => rank === 'loop').length) +
    MERIT.landmark * Math.min(ENOUGH.landmarks, sites.filter(isLandmark).length) +
    MERIT.lock * locks.length +
    MERIT.grandClimax * Number(isGrand) +
    MERIT.greaterFight * Number(sites.some((site) => site !== climax && fightIn(site) >= fightIn(climax))) +
    MERIT.roomOnMainWay * Math.min(ENOUGH.rooms, main.length) +
    MERIT.roomAfterClimax * Number(!waysAt(goal).some((way) => way.sites.some((site) => site === climax))) +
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

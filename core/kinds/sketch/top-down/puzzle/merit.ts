import type { Doorway } from '../plans/doorways.ts';
import type { Puzzle } from './brief.ts';
import type { Route } from './route.ts';
import type { Tour } from './tour.ts';

/** How a route plays. */
const PLAY = {
  walk: 0.6,
  retraced: -0.9,
  toured: 5,
  shortCut: 0.9,
  vault: 0.6,
  keyInDeadEnd: 0.5,
  sideRooms: 1.5,
  twoWays: 0.9,
};
/** How it suits the plan that it is laid over. */
const FIT = {
  grandGoal: 3,
  frontDoor: 1.5,
  porch: 0.8,
  mouth: 4,
  vastStart: -1.5,
  filledIn: -8,
  blind: -25,
  doorway: -2,
  mirrored: 1,
  walledJoint: -1,
};

function playMerit(
  route: Route,
  { errands, walk, retraced, visits, hasTwoWays }: Tour,
  { far, stock }: Puzzle,
): number {
  const wantedSideRooms = Math.min(stock.prizes.length / 3 + 0.1, route.rooms.length / 6);
  return (
    PLAY.walk * Math.min(walk / far, 3 + errands.length) +
    (PLAY.retraced * retraced) / far +
    PLAY.toured * Math.min(0.75, route.areaOf(({ id }) => visits[id] > 0) / route.areaOf()) +
    PLAY.shortCut * route.shortCuts.length +
    PLAY.vault * route.vaults.length +
    PLAY.keyInDeadEnd * route.keys.filter(({ room }) => route.ways[room.id].length === 1).length +
    PLAY.sideRooms * Math.min(1, route.sideRooms().length / wantedSideRooms) +
    PLAY.twoWays * Number(hasTwoWays)
  );
}

function fitMerit(route: Route, { fromStart }: Tour, { heart, floor, doorways }: Puzzle): number {
  const { start, goal, rooms, zoneOf } = route;
  const into = fromStart.entries.at(heart.id);
  const isEnteredOnAxis =
    into !== undefined && Math.min(Math.abs(into.x - heart.middle.x), Math.abs(into.y - heart.middle.y)) < 1;
  const open = doorways.filter((doorway) => route.isOpen(doorway));
  const isWalledUp = (one: Doorway): boolean =>
    one.isJoint &&
    !route.isOpen(one) &&
    !route.fittings.has(one) &&
    zoneOf[one.from.id] >= 0 &&
    zoneOf[one.to.id] >= 0;
  return (
    FIT.grandGoal * Math.sqrt(goal.tiles.length / heart.tiles.length) +
    FIT.frontDoor * Number(isEnteredOnAxis) +
    (start.isJoined ? FIT.mouth : FIT.porch) * Number(start.part === 'porch') +
    FIT.vastStart * Math.max(0, (start.tiles.length * rooms.length) / floor - 1) +
    FIT.filledIn * (1 - route.areaOf() / floor) +
    (FIT.blind * rooms.reduce((sum, room) => sum + route.blindPartOf(room), 0)) / floor +
    (FIT.doorway * open.reduce((sum, { cost }) => sum + cost, 0)) / open.length +
    (FIT.mirrored * open.filter(({ twin }) => twin && route.isOpen(twin)).length) / open.length +
    FIT.walledJoint * doorways.filter(isWalledUp).length
  );
}

/** What speaks for a route, apart from its flaws. */
export function meritOf(route: Route, tour: Tour, puzzle: Puzzle): number {
  return playMerit(route, tour, puzzle) + fitMerit(route, tour, puzzle);
}

import { beyond, DEAREST_DOORWAY } from '../plans/doorways.ts';
import type { Room } from '../plans/site.ts';
import { walksInto } from './detours.ts';
import type { Puzzle } from './puzzle.ts';
import { roomsTo, stepsTo, type Route } from './route.ts';

export interface Verdict {
  /** 0 for a route that keeps every principle. Each one that is broken adds up to 1. */
  readonly flaws: number;
  readonly merit: number;
  /** By room: how often the shortest play passes through it. */
  readonly visits: Uint8Array;
}

/** Of the floor: the least that each stage with a key has, if there are two such stages. */
export const LEAST_STAGE = 0.18;
const MERIT = {
  flaw: -8,
  walk: 0.6,
  blind: -25,
  vastStart: -1.5,
  retraced: -0.7,
  grandGoal: 3,
  porch: 0.8,
  shortCut: 0.9,
  vault: 0.6,
  keyInDeadEnd: 0.5,
  toured: 3,
  filledIn: -9,
  doorway: -2,
  mirrored: 1,
  walledJoint: -1,
  sideRooms: 1.5,
  twoWays: 1.5,
};

function shortfall(value: number, wanted: number): number {
  return value >= wanted ? 0 : 0.4 + (0.6 * (wanted - value)) / wanted;
}

/** Plays a route by the shortest way, from each key to its door, and judges what that is like. */
export function judgeRoute(route: Route, puzzle: Puzzle): Verdict {
  const { rooms, heart, far, floor, doorways, quest, stock } = puzzle;
  const { start, goal, gates, zoneOf, ways } = route;
  const last = quest.zones.length - 1;
  const areaOf = (test: (room: Room) => boolean): number =>
    rooms.reduce((sum, room) => sum + (test(room) ? room.tiles.length : 0), 0);
  const used = areaOf(({ id }) => zoneOf[id] >= 0);
  const visits = new Uint8Array(rooms.length);
  const fromStart = route.walksFrom(start, start.middle);
  let flaws = 0;
  let walk = 0;
  let retraced = 0;
  let hasTwoWays = false;
  for (let zone = 0; zone <= last; zone++) {
    const fromEntry = walksInto(route, zone);
    const target = (zone < last && route.keys.find(({ room }) => zoneOf[room.id] === zone)?.room) || goal;
    const way = roomsTo(fromEntry, target);
    for (const { id } of zone > 0 ? way.slice(0, -1) : way) visits[id]++;
    walk += stepsTo(fromEntry, target);
    // A room on the way that can also be entered from a room off it has a second way to it.
    hasTwoWays ||= way.some((room) =>
      ways[room.id].some((other) => {
        const next = beyond(other, room);
        return !way.includes(next) && fromEntry.via[next.id] !== other && zoneOf[next.id] === zone;
      }),
    );
    if (zone === last) break;
    const { before, doorway } = gates[zone + 1];
    const fromDoor = walksInto(route, zone + 1, zone);
    const lead = stepsTo(fromStart, target) - stepsTo(fromStart, before, doorway.at);
    const isSeen = visits[before.id] > 0 && before !== target && lead > 0.45 * far;
    flaws += Number(!isSeen) + shortfall(stepsTo(fromDoor, target), far);
    flaws += shortfall(areaOf(({ id }) => zoneOf[id] === zone) / used, (2 * LEAST_STAGE) / Math.max(2, last));
    if (zone > 0)
      flaws += shortfall(way.length - 1, 2) + shortfall(stepsTo(fromEntry, before, doorway.at), far / 3) / 2;
    const shortCut = route.shortCuts.find(({ from }) => zoneOf[from.id] === zone);
    const back = roomsTo(fromDoor, shortCut ? beyond(shortCut.doorway, shortCut.from) : target);
    const walked = back.filter((room) => room !== target && visits[room.id] > 0).length;
    retraced += ((stepsTo(fromDoor, target) - (shortCut?.saving ?? 0)) * walked) / back.length;
    for (const { id } of back) visits[id]++;
  }
  if (last === 0) flaws += shortfall(walk, 1.6 * far);
  flaws += shortfall(used / floor, 0.75) + route.keys.filter(({ room }) => room.kind === 'passage').length;
  if (puzzle.wantsShortCut && route.shortCuts.length === 0) flaws += 0.3;
  flaws += 0.3 * gates.filter(({ doorway }) => doorway.cost > 2 * DEAREST_DOORWAY).length;
  // Play ends at the goal, so nothing may lie behind it.
  const isBehind = (room: Room): boolean => room !== goal && roomsTo(fromStart, room).includes(goal);
  if (ways[goal.id].length > 1)
    flaws += Math.min(1, 0.4 * rooms.filter((room) => zoneOf[room.id] === last && isBehind(room)).length);
  const heartWays = ways[heart.id].length;
  const isHeartUsed =
    (heart !== start && route.isVital(heart)) ||
    (visits[heart.id] > 0 && (heartWays >= 3 || ways[goal.id].some((way) => beyond(way, goal) === heart)));
  flaws += Number(!isHeartUsed);

  const open = doorways.filter((doorway) => route.isOpen(doorway) || route.fittings.has(doorway));
  const share = (count: number): number => count / open.length;
  const sides = route.sideRooms().length;
  const merit =
    MERIT.flaw * flaws +
    (MERIT.blind * rooms.reduce((sum, room) => sum + route.blindPartOf(room), 0)) / floor +
    MERIT.vastStart * Math.max(0, (start.tiles.length * rooms.length) / floor - 1) +
    (MERIT.retraced * retraced) / far +
    MERIT.grandGoal *
      (puzzle.heartUse === 'approach' ? 0 : Math.sqrt(goal.tiles.length / heart.tiles.length)) +
    MERIT.porch * Number(start.part === 'porch') * (start.isJoined || start.kind === 'cave' ? 3 : 1) +
    MERIT.walk * Math.min(walk / far, 3 + last) +
    MERIT.shortCut * route.shortCuts.length +
    MERIT.vault * route.vaults.length +
    MERIT.keyInDeadEnd * route.keys.filter(({ room }) => ways[room.id].length === 1).length +
    MERIT.toured * Math.min(0.75, areaOf(({ id }) => visits[id] > 0) / used) +
    MERIT.filledIn * (1 - used / floor) +
    MERIT.doorway * share(open.reduce((sum, one) => sum + (route.isOpen(one) ? one.cost : 0), 0)) +
    MERIT.mirrored * share(open.filter(({ twin }) => twin && route.isOpen(twin)).length) +
    MERIT.walledJoint *
      doorways.filter(
        (one) =>
          one.isJoint &&
          !route.isOpen(one) &&
          !route.fittings.has(one) &&
          zoneOf[one.from.id] >= 0 &&
          zoneOf[one.to.id] >= 0,
      ).length +
    MERIT.sideRooms * Math.min(1, sides / Math.min(stock.prizes.length / 3 + 0.1, rooms.length / 6)) +
    MERIT.twoWays * Number(hasTwoWays) * (last === 0 ? 2 : 0.6);
  return { flaws, merit, visits };
}

import { bestBy } from '../../../../base/best.ts';
import type { Random } from '../../../../base/random.ts';
import { beyond, DEAREST_DOORWAY, type Doorway } from '../plans/doorways.ts';
import { isOnlyAWay, type Room } from '../plans/site.ts';
import type { Puzzle } from './brief.ts';
import { roomsTo, stepsTo, type Route, type Walks } from './route.ts';

/** A loop must pass at least this many rooms. */
const LEAST_LOOP = 4;
/** Of a long walk: what a short cut must save. */
const LEAST_SAVING = 0.72;

/** The walks from where a zone is entered. */
export function walksInto(route: Route, zone: number, lastZone = zone): Walks {
  const gate = route.gates.at(zone);
  return route.walksFrom(gate?.before ?? route.start, gate?.doorway.at ?? route.start.middle, lastZone);
}

/** Each key takes a room far from its door, for choice a dead end on a way that passes the door. False if a zone has too few rooms. */
export function placeKeys(
  route: Route,
  { quest, far, heart, heartUse, doorwaysOf, wantsShortCut }: Puzzle,
  random: Random,
): boolean {
  for (const [zone, { keys }] of quest.zones.entries()) {
    if (keys.length === 0) continue;
    const fromEntry = walksInto(route, zone);
    const fromDoor = zone + 1 < quest.zones.length ? walksInto(route, zone + 1, zone) : fromEntry;
    const hasWayBack = (room: Room): boolean =>
      doorwaysOf[room.id].some(
        (way) => stepsTo(fromDoor, room) - stepsTo(fromDoor, beyond(way, room), way.at) > LEAST_SAVING * far,
      );
    for (const code of keys) {
      const room = bestBy(route.rooms, (one) =>
        route.zoneOf[one.id] !== zone || route.isVital(one)
          ? -Infinity
          : (Math.min(stepsTo(fromDoor, one), 2.5 * far) + 0.6 * stepsTo(fromEntry, one)) / far +
            0.7 * Number(route.ways[one.id].length === 1) +
            Number(wantsShortCut && hasWayBack(one)) +
            Number(one === heart && heartUse === 'key') -
            2 * Number(isOnlyAWay(one)) +
            Math.min(0.6, one.tiles.length / (3 * far)) +
            0.4 * random.next(),
      );
      if (!room) return false;
      route.keys.push({ room, code });
    }
  }
  return true;
}

/** Shuts side rooms with the doors that the quest does not need, for choice where they are passed before their key is found. */
export function placeVaults(route: Route, { quest, stock }: Puzzle, random: Random): boolean {
  for (const door of [...quest.vaults, ...stock.spareDoors]) {
    const isNeeded = quest.vaults.includes(door);
    const found = quest.zones.findIndex(({ keys }) => keys.includes(door.key));
    const room = bestBy(route.sideRooms(), (one) => {
      const [doorway] = route.ways[one.id];
      const zone = route.zoneOf[one.id];
      const isLure = zone <= found && !isOnlyAWay(one) && !route.hasKey(beyond(doorway, one));
      if (route.fittings.has(doorway) || doorway.neck === undefined || !(isLure || isNeeded))
        return -Infinity;
      return 3 * Number(isLure) + found - zone + random.next();
    });
    const hasPrize = route.vaults.length < stock.prizes.length / (isNeeded ? 1 : 3);
    if (room && hasPrize) {
      route.fittings.set(route.ways[room.id][0], door.code);
      route.vaults.push(room);
    } else if (isNeeded) return false;
  }
  return true;
}

function isWithin(route: Route, from: Room, to: Room, doorways: number): boolean {
  return (
    from === to ||
    (doorways > 0 && route.ways[from.id].some((way) => isWithin(route, beyond(way, from), to, doorways - 1)))
  );
}

/** Opens more doorways within zones: first where a dead end or the way to the goal gains a second way. */
export function openLoops(route: Route, { doorways, style, stock }: Puzzle, random: Random): void {
  const isShut = (room: Room): boolean =>
    route.vaults.includes(room) ||
    (room !== route.start && route.isVital(room) && route.ways[room.id].length === 1);
  const choices = doorways.filter((doorway) => {
    const { from, to } = doorway;
    const zone = route.zoneOf[from.id];
    return (
      zone >= 0 && zone === route.zoneOf[to.id] && !route.isOpen(doorway) && !isShut(from) && !isShut(to)
    );
  });
  const isIdle = (room: Room): boolean => route.ways[room.id].length === 1 && !route.isVital(room);
  const meritOf = ({ from, to, twin, cost }: Doorway): number =>
    [from, to].filter(isIdle).reduce((sum, { kind }) => sum + (kind === 'passage' ? 3 : 0.5), 0) +
    1.5 * Number(twin !== undefined && route.isOpen(twin)) -
    cost +
    2 * random.next();
  const ranked = choices
    .map((doorway) => ({ doorway, merit: meritOf(doorway) }))
    .sort((a, b) => b.merit - a.merit);
  let loops = Math.round(style.loops * route.rooms.length * (stock.doors.length > 0 ? 1 : 1.3) + 0.3);
  for (const { doorway } of ranked) {
    const { from, to, cost } = doorway;
    if (loops <= 0 || cost > DEAREST_DOORWAY || isWithin(route, from, to, LEAST_LOOP - 2)) continue;
    route.open(doorway);
    loops--;
  }
}

/** Fills in the passages that lead nowhere, what lies behind the goal, and the smallest side rooms while there are more than the treasure can pay for. */
export function fillDeadEnds(route: Route, { stock }: Puzzle): void {
  const most = stock.prizes.length + stock.ends.length - 2;
  const fromStart = route.walksFrom(route.start, route.start.middle);
  const isIdle = (room: Room): boolean => isOnlyAWay(room) || roomsTo(fromStart, room).includes(route.goal);
  for (let isChanged = true; isChanged;) {
    const sides = route.sideRooms();
    const spare = sides
      .filter((room) => !route.fittings.has(route.ways[room.id][0]))
      .sort((a, b) => Number(isOnlyAWay(b)) - Number(isOnlyAWay(a)) || a.tiles.length - b.tiles.length);
    const idle = spare.filter((room, k) => isIdle(room) || k < sides.length - most);
    for (const room of idle) route.fillIn(room);
    isChanged = idle.length > 0;
  }
}

/** From near each key, a one-way doorway back towards its door, if one saves a long walk. It never leads into a later zone. */
export function openShortCuts(route: Route, puzzle: Puzzle): void {
  const left = [...puzzle.stock.oneWays];
  for (const { room } of route.keys) {
    const zone = route.zoneOf[room.id];
    if (zone + 1 >= route.gates.length || left.length === 0) continue;
    const fromDoor = walksInto(route, zone + 1, zone);
    const fromKey = route.walksFrom(room, room.middle, zone);
    const options = route.rooms
      .filter(
        (one) =>
          route.zoneOf[one.id] === zone &&
          !route.vaults.includes(one) &&
          stepsTo(fromKey, one) < 1.5 * puzzle.far &&
          roomsTo(fromKey, one).length <= 4,
      )
      .flatMap((from) => puzzle.doorwaysOf[from.id].map((doorway) => ({ from, doorway })))
      .flatMap(({ from, doorway }) => {
        const to = beyond(doorway, from);
        const tile = left.find(
          ({ code }) => code === puzzle.oneWayFor(doorway.from === from ? doorway.stride : -doorway.stride),
        );
        const isFree = !route.isOpen(doorway) && !route.fittings.has(doorway) && !route.vaults.includes(to);
        if (!tile || !isFree || doorway.neck === undefined) return [];
        const saving =
          stepsTo(fromDoor, room) - stepsTo(fromKey, from, doorway.at) - stepsTo(fromDoor, to, doorway.at);
        return saving >= LEAST_SAVING * puzzle.far ? [{ from, doorway, tile, saving }] : [];
      });
    const best = bestBy(options, ({ saving, doorway }) => saving - 2 * doorway.cost);
    if (!best) continue;
    left.splice(left.indexOf(best.tile), 1);
    route.fittings.set(best.doorway, best.tile.code);
    route.shortCuts.push(best);
  }
}

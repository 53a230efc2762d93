import { bestBy } from '../../../../base/best.ts';
import { isSpecial } from '../../../../base/grid/connect.ts';
import { FLOOR, neighboursOf, WALL } from '../../../../base/grid/grid.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import type { SearchContext } from '../../../../base/search/problem.ts';
import { beyond, thresholdOf, type Doorway } from '../plans/doorways.ts';
import type { Room, Site } from '../plans/site.ts';
import { digRoute, widenDoors } from './digging.ts';
import type { RoomUse } from './fitting.ts';
import { Furnisher } from './interiors.ts';
import { Poster } from './posts.ts';
import { RoomView } from './room-view.ts';
import { shareCures, shareEnemies, sharePrizes, type Stocking } from './shares.ts';

/** Digs a route, furnishes its rooms, and puts all of the stock in them. False if some of it finds no place. */
export function stockRooms(site: Site, stocking: Stocking, context: SearchContext): boolean {
  const { route, stock, style, visits } = stocking;
  const { random, checkpoint } = context;
  digRoute(site, route, style, random);
  widenDoors(site, route, stocking.wideDoors);
  const walks = route.walksFrom(route.start, route.start.middle);
  const rooms = site.rooms.filter(({ id }) => route.zoneOf[id] >= 0);
  const doorwaysOf = (room: Room): Doorway[] => [
    ...new Set([
      walks.via[room.id] ?? route.ways[room.id][0],
      ...route.ways[room.id],
      ...[...route.fittings.keys()].filter(({ from, to }) => from === room || to === room),
    ]),
  ];
  const views: RoomView[] = [];
  for (const room of rooms) {
    checkpoint();
    views[room.id] = new RoomView(site, room, doorwaysOf(room));
  }
  const [start, goal, ...exits] = stock.ends;
  const remote = route.sideRooms().filter((room) => !route.vaults.includes(room));
  remote.sort((a, b) => walks.steps[b.id] - walks.steps[a.id]);
  const marks = [
    { room: route.start, code: start },
    { room: route.goal, code: goal },
    ...route.keys,
    ...exits.map((code, k) => ({ room: remote.at(k) ?? random.pick(rooms), code })),
  ];
  const marked = new Set(marks.map(({ room }) => room));

  const prizes = sharePrizes(stocking, rooms, marked, walks, random);
  checkpoint();
  const enemies = shareEnemies(stocking, rooms, prizes, random);
  const cures = shareCures(stocking, rooms, enemies, random);

  const furnisher = new Furnisher(site, style, random);
  const useOf = (room: Room): RoomUse => {
    if (room === route.goal) return 'throne';
    // One key lies at the end of a winding way, and another is fought for.
    if (route.hasKey(room)) return enemies[room.id] > 1 && room.tiles.length < 49 ? 'fight' : 'shrine';
    if (prizes[room.id] > Number(enemies[room.id] > 1)) return 'store';
    return enemies[room.id] > 1 ? 'fight' : 'way';
  };
  for (const room of stocking.allowsSlits ? rooms.toSorted((a, b) => b.tiles.length - a.tiles.length) : []) {
    checkpoint();
    if (room !== route.start || room.tiles.length > 30)
      furnisher.furnish(
        views[room.id],
        useOf(room),
        prizes[room.id] + enemies[room.id] <= 1,
        route.zoneOf[room.id],
      );
  }

  let nearStart: Int32Array = new Int32Array(0);
  const poster = new Poster((index) => nearStart[index] < 0, random);
  const wards = new Map<Room, number>();
  const starts: number[] = [];
  for (const { room, code } of marks) {
    const view = views[room.id];
    const tile = poster.focusOf(view, room !== route.start);
    if (tile === undefined) return false;
    view.put(tile, code);
    wards.set(room, tile);
    // Where no tile is the start, play may begin at any exit.
    if (code === start) starts.push(view.onSite(tile));
  }
  nearStart = stepsFrom(site, starts, (index) => site.cells[index] !== WALL, stocking.quiet);

  const treasure = [...stock.prizes];
  const potions = [...stock.cures];
  const foes = [...stock.enemies];
  const sentries = 0.3 + 0.6 * random.next();
  const reward = (room: Room, count: number): void => {
    if (count === 0 || treasure.length === 0) return;
    const [first] = poster.placePrizes(views[room.id], treasure, count);
    if (first !== undefined && !wards.has(room)) wards.set(room, first);
  };
  /** A room without a prize guards its way on: a door, or else the way that is walked most. */
  const wayOut = (room: Room, view: RoomView): number => {
    const onward = bestBy(
      route.ways[room.id].filter((doorway) => doorway !== walks.via[room.id]),
      (doorway) => 9 * Number(route.fittings.has(doorway)) + visits[beyond(doorway, room).id],
    );
    return (
      view.thresholds.find((tile) => onward && view.onSite(tile) === thresholdOf(onward, room)) ??
      view.thresholds[0]
    );
  };
  const guard = (room: Room, count: number): void => {
    const view = views[room.id];
    if (count === 0 || foes.length === 0) return;
    // A narrow way in may have a sentry in it, where there is no way past.
    const { neck, stride = 1 } = walks.via[room.id] ?? {};
    const aside = site.width + 1 - stride;
    const isNarrow =
      neck !== undefined && [neck - aside, neck + aside].every((tile) => (site.cells[tile] ?? WALL) === WALL);
    const isOnlyWay = route.ways[room.id].length === 1;
    const hasSentry =
      isNarrow &&
      site.cells[neck] === FLOOR &&
      nearStart[neck] < 0 &&
      !neighboursOf(site, neck).some((next) => isSpecial(site.cells[next])) &&
      count < 4 &&
      (isOnlyWay ? random.chance(sentries) : !wards.has(room) && count === 1 && random.chance(sentries));
    if (hasSentry) [site.cells[neck]] = foes.splice(-1);
    poster.placeGuards(view, foes, count - Number(hasSentry), wards.get(room) ?? wayOut(room, view));
  };
  for (const room of rooms) {
    checkpoint();
    reward(room, prizes[room.id]);
    guard(room, enemies[room.id]);
    if (cures[room.id] > 0) poster.placePrizes(views[room.id], potions, cures[room.id]);
  }
  treasure.push(...potions);
  // What found no place in its own room is left out if the counts allow, and else goes wherever there is one.
  for (const code of stock.surplus)
    for (const left of [treasure, foes]) if (left.includes(code)) left.splice(left.indexOf(code), 1);
  for (const share of [0.1, 0.3, 1])
    for (const room of rooms.toSorted((a, b) => enemies[b.id] - enemies[a.id])) {
      reward(room, Math.ceil(share * room.tiles.length));
      guard(room, Math.ceil(share * room.tiles.length));
    }
  return treasure.length + foes.length === 0;
}

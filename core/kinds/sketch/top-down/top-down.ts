import { bestBy } from '../../../base/best.ts';
import { connect } from '../../../base/grid/connect.ts';
import { findCells, WALL } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { Random } from '../../../base/random.ts';
import type { CompositionRequest } from '../search/composer.ts';
import { hoardCount, placeEnemies, placePrizes, placeRests, restCount } from './encounters.ts';
import { scaleFor } from './footprints.ts';
import { furnish, furnishClimax } from './furnishing.ts';
import { digLoops } from './loops.ts';
import { digNook } from './nooks.ts';
import { questRooms } from './quest-rooms.ts';
import { isVault, LOCK_ORDERS, planQuest, type LockOrder } from './quest.ts';
import { lineageOf, RoomPlan, type PlanRoom } from './room-plan.ts';
import { digShortCut } from './short-cuts.ts';
import { depthOf, digZones, pruneDeadEnds } from './space.ts';
import { stockOf, type TileStock } from './stock.ts';
import { RoomStocker } from './stocking.ts';
import { warrenFlaws } from './warren-flaws.ts';

export type TopDownRequest = Pick<
  CompositionRequest,
  'genre' | 'width' | 'height' | 'counts' | 'frozen' | 'start' | 'rules'
> &
  Partial<Pick<CompositionRequest, 'wallShare' | 'checkpoint'>>;

/** The layouts to choose among, and the most attempts at them. A large map gets fewer. */
const CANDIDATES = { most: 8, tiles: 7_000, attemptsForEach: 6 };
const ROOMS_PER_LOOP = 3;
const QUIET_STEPS = 2;
const AT_THE_BACK_CHANCE = 0.35;
/** What speaks for a finished layout. The main way's length counts as a share of the map's two sides. */
const MERIT = {
  floor: 6,
  keyBesideDoor: -2.5,
  twoWays: 2,
  loop: 0.5,
  shortCut: 1.5,
  mainWay: 1.2,
  keyInDeadEnd: 0.7,
  greatHall: 20,
};

function layOut(
  request: TopDownRequest,
  stock: TileStock,
  order: LockOrder,
  random: Random,
): { plan: RoomPlan; merit: number } | null {
  const { checkpoint = () => undefined } = request;
  const zones = planQuest(stock, order, random);
  const scale = scaleFor(request, stock.doors.length > 0, random);
  const plan = new RoomPlan(request, request.frozen);
  const quest = digZones(plan, zones, scale, { random, checkpoint }) && questRooms(plan, zones);
  if (!quest) return null;
  checkpoint();
  const [first] = plan.rooms;
  const main = lineageOf(quest.goal);
  const { loops, hasTwoWays } = digLoops(
    plan,
    main,
    Math.ceil(plan.rooms.length / ROOMS_PER_LOOP),
    scale,
    random,
  );
  const vital = [quest.goal, ...quest.keys.map(([room]) => room)];
  checkpoint();
  const vaults = plan.rooms.filter((room) => room.parent && isVault(zones, room.zone));
  const [start, goal, ...exits] = stock.ends;
  pruneDeadEnds(
    plan,
    Math.max(0, hoardCount(stock.prizes.length, scale) - vaults.length) + exits.length,
    vital,
  );

  for (const room of plan.rooms) {
    const { door } = zones[room.zone];
    if (door && room.parent?.zone !== room.zone) plan.cells[room.passage[0]] = door.code;
  }
  // One-way tiles and posts are one tile wide.
  const allowsSlits = (request.rules.width ?? 1) * (request.rules.thickness ?? 1) === 1;
  const shortCuts = quest.keys.filter(([room, code]) => {
    const door = plan.rooms.find(({ zone }) => zones[zone].door?.key === code)?.passage[0];
    return (
      allowsSlits &&
      door !== undefined &&
      digShortCut(plan, zones, { room, door }, stock.oneWays, scale, random)
    );
  });
  const stocker = new RoomStocker(plan, scale, random);
  const { isWarren } = scale;
  const mark = (room: PlanRoom, code: number): number | undefined =>
    isWarren
      ? stocker.placePrize(room, code)
      : stocker.placeCentrepiece(room, code, room.isClimax || random.chance(AT_THE_BACK_CHANCE));
  const deadEnds = plan.rooms
    .filter((room) => room.parent && room.links.length === 1 && !room.isDeadEnd && !vital.includes(room))
    .sort((a, b) => depthOf(b) - depthOf(a));
  const inNook = (room: PlanRoom): PlanRoom =>
    (isWarren && room.tiles.length > 2 && digNook(plan, [room], [], 2, random)) || room;
  const home = mark(inNook(first), start);
  const end = mark(inNook(quest.goal), goal);
  const placed = [
    end,
    ...quest.keys.map(([room, code]) => mark(room, code)),
    ...exits.map((code) => mark(deadEnds.shift() ?? random.pick(plan.rooms), code)),
  ];
  if (allowsSlits) furnishClimax(plan, random);
  const rests = Math.min(restCount(stock.prizes.length, scale), stock.prizes.length - vaults.length);
  const stores = placePrizes(
    plan,
    stocker,
    stock.prizes.slice(rests),
    [...vaults, ...deadEnds],
    scale,
    random,
  );
  if (home === undefined || placed.includes(undefined) || !stores) return null;
  // Where no tile is the start, play may begin at any exit.
  const homes = findCells(plan.cells, (code) => code === start);
  stocker.keepEnemiesFrom(homes, request.rules.safeStart ?? QUIET_STEPS);

  if (
    !placeEnemies(
      plan,
      stocker,
      stock.enemies,
      vital,
      stores.filter((room) => !vaults.includes(room)),
      scale,
      random,
    )
  )
    return null;
  if (!placeRests(plan, stocker, stock.prizes.slice(0, rests), stores)) return null;
  if (!scale.isWarren && allowsSlits) furnish(plan, stock.enemies, random);

  const walk = stepsFrom(plan, [home], (index) => plan.cells[index] !== WALL)[end ?? home];
  const besideDoor = quest.keys.filter(([room, code]) =>
    room.links.some((next) => next.zone !== room.zone && zones[next.zone].door?.key === code),
  );
  const merit =
    (MERIT.floor * plan.dug) / plan.cells.length +
    MERIT.keyBesideDoor * besideDoor.length +
    (isWarren ? -warrenFlaws(plan, request.frozen) : 0) +
    MERIT.twoWays * Number(hasTwoWays) +
    MERIT.loop * loops +
    MERIT.shortCut * shortCuts.length +
    (MERIT.greatHall * (plan.rooms.find(({ isClimax }) => isClimax)?.tiles.length ?? 0)) / plan.cells.length +
    (MERIT.mainWay * walk) / (plan.width + plan.height) +
    MERIT.keyInDeadEnd * quest.keys.filter(([room]) => room.isDeadEnd).length;
  return { plan, merit };
}

/**
 * A finished dungeon, seen from above: the order of its locks first, then rooms for each zone, loops, and last its
 * treasure and enemies. Null if these counts and locked tiles leave no room for one.
 */
export function drawTopDown(request: TopDownRequest, random: Random): Uint8Array | null {
  const { genre, counts, frozen, start } = request;
  const locked = start.map((code, index) => (frozen[index] ? code : WALL));
  // The atlas, which asks for a share of wall, wants many maps and does its own choosing.
  const wanted =
    request.wallShare !== undefined
      ? 1
      : Math.max(1, Math.min(CANDIDATES.most, Math.floor(CANDIDATES.tiles / start.length)));
  const layouts: { plan: RoomPlan; merit: number }[] = [];
  // It is drawn first, or the choice of the best layout would always favour one order. A chain needs the least room.
  const order = random.pick(LOCK_ORDERS);
  const attempts = CANDIDATES.attemptsForEach * wanted;
  for (let attempt = 0; attempt < 2 * attempts && layouts.length < wanted; attempt++) {
    if (attempt === attempts && layouts.length > 0) break;
    request.checkpoint?.();
    const stock = stockOf(genre, counts, locked, random);
    const layout = stock && layOut(request, stock, attempt < attempts ? order : 'chain', random);
    if (layout) layouts.push(layout);
  }
  const plan = bestBy(layouts, ({ merit }) => merit)?.plan;
  if (!plan) return null;
  locked.forEach((code, index) => code !== WALL && (plan.cells[index] = code));
  connect(plan, frozen, () => true);
  return plan.cells;
}

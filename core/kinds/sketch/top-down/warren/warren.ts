import { bestBy } from '../../../../base/best.ts';
import { findCells, pointOf, WALL, type Size } from '../../../../base/grid/grid.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { QUIET_STEPS, stockOf, type TileStock, type TopDownRequest } from '../stock.ts';
import { placeEnemies, placePrizes } from './encounters.ts';
import { warrenFlaws } from './flaws.ts';
import { digLoops } from './loops.ts';
import { digNook } from './nooks.ts';
import { lineageOf, RoomPlan, type PlanRoom } from './room-plan.ts';
import { depthOf, digRooms } from './space.ts';
import { RoomStocker } from './stocking.ts';

const WARREN_SIDE = 18;
const CANDIDATES = 14;
const ATTEMPTS_FOR_EACH = 6;
const ROOMS_PER_LOOP = 3;
/** What speaks for a finished layout. The main way's length, and the distance between its ends, count as shares of the map's two sides. */
const MERIT = { floor: 6, twoWays: 2, loop: 0.5, mainWay: 1.6, apart: 4 };

export function isWarrenSized({ width, height }: Size, hasDoors: boolean): boolean {
  return Math.sqrt(width * height) <= WARREN_SIDE && !hasDoors;
}

function layOut(
  request: TopDownRequest,
  stock: TileStock,
  random: Random,
): { plan: RoomPlan; merit: number } | null {
  const plan = new RoomPlan(request, request.frozen);
  const last = digRooms(plan, random);
  if (!last) return null;
  const { loops, hasTwoWays } = digLoops(
    plan,
    lineageOf(last),
    Math.ceil(plan.rooms.length / ROOMS_PER_LOOP),
    random,
  );
  const [start, goal, ...exits] = stock.ends;
  const stocker = new RoomStocker(plan, random);
  const deadEnds = plan.rooms
    .filter((room) => room.parent && room.links.length === 1 && room !== last)
    .sort((a, b) => depthOf(b) - depthOf(a));
  const inNook = (room: PlanRoom): PlanRoom =>
    (room.tiles.length > 2 && digNook(plan, [room], [], 2, random)) || room;
  const home = stocker.placePrize(inNook(plan.rooms[0]), start);
  const end = stocker.placePrize(inNook(last), goal);
  const others = exits.map((code) => stocker.placePrize(deadEnds.shift() ?? random.pick(plan.rooms), code));
  const stores = placePrizes(plan, stocker, stock.prizes, deadEnds, random);
  if (home === undefined || end === undefined || others.includes(undefined) || !stores) return null;
  // Where no tile is the start, play may begin at any exit.
  const homes = findCells(plan.cells, (code) => code === start);
  stocker.keepEnemiesFrom(homes, request.rules.safeStart ?? QUIET_STEPS);
  if (!placeEnemies(plan, stocker, stock.enemies, last, stores, random)) return null;

  const walk = stepsFrom(plan, [home], (index) => plan.cells[index] !== WALL)[end];
  const merit =
    (MERIT.floor * plan.dug) / plan.cells.length -
    warrenFlaws(plan, request.frozen) +
    MERIT.twoWays * Number(hasTwoWays) +
    MERIT.loop * loops +
    (MERIT.mainWay * walk + MERIT.apart * distanceBetween(pointOf(plan, home), pointOf(plan, end))) /
      (plan.width + plan.height);
  return { plan, merit };
}

/** A small dungeon that is mostly passages, with treasure in nooks and enemies where there is no way past. */
export function drawWarren(request: TopDownRequest, present: Uint8Array, random: Random): Uint8Array | null {
  // The atlas, which asks for a share of wall, wants many maps and does its own choosing.
  const wanted = request.wallShare === undefined ? CANDIDATES : 1;
  const layouts: { plan: RoomPlan; merit: number }[] = [];
  const attempts = ATTEMPTS_FOR_EACH * wanted;
  for (
    let attempt = 0;
    attempt < (layouts.length > 0 ? 1 : 2) * attempts && layouts.length < wanted;
    attempt++
  ) {
    request.checkpoint?.();
    const stock = stockOf(request.genre, request.counts, present, random, 0.67 + random.next() / 3);
    // Keys without doors are prizes like any other.
    const layout =
      stock &&
      layOut(
        request,
        { ...stock, prizes: random.shuffle([...stock.prizes, ...stock.cures, ...stock.keys]) },
        random,
      );
    if (layout) layouts.push(layout);
  }
  return bestBy(layouts, ({ merit }) => merit)?.plan.cells ?? null;
}

import { CLOCKWISE_STEPS } from '../grid/directions.ts';
import { FLOOR, WALL, type Point } from '../grid/grid.ts';
import { labelRegions } from '../grid/shapes.ts';
import { SquareFit } from '../grid/squares.ts';
import type { Random } from '../random.ts';
import { moved, type FloorPlan } from './floor-plan.ts';
import { Hollow, type Interior } from './hollow.ts';
import { islandsIn } from './islands.ts';
import type { Manner } from './manner.ts';
import { INTERIORS, type InteriorName } from './motifs.ts';
import { piersIn } from './piers.ts';
import { screens, spur, stalls } from './screens.ts';
import { wallRunsOf } from './trim.ts';

const { abs, floor, max, round } = Math;
const TRIES = 9;
/** An interior that takes less than this share of its room would be lost in it. */
const LEAST_COVER = 0.025;
/** In tiles: a room of a larger radius is not left bare. */
const LARGEST_BARE_RADIUS = 9;
const IS_FLOOR = new Uint8Array(256).map((_, code) => Number(code === FLOOR));

/** Lanes through a room's centre, along some of its axes and diagonals. */
function lanesOf(room: Hollow, width: number, random: Random): (tile: Point) => boolean {
  const form = random.pick(['along', 'across', 'both', 'both', room.isRound ? 'diagonals' : 'shorter']);
  const isAlong = form === 'shorter' ? room.extent.x < room.extent.y : form !== 'across';
  return (tile) => {
    const { x, y } = room.fromCentre(tile);
    if (form === 'diagonals') return abs(abs(x) - abs(y)) <= 0.75 * width + 0.5;
    return (isAlong && abs(y) <= width / 2) || ((form === 'both' || !isAlong) && abs(x) <= width / 2);
  };
}

/** A solid of the room's own shape, which turns the room into a loop. A large one is cut into blocks. */
const core: Interior = (room, { leastWidth }, random) => {
  const aisle = max(leastWidth, 2, round(room.radius * (0.55 + 0.25 * random.next())));
  const tiles = room.tiles.filter((tile) => room.depthAt(tile) > aisle + 0.5);
  if (room.radius - aisle < 1.5 + Number(room.tiles.length > 6 * room.radius ** 2)) return [];
  if (tiles.length < 90 || random.chance(0.6)) return tiles;
  const isLane = lanesOf(room, max(leastWidth, random.between(4, 6)), random);
  return tiles.filter((tile) => !isLane(tile));
};

/** A wall parallel to the room's own, round an inner room. */
const shell: Interior = (room, { leastWidth, leastThickness }, random) => {
  const aisle = max(leastWidth, 2, round(room.radius * (0.22 + 0.25 * random.next())));
  const thickness = max(leastThickness, room.radius > 9 ? random.between(1, 3) : 1);
  if (room.radius < aisle + thickness + 2.5 || room.tiles.length > 6.5 * room.radius ** 2) return [];
  const isLane = lanesOf(room, max(leastWidth, random.between(2, floor(room.radius / 2))), random);
  const isWithin = (tile: Point): boolean => room.depthAt(tile) > aisle + 0.5;
  const reach = [-thickness, 0, thickness];

  return room.tiles.filter(
    (tile) =>
      isWithin(tile) &&
      !isLane(tile) &&
      reach.some((x) => reach.some((y) => !isWithin(moved(tile, { x, y })))),
  );
};

const BUILDERS: Record<Exclude<InteriorName, 'bare'>, Interior> = {
  core,
  shell,
  screens,
  stalls,
  spur,
  piers: piersIn,
  islands: islandsIn,
};
const ROOM_NAMES: Partial<Record<InteriorName, string>> = {
  shell: 'Sanctum',
  stalls: 'Hall of alcoves',
  piers: 'Pillared hall',
};

/** Whether most of a room's walls are long and straight. */
function isBoxy({ plan }: Hollow): boolean {
  const lengths = wallRunsOf(plan).map(({ length }) => length);
  return lengths.reduce((sum, length) => sum + (length >= 5 ? length : -3 * length), 0) > 0;
}

/** How likely a room is to get an interior. The smaller it is, the likelier it stays bare. */
function weightOf(name: InteriorName, room: Hollow, manner: Manner, isFormal: boolean): number {
  const { barest = LARGEST_BARE_RADIUS, isNatural, motifs } = manner;
  const liking = motifs.interiors[INTERIORS.indexOf(name)];
  // A long room is as exposed as a wide one.
  const size = max(room.radius, Math.sqrt(room.tiles.length) / 3);
  if (name === 'bare') return size > barest ? 0 : (0.5 + liking) * (barest / size) ** 2;
  if (isNatural) return Number(name === 'islands');
  if (name === 'islands' || name === 'spur')
    return isFormal ? 0 : name === 'spur' ? 0.05 + liking : 0.6 * liking;

  if (name === 'core')
    return isFormal || (isBoxy(room) && room.tiles.length < 6 * room.radius ** 2) ? 0.5 * liking : 0;
  if (name === 'screens') return liking;
  if (name === 'shell') return isFormal ? 0.5 * liking : 0;
  return isFormal ? liking : name === 'piers' && isBoxy(room) ? liking / 2 : 0;
}

/** Counts what a room must not gain: separate pieces of floor, and tiles in gaps that are too narrow. */
function faultsOf(plan: FloorPlan, lane: number): number {
  const pieces = labelRegions(plan, (index) => plan.cells[index] === FLOOR).sizes.length;
  return pieces + new SquareFit(plan, lane).run(plan.cells, IS_FLOOR, 0).slivers().length;
}

/** Takes away the single tiles that an inset leaves at its ends. */
function withoutSpurs(plan: FloorPlan, tiles: readonly Point[]): Point[] {
  const solid = plan.copy();
  solid.cells.fill(WALL);
  solid.digTiles(tiles);
  return tiles.filter(({ x, y }) => CLOCKWISE_STEPS.some((step) => solid.isFloor(x + step.x, y + step.y)));
}

/**
 * Gives a room an interior that follows from its floor as it stands. The room stays in one piece, gains no narrow gap,
 * and stays clear before its doors. A formal room gets nothing lopsided.
 */
export function furnishRoom(
  plan: FloorPlan,
  manner: Manner,
  doors: readonly Point[],
  random: Random,
  isFormal = true,
): InteriorName {
  const room = new Hollow(plan, doors);
  const lane = max(2, manner.leastWidth);
  if (room.radius < lane + 1) return 'bare';
  const weights = INTERIORS.map((name) => weightOf(name, room, manner, isFormal));
  const faults = faultsOf(plan, lane);
  for (let tries = 0; tries < TRIES; tries++) {
    const name = INTERIORS[random.weighted(weights)];
    if (name === 'bare') break;
    const built = BUILDERS[name](room, manner, random);
    const tiles = name === 'core' || name === 'islands' ? withoutSpurs(plan, built) : built;
    if (tiles.length < max(2, LEAST_COVER * room.tiles.length) || tiles.some((tile) => room.isByDoor(tile)))
      continue;
    if (faultsOf(plan.copy().wallTiles(tiles), lane) > faults) continue;
    plan.wallTiles(tiles);
    plan.name = ROOM_NAMES[name] ?? plan.name;
    return name;
  }
  return 'bare';
}

import { CLOCKWISE_STEPS } from '../grid/directions.ts';
import { FLOOR, WALL, type Point } from '../grid/grid.ts';
import { labelRegions } from '../grid/shapes.ts';
import { SquareFit } from '../grid/squares.ts';
import type { Random } from '../random.ts';
import { moved, type FloorPlan } from './floor-plan.ts';
import { Hollow } from './hollow.ts';
import type { Manner } from './manner.ts';
import { INTERIORS, type InteriorName } from './motifs.ts';
import { islandsIn, partitionsIn } from './partitions.ts';
import { piersIn } from './piers.ts';
import { rowAlong, wallRunsOf } from './trim.ts';

const { abs, floor, max, min, round } = Math;
const TRIES = 7;
/** In tiles: a room of a larger radius is not left bare. */
const LARGEST_BARE_RADIUS = 9;
const IS_FLOOR = new Uint8Array(256).map((_, code) => Number(code === FLOOR));

/** The tiles that become wall. */
type Interior = (room: Hollow, manner: Manner, random: Random) => Point[];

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
  if (tiles.length < 60 || random.chance(0.35)) return tiles;
  const isLane = lanesOf(room, max(leastWidth, random.between(2, 4)), random);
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
  // A shell that stops short is a horseshoe, open to the way in.
  const mouth = random.chance(0.15) ? -0.3 * room.radius : -Infinity;
  return room.tiles.filter(
    (tile) =>
      isWithin(tile) &&
      !isLane(tile) &&
      room.fromCentre(tile).x > mouth &&
      reach.some((x) => reach.some((y) => !isWithin(moved(tile, { x, y })))),
  );
};

/** Ribs that stand out from the two longest walls, and part a row of stalls from the nave. */
const stalls: Interior = (room, { motifs: { niche, pier }, leastWidth, leastThickness }, random) => {
  const runs = wallRunsOf(room.plan).sort((a, b) => b.length - a.length);
  const thickness = max(leastThickness, min(2, pier.height));
  const stall = max(leastWidth + 1, niche.width + 2, round(runs[0].length / 7));
  const depth = max(2, round(room.radius * (0.25 + 0.25 * random.next())));
  // In some halls the ribs stand free, so that an aisle runs behind them.
  const aisle = room.radius - depth > leastWidth + 3 && random.chance(0.4) ? max(2, leastWidth) : 0;
  return runs
    .filter(({ length, out }) => length >= 0.8 * runs[0].length && abs(out.x) === abs(runs[0].out.x))
    .flatMap(({ start, along, out, length }) =>
      rowAlong(length - 2 * leastWidth, thickness, stall).flatMap((from) => {
        const rib = Array.from({ length: depth * thickness }, (_, k) =>
          moved(moved(start, along, leastWidth + from + (k % thickness)), out, -aisle - floor(k / thickness)),
        );
        return rib.some((tile) => room.isByDoor(tile)) ? [] : rib;
      }),
    );
};

/** Where a wall ends at an inner corner, its line runs on across the room as a screen with openings. */
const screens: Interior = ({ plan }, { motifs: { pier }, leastWidth, leastThickness }, random) => {
  const isFloor = (at: Point): boolean => plan.isFloor(at.x, at.y);
  const lines = wallRunsOf(plan).flatMap(({ start, along, out, length }) =>
    [-1, 1].flatMap((way) => {
      const first = moved(moved(start, along, way < 0 ? -1 : length), out);
      const tiles: Point[] = [];
      for (let at = first; isFloor(at); at = moved(at, along, way)) tiles.push(at);
      const isDeep = tiles.every((at) => isFloor(moved(at, out, leastThickness + max(2, leastWidth) - 1)));
      return length >= 2 && tiles.length >= 5 && isDeep ? [{ tiles, out }] : [];
    }),
  );
  if (lines.length === 0) return [];
  const chosen = random.pick(lines);
  const { length } = chosen.tiles;
  const post = max(leastThickness, min(pier.width, floor(length / 4)));
  const opening = max(leastWidth, 2, min(pier.gap, floor(length / 3)));
  const starts = rowAlong(length + 2, opening, post, random.pick([1, 2, Infinity, Infinity]));
  if (starts.length === 0) return [];
  return lines
    .filter(({ tiles, out }) => tiles.length === length && abs(out.x) === abs(chosen.out.x))
    .flatMap(({ tiles, out }) =>
      tiles
        .filter((_, k) => starts.every((from) => k + 1 < from || k + 1 >= from + opening))
        .flatMap((at) => Array.from({ length: leastThickness }, (_, depth) => moved(at, out, depth))),
    );
};

const BUILDERS: Record<Exclude<InteriorName, 'bare'>, Interior> = {
  core,
  shell,
  screens,
  stalls,
  piers: piersIn,
  islands: islandsIn,
  partitions: partitionsIn,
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
  const { barest = LARGEST_BARE_RADIUS } = manner;
  const faults = faultsOf(plan, lane);
  for (let tries = 0; tries < TRIES; tries++) {
    const weights = INTERIORS.map((name, k) => {
      if (name === 'islands' || name === 'partitions') {
        if (isFormal) return 0;
      }
      if (name === 'partitions' && !isBoxy(room)) return 0;
      if (manner.isNatural && name !== 'bare') return Number(name === 'islands');
      if ((name === 'core' || name === 'shell') && !isFormal) return 0;
      if (name === 'bare' && room.radius > barest) return 0;
      return name === 'bare'
        ? ((0.5 + manner.motifs.interiors[k]) * 2 * barest ** 2) / (barest + 2 * room.radius ** 2)
        : manner.motifs.interiors[k];
    });
    const name = INTERIORS[random.weighted(weights)];
    if (name === 'bare') break;
    const built = BUILDERS[name](room, manner, random);
    const tiles = name === 'core' || name === 'islands' ? withoutSpurs(plan, built) : built;
    if (tiles.length < 2 || tiles.some((tile) => room.isByDoor(tile))) continue;
    if (faultsOf(plan.copy().wallTiles(tiles), lane) > faults) continue;
    plan.wallTiles(tiles);
    plan.name = ROOM_NAMES[name] ?? plan.name;
    return name;
  }
  return 'bare';
}

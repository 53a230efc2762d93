import { STEPS } from '../grid/directions.ts';
import type { Point } from '../grid/grid.ts';
import { inPolygon } from '../grid/polygons.ts';
import { distanceBetween } from '../grid/vectors.ts';
import type { Random } from '../random.ts';
import { moved, type TileTest } from './floor-plan.ts';
import { Hollow } from './hollow.ts';
import type { Manner } from './manner.ts';
import { growOutline, rockOutline } from './outlines.ts';

const { floor, max, min, round } = Math;
const MOST_WALLS = 16;
/** In tiles: a built solid with sides this long is hollow. */
const LEAST_HUT = 8;
const PLACES = 12;

/** The tiles of floor in line with a place, from wall to wall. */
function runThrough({ plan }: Hollow, at: Point, step: Point): Point[] {
  let first = at;
  while (plan.isFloor(first.x - step.x, first.y - step.y)) first = moved(first, step, -1);
  const run: Point[] = [];
  for (let tile = first; plan.isFloor(tile.x, tile.y); tile = moved(tile, step)) run.push(tile);
  return run;
}

/** Whether each tile of a wall across a room is left open. A long wall has two gaps, so that it makes a loop. */
function gapsIn(length: number, gap: number, random: Random): (tile: number) => boolean {
  const jamb = random.pick([0, 0, 1, 2]);
  const starts =
    length >= 2 * (gap + jamb) + 3
      ? [jamb, length - gap - jamb]
      : [random.pick([0, floor((length - gap) / 2), length - gap])];
  if (length > 7 * gap) starts.push(floor((length - gap) / 2));
  return (tile) => starts.some((start) => tile >= start && tile < start + gap);
}

/** Straight walls that part a room again and again, each across its widest space. */
export function partitionsIn(room: Hollow, manner: Manner, random: Random): Point[] {
  const plan = room.plan.copy();
  // The same walls without their gaps, at which later walls stop.
  const cells = room.plan.copy();
  const gap = max(manner.leastWidth, 2, min(3, manner.corridorWidth - random.below(2)));
  const thickness = max(manner.leastThickness, random.pick([1, 1, 2]));
  const finest = max(gap + thickness + 0.5, room.radius * (0.25 + 0.45 * random.next()));
  const gaps: Point[] = [];
  for (let left = MOST_WALLS, space = room; left > 0 && space.radius > finest; left--) {
    const around = space;
    const at = random.pick(around.tiles.filter((tile) => around.depthAt(tile) > 0.75 * around.radius));
    const [step] = [STEPS.right, STEPS.down].sort(
      (a, b) => runThrough(around, at, a).length - runThrough(around, at, b).length,
    );
    const run = runThrough(around, at, step);
    const isGap = gapsIn(run.length, gap, random);
    const thick = (tiles: Point[]): Point[] =>
      tiles.flatMap((tile) =>
        Array.from({ length: thickness }, (_, k) => moved(tile, { x: step.y, y: step.x }, k)),
      );
    const tiles = thick(run.filter((_, k) => !isGap(k)));
    const isInTheWay = (tile: Point): boolean =>
      room.isByDoor(tile) || gaps.some((one) => distanceBetween(one, tile) < 1.5);
    if (tiles.some(isInTheWay)) continue;
    gaps.push(...thick(run.filter((_, k) => isGap(k))));
    plan.wallTiles(tiles);
    space = new Hollow(cells.wallTiles(thick(run)), []);
  }
  return room.tiles.filter(({ x, y }) => !plan.isFloor(x, y));
}

/** The walls of a hut that has the outline of a solid, with a way straight through it. */
function hutOf(isSolid: TileTest, { leastThickness, leastWidth }: Manner, random: Random): TileTest {
  const reach = [-leastThickness, 0, leastThickness];
  const isAlong = random.chance(0.5);
  const offsets = [random.between(-1, 1), random.between(-1, 1)];
  return (x, y) =>
    isSolid(x, y) &&
    Math.abs((isAlong ? y : x) - offsets[Number((isAlong ? x : y) > 0)]) > max(1.5, leastWidth / 2) &&
    reach.some((down) => reach.some((across) => !isSolid(x + across, y + down)));
}

/** Solids with outlines of their own, each in a wide space that the others have left. */
export function islandsIn(room: Hollow, manner: Manner, random: Random): Point[] {
  const { motifs, leastWidth, leastThickness } = manner;
  const plan = room.plan.copy();
  const aisle = max(leastWidth, 2, min(manner.corridorWidth, round(room.radius / 3)));
  let side = max(2, room.radius * (0.35 + 0.55 * random.next()));
  for (
    let left = random.between(1, 2 + floor(room.tiles.length / 300)), space = room;
    left > 0 && side >= 1.5;
  ) {
    const [width, height] = random
      .shuffle([1, 1 + random.next()])
      .map((share) => max(2, leastThickness, round(share * side)));
    const outline = growOutline({ width, height, isMirrored: random.chance(0.4) }, motifs, random);
    const isIsland = inPolygon(
      manner.isNatural ? rockOutline({ width: width + 1, height: height + 1 }, motifs, random) : outline,
    );
    const isHut = !manner.isNatural && min(width, height) >= LEAST_HUT;
    const isWall = isHut ? hutOf(isIsland, manner, random) : isIsland;
    const around = space;
    const roomy = around.tiles.filter((tile) => around.depthAt(tile) > aisle + min(width, height) / 2);
    for (let tries = roomy.length > 0 ? PLACES : 0; tries > 0 && space === around; tries--) {
      const middle = moved(random.pick(roomy), { x: (width + 1) % 2, y: (height + 1) % 2 }, 0.5);
      const tiles = room.tiles.filter(({ x, y }) => isIsland(x - middle.x, y - middle.y));
      if (tiles.every((tile) => around.depthAt(tile) > aisle + 0.5 && !room.isByDoor(tile))) {
        plan.wallTiles(tiles.filter(({ x, y }) => isWall(x - middle.x, y - middle.y)));
        space = new Hollow(around.plan.copy().wallTiles(tiles), []);
      }
    }
    if (space !== around) left--;
    side *= 0.55 + 0.35 * random.next();
  }
  return room.tiles.filter(({ x, y }) => !plan.isFloor(x, y));
}

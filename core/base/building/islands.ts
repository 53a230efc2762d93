import { bestBy } from '../best.ts';
import type { Point } from '../grid/grid.ts';
import { bandAlong, inPolygon } from '../grid/polygons.ts';
import { distanceBetween, pointBetween } from '../grid/vectors.ts';
import type { Random } from '../random.ts';
import { moved } from './floor-plan.ts';
import { Hollow } from './hollow.ts';
import type { Manner } from './manner.ts';
import { growOutline, rockOutline, roughened } from './outlines.ts';

const { abs, floor, max, min, round } = Math;
const PLACES = 8;
const HEADLAND_CHANCE = 0.75;

/** A tongue of rock that reaches from a cave's wall towards its middle. */
function headlandIn(room: Hollow, random: Random): Point[] {
  const shore = room.tiles.filter((tile) => room.depthAt(tile) === 1);
  const deep = room.tiles.filter((tile) => room.depthAt(tile) > 0.85 * room.radius);
  if (shore.length === 0) return [];
  const tip = random.pick(deep);
  const isByDoor = (tile: Point): boolean =>
    room.doors.some((door) => distanceBetween(door, tile) < room.radius);
  const foot = bestBy(shore, (tile) =>
    isByDoor(tile) ? -Infinity : 3 * random.next() - distanceBetween(tile, tip),
  );
  if (!foot) return [];
  const girth = room.radius * (0.7 + 0.6 * random.next());
  const spine = [pointBetween(tip, foot, 1.4), pointBetween(tip, foot, 0.6), pointBetween(tip, foot, 0.1)];
  const isRock = inPolygon(
    roughened(
      bandAlong(spine, (share) => 3 + girth * (1 - share) ** 1.5),
      3,
      random,
    ),
  );
  return room.tiles.filter(({ x, y }) => isRock(x, y));
}

/** Solids with outlines of their own: boulders or blocks. They stand between the doors, where there is room. */
export function islandsIn(room: Hollow, manner: Manner, random: Random): Point[] {
  const { motifs, leastWidth, leastThickness, isNatural } = manner;
  if (isNatural && random.chance(HEADLAND_CHANCE)) return headlandIn(room, random);
  const plan = room.plan.copy();
  const aisle = max(leastWidth, 2, min(manner.corridorWidth, round(room.radius / 3)));

  let side = max(2, room.radius * (isNatural ? 0.35 + 0.6 * random.next() : 0.45 + 0.55 * random.next()));
  let space = room;
  for (let left = random.between(1, 1 + floor(room.tiles.length / 450)); left > 0 && side >= 1.5;) {
    const sides = [side, side * (1 + 1.4 * random.next())].map((length) =>
      max(2, leastThickness, round(length)),
    );
    const [width, height] =
      room.extent.x > room.extent.y === abs(plan.axis.x) > 0.5 ? sides.reverse() : sides;

    const outline = isNatural
      ? rockOutline({ width: width + 1, height: height + 1 }, motifs, random)
      : growOutline(
          { width, height, isMirrored: random.chance(0.3) },
          { ...motifs, cornerShare: 0.45 },
          random,
        );
    const isSolid = inPolygon(outline);

    const around = space;
    const roomy = around.tiles.filter((tile) => around.depthAt(tile) > aisle + min(width, height) / 2);
    const { doors } = room;
    const crossing =
      doors.length > 0 ? pointBetween(random.pick(doors), random.pick(doors), 0.5) : room.centre;
    for (let tries = roomy.length > 0 ? PLACES : 0; tries > 0 && space === around; tries--) {
      const some = [random.pick(roomy), random.pick(roomy), random.pick(roomy)];
      const at = bestBy(some, (tile) => -distanceBetween(tile, crossing)) ?? crossing;
      const middle = moved(at, { x: (width + 1) % 2, y: (height + 1) % 2 }, 0.5);
      const tiles = room.tiles.filter(({ x, y }) => isSolid(x - middle.x, y - middle.y));
      if (tiles.some((tile) => around.depthAt(tile) <= aisle + 0.5 || room.isByDoor(tile))) continue;
      plan.wallTiles(tiles);
      space = new Hollow(plan, []);
    }
    if (space !== around) left--;
    side *= 0.6 + 0.3 * random.next();
  }
  return room.tiles.filter(({ x, y }) => !plan.isFloor(x, y));
}

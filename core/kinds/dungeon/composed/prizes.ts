import { moved } from '../../../base/building/floor-plan.ts';
import { codeOf, pointOf, type Point } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { hasRole, isLandmark } from './plan/sites.ts';
import { DOOR_STEPS, gapBetween, type RoomFloor } from './room-floor.ts';

export const EXIT = codeOf('X');
const TREASURE = codeOf('T');

/** What speaks for a tile as a prize's, beside each step from the room's doors. */
const MERIT = { wall: 0.5, onAxis: 4, inTheWay: -12, besideAnother: -8, chance: 1 };
/** This many treasures or more make a hoard. Fewer are tucked away one by one. */
const LEAST_HOARD = 4;
const LONGEST_TRAIL = 3;
const WIDEST_DOOR = 5;
const CHANCE = { shownOff: 0.4, keyShownOff: 0.65 };
/** In tiles. */
const SPACING = { trail: 3, tuckedAway: 7 };

/** The tile that a player would come to last: deep in the room, against a wall, on its axis. */
function deepestTile(floor: RoomFloor, random: Random, among?: readonly number[]): number | undefined {
  const { focus, order } = floor.room;
  return floor.best(
    (index, at) =>
      floor.depth(index) +
      MERIT.wall * Math.min(3, floor.walls(index)) +
      MERIT.onAxis *
        Number(order === 'formal' && Math.min(Math.abs(at.x - focus.x), Math.abs(at.y - focus.y)) < 1) +
      MERIT.inTheWay * Number(floor.isInGap(index)) +
      MERIT.besideAnother * Number(floor.clearance(at, 2) < 2) +
      MERIT.chance * random.next(),
    among,
  );
}

/** In a room on the dungeon's axis, an exit stands on that axis. */
export function placeExit(floor: RoomFloor, among: readonly number[], random: Random): void {
  const { focus, site } = floor.room;
  const across = site.side === 0 && site.axis?.across;
  const onAxis = among.filter(
    (index) => across && Math.abs(pointOf(floor.map, index)[across] - focus[across]) < 1,
  );
  floor.put(
    deepestTile(floor, random, onAxis) ?? deepestTile(floor, random, among) ?? deepestTile(floor, random),
    EXIT,
  );
}

/** A key lies deep in its room, or else is shown off in the middle of it. */
export function keyTile(floor: RoomFloor, random: Random): number | undefined {
  const { focus, order } = floor.room;
  return order !== 'corridor' && random.chance(CHANCE.keyShownOff)
    ? floor.best((index, at) => -gapBetween(at, focus) - floor.walls(index))
    : deepestTile(floor, random);
}

/** A heap, a row along the wall, or a field to wade through. */
function placeHoard(floor: RoomFloor, count: number, random: Random): void {
  const { focus, order, site } = floor.room;
  const isShownOff = isLandmark(site) && order === 'formal' && random.chance(CHANCE.shownOff);
  const deepest = deepestTile(floor, random);
  const anchor = isShownOff || deepest === undefined ? focus : pointOf(floor.map, deepest);
  const form = isShownOff ? 'field' : random.pick(['heap', 'row', 'field', 'field', 'field']);
  const merit = (index: number, at: Point): number =>
    -gapBetween(at, anchor) +
    (form === 'row' ? Math.min(3, floor.walls(index)) : 0) +
    (form === 'field' ? 5 * floor.clearance(at, 2) + random.next() : 0) +
    MERIT.inTheWay * Number(floor.depth(index) < 2 || floor.isInGap(index));
  for (let left = count; left > 0; left--) floor.put(floor.best(merit), TREASURE);
}

/** The two tiles of the room that flank one of its doors. */
function besideDoor(floor: RoomFloor, random: Random): Point[] {
  const { rect, doors } = floor.room;
  const tiles = doors.map((index) => pointOf(floor.map, index));
  const one = random.pick(tiles);
  const [across, along] =
    one.x === rect.x || one.x === rect.x + rect.width - 1 ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const span = tiles
    .filter((at) => at[across] === one[across] && gapBetween(at, one) < WIDEST_DOOR)
    .map((at) => at[along]);
  const inside = one[across] + (one[across] === rect[across] ? 1 : -1);
  return [Math.min(...span) - 2, Math.max(...span) + 2].map((place) => ({
    ...one,
    [across]: inside,
    [along]: place,
  }));
}

/** A line that leads from the middle of the room towards one of its doors. */
function towardsDoor(floor: RoomFloor, count: number, random: Random): Point[] {
  const { focus, doors } = floor.room;
  const door = pointOf(floor.map, random.pick(doors));
  const length = Math.max(1, gapBetween(door, focus));
  const step = { x: (focus.x - door.x) / length, y: (focus.y - door.y) / length };
  return Array.from({ length: count }, (_, k) => moved(door, step, SPACING.trail * (k + 1)));
}

/** A hoard if there is enough for one. The rest marks a door, leads to one, or is tucked away in corners. */
export function placeTreasure(floor: RoomFloor, count: number, random: Random): void {
  const { order, site, doors, focus } = floor.room;
  if (count >= LEAST_HOARD && hasRole(site, 'Rr')) return placeHoard(floor, count, random);
  const isInTheWay = (index: number): number => MERIT.inTheWay * Number(floor.isInGap(index));
  const uses = random.shuffle(
    order === 'corridor' ? ['trail', 'trail'] : ['flanks', 'flanks', 'trail', 'corner'],
  );
  for (let left = count, k = 0; left > 0; k++) {
    const use = doors.length > 0 && (left > 1 || uses[k] === 'trail') ? uses[k] : 'corner';
    const places =
      use === 'flanks'
        ? besideDoor(floor, random)
        : use === 'trail'
          ? towardsDoor(floor, Math.min(left, LONGEST_TRAIL), random)
          : [];
    for (const wanted of places)
      floor.put(
        floor.best((index, at) => isInTheWay(index) + floor.clearance(at, 2) - gapBetween(at, wanted)),
        TREASURE,
      );
    if (places.length === 0)
      floor.put(
        floor.best(
          (index, at) =>
            isInTheWay(index) +
            Math.min(DOOR_STEPS, floor.depth(index)) +
            3 * Number(floor.isOutOfSight(focus, at)) +
            floor.clearance(at, SPACING.tuckedAway) +
            Math.min(3, floor.walls(index)) +
            3 * random.next(),
        ),
        TREASURE,
      );
    left -= Math.max(1, places.length);
  }
}

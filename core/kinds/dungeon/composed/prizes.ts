import { codeOf, pointOf, type Point } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import { isLandmark } from './plan/sites.ts';
import { gapBetween, type RoomFloor } from './room-floor.ts';

export const EXIT = codeOf('X');
const TREASURE = codeOf('T');

/** What speaks for a tile as a prize's, beside each step from the room's doors. */
const MERIT = { wall: 0.5, onAxis: 4, inTheWay: -12, besideAnother: -8, chance: 1 };
/** This many treasures or more make a hoard. Fewer are tucked away one by one. */
const LEAST_HOARD = 4;
const CHANCE = { shownOff: 0.4, pair: 0.5 };
/** In tiles. */
const SPACING = { trail: 4, tuckedAway: 7 };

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
  return order === 'formal' && random.chance(CHANCE.shownOff)
    ? floor.best((_, at) => -gapBetween(at, focus))
    : deepestTile(floor, random);
}

/** A heap, a row along the wall, or a field to wade through. */
function placeHoard(floor: RoomFloor, count: number, random: Random): void {
  const { focus, order, site } = floor.room;
  const isShownOff = isLandmark(site) && order === 'formal' && random.chance(CHANCE.shownOff);
  const deepest = deepestTile(floor, random);
  const anchor = isShownOff || deepest === undefined ? focus : pointOf(floor.map, deepest);
  const form = isShownOff ? 'field' : random.pick(['heap', 'row', 'field', 'field']);
  const merit = (index: number, at: Point): number =>
    -gapBetween(at, anchor) +
    (form === 'row' ? Math.min(3, floor.walls(index)) : 0) +
    (form === 'field' ? 5 * floor.clearance(at, 2) + random.next() : 0) +
    MERIT.inTheWay * Number(floor.depth(index) < 2 || floor.isInGap(index));
  for (let left = count; left > 0; left--) floor.put(floor.best(merit), TREASURE);
}

/** A hoard if there is enough for one. Otherwise a trail along a corridor, or finds in the corners of a room, some in pairs. */
export function placeTreasure(floor: RoomFloor, count: number, random: Random): void {
  const { focus, order, site } = floor.room;
  const hoard =
    count >= LEAST_HOARD && order !== 'corridor' ? count - (isLandmark(site) ? count >> 1 : 0) : 0;
  if (hoard > 0) placeHoard(floor, hoard, random);
  const across = site.axis?.across ?? 'x';
  let twin: Point | undefined;
  for (let left = count - hoard; left > 0; left--) {
    const wanted = twin;
    const merit = (index: number, at: Point): number =>
      MERIT.inTheWay * Number(floor.depth(index) < 2 || floor.isInGap(index)) +
      (wanted
        ? -gapBetween(at, wanted)
        : order === 'corridor'
          ? 3 * floor.clearance(at, SPACING.trail) -
            gapBetween(at, floor.taken[0] ?? at) / 2 -
            floor.walls(index) / 2 +
            random.next()
          : floor.clearance(at, SPACING.tuckedAway) + Math.min(5, floor.walls(index)) + 2 * random.next());
    const at = floor.put(floor.best(merit), TREASURE);
    const isPaired = at && !wanted && order === 'formal' && random.chance(CHANCE.pair);
    twin = isPaired ? { ...at, [across]: 2 * focus[across] - at[across] } : undefined;
  }
}

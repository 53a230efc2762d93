import { FLOOR, indexOf, neighboursOf, pointOf, WALL } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { PlanRoom, RoomPlan } from './room-plan.ts';

/** Whether a place is wall. All are in tiles from the room's middle: along its length, across it, and to its last floor. */
type Pattern = (along: number, across: number, length: number, breadth: number) => boolean;

const { abs, floor, max, min } = Math;
/** In tiles: the least room that gets cover or a landmark, and the least that gets one beside a prize. */
const LEAST_TILES = { plain: 28, withPrize: 70 };

/** Whether a place lies on a post that stands about half way out, and grows with the room. */
function isHalfWay(at: number, reach: number, breadth: number): boolean {
  const first = reach - max(1, floor(reach / 2));
  return at <= first && at > first - max(1, floor(breadth / 4));
}

const fourPosts: Pattern = (along, across, length, breadth) =>
  breadth >= 3 && isHalfWay(along, length, breadth) && isHalfWay(across, breadth, breadth);
const twoPosts: Pattern = (along, across, length, breadth) =>
  length >= 3 && isHalfWay(along, length, breadth) && across <= max(0.5, breadth / 4);
const screens: Pattern = (along, across, length, breadth) =>
  length >= 3 && breadth >= 2 && isHalfWay(along, length, breadth) && across <= breadth / 2;
const lanes: Pattern = (along, across, length, breadth) =>
  breadth >= 3 && along <= length / 2 && isHalfWay(across, breadth, breadth);
const block: Pattern = (along, across, length, breadth) =>
  breadth >= 1.5 &&
  along <= length - max(2, breadth * 0.6) &&
  across <= max(0.5, breadth - max(2, breadth * 0.6));
const cross: Pattern = (along, across, _, breadth) =>
  breadth >= 3 && max(along, across) <= breadth / 2 && min(along, across) <= max(0.5, breadth / 7);
const posts: Pattern = (along, across, length, breadth) =>
  breadth < 4 && length >= 4 && along < length - 1 && floor(along) % 3 === 0 && across < 1;

const COVER = [fourPosts, twoPosts, screens, lanes];
const LANDMARKS = [block, cross, fourPosts, posts];

/** What a room holds beside floor. */
export function contentsOf({ cells }: RoomPlan, { tiles }: PlanRoom): number[] {
  return tiles.map((index) => cells[index]).filter((code) => code !== FLOOR);
}

/** Whether a wall already stands free in the room, with its floor on both sides. */
function hasPosts(plan: RoomPlan, room: PlanRoom): boolean {
  const isOwn = (index: number): boolean => plan.roomAt[index] === room;
  return room.tiles.some((index) =>
    [1, plan.width].some(
      (step) => plan.cells[index + step] === WALL && (isOwn(index + 2 * step) || isOwn(index + 3 * step)),
    ),
  );
}

/** Builds the first of these patterns that covers nothing, and has floor all round it, so that it shuts no way. */
function build(plan: RoomPlan, room: PlanRoom, patterns: readonly Pattern[]): void {
  const { tiles, middle } = room;
  const places = tiles.map((index) => pointOf(plan, index));
  const reach = (along: 'x' | 'y'): number =>
    places.reduce((most, at) => max(most, abs(at[along] - middle[along])), 0);
  const [long, short] = reach('x') >= reach('y') ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const length = reach(long);
  const breadth = reach(short);
  const ring = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => y * plan.width + x));
  const isOpening = (index: number): boolean => plan.cells[index] !== WALL && plan.roomAt[index] !== room;
  const isClear = (index: number): boolean =>
    plan.cells[index] === FLOOR &&
    ring.every((offset) => plan.roomAt[index + offset] === room) &&
    neighboursOf(plan, index).every((next) => !neighboursOf(plan, next).some(isOpening));
  for (const pattern of patterns) {
    const walls = places
      .filter((at) => pattern(abs(at[long] - middle[long]), abs(at[short] - middle[short]), length, breadth))
      .map((at) => indexOf(plan, at));
    if (walls.length === 0 || !walls.every(isClear)) continue;
    for (const index of walls) plan.cells[index] = WALL;
    return;
  }
}

/** The great hall gets its cover before its enemies, who would otherwise stand in the way of it. */
export function furnishClimax(plan: RoomPlan, random: Random): void {
  const hall = plan.rooms.find(({ isClimax }) => isClimax);
  if (hall && !hasPosts(plan, hall)) build(plan, hall, random.shuffle([fourPosts, twoPosts, lanes, cross]));
}

/** Gives each fight something to take cover behind, and each empty room a landmark. Neighbours seldom get the same. */
export function furnish(plan: RoomPlan, enemies: readonly number[], random: Random): void {
  const cover = random.shuffle([...COVER]);
  const landmarks = random.shuffle([...LANDMARKS]);
  for (const room of plan.rooms.filter(
    ({ tiles, isClimax }) => !isClimax && tiles.length >= LEAST_TILES.plain,
  )) {
    const contents = contentsOf(plan, room);
    const isFight = contents.some((code) => enemies.includes(code));
    if (
      hasPosts(plan, room) ||
      (!isFight && contents.length > 0 && room.tiles.length < LEAST_TILES.withPrize)
    )
      continue;
    const patterns = isFight ? cover : landmarks;
    build(plan, room, patterns);
    patterns.push(...patterns.splice(0, 1));
  }
}

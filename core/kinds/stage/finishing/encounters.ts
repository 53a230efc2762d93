import { bestBy } from '../../../base/best.ts';
import {
  codeOf,
  FLOOR,
  indexOf,
  pointOf,
  WALL,
  type Grid,
  type Point,
  type Rect,
} from '../../../base/grid/grid.ts';
import { grown, middleOf, rectContains, someInRect, tilesInRect } from '../../../base/grid/shapes.ts';
import { distanceBetween } from '../../../base/grid/vectors.ts';
import type { Random } from '../../../base/random.ts';
import { openingsOf, type Opening } from '../adventure/room-shapes.ts';
import { encloses, type Element } from '../element.ts';
import { review } from '../review.ts';
import { allowedCount } from '../rules/faults.ts';
import { stageWith, type FillRequest } from '../search/request.ts';
import { roomsOf, stepsOn } from './loops.ts';

const GUARDED_SHARE = 0.6;
const GUARDS = 2;
/** A monster is put this near to the start, or in a gap between walls, only as a last resort. */
const SAFE_STEPS = 7;
const LAST_RESORT = 20;
/** A monster within this distance of the way still troubles the player. */
const NEAR_ROUTE = 1.5;

/** The middle of the wall that is farthest from the start, and the step into the room from there. */
function farWallOf(tiles: Grid, room: Rect, steps: (to: Point) => number): Opening | undefined {
  const { x, y, width, height } = room;
  const openings = openingsOf(tiles, room);
  const walls = [
    { x: x + (width >> 1), y, dx: 0, dy: 1 },
    { x: x + (width >> 1), y: y + height - 1, dx: 0, dy: -1 },
    { x, y: y + (height >> 1), dx: 1, dy: 0 },
    { x: x + width - 1, y: y + (height >> 1), dx: -1, dy: 0 },
  ]
    .filter((wall) => tiles.cells[indexOf(tiles, wall)] === FLOOR)
    .filter((wall) => openings.every((opening) => distanceBetween(opening, wall) > 2));
  return bestBy(walls, steps);
}

function cheapestFirst(spots: readonly Point[], costOf: (point: Point) => number): Point[] {
  return spots
    .map((spot) => ({ spot, cost: costOf(spot) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ spot }) => spot);
}

/** Up to `count` places, the cheapest first, in pairs that mirror each other about the room's axis where they can. */
function postsIn(
  tiles: Grid,
  room: Rect,
  { count, isAcross }: { count: number; isAcross: boolean },
  costOf: (point: Point) => number,
): Point[] {
  const posts: Point[] = [];
  const isFree = (point: Point): boolean =>
    tiles.cells[indexOf(tiles, point)] === FLOOR && posts.every((post) => distanceBetween(post, point) > 1);
  const twinOf = ({ x, y }: Point): Point =>
    isAcross ? { x, y: 2 * room.y + room.height - 1 - y } : { x: 2 * room.x + room.width - 1 - x, y };
  const spots = tilesInRect(tiles, room)
    .map((index) => pointOf(tiles, index))
    .filter(isFree);
  const pairCost = (spot: Point): number => costOf(spot) + costOf(twinOf(spot));
  for (const spot of cheapestFirst(spots, pairCost)) {
    const pair = [spot, twinOf(spot)];
    if (posts.length + 2 <= count && distanceBetween(spot, pair[1]) > 1 && pair.every(isFree))
      posts.push(...pair);
  }
  const singleCost = (spot: Point): number => costOf(spot) + distanceBetween(spot, twinOf(spot));
  for (const spot of cheapestFirst(spots, singleCost))
    if (posts.length < count && isFree(spot)) posts.push(spot);
  return posts;
}

/**
 * Treasure in a niche of each room that the way to the goal does not pass. If `restages`, the monsters of each room
 * also take up posts: before its treasure, round the goal, or beside the way through.
 */
export function withEncounters(
  request: FillRequest,
  loose: readonly Element[],
  restages: boolean,
  random: Random,
): Element[] {
  const { game, stage, area } = request;
  const rooms = roomsOf(request, loose);
  const isMoved = (one: Element): boolean =>
    restages && one.type === 'monster' && rooms.some((room) => rectContains(room, one as Element & Point));
  const kept = loose.filter((one) => !isMoved(one));
  const { layout, crossing } = review(stageWith(request, kept), game);
  const { tiles } = layout;
  const route = crossing.legs.flat().map((at) => pointOf(tiles, at));
  const steps = stepsOn(tiles, stage.start);
  const added: Element[] = [];
  const spare = (type: string): number =>
    allowedCount(stage.rules, type)[1] -
    [...stage.elements, ...loose, ...added].filter((one) => one.type === type).length;
  const monsters: Element[] = [];

  for (const room of random.shuffle(rooms)) {
    const way = route.filter((point) => rectContains(room, point));
    let count = loose.filter((one) => isMoved(one) && rectContains(room, one as Element & Point)).length;
    const wall = way.length === 0 && spare('treasure') > 0 ? farWallOf(tiles, room, steps) : undefined;
    if (wall) {
      const niche = { x: wall.x - wall.dx, y: wall.y - wall.dy, width: 1, height: 1 };
      const rock = grown({ ...niche, x: niche.x - wall.dx, y: niche.y - wall.dy }, 1);
      const hasNiche =
        spare('hallway') > 0 &&
        encloses(grown(area, -1), niche) &&
        !someInRect(tiles, rock, (index) => tiles.cells[index] !== WALL);
      const { x, y } = hasNiche ? niche : wall;
      if (hasNiche) added.push({ type: 'hallway', x, y, length: 1, direction: 'horizontal' });
      added.push({ type: 'treasure', x, y });
      tiles.cells[indexOf(tiles, { x, y })] = codeOf('T');
    }
    const isGuarded =
      restages && wall && count === 0 && steps(wall) > 2 * SAFE_STEPS && random.chance(GUARDED_SHARE);
    if (isGuarded && spare('monster') >= GUARDS) count = GUARDS;
    if (count === 0) continue;

    const [entrance] = openingsOf(tiles, room).sort((a, b) => steps(a) - steps(b));
    const focus = wall ?? (rectContains(room, stage.goal) ? stage.goal : middleOf(room));
    const radius = 1.5 + random.next() * (wall ? 1 : Math.min(room.width, room.height) / 5);
    const costOf = (point: Point): number => {
      const offWay = way.length > 0 ? Math.min(...way.map((step) => distanceBetween(step, point))) : 0;
      const cost = Math.abs(distanceBetween(point, focus) - radius) + Math.max(0, offWay - NEAR_ROUTE);
      const index = indexOf(tiles, point);
      const isWedged = [1, tiles.width].some(
        (step) => tiles.cells[index - step] === WALL && tiles.cells[index + step] === WALL,
      );
      return cost + (steps(point) < SAFE_STEPS ? LAST_RESORT : 0) + (isWedged ? LAST_RESORT / 2 : 0);
    };
    const posts = postsIn(tiles, room, { count, isAcross: (wall ?? entrance)?.dx !== 0 }, costOf);
    (isGuarded ? added : monsters).push(...posts.map((post) => ({ type: 'monster', ...post })));
  }
  return [...kept, ...monsters, ...added];
}

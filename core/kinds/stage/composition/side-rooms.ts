import { DistanceFlood, Terrain } from '../../../base/grid/floods.ts';
import { FLOOR, indexOf, WALL, type Grid, type Point, type Rect } from '../../../base/grid/grid.ts';
import { forEachInRect, overlaps, rectContains } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import { digging, join } from '../adventure/dig.ts';
import { boxOf } from '../adventure/elements.ts';
import { blurredTiles } from '../adventure/style.ts';
import { encloses, type Element } from '../element.ts';
import { review } from '../review.ts';
import { allowedCount } from '../rules/faults.ts';
import { stageWith, type FillRequest } from '../search/request.ts';

/** A loop is worth digging between rooms this close, if the way round is this many times as long. */
const LONGEST_LOOP = 22;
const DETOUR = 1.5;
const ROOMS_PER_LOOP = 4;
/** A loop may leave no less than this of the way to the goal, or it would cut out the pacing. */
const ROUTE_KEPT = 0.7;

const middleOf = ({ x, y, width, height }: Rect): Point => ({ x: x + (width >> 1), y: y + (height >> 1) });

function stepsOn(tiles: Grid, from: Point): (to: Point) => number {
  const terrain = new Terrain(tiles);
  for (const [index, code] of tiles.cells.entries()) terrain.setOpen(terrain.slotOf(index), code !== WALL);
  const flood = new DistanceFlood(terrain);
  flood.run(terrain.slotOf(indexOf(tiles, from)));
  return (to) => flood.distance[terrain.slotOf(indexOf(tiles, to))];
}

function roomsOf(request: FillRequest, loose: readonly Element[]): Rect[] {
  const { stage, area } = request;
  const boxes = [...stage.elements, ...loose]
    .filter(({ type }) => type === 'room')
    .map((room) => boxOf(room, stage));
  return boxes.filter((box) => encloses(area, box));
}

function withLoops(request: FillRequest, first: readonly Element[]): Element[] {
  const { game, stage } = request;
  const rooms = roomsOf(request, first);
  const pairs = rooms
    .flatMap((a, k) => rooms.slice(0, k).map((b) => ({ a, b, length: digging(a, b) })))
    .filter(({ length }) => length > 0 && length <= LONGEST_LOOP + rooms.length / ROOMS_PER_LOOP)
    .sort((one, other) => one.length - other.length);
  let loose = [...first];
  let found = review(stageWith(request, loose), game);
  const shortest = ROUTE_KEPT * found.crossing.legs[0].length;
  let left = Math.ceil(rooms.length / ROOMS_PER_LOOP);
  for (const { a, b } of pairs) {
    const [from, to] = [a, b].map(middleOf);
    const direct = Math.abs(from.x - to.x) + Math.abs(from.y - to.y);
    if (left === 0 || stepsOn(found.layout.tiles, from)(to) < DETOUR * direct) continue;
    const hallways = join(a, b);
    const boxes = hallways.map((hallway) => boxOf(hallway, stage));
    const next = review(stageWith(request, [...loose, ...hallways]), game);
    const isTidy = boxes.every(
      (box) => blurredTiles(next.layout, box) === 0 && !rooms.some((room) => overlaps(room, box)),
    );
    if (!isTidy || next.distance > found.distance || next.crossing.legs[0].length < shortest) continue;
    loose = [...loose, ...hallways];
    found = next;
    left--;
  }
  return loose;
}

/** Treasure at the far end of each room that the way to the goal does not pass. */
function rewardsFor(request: FillRequest, loose: readonly Element[], random: Random): Element[] {
  const { game, stage } = request;
  const { layout, crossing } = review(stageWith(request, loose), game);
  const { tiles } = layout;
  const route = crossing.legs.flat().map((at) => ({ x: at % tiles.width, y: Math.floor(at / tiles.width) }));
  const steps = stepsOn(tiles, stage.start);
  const sideRooms = roomsOf(request, loose).filter(
    (room) => !route.some((point) => rectContains(room, point)),
  );
  const present = [...stage.elements, ...loose].filter(({ type }) => type === 'treasure').length;
  const allowed = allowedCount(stage.rules, 'treasure')[1] - present;
  return random
    .shuffle(sideRooms)
    .flatMap((room) => {
      const spots: Point[] = [];
      forEachInRect(tiles, room, (index, x, y) => tiles.cells[index] === FLOOR && spots.push({ x, y }));
      const far = spots.sort((a, b) => steps(b) - steps(a)).at(0);
      return far ? [{ type: 'treasure', ...far }] : [];
    })
    .slice(0, Math.max(0, allowed));
}

/** An adventure's loose elements, with hallways that close loops, and a reward in each side room. */
export function withLoopsAndRewards(
  request: FillRequest,
  loose: readonly Element[],
  random: Random,
): Element[] {
  const looped = withLoops(request, loose);
  return [...looped, ...rewardsFor(request, looped, random)];
}

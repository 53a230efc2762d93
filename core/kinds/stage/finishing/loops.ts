import { indexOf, WALL, type Grid, type Point, type Rect } from '../../../base/grid/grid.ts';
import { overlaps } from '../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { digging, join } from '../adventure/dig.ts';
import { boxOf } from '../adventure/elements.ts';
import { blurredTiles } from '../adventure/style.ts';
import { encloses, type Element } from '../element.ts';
import { review } from '../review.ts';
import { stageWith, type FillRequest } from '../search/request.ts';

/** A loop is worth digging between rooms this close, if the way round is this many times as long. */
const LONGEST_LOOP = 22;
const DETOUR = 1.5;
const ROOMS_PER_LOOP = 4;
/** A loop may leave no less than this of the way to the goal, or it would cut out the pacing. */
const ROUTE_KEPT = 0.7;

const middleOf = ({ x, y, width, height }: Rect): Point => ({ x: x + (width >> 1), y: y + (height >> 1) });

export function stepsOn(tiles: Grid, from: Point): (to: Point) => number {
  const steps = stepsFrom(tiles, [indexOf(tiles, from)], (index) => tiles.cells[index] !== WALL);
  return (to) => steps[indexOf(tiles, to)];
}

export function roomsOf(request: FillRequest, loose: readonly Element[]): Rect[] {
  const { stage, area } = request;
  const boxes = [...stage.elements, ...loose]
    .filter(({ type }) => type === 'room')
    .map((room) => boxOf(room, stage));
  return boxes.filter((box) => encloses(area, box));
}

/** The loose elements, with hallways that close loops. */
export function withLoops(request: FillRequest, first: readonly Element[]): Element[] {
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

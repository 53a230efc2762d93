import { bestBy } from '../../../base/best.ts';
import { CLOCKWISE_STEPS } from '../../../base/grid/directions.ts';
import { indexOf, type Rect } from '../../../base/grid/grid.ts';
import { forEachInRect, rectContains } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import { brushAt, doorwaysOf, moved } from './doorways.ts';
import { canDig, dig, keepsClear, type DugRoom, type Excavation } from './excavation.ts';

const SIZES = [
  [3, 3],
  [3, 2],
  [2, 3],
  [2, 2],
  [4, 3],
  [3, 4],
];

/** Digs a small room off a larger one, in the rock that is left within `bounds`. Gives its tiles, or none. */
export function digCloset(map: Excavation, room: DugRoom, bounds: Rect, random: Random): number[] {
  if (map.leastWidth > 1) return [];
  const options = doorwaysOf(map, room, 1).flatMap(({ at, side }) => {
    const step = CLOCKWISE_STEPS[side];
    const [width, height] = random.pick(SIZES);
    const length = map.leastThickness + random.below(2);
    const neck = Array.from({ length }, (_, k) => moved(at, step, k + 1));
    const inside = moved(at, step, length + 1);
    const start = (toward: number, from: number, span: number): number =>
      toward > 0 ? from : toward < 0 ? from - span + 1 : from - random.below(span);
    const rect = { x: start(step.x, inside.x, width), y: start(step.y, inside.y, height), width, height };
    const far = moved(rect, { x: width - 1, y: height - 1 });
    const fits =
      [rect, far, ...neck].every((tile) => rectContains(bounds, tile) && canDig(map, tile)) &&
      keepsClear(map, rect) &&
      neck.every((tile) => keepsClear(map, brushAt(tile, 1), room.number));
    return fits ? [{ rect, neck }] : [];
  });
  const chosen = bestBy(options, ({ rect }) => rect.width * rect.height * random.next());
  if (!chosen) return [];
  const tiles: number[] = [];
  forEachInRect(map, chosen.rect, (index) => tiles.push(index));
  for (const index of [...tiles, ...chosen.neck.map((tile) => indexOf(map, tile))])
    dig(map, index, room.number);
  return tiles;
}

import { CLOCKWISE_STEPS } from '../../../base/grid/directions.ts';
import { contains, indexOf, type Point, type Rect } from '../../../base/grid/grid.ts';
import { rectContains } from '../../../base/grid/shapes.ts';
import { middleOf, type DugRoom, type Excavation } from './excavation.ts';

/** A place where a way could leave a room. */
export interface Doorway {
  /** The room's last tile on the way's middle line. */
  readonly at: Point;
  /** A position in `CLOCKWISE_STEPS`. */
  readonly side: number;
  /** The room's last tile on each line of the way's width. */
  readonly sill: readonly Point[];
  readonly cost: number;
}

const COST = { offAxis: 9, inCorner: 5, crooked: 2, cramped: 14 };
/** A wall that bends away by more tiles than this, across a doorway, is too slanted for one. */
const MOST_BEND = 2;
const CLEAR_DEPTH = 3;

/** The square of tiles that a way of this width digs round a tile of its middle line. */
export function brushAt({ x, y }: Point, width: number): Rect {
  const back = (width - 1) >> 1;
  return { x: x - back, y: y - back, width, height: width };
}

export function moved({ x, y }: Point, step: Point, times = 1): Point {
  return { x: x + step.x * times, y: y + step.y * times };
}

/** Those on an axis of the room, in a flat wall, with open floor before them, cost least. */
export function doorwaysOf(map: Excavation, room: DugRoom, width: number): Doorway[] {
  const { rect, number } = room;
  const middle = middleOf(rect);
  const isOwn = (at: Point): boolean => contains(map, at) && map.owners[indexOf(map, at)] === number;
  return CLOCKWISE_STEPS.flatMap((step, side) => {
    const across = step.x === 0 ? 'x' : 'y';
    const along = step.x === 0 ? 'y' : 'x';
    const lines = across === 'x' ? rect.width : rect.height;
    const edge = step[along] < 0 ? rect[along] : rect[along] + (along === 'x' ? rect.width : rect.height) - 1;
    const lastTiles = Array.from({ length: lines }, (_, line) => {
      let at: Point = { ...rect, [across]: rect[across] + line, [along]: edge };
      while (rectContains(rect, at) && !isOwn(at)) at = moved(at, step, -1);
      return isOwn(at) ? { x: at.x, y: at.y } : undefined;
    });
    return lastTiles.flatMap((at, line): Doorway[] => {
      const first = line - ((width - 1) >> 1);
      const sill = lastTiles.slice(Math.max(0, first), first + width).flatMap((tile) => tile ?? []);
      if (!at || sill.length < width) return [];
      const bend = Math.max(...sill.map((tile) => Math.abs(tile[along] - at[along])));
      if (bend > MOST_BEND) return [];
      const isFlanked = [lastTiles[first - 1], lastTiles[first + width]].every(
        (tile) => tile && Math.abs(tile[along] - at[along]) <= MOST_BEND,
      );
      const isClear = sill.every((tile) =>
        Array.from({ length: CLEAR_DEPTH }, (_, depth) => moved(tile, step, -depth)).every(isOwn),
      );
      const cost =
        (at[across] === middle[across] ? 0 : COST.offAxis + COST.inCorner * Number(!isFlanked)) +
        COST.crooked * bend +
        COST.cramped * Number(!isClear);
      return [{ at, side, sill, cost }];
    });
  });
}

import type { Point, Rect, Size } from '../../../base/grid/grid.ts';

/** The steps between the nearest segments of two rectangles: 1 if they lie side by side. */
export function gapBetween(a: Rect, b: Rect): number {
  return (
    Math.max(0, a.x - b.x - b.width + 1, b.x - a.x - a.width + 1) +
    Math.max(0, a.y - b.y - b.height + 1, b.y - a.y - a.height + 1)
  );
}

/** A rectangle of this size beyond one side of a room, with its middle `aside` from that of the room. */
export function beyond(room: Rect, step: Point, size: Size, aside: number): Rect {
  const place = (at: 'x' | 'y', span: 'width' | 'height'): number => {
    if (step[at] === 0) return Math.floor(room[at] + (room[span] - size[span]) / 2 + aside);
    return step[at] > 0 ? room[at] + room[span] : room[at] - size[span];
  };
  return { x: place('x', 'width'), y: place('y', 'height'), ...size };
}

/** Mirrors rectangles across the middle of a room, in one coordinate. */
export function mirrorAcross(room: Rect, at: 'x' | 'y'): (rect: Rect) => Rect {
  const span = at === 'x' ? 'width' : 'height';
  return (rect) => ({ ...rect, [at]: 2 * room[at] + room[span] - rect[at] - rect[span] });
}

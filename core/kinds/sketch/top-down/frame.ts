import { WALL, type Rect, type Size } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { TopDownRequest } from './stock.ts';

/** A map as its plan sees it, which may be turned so that any side is the front. */
export interface Frame extends Size {
  /** By tile: its index on the map. */
  readonly onMap: Int32Array;
  /** By tile: the code that it is locked to, or 0. */
  readonly locked: Uint8Array;
  /** What may be dug, and the side of a square of its area. */
  readonly bounds: Rect;
  readonly side: number;
}

export function frameOf({ width, height, frozen, start }: TopDownRequest, random: Random): Frame {
  // A plan is mirrored across its width, which wastes a column if that is even.
  const turning = width % 2 === height % 2 ? 0.5 : width % 2 ? 0.15 : 0.85;
  // The axis of a long map runs down its length.
  const isTurned = Math.max(width / height, height / width) > 1.6 ? width > height : random.chance(turning);
  const isFlipped = random.chance(0.4);
  const size = isTurned ? { width: height, height: width } : { width, height };
  const onMap = new Int32Array(width * height).map((_, index) => {
    const x = index % size.width;
    const row = Math.floor(index / size.width);
    const y = isFlipped !== isTurned ? size.height - 1 - row : row;
    return isTurned ? x * width + y : y * width + x;
  });
  const locked = Uint8Array.from(onMap, (index) => (frozen[index] ? start[index] : 0));
  const bounds = boundsOf(size, locked);
  return {
    ...size,
    onMap,
    locked,
    bounds,
    side: bounds.width > 0 ? Math.sqrt(bounds.width * bounds.height) : 0,
  };
}

/** The rectangle round the tiles that may be dug. */
function boundsOf({ width, height }: Size, locked: Uint8Array): Rect {
  let left = width;
  let top = height;
  let right = -1;
  let bottom = -1;
  locked.forEach((code, index) => {
    if (code === WALL) return;
    const x = index % width;
    const y = Math.floor(index / width);
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
  });
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

import type { Point, Size } from '../../../base/grid/grid.ts';

/** East and west change places first, and then the room is turned clockwise by quarters. */
export interface Orientation {
  readonly turns: number;
  readonly mirrored?: boolean;
}

export function orientedSize({ width, height }: Size, { turns }: Orientation): Size {
  return turns & 1 ? { width: height, height: width } : { width, height };
}

/** Where a tile of a room of this size lands. */
export function orientedPoint(
  point: Point,
  { width, height }: Size,
  { turns, mirrored }: Orientation,
): Point {
  const x = mirrored ? width - 1 - point.x : point.x;
  const { y } = point;
  if (turns === 0) return { x, y };
  if (turns === 1) return { x: height - 1 - y, y: x };
  return turns === 2 ? { x: width - 1 - x, y: height - 1 - y } : { x: y, y: width - 1 - x };
}

/** The tile of the drawing that lands on a point. `size` is the drawing's. */
export function drawnPoint(point: Point, size: Size, orientation: Orientation): Point {
  const { x, y } = orientedPoint(point, orientedSize(size, orientation), { turns: -orientation.turns & 3 });
  return { x: orientation.mirrored ? size.width - 1 - x : x, y };
}

/** Directions are 0 north, 1 east, 2 south and 3 west. */
export function orientedDirection(direction: number, { turns, mirrored }: Orientation): number {
  return ((mirrored ? -direction : direction) + turns) & 3;
}

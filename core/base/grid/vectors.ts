import type { Point } from './grid.ts';

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** The point that lies `share` of the way from one to the other. */
export function pointBetween(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** In radians. */
export function angleTo(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function pointToward(from: Point, angle: number, distance: number): Point {
  return { x: from.x + distance * Math.cos(angle), y: from.y + distance * Math.sin(angle) };
}

/** Cuts each corner of a path. Once gives bevels, and three times curves. */
export function rounded(path: readonly Point[], times: number, radius: number): Point[] {
  if (times === 0) return [...path];
  const cut = (corner: Point, toward: Point): Point =>
    pointBetween(corner, toward, Math.min(0.45, radius / Math.max(1, distanceBetween(corner, toward))));
  const once = path.flatMap((point, i) =>
    i === 0 || i === path.length - 1 ? [point] : [cut(point, path[i - 1]), cut(point, path[i + 1])],
  );
  return rounded(once, times - 1, radius / 2.5);
}

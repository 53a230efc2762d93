import type { Point, Size } from './grid.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from './vectors.ts';

/** Its corners in order. The middle of the tile (x, y) is the point (x + 0.5, y + 0.5). */
export type Polygon = readonly Point[];

/** Sets to 1 the tiles whose middles lie in a polygon. */
export function fillPolygon({ width, height }: Size, mask: Uint8Array, polygon: Polygon): void {
  const crossings = new Map<number, number[]>();
  for (const [at, from] of polygon.entries()) {
    const to = polygon[(at + 1) % polygon.length];
    const end = Math.min(height, Math.round(Math.max(from.y, to.y)));
    for (let y = Math.max(0, Math.round(Math.min(from.y, to.y))); y < end; y++) {
      if (!crossings.has(y)) crossings.set(y, []);
      crossings.get(y)?.push(from.x + ((to.x - from.x) * (y + 0.5 - from.y)) / (to.y - from.y));
    }
  }
  const column = (x: number): number => Math.max(0, Math.min(width, Math.round(x)));
  for (const [y, xs] of crossings) {
    xs.sort((a, b) => a - b);
    for (let at = 0; at + 1 < xs.length; at += 2)
      mask.fill(1, y * width + column(xs[at]), y * width + column(xs[at + 1]));
  }
}

/** The least and the greatest coordinates of some points. */
export function boundsOf(points: readonly Point[]): { least: Point; most: Point } {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  return {
    least: { x: Math.min(...xs), y: Math.min(...ys) },
    most: { x: Math.max(...xs), y: Math.max(...ys) },
  };
}

/** Whether a point lies in a polygon. One on an edge counts as its mirror image does. It is quickest row by row. */
export function inPolygon(polygon: Polygon): (x: number, y: number) => boolean {
  const { least, most } = boundsOf(polygon);
  const middle = pointBetween(least, most, 0.5);
  const swollen = polygon.map((corner) => pointBetween(middle, corner, 1.0001));
  let row = NaN;
  let crossings: number[] = [];
  return (x, y) => {
    if (y !== row) {
      row = y;
      crossings = [];
      swollen.forEach((from, at) => {
        const to = swollen[(at + 1) % swollen.length];
        if (from.y <= y !== to.y <= y)
          crossings.push(from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y));
      });
    }
    let isInside = false;
    for (const crossing of crossings) if (crossing < x) isInside = !isInside;
    return isInside;
  };
}

/** The convex polygon round a centre that has a side facing each angle, at the distance given for it. */
export function convexPolygon(centre: Point, sides: readonly { angle: number; distance: number }[]): Polygon {
  const far = 8 * Math.max(...sides.map(({ distance }) => distance));
  let corners = [0, 1, 2, 3].map((quarter) => pointToward(centre, (quarter * Math.PI) / 2, far));
  for (const { angle, distance } of sides) {
    const excess = corners.map(
      ({ x, y }) => (x - centre.x) * Math.cos(angle) + (y - centre.y) * Math.sin(angle) - distance,
    );
    corners = corners.flatMap((corner, at, all) => {
      const next = (at + 1) % all.length;
      const kept = excess[at] <= 0 ? [corner] : [];
      if (excess[at] <= 0 === excess[next] <= 0) return kept;
      return [...kept, pointBetween(corner, all[next], excess[at] / (excess[at] - excess[next]))];
    });
  }
  return corners;
}

/** The outline of a band along a path, with mitred corners. `widthAt` is given the share of the path's points. */
export function bandAlong(path: readonly Point[], widthAt: (share: number) => number): Polygon {
  const edge = (side: number): Point[] =>
    path.map((point, at) => {
      const before = at > 0 ? angleTo(path[at - 1], point) : angleTo(point, path[1]);
      const after = at + 1 < path.length ? angleTo(point, path[at + 1]) : before;
      const turn = Math.atan2(Math.sin(after - before), Math.cos(after - before));
      const reach = widthAt(at / (path.length - 1)) / 2 / Math.max(0.4, Math.cos(turn / 2));
      return pointToward(point, before + turn / 2 + (side * Math.PI) / 2, reach);
    });
  return [...edge(1), ...edge(-1).reverse()];
}

/** The same path with points at most `step` apart. */
export function subdivided(path: readonly Point[], step: number): Point[] {
  return path.flatMap((to, at) => {
    if (at === 0) return [to];
    const parts = Math.ceil(distanceBetween(path[at - 1], to) / step);
    return Array.from({ length: parts }, (_, part) => pointBetween(path[at - 1], to, (part + 1) / parts));
  });
}

import { CLOCKWISE_STEPS } from '../../../base/grid/directions.ts';
import { WALL, type Grid, type Point } from '../../../base/grid/grid.ts';
import { deriveSeed } from '../../../base/random.ts';

/** From a grid corner: the tile on the right of the edge that leaves it in each heading. Floor lies on an outline's right. */
const RIGHT: readonly Point[] = [
  { x: 0, y: 0 },
  { x: -1, y: 0 },
  { x: -1, y: -1 },
  { x: 0, y: -1 },
];
/** In tiles. Together they keep every outline well away from the centres of tiles. */
const SMOOTHING = { builtRadius: 0.2, naturalPull: 0.17, naturalJitter: 0.12 };
const CURVE_STEPS = 4;

/** The grid corners round each stretch of floor and each island of wall. */
function traceLoops({ width, height, cells }: Grid): Point[][] {
  const isFloor = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x < width && y < height && cells[y * width + x] !== WALL;
  const isEdge = (x: number, y: number, heading: number): boolean => {
    const right = RIGHT[heading];
    const left = RIGHT[(heading + 3) % 4];
    return isFloor(x + right.x, y + right.y) && !isFloor(x + left.x, y + left.y);
  };
  const traced = new Uint8Array(cells.length);
  const loops: Point[][] = [];
  for (let start = 0; start < cells.length; start++) {
    const startX = start % width;
    const startY = Math.floor(start / width);
    if (traced[start] || !isEdge(startX, startY, 0)) continue;
    const loop: Point[] = [];
    let x = startX;
    let y = startY;
    let heading = 0;
    do {
      loop.push({ x, y });
      if (heading === 0) traced[y * width + x] = 1;
      x += CLOCKWISE_STEPS[heading].x;
      y += CLOCKWISE_STEPS[heading].y;
      // Turning right first keeps apart two floors that touch only by a corner.
      heading = (heading + 1) % 4;
      while (!isEdge(x, y, heading)) heading = (heading + 3) % 4;
    } while (x !== startX || y !== startY || heading !== 0);
    loops.push(loop);
  }
  return loops;
}

function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

function smoothLoop(loop: readonly Point[], isNatural: (corner: Point) => boolean): Point[] {
  const around = (points: readonly Point[], k: number): [Point, Point] => [
    points[(k || points.length) - 1],
    points[(k + 1) % points.length],
  ];
  const natural = loop.map(isNatural);
  const corners = loop.map((corner, k) => {
    if (!natural[k]) return corner;
    const { x, y } = between(corner, between(...around(loop, k), 0.5), 2 * SMOOTHING.naturalPull);
    const jitter = (axis: number): number =>
      (deriveSeed(corner.x, corner.y, axis) / 2 ** 31 - 1) * SMOOTHING.naturalJitter;
    return { x: x + jitter(0), y: y + jitter(1) };
  });
  return corners.flatMap((corner, k) => {
    const [last, next] = around(corners, k);
    if (!natural[k] && (last.x === next.x || last.y === next.y)) return [];
    const radius = natural[k] ? 0.5 : SMOOTHING.builtRadius;
    const from = between(corner, last, radius);
    const to = between(corner, next, radius);
    return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
      const share = step / CURVE_STEPS;
      return between(between(from, corner, share), between(corner, to, share), share);
    });
  });
}

/**
 * The smoothed edges of the floor, as closed polygons in tiles. Masonry gets rounded corners, and natural rock flowing
 * ones. It is a picture only: no tile's centre changes sides, and no step between two floor tiles crosses it.
 */
export function floorOutlines(map: Grid, isNatural: (corner: Point) => boolean): Point[][] {
  return traceLoops(map).map((loop) => smoothLoop(loop, isNatural));
}

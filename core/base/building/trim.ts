import { CLOCKWISE_STEPS } from '../grid/directions.ts';
import { FLOOR, type Point } from '../grid/grid.ts';
import type { Random } from '../random.ts';
import { moved, type FloorPlan, type TileTest } from './floor-plan.ts';
import type { Manner } from './manner.ts';

const { floor, max, min } = Math;
/** In tiles: the least floor before a wall that has buttresses. */
const ROOM_FOR_BUTTRESSES = 7;

/** The tiles of floor along one straight wall. */
interface WallRun {
  readonly start: Point;
  readonly along: Point;
  readonly out: Point;
  readonly length: number;
}

export function wallRunsOf(plan: FloorPlan): WallRun[] {
  const runs: WallRun[] = [];
  plan.cells.forEach((code, index) => {
    if (code !== FLOOR) return;
    const start = plan.placeOf(index);
    for (const out of CLOCKWISE_STEPS) {
      const along = { x: Math.abs(out.y), y: Math.abs(out.x) };
      const isByWall = (k: number): boolean => {
        const x = start.x + k * along.x;
        const y = start.y + k * along.y;
        return plan.isFloor(x, y) && !plan.isFloor(x + out.x, y + out.y);
      };
      if (!isByWall(0) || isByWall(-1)) continue;
      let length = 1;
      while (isByWall(length)) length++;
      runs.push({ start, along, out, length });
    }
  });
  return runs;
}

/** Where each of a row of like things starts, so that the row is centred on a wall. Empty if it cannot be. */
export function rowAlong(length: number, width: number, gap: number, most = Infinity): number[] {
  const fitting = min(most, floor((length - 2 + gap) / (width + gap)));
  for (let count = fitting; count > 0 && count >= fitting - 1; count--) {
    const spare = length - count * (width + gap) + gap;
    if (spare % 2 === 0) return Array.from({ length: count }, (_, k) => spare / 2 + k * (width + gap));
    if (count % 2 === 0)
      return Array.from(
        { length: count },
        (_, k) => floor(spare / 2) + k * (width + gap) + Number(2 * k >= count),
      );
  }
  return [];
}

/** Repeats the map's niche along the straight walls of a room, or buttresses in its rhythm where no niche can be dug. */
export function trimWalls(
  plan: FloorPlan,
  { motifs: { niche }, leastWidth, leastThickness }: Manner,
  canDig: TileTest,
  doors: readonly Point[],
  random: Random,
): void {
  const width = max(niche.width, leastWidth);
  const gap = max(niche.gap, leastThickness);
  const runs = wallRunsOf(plan);
  const longest = max(...runs.map(({ length }) => length));
  // Walls of one length are treated alike, which keeps a symmetrical room so.
  const shortest = max(width + 2, longest * random.pick([0, 0.4, 0.7]));
  const most = random.between(2, 6);
  const before = plan.copy();
  for (const { start, along, out, length } of runs.filter((run) => run.length >= shortest)) {
    const block = (from: number, span: number, depths: number[], taper = 0): Point[] =>
      depths.flatMap((depth) => {
        const margin = taper * (depth - 1);
        return Array.from({ length: span - 2 * margin }, (_, k) =>
          moved(moved(start, along, from + margin + k), out, depth),
        );
      });
    const isClear = (tiles: Point[]): boolean =>
      tiles.every(({ x, y }) => doors.every((door) => Math.hypot(door.x - x, door.y - y) > 2.5));
    const depths = Array.from({ length: niche.depth }, (_, k) => k + 1);
    const niches = rowAlong(length, width, gap, most)
      .filter((from) =>
        block(from - 1, width + 2, [...depths, niche.depth + 1]).every(({ x, y }) => !plan.isFloor(x, y)),
      )
      .map((from) => block(from, width, depths, Number(niche.isTapered && leastWidth <= 2)))
      .filter((tiles) => isClear(tiles) && tiles.every(({ x, y }) => canDig(x, y)));
    plan.digTiles(niches.flat());
    if (niches.length > 0 || length < 2 * (width + gap)) continue;
    const thickness = min(gap, max(2, leastThickness));
    const inwards = Array.from({ length: ROOM_FOR_BUTTRESSES + leastWidth }, (_, k) => -k);
    for (const from of rowAlong(length - 2 * leastWidth, thickness, max(3, width + gap - thickness), most)) {
      const tiles = block(
        from + leastWidth,
        thickness,
        inwards.slice(0, max(leastThickness, min(2, niche.depth))),
      );
      if (
        isClear(tiles) &&
        block(from + leastWidth - 1, thickness + 2, inwards).every(({ x, y }) => before.isFloor(x, y))
      )
        plan.wallTiles(tiles);
    }
  }
}

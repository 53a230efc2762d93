import { STEPS } from '../grid/directions.ts';
import type { Point } from '../grid/grid.ts';
import { distanceBetween } from '../grid/vectors.ts';
import type { Random } from '../random.ts';
import { moved } from './floor-plan.ts';
import { Hollow } from './hollow.ts';
import type { Manner } from './manner.ts';

const { floor, max, min } = Math;
const MOST_WALLS = 5;

/** The tiles of floor in line with a place, from wall to wall. */
function runThrough({ plan }: Hollow, at: Point, step: Point): Point[] {
  let first = at;
  while (plan.isFloor(first.x - step.x, first.y - step.y)) first = moved(first, step, -1);
  const run: Point[] = [];
  for (let tile = first; plan.isFloor(tile.x, tile.y); tile = moved(tile, step)) run.push(tile);
  return run;
}

/** Whether each tile of a wall across a room is left open. A long wall has two gaps, so that it makes a loop. */
function gapsIn(length: number, gap: number, random: Random): (tile: number) => boolean {
  const jamb = random.pick([1, 1, 2, 3]);
  const starts = length >= 2 * (gap + jamb) + 3 ? [jamb, length - gap - jamb] : [floor((length - gap) / 2)];
  if (length > 7 * gap) starts.push(floor((length - gap) / 2));
  return (tile) => starts.some((start) => tile >= start && tile < start + gap);
}

/** Straight walls that part a room again and again, each across its widest space. */
export function partitionsIn(room: Hollow, manner: Manner, random: Random): Point[] {
  const plan = room.plan.copy();
  // The same walls without their gaps, at which later walls stop.
  const cells = room.plan.copy();
  const gap = max(manner.leastWidth, 2, min(3, manner.corridorWidth - random.below(2)));
  const thickness = max(manner.leastThickness, random.pick([1, 2, 2]));
  const finest = max(gap + thickness + 0.5, room.radius * (0.25 + 0.45 * random.next()));
  const gaps: Point[] = [];
  for (let left = MOST_WALLS, space = room; left > 0 && space.radius > finest; left--) {
    const around = space;
    const at = random.pick(around.tiles.filter((tile) => around.depthAt(tile) > 0.75 * around.radius));
    const [step] = [STEPS.right, STEPS.down].sort(
      (a, b) => runThrough(around, at, a).length - runThrough(around, at, b).length,
    );
    const run = runThrough(around, at, step);
    const isGap = gapsIn(run.length, gap, random);
    const thick = (tiles: Point[]): Point[] =>
      tiles.flatMap((tile) =>
        Array.from({ length: thickness }, (_, k) => moved(tile, { x: step.y, y: step.x }, k)),
      );
    const tiles = thick(run.filter((_, k) => !isGap(k)));
    const isInTheWay = (tile: Point): boolean =>
      room.isByDoor(tile) || gaps.some((one) => distanceBetween(one, tile) < 1.5);
    if (tiles.some(isInTheWay)) continue;
    gaps.push(...thick(run.filter((_, k) => isGap(k))));
    plan.wallTiles(tiles);
    space = new Hollow(cells.wallTiles(thick(run)), []);
  }
  return room.tiles.filter(({ x, y }) => !plan.isFloor(x, y));
}

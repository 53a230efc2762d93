import { bestBy } from '../../../../base/best.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { indexOf, pointOf, type Point } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { LARGEST_SIDE, randomFootprint } from './footprints.ts';
import type { PlanRoom, RoomPlan } from './room-plan.ts';

/** A room that could be dug, with the passage to it. */
export interface RoomPlacement {
  readonly parent: PlanRoom;
  readonly passage: Point[];
  readonly tiles: Point[];
}

const TRIES = 90;
/** In tiles, and the chance that a passage bends where it could. */
export const PASSAGE = { shortest: 2, longest: 5, bend: 0.55 };
/** The search ends once it has this many placements to choose among. */
const ENOUGH = 7;

export function stepped({ x, y }: Point, step: Point, times = 1): Point {
  return { x: x + step.x * times, y: y + step.y * times };
}

/** A passage out of a room into the rock, and the way that it heads at its end. */
export function passageFrom(
  plan: RoomPlan,
  room: PlanRoom,
  length: number,
  bend: number,
  random: Random,
): { tiles: Point[]; step: Point } | null {
  let side = random.below(4);
  let at = pointOf(plan, random.pick(room.tiles));
  while (plan.isOpen(at.x, at.y) && plan.roomAt[indexOf(plan, at)] === room)
    at = stepped(at, CLOCKWISE_STEPS[side]);
  if (!plan.opensCleanly(at, CLOCKWISE_STEPS[side])) return null;
  const tiles = [at];
  for (let straight = 1; tiles.length < length; straight++) {
    if (straight >= 2 && random.chance(bend)) {
      side = (side + random.pick([1, 3])) % 4;
      straight = 0;
    }
    tiles.push((at = stepped(at, CLOCKWISE_STEPS[side])));
  }
  return { tiles, step: CLOCKWISE_STEPS[side] };
}

function tryPlacing(plan: RoomPlan, parent: PlanRoom, most: number, random: Random): RoomPlacement | null {
  const length = random.between(
    PASSAGE.shortest,
    random.between(PASSAGE.shortest + 1, PASSAGE.longest + 1) - 1,
  );
  const found = passageFrom(plan, parent, length, PASSAGE.bend, random);
  if (!found || !found.tiles.slice(1).every((tile) => plan.isInRock(tile))) return null;
  const { tiles: passage, step } = found;
  if (!plan.isInRock(stepped(passage[passage.length - 1], step))) return null;
  const footprint = randomFootprint(most, random);
  const { width, height } = footprint;
  const offset = (toward: number, span: number): number =>
    toward > 0 ? 0 : toward < 0 ? span - 1 : random.below(span);
  const door = { x: offset(step.x, width), y: offset(step.y, height) };
  if (!footprint.tiles.some(({ x, y }) => x === door.x && y === door.y)) return null;
  const corner = stepped(stepped(passage[passage.length - 1], step), door, -1);
  const tiles = footprint.tiles.map((tile) => stepped(corner, tile));
  const grazes = (tile: Point): boolean =>
    passage.slice(0, -1).some(({ x, y }) => Math.abs(x - tile.x) <= 1 && Math.abs(y - tile.y) <= 1);
  return tiles.every((tile) => plan.isInRock(tile) && !grazes(tile)) ? { parent, passage, tiles } : null;
}

/** Digs the best of some random rooms off those that there are. Null if none fits. */
export function attachRoom(
  plan: RoomPlan,
  merit: (placement: RoomPlacement) => number,
  random: Random,
): PlanRoom | null {
  const placements: RoomPlacement[] = [];
  for (let attempt = 0; attempt < TRIES && placements.length < ENOUGH; attempt++) {
    // Later tries ask for less.
    const most = Math.round(LARGEST_SIDE - (attempt / TRIES) ** 2 * (LARGEST_SIDE - 1));
    const placement = tryPlacing(plan, random.pick(plan.rooms), most, random);
    if (placement) placements.push(placement);
  }
  const best = bestBy(placements, merit);
  if (!best) return null;
  const indices = (points: Point[]): number[] => points.map((point) => indexOf(plan, point));
  return plan.add(best.parent, indices(best.passage), indices(best.tiles));
}

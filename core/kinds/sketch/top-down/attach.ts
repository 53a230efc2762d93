import { bestBy } from '../../../base/best.ts';
import { CLOCKWISE_STEPS } from '../../../base/grid/directions.ts';
import { indexOf, pointOf, type Point } from '../../../base/grid/grid.ts';
import type { Random } from '../../../base/random.ts';
import type { Footprint, RoomScale } from './footprints.ts';
import type { PlanRoom, RoomPlan } from './room-plan.ts';

/** A room that could be dug, with the passage to it. */
export interface RoomPlacement {
  readonly parent: PlanRoom;
  readonly passage: Point[];
  readonly tiles: Point[];
}

export interface AttachOptions {
  readonly parents: readonly PlanRoom[];
  readonly scale: RoomScale;
  readonly tries: number;
  /** `share` runs from 0 to 1 over the tries, so that later ones can ask for less. */
  footprint(share: number, step: Point): Footprint;
  merit(placement: RoomPlacement): number;
}

/** The search ends once it has this many placements to choose among. */
const ENOUGH = 7;

export function stepped({ x, y }: Point, step: Point, times = 1): Point {
  return { x: x + step.x * times, y: y + step.y * times };
}

/** The room's last tile in a direction, on the line through its middle or as near to it as may be. */
function endOfAxis(plan: RoomPlan, room: PlanRoom, side: number): number {
  const { tiles, middle } = room;
  const step = CLOCKWISE_STEPS[side];
  const merit = (index: number): number => {
    const x = (index % plan.width) - middle.x;
    const y = Math.floor(index / plan.width) - middle.y;
    return x * step.x + y * step.y - plan.width * Math.floor(Math.abs(x * step.y + y * step.x));
  };
  return (room.axisEnds[side] ??= bestBy(tiles, merit) ?? tiles[0]);
}

/** A passage out of a room into the rock, and the way that it heads at its end. */
export function passageFrom(
  plan: RoomPlan,
  room: PlanRoom,
  length: number,
  { bend, centred }: Pick<RoomScale, 'bend' | 'centred'>,
  random: Random,
): { tiles: Point[]; step: Point } | null {
  let side = random.below(4);
  let at = pointOf(plan, random.chance(centred) ? endOfAxis(plan, room, side) : random.pick(room.tiles));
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

function tryPlacing(
  plan: RoomPlan,
  parent: PlanRoom,
  footprintFor: (step: Point) => Footprint,
  scale: RoomScale,
  random: Random,
): RoomPlacement | null {
  const length = random.between(
    scale.shortestPassage,
    random.between(scale.shortestPassage + 1, scale.longestPassage + 1) - 1,
  );
  const found = passageFrom(plan, parent, length, scale, random);
  if (!found || !found.tiles.slice(1).every((tile) => plan.isInRock(tile))) return null;
  const { tiles: passage, step } = found;
  if (!plan.isInRock(stepped(passage[passage.length - 1], step, Math.min(2, scale.least)))) return null;
  const footprint = footprintFor(step);
  const { width, height } = footprint;
  const isCentred = scale.centred > 0;
  const offset = (toward: number, span: number): number =>
    toward > 0 ? 0 : toward < 0 ? span - 1 : isCentred ? span >> 1 : random.below(span);
  const door = { x: offset(step.x, width), y: offset(step.y, height) };
  if (!footprint.tiles.some(({ x, y }) => x === door.x && y === door.y)) return null;
  const corner = stepped(stepped(passage[passage.length - 1], step), door, -1);
  const tiles = footprint.tiles.map((tile) => stepped(corner, tile));
  const grazes = (tile: Point): boolean =>
    passage.slice(0, -1).some(({ x, y }) => Math.abs(x - tile.x) <= 1 && Math.abs(y - tile.y) <= 1);
  return tiles.every((tile) => plan.isInRock(tile) && !grazes(tile)) ? { parent, passage, tiles } : null;
}

/** The share of the tiles just beyond a room's walls that are floor or off the map. A snug room wastes no rock. */
export function snugness(plan: RoomPlan, { tiles }: RoomPlacement): number {
  let snug = 0;
  let beyond = 0;
  const own = new Set(tiles.map((tile) => indexOf(plan, tile)));
  for (const tile of tiles)
    for (const step of CLOCKWISE_STEPS) {
      const wall = stepped(tile, step);
      if (own.has(indexOf(plan, wall))) continue;
      beyond++;
      const next = stepped(tile, step, 2);
      if (!plan.canDig(wall) || plan.isOpen(next.x, next.y)) snug++;
    }
  return snug / beyond;
}

/** Digs the best of some random rooms off the given ones. Null if none fits. */
export function attachRoom(
  plan: RoomPlan,
  zone: number | null,
  options: AttachOptions,
  random: Random,
): PlanRoom | null {
  const { parents, scale, tries } = options;
  const placements: RoomPlacement[] = [];
  for (let attempt = 0; attempt < tries && placements.length < ENOUGH && parents.length > 0; attempt++) {
    const placement = tryPlacing(
      plan,
      random.pick(parents),
      (step) => options.footprint(attempt / tries, step),
      scale,
      random,
    );
    if (placement) placements.push(placement);
  }
  const best = bestBy(placements, (placement) => options.merit(placement));
  if (!best) return null;
  const indices = (points: Point[]): number[] => points.map((point) => indexOf(plan, point));
  return plan.add(zone ?? best.parent.zone, best.parent, indices(best.passage), indices(best.tiles));
}

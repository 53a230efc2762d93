import { bestBy } from '../../../../base/best.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { FLOOR, indexOf, pointOf, type Point } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { stepped } from './attach.ts';
import type { PlanRoom, RoomPlan } from './room-plan.ts';

const TRIES = 60;
const BEND_CHANCE = 0.4;
const DEEP_CHANCE = 0.3;
/** What speaks for a nook, beside up to 1 by chance. Steps count up to `FAR_ENOUGH` from the nearest other nook. */
const MERIT = { tile: 1.2, toothOnRim: -0.8, pinch: -0.4, rich: 0.7, safe: -0.7, stepApart: 0.7 };
const FAR_ENOUGH = 4;

/** Up to `length` tiles into the rock, each of which opens only on the one before. */
function burrow(plan: RoomPlan, from: Point, length: number, random: Random): Point[] {
  const tiles: Point[] = [];
  for (let at = from, side = random.below(4); tiles.length < length;) {
    const step = CLOCKWISE_STEPS[side];
    const next = stepped(at, step);
    const ahead = stepped(next, step);
    const doublesBack = tiles
      .slice(0, -1)
      .some(({ x, y }) => Math.abs(x - next.x) + Math.abs(y - next.y) <= 1);
    if (!plan.opensCleanly(next, step) || plan.isOpen(ahead.x, ahead.y) || doublesBack) break;
    tiles.push((at = next));
    if (random.chance(BEND_CHANCE)) side = (side + random.pick([1, 3])) % 4;
  }
  return tiles;
}

/** How often a nook would touch other floor by a corner alone. */
function pinches(plan: RoomPlan, from: Point, tiles: readonly Point[]): number {
  const isBesideMouth = ({ x, y }: Point): boolean => Math.abs(x - from.x) + Math.abs(y - from.y) <= 1;
  const corners = CLOCKWISE_STEPS.map((step, side) => stepped(step, CLOCKWISE_STEPS[(side + 1) % 4]));
  return tiles
    .flatMap((tile) => corners.map((corner) => stepped(tile, corner)))
    .filter((at) => plan.isOpen(at.x, at.y) && !isBesideMouth(at)).length;
}

/** Digs a blind alley off one of these rooms or their passages. Its last tile or two are its room, and the rest its neck. */
export function digNook(
  plan: RoomPlan,
  hosts: readonly PlanRoom[],
  others: readonly PlanRoom[],
  length: number,
  random: Random,
): PlanRoom | null {
  if (hosts.length === 0) return null;
  const taken = others.map(({ tiles }) => pointOf(plan, tiles[0]));
  const options = Array.from({ length: TRIES }, () => {
    const host = random.pick(hosts);
    const index = random.pick([...host.tiles, ...host.passage]);
    const from = pointOf(plan, index);
    return { host, from, tiles: plan.cells[index] === FLOOR ? burrow(plan, from, length, random) : [] };
  }).filter(({ tiles }) => tiles.length > 0);
  const best = bestBy(options, ({ host, from, tiles }) => {
    const end = tiles[tiles.length - 1];
    return (
      MERIT.tile * tiles.length +
      MERIT.toothOnRim * Number(tiles.length === 1 && !plan.canDig(stepped(end, stepped(end, from, -1)))) +
      MERIT.pinch * pinches(plan, from, tiles) +
      (host.way ? MERIT[host.way] : 0) +
      MERIT.stepApart *
        Math.min(FAR_ENOUGH, ...taken.map(({ x, y }) => Math.abs(x - end.x) + Math.abs(y - end.y))) +
      random.next()
    );
  });
  if (!best) return null;
  const indices = best.tiles.map((tile) => indexOf(plan, tile));
  const neck = indices.length - (indices.length > 2 && random.chance(DEEP_CHANCE) ? 2 : 1);
  const nook = plan.add(best.host, indices.slice(0, neck), indices.slice(neck));
  nook.isDeadEnd = true;
  return nook;
}

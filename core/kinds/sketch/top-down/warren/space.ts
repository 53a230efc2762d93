import { bestBy } from '../../../../base/best.ts';
import { findCells, indexOf, pointOf, type Point } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import { attachRoom, stepped, type RoomPlacement } from './attach.ts';
import { LARGEST_SIDE, randomFootprint } from './footprints.ts';
import { lineageOf, type PlanRoom, type RoomPlan } from './room-plan.ts';

const TRIES = 90;
/** The share of floor at which digging rooms stops. The rest is needed for nooks. */
const FLOOR_SHARE = 0.39;
/** What speaks for a room's place, beside up to 1 by chance. */
const MERIT = { apart: 0.35, size: 1.3, extendsDeadEnd: 0.5, crowdedParent: -0.5 };

function gap(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

/** A small room near the edge of the map. */
function digFirstRoom(plan: RoomPlan, random: Random): PlanRoom | null {
  const footprint = randomFootprint(2, random);
  const middle = { x: (plan.width - footprint.width) / 2, y: (plan.height - footprint.height) / 2 };
  const corners = Array.from({ length: TRIES }, () => pointOf(plan, random.below(plan.cells.length))).filter(
    (corner) => footprint.tiles.every((tile) => plan.canDig(stepped(corner, tile))),
  );
  const corner = bestBy(corners, ({ x, y }) =>
    Math.max(Math.abs(x - middle.x) / plan.width, Math.abs(y - middle.y) / plan.height),
  );
  return corner
    ? plan.add(
        null,
        [],
        footprint.tiles.map((tile) => indexOf(plan, stepped(corner, tile))),
      )
    : null;
}

/** Spreads rooms over the whole map, and gives the one for the goal: the deepest dead end. */
export function digRooms(plan: RoomPlan, random: Random): PlanRoom | undefined {
  const first = digFirstRoom(plan, random);
  if (!first) return undefined;
  const merit = ({ tiles, parent }: RoomPlacement): number => {
    const middle = tiles[tiles.length >> 1];
    const gaps = plan.rooms.map((room) => gap(pointOf(plan, room.tiles[room.tiles.length >> 1]), middle));
    return (
      MERIT.apart * Math.min(...gaps) +
      (MERIT.size * tiles.length) / LARGEST_SIDE ** 2 +
      MERIT.extendsDeadEnd * Number(parent.links.length === 1) +
      MERIT.crowdedParent * Math.max(0, parent.links.length - 2) +
      random.next()
    );
  };
  const free = findCells(plan.cells, (_, index) => plan.canDig(pointOf(plan, index))).length;
  while (plan.dug < FLOOR_SHARE * free) if (!attachRoom(plan, merit, random)) break;
  const goal = bestBy(
    plan.rooms.slice(1),
    (room) =>
      depthOf(room) + 2 * Math.sqrt(room.tiles.length) + plan.cells.length * Number(room.links.length === 1),
  );
  if (goal) goal.isDeadEnd = goal.links.length === 1;
  return goal;
}

/** How far a room is from the first, in steps, roughly. */
export function depthOf(room: PlanRoom): number {
  return lineageOf(room).reduce(
    (sum, { passage, tiles }) => sum + passage.length + Math.sqrt(tiles.length),
    0,
  );
}

import { bestBy } from '../best.ts';
import { CLOCKWISE_STEPS } from '../grid/directions.ts';
import { findCells, FLOOR, type Point } from '../grid/grid.ts';
import { labelRegions } from '../grid/shapes.ts';
import { alongLine, FloorPlan, moved, type TileTest } from './floor-plan.ts';

/** In tiles. Anything smaller would be a closet. */
const LEAST_AREA = 18;

function anyAround(x: number, y: number, reach: number, test: TileTest): boolean {
  for (let dy = -reach; dy <= reach; dy++)
    for (let dx = -reach; dx <= reach; dx++) if (test(x + dx, y + dy)) return true;
  return false;
}

/** Straight doors from an annex into the floor that was there before, each as the line through its wall. */
function doorsOf(plan: FloorPlan, tiles: readonly Point[], longest: number): Point[][] {
  return tiles.flatMap((tile) =>
    CLOCKWISE_STEPS.flatMap((step) => {
      for (let k = 2; k <= longest; k++) {
        const end = moved(tile, step, k);
        if (plan.isFloor(end.x, end.y)) return [[tile, end]];
      }
      return [];
    }),
  );
}

/**
 * Turns the rock that is left within `bounds` into side rooms. Each follows the shape of what is dug already, across a
 * wall of even thickness, and opens into it: on the room's axes if it reaches them, or else at its own middle.
 */
export function digAnnexes(plan: FloorPlan, bounds: TileTest, thickness: number, doorWidth: number): void {
  const free = new FloorPlan(plan, '').dig(
    (x, y) => bounds(x, y) && !anyAround(x, y, thickness, (u, v) => plan.isFloor(u, v)),
  );
  const roomy = new FloorPlan(plan, '').dig((x, y) => !anyAround(x, y, 1, (u, v) => !free.isFloor(u, v)));
  const annexes = new FloorPlan(plan, '').dig((x, y) => anyAround(x, y, 1, (u, v) => roomy.isFloor(u, v)));
  const { labels, sizes } = labelRegions(plan, (index) => annexes.cells[index] === FLOOR);
  const joined = sizes.flatMap((size, label) => {
    if (size < LEAST_AREA * thickness) return [];
    const indices = findCells(labels, (one) => one === label);
    const tiles = indices.map((index) => plan.placeOf(index));
    const all = doorsOf(plan, tiles, thickness + 1);
    const onAxes = all.filter(([from, to]) =>
      from.x === to.x
        ? Math.abs(from.x - plan.focus.x) < doorWidth / 2 + 0.1
        : Math.abs(from.y) < doorWidth / 2 + 0.1,
    );
    const middle = tiles.reduce((sum, tile) => moved(sum, tile, 1 / size), { x: 0, y: 0 });
    const nearest = bestBy(
      all,
      ([from]) => -Math.hypot(from.x - middle.x, from.y - middle.y) - 1e-3 * Math.abs(from.y) - 1e-5 * from.x,
    );
    if (!nearest) return [];
    const isBeside = ([from, to]: Point[]): boolean =>
      Math.max(Math.abs(from.x - nearest[0].x), Math.abs(from.y - nearest[0].y)) <= 1 &&
      to.x - from.x === nearest[1].x - nearest[0].x;
    return [
      { indices, doors: onAxes.length > 0 ? onAxes : doorWidth > 1 ? all.filter(isBeside) : [nearest] },
    ];
  });
  for (const { indices, doors } of joined) {
    for (const index of indices) plan.cells[index] = FLOOR;
    for (const door of doors) plan.dig(alongLine(door, 1));
  }
}

import { FloorPlan, within, type RoomKind } from '../../../../base/building/floor-plan.ts';
import { FLOOR, WALL, type Rect } from '../../../../base/grid/grid.ts';
import { fillRect, overlaps } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';

const { abs, max, min, round } = Math;

export const box: RoomKind = {
  order: 'formal',
  build: (brief) => new FloorPlan(brief, 'Room').dig(() => true),
};

/** A room on an axis that flares, narrows and steps along its length, with pillars that flank the way through. */
export const nave: RoomKind = {
  order: 'formal',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Nave');
    const { length, breadth } = plan;
    const count = length > 9 ? 4 : length > 5 ? 3 : 1;
    const widest = count > 1 ? random.between(1, count - 2) : 0;
    const bay = (2 * length + 1) / count;
    const breadths = Array.from({ length: count }, (_, at) =>
      at === widest ? breadth : max(2, round(breadth * random.pick([0.35, 0.6, 1, 1]))),
    );
    const flare = random.pick([1, 1, 0.5, Infinity]);
    const beyond = (x: number, at: number): number => abs(x + length + 0.5 - (at + 0.5) * bay) - bay / 2;
    plan.dig((x, y) =>
      breadths.some((own, at) => abs(y) <= own - (beyond(x, at) > 0 ? flare * Math.ceil(beyond(x, at)) : 0)),
    );
    if (breadth < 5 || random.chance(0.6)) return plan;
    const thickness = brief.manner.leastThickness;
    const middle = round(-length - 1 + (widest + 0.5) * bay);
    const deep = random.pick([thickness, thickness, thickness + 2]);
    const rows = random.pick(length > 8 && deep === thickness ? [[0], [-3, 3], [-5, 0, 5]] : [[0]]);
    const aisle = breadth >= 8 ? 3 : 2;
    const hasRoom = (row: number): boolean =>
      [-2, deep + 1].every((step) => plan.isFloor(middle + row + step, aisle + thickness + 1));
    const standing = rows.filter(hasRoom);
    return plan.wall(
      (x, y) =>
        within(abs(y) - aisle, 0, thickness - 1) &&
        standing.some((row) => within(x - middle - row, 0, deep - 1)),
    );
  },
};

/** A storeroom, with stacks of all sizes and narrow aisles between them: a place for close fights. */
export const stockroom: RoomKind = {
  order: 'loose',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Stockroom').dig(() => true);
    const { leastThickness: thickness, leastWidth: aisle } = brief.manner;
    const stacks: Rect[] = [];
    for (let attempt = plan.cells.length >> 2; attempt > 0; attempt--) {
      const [width, height] = random.shuffle([thickness + random.below(3), thickness + random.below(9)]);
      const stack = {
        x: random.between(0, plan.width - width),
        y: random.between(0, plan.height - height),
        width,
        height,
      };
      const margins = [stack.x, stack.y, plan.width - stack.x - width, plan.height - stack.y - height];
      const gap = aisle + random.below(2);
      const around = { x: stack.x - gap, y: stack.y - gap, width: width + 2 * gap, height: height + 2 * gap };
      const near = stacks.filter((other) => overlaps(other, around));
      // A stack may lean on one other, or on one wall, so that no aisle is shut off.
      const leans = near.length + margins.filter((margin) => margin === 0).length;
      const isSquare =
        margins.every((margin) => margin === 0 || margin >= aisle) &&
        near.every((other) => overlaps(other, stack));
      if (leans <= 1 && isSquare && (near.length === 0 || random.chance(0.5))) stacks.push(stack);
    }
    for (const stack of stacks) fillRect(plan, stack, WALL);
    return plan;
  },
};

/** Gives a room with a bare middle something to fight round: a block, or a slab on either side of its axis. */
export function withCover(plan: FloorPlan, thickness: number, random: Random): FloorPlan {
  const radius = min(plan.length, plan.breadth);
  const reach = max(1, round(radius / 4));
  const isBare = plan.cells.every((code, index) => {
    const { x, y } = plan.placeOf(index);
    return code === FLOOR || abs(x) + abs(y) > 0.85 * radius;
  });
  if (!isBare || radius < 4) return plan;
  const hasSlabs = radius >= 6 && random.chance(0.3);
  return plan.wall(
    (x, y) => abs(x) <= reach && (hasSlabs ? within(abs(y), 1.5, 1.4 + thickness) : abs(y) <= reach),
  );
}

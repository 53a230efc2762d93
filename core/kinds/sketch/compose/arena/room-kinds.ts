import { FloorPlan, within, type RoomKind, type TileTest } from '../../../../base/building/floor-plan.ts';
import { FLOOR } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';

const { abs, max, min, round } = Math;
const SLOPES = [1, 1, 1, 2, 0.5];

/** One piece of cover, large enough to break the sight across a room, at a place off its middle. */
function coverIn({ length, breadth }: FloorPlan, thickness: number, random: Random): TileTest {
  const at = {
    x: round(length * random.pick([-0.25, 0.2, 0.35])),
    y: round(breadth * random.pick([-0.35, 0, 0.35])),
  };
  const long = max(2, round(length * (0.2 + 0.15 * random.next())));
  const wide = max(1, round(breadth * (0.2 + 0.15 * random.next())));
  const hand = random.pick([-1, 1]);
  const box: TileTest = (x, y) => abs(x) <= long && abs(y) <= wide;
  const shape = random.pick<TileTest>([
    (x, y) => box(x, y) && x + hand * y <= max(long, wide) - 1 && -x - hand * y <= long + wide - 2,
    (x, y) => box(x, y) && (x > long - thickness || hand * y > wide - thickness),
    (x, y) => box(x, y) && (x > long - thickness || abs(y) > wide - thickness),
    (x, y) => abs(y) <= wide + 1 && within(x - round((hand * y) / 2), 0, thickness),
    box,
  ]);
  return (x, y) => shape(x - at.x, y - at.y);
}

/** A lopsided open space, with walls that slant at their own angles. It can be trimmed to fit its neighbours. */
export const court: RoomKind = {
  order: 'loose',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Court').dig(() => true);
    const { length, breadth } = plan;
    const radius = min(length, breadth);
    const thickness = brief.manner.leastThickness;
    for (const corner of [0, 1, 2, 3]) {
      const slope = random.pick(SLOPES);
      const cut = round(radius * (0.3 + 0.55 * random.next()));
      // In a small room a slant is only a ragged corner.
      const form = random.pick(
        radius < 5
          ? ['notch', 'square', 'square', 'square']
          : ['slant', 'slant', 'notch', 'square', 'square'],
      );
      plan.wall((x, y) => {
        const along = length + (corner & 1 ? x : -x);
        const across = breadth + (corner & 2 ? y : -y);
        if (form === 'notch') return cut > 1 && along < cut * min(1.6, max(1, slope)) && across < cut;
        return form === 'slant' && along * min(1, slope) + across * min(1, 1 / slope) < 0.8 * cut;
      });
    }
    return radius >= 4 + thickness && random.chance(0.65)
      ? plan.wall(coverIn(plan, thickness, random))
      : plan;
  },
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
    if (breadth < 5 || random.chance(0.4)) return plan;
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

/** Gives a room with a bare middle something to fight round: a block, or a slab on either side of its axis. */
export function withCover(plan: FloorPlan, thickness: number, random: Random): FloorPlan {
  const radius = min(plan.length, plan.breadth);
  const reach = max(1, round(radius / 4));
  const isBare = plan.cells.every((code, index) => {
    const { x, y } = plan.placeOf(index);
    return code === FLOOR || abs(x) + abs(y) > 0.85 * radius;
  });
  if (!isBare || radius < 4) return plan;
  const hasSlabs = radius >= 6 && random.chance(0.5);
  return plan.wall(
    (x, y) => abs(x) <= reach && (hasSlabs ? within(abs(y), 1.5, 1.4 + thickness) : abs(y) <= reach),
  );
}

import type { Point } from '../grid/grid.ts';
import type { Random } from '../random.ts';
import { cornersBetween, eased, endsOf } from './corridors.ts';
import { alongLine, FloorPlan, moved, type RoomKind } from './floor-plan.ts';

const { hypot, max, min, sin } = Math;
const TILES_PER_ROCK = 130;

/** A smooth swell between about -1 and 1, with crests some `size` tiles apart. */
function swell(size: number, random: Random): (x: number, y: number) => number {
  const waves = [1, 1.3, 1.9, 2.6].map((pitch) => {
    const angle = 2 * Math.PI * random.next();
    const rate = (2 * Math.PI * pitch) / size;
    return { x: rate * Math.cos(angle), y: rate * sin(angle), phase: 7 * random.next(), height: 0.5 / pitch };
  });
  return (x, y) =>
    waves.reduce((sum, wave) => sum + wave.height * sin(wave.x * x + wave.y * y + wave.phase), 0);
}

/** Wears away spikes of rock, and fills in pits. */
function weathered(plan: FloorPlan): FloorPlan {
  const floorAround = (x: number, y: number): number =>
    [-1, 0, 1].reduce((sum, dx) => sum + [-1, 0, 1].filter((dy) => plan.isFloor(x + dx, y + dy)).length, 0);
  return new FloorPlan(plan, plan.name).dig((x, y) => floorAround(x, y) >= 5);
}

/** A hollow with bays and headlands, which reaches out towards each of its gates. */
export const cavern: RoomKind = {
  order: 'loose',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Cavern');
    const radius = min(plan.length, plan.breadth) + 1;
    const shore = swell(max(9, 1.9 * radius), random);
    plan.dig((x, y) => hypot(x / (plan.length + 1), y / (plan.breadth + 1)) < 0.86 + 0.3 * shore(x, y));
    for (const entry of brief.entries)
      plan.dig(
        alongLine([entry, moved(entry, entry.step, radius / 3), { x: 0, y: 0 }], min(5, entry.width + 1.5)),
      );
    for (
      let left = Math.floor((random.next() * 1.5 * plan.cells.length) / TILES_PER_ROCK);
      left > 0;
      left--
    ) {
      const at = { x: (random.next() - 0.5) * plan.length, y: (random.next() - 0.5) * plan.breadth };
      const ridge = [at, moved(at, { x: random.next() - 0.5, y: random.next() - 0.5 }, radius)];
      plan.wall(alongLine(ridge, 2.5 + 2 * random.next()));
    }
    return weathered(plan);
  },
};

/** A corridor that winds and swells. */
export const tunnel: RoomKind = {
  order: 'corridor',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Tunnel');
    const [a, b] = endsOf(brief.entries);
    const width = max(2.6, brief.manner.leastWidth + 0.6);
    const line = eased(cornersBetween(plan, a, b, 3), 'round');
    const [driftX, driftY, girth] = [17, 17, 11].map((size) => swell(size, random));
    const [isNarrow, isWide] = [width, width + 2].map((one) => alongLine(line, one));
    const slack = (at: Point): number =>
      min(2.5, ...[a, b].map((end) => hypot(at.x - end.x, at.y - end.y) / 2));
    plan.dig((x, y) => {
      const at = moved({ x, y }, { x: driftX(x, y), y: driftY(x, y) }, slack({ x, y }));
      return (girth(x, y) > 0.25 ? isWide : isNarrow)(at.x, at.y);
    });
    return plan;
  },
};

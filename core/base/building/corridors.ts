import { bestBy } from '../best.ts';
import type { Point } from '../grid/grid.ts';
import { digAnnexes } from './annexes.ts';
import { alongLine, FloorPlan, moved, type Entry, type RoomKind } from './floor-plan.ts';
import type { Corner } from './manner.ts';

const { abs, hypot, min, sign } = Math;
const CURVE_PIECES = 6;
const CHANCE = { bow: 0.5, landing: 0.3, annexes: 0.7 };
/** In tiles: a straight corridor of this length gets something to break it. */
const LONG = 15;
/** In tiles: how far a corridor swings out between two gates in the same wall. */
const RETURN_DEPTH = 8;

/** The two entries that lie farthest apart. */
export function endsOf(entries: readonly Entry[]): Entry[] {
  const pairs = entries.flatMap((a, k) => entries.slice(k + 1).map((b) => [a, b]));
  return bestBy(pairs, ([a, b]) => abs(a.x - b.x) + abs(a.y - b.y)) ?? [...entries, ...entries];
}

/** The corners of a line of right angles from one entry to another. */
export function cornersBetween(plan: FloorPlan, a: Entry, b: Entry, width: number): Point[] {
  const from = moved(a, a.step, -1);
  const to = moved(b, b.step, -1);
  const isAlong = a.step.x !== 0;
  if (isAlong !== (b.step.x !== 0)) return [from, isAlong ? { x: b.x, y: a.y } : { x: a.x, y: b.y }, to];
  const reach = isAlong ? plan.length : plan.breadth;
  const isReturning = a.step.x === b.step.x && a.step.y === b.step.y;
  const edge = reach - (width - 1) / 2;
  const lane = isReturning ? (a.step.x + a.step.y) * min(edge, RETURN_DEPTH - edge) : edge % 1;
  return isAlong
    ? [from, { x: lane, y: a.y }, { x: lane, y: b.y }, to]
    : [from, { x: a.x, y: lane }, { x: b.x, y: lane }, to];
}

/** Takes each right angle off, as far as the straight pieces beside it allow. */
export function eased(line: readonly Point[], bend: Corner): Point[] {
  const corners = line.filter((at, k) => k === 0 || at.x !== line[k - 1].x || at.y !== line[k - 1].y);
  if (bend === 'square') return corners;
  return corners.flatMap((at, k) => {
    if (k === 0 || k === corners.length - 1) return [at];
    const legs = [k - 1, k + 1].map((other) => {
      const { x, y } = corners[other];
      const length = hypot(x - at.x, y - at.y);
      const isEnd = other === 0 || other === corners.length - 1;
      return { step: { x: sign(x - at.x), y: sign(y - at.y) }, room: isEnd ? length - 1 : length / 2 };
    });
    const cut = min(legs[0].room, legs[1].room);
    const pieces = bend === 'round' && cut > 2 ? CURVE_PIECES : 1;
    return Array.from({ length: pieces + 1 }, (_, piece) => {
      const angle = (piece / pieces) * (Math.PI / 2);
      return moved(
        moved(at, legs[0].step, cut * (1 - Math.sin(angle))),
        legs[1].step,
        cut * (1 - Math.cos(angle)),
      );
    });
  });
}

/** One way of even width between the two farthest gates. Other gates branch off it. */
export const corridor: RoomKind = {
  order: 'corridor',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Corridor');
    const { manner, entries } = brief;
    const [a, b] = endsOf(entries);
    const width = Math.max(manner.corridorWidth - ((manner.corridorWidth - a.width) & 1), a.width);
    let corners = cornersBetween(plan, a, b, width);
    const isLongAndStraight = a.y === b.y && a.step.x * b.step.x < 0 && plan.width >= LONG;
    const swing = Math.floor(plan.breadth - (width - 1) / 2 + a.y);
    if (isLongAndStraight && swing > 1 && random.chance(CHANCE.bow)) {
      const turn = sign(a.x) * (plan.length - 2 - (((width - 1) / 2) % 1));
      const lane = a.y - swing;
      corners = [
        corners[0],
        { x: turn, y: a.y },
        { x: turn, y: lane },
        { x: -turn, y: lane },
        { x: -turn, y: a.y },
        corners[3],
      ];
    } else if (isLongAndStraight && random.chance(CHANCE.landing))
      plan.dig((x, y) => abs(x) + abs(y) <= plan.breadth + 2 && abs(x) <= plan.breadth + 1);
    plan.dig(alongLine(eased(corners, width > 1 ? manner.bend : 'square'), width));
    if (min(plan.width, plan.height) >= LONG && random.chance(CHANCE.annexes))
      digAnnexes(plan, () => true, Math.max(2, manner.leastThickness), 2);
    return plan;
  },
};

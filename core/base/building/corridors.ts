import { bestBy } from '../best.ts';
import type { Point } from '../grid/grid.ts';
import type { Random } from '../random.ts';
import { digAnnexes } from './annexes.ts';
import { inBay } from './bays.ts';
import { alongLine, FloorPlan, moved, within, type Entry, type RoomKind } from './floor-plan.ts';
import type { Corner } from './manner.ts';

const { abs, hypot, min, sign } = Math;
const CURVE_PIECES = 6;
/** Adds no tile to a straight piece, and keeps a slanting one from looking pinched. */
const SLANT_ALLOWANCE = 0.85;
const CHANCE = { sweep: { square: 0.1, notch: 0.1, slant: 0.3, round: 0.85 }, bay: 0.45 };
/** In tiles: a straight corridor of this length gets something to break it. */
const LONG = 15;
/** In tiles: a curve that drifts less than this would draw as a ragged line. */
const LEAST_SWEEP = 5;
/** In tiles: how far a corridor swings out between two gates in the same wall. */
const RETURN_DEPTH = 8;

/** The two entries that lie farthest apart. */
export function endsOf(entries: readonly Entry[]): Entry[] {
  const pairs = entries.flatMap((a, k) => entries.slice(k + 1).map((b) => [a, b]));
  return bestBy(pairs, ([a, b]) => abs(a.x - b.x) + abs(a.y - b.y)) ?? [...entries, ...entries];
}

/** A lane within a wider gate. It must lie on whole tiles, or the corridor would lose one. */
function narrowedTo(width: number, entry: Entry): Entry {
  const along = entry.step.x === 0 ? 'x' : 'y';
  return {
    ...entry,
    width,
    [along]: entry[along] - (((entry.width - width) % 2) / 2) * (sign(entry[along]) || 1),
  };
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

/** A line that leaves one gate and meets the other squarely, and between them takes one easy curve. */
function sweep(plan: FloorPlan, a: Entry, b: Entry, random: Random): Point[] {
  const from = moved(a, a.step, -1);
  const to = moved(b, b.step, -1);
  const pull = (entry: Entry, other: Point): number => {
    const ahead = abs((other.x - entry.x) * entry.step.x + (other.y - entry.y) * entry.step.y);
    return ahead < 1.5
      ? min(RETURN_DEPTH, 2 * (entry.step.x ? plan.length : plan.breadth))
      : ahead * (0.35 + 0.45 * random.next());
  };
  const controls = [from, moved(from, a.step, pull(a, to)), moved(to, b.step, pull(b, from)), to];
  return Array.from({ length: 2 * CURVE_PIECES + 1 }, (_, piece) => {
    const t = piece / (2 * CURVE_PIECES);
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
    return controls.reduce((sum, control, k) => moved(sum, control, weights[k]), { x: 0, y: 0 });
  });
}

/** One way between the two farthest gates, ruled or sweeping, which others branch off. Rooms may nestle in its bends. */
export const corridor: RoomKind = {
  order: 'corridor',
  build(brief, random) {
    const plan = new FloorPlan(brief, 'Corridor');
    const { manner, entries } = brief;
    const ends = endsOf(entries);
    const width = min(...ends.map((end) => end.width));
    const [a, b] = ends.map((end) => narrowedTo(width, end));
    const drift = min(abs(a.x - b.x), abs(a.y - b.y));
    const isJunction = entries.length > 2 && plan.width < LONG;
    const bend = width === 1 || isJunction ? 'square' : manner.bend;
    const isSweeping =
      width > 1 && !isJunction && drift >= LEAST_SWEEP && random.chance(CHANCE.sweep[manner.bend]);
    plan.dig(
      isSweeping
        ? alongLine(sweep(plan, a, b, random), width + SLANT_ALLOWANCE)
        : alongLine(eased(cornersBetween(plan, a, b, width), bend), width + SLANT_ALLOWANCE),
    );
    // A jog of one tile would look like a slip, so the corridor takes in both lanes.
    if (drift <= 1 && a.step.x * b.step.x + a.step.y * b.step.y < 0)
      for (const end of [a, b])
        plan.dig(alongLine([end, moved(end, end.step, plan.width + plan.height)], end.width));
    if (drift <= 1 && a.step.x !== 0 && plan.width >= LONG && random.chance(CHANCE.bay)) {
      const middle = Math.round(plan.length * (random.next() - 0.5));
      const reach = random.between(4, 6);
      const sides = abs(a.y) < 1 && random.chance(0.5) ? [1, -1] : [a.y > 0 ? -1 : 1];
      const slope = Number(manner.bend !== 'square');
      plan.dig((x, y) =>
        sides.some(
          (side) =>
            within(side * (y - a.y), 0, 4) &&
            abs(x - middle) + slope * side * (y - a.y) <= reach + slope * 2 - 1,
        ),
      );
    }
    if (min(plan.width, plan.height) >= LONG)
      digAnnexes(
        plan,
        inBay({
          from: -plan.length,
          to: plan.length,
          breadth: plan.breadth,
          corner: manner.bend,
          cuts: [random.between(2, 6), random.between(2, 6)],
        }),
        Math.max(2, manner.leastThickness),
        2,
      );
    return plan;
  },
};

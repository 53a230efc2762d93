import { bestBy } from '../best.ts';
import { findCells, FLOOR, type Point } from '../grid/grid.ts';
import { alongLine, moved, type Entry, type FloorPlan } from './floor-plan.ts';

/** What is wrong with the way that a gate meets a room. */
const FLAW = { missed: 12, slantedTile: 1.5, cramped: 4, inCorner: 1.5, stalkTile: 0.4 };
const CLEAR_DEPTH = 2;

function beside(entry: Entry, offset: number): Point {
  return moved(entry, { x: entry.step.y, y: entry.step.x }, offset);
}

function lanesOf(entry: Entry): Point[] {
  return Array.from({ length: entry.width }, (_, lane) => beside(entry, lane - (entry.width - 1) / 2));
}

/** How many tiles of rock lie between the plot's edge and the room. Infinity if a straight line would miss it. */
function depthAt(plan: FloorPlan, from: Point, step: Point): number {
  for (let depth = 0; depth < (step.x === 0 ? plan.height : plan.width); depth++) {
    const { x, y } = moved(from, step, depth);
    if (plan.isFloor(x, y)) return depth;
  }
  return Infinity;
}

/** 0 for a gate that opens at once in a flat wall, with wall on both sides and open floor before it. */
export function entryFlaw(plan: FloorPlan, entry: Entry): number {
  const { step, width } = entry;
  const lanes = lanesOf(entry);
  const depths = lanes.map((lane) => depthAt(plan, lane, step));
  const least = Math.min(...depths);
  const most = Math.max(...depths);
  if (most === Infinity) return FLAW.missed;
  const isCramped = lanes.some(
    (lane, k) => depthAt(plan, moved(lane, step, depths[k] + CLEAR_DEPTH - 1), step) > 0,
  );
  const jambs = [-1, 1].map((side) => depthAt(plan, beside(entry, (side * (width + 1)) / 2), step));
  return Math.min(
    FLAW.missed,
    FLAW.slantedTile * (most - least) +
      FLAW.stalkTile * least +
      FLAW.cramped * Number(isCramped) +
      FLAW.inCorner * jambs.filter((depth) => Math.abs(depth - most) > 2).length,
  );
}

/** Digs from a gate to the room: straight if that meets it squarely, and otherwise with one bend of 45 degrees. */
export function digEntry(plan: FloorPlan, entry: Entry): void {
  const { step, width } = entry;
  const lanes = lanesOf(entry);
  const depths = lanes.map((lane) => depthAt(plan, lane, step));
  const least = Math.min(...depths);
  if (least < Infinity && (least < 2 || Math.max(...depths) - least <= width)) {
    lanes.forEach((lane, k) => {
      const depth = depths[k] - least <= width ? depths[k] : least + 1;
      if (depth > 0) plan.dig(alongLine([lane, moved(lane, step, depth - 1)], 1));
    });
    return;
  }
  const floor = findCells(plan.cells, (code) => code === FLOOR).map((index) => plan.placeOf(index));
  const nearest = bestBy(floor, ({ x, y }) => -Math.hypot(x - entry.x, y - entry.y)) ?? plan.focus;
  const ahead = (nearest.x - entry.x) * step.x + (nearest.y - entry.y) * step.y + 1;
  const aside = (nearest.x - entry.x) * step.y + (nearest.y - entry.y) * step.x;
  const slant = width > 1 ? Math.max(0, Math.min(Math.abs(aside), ahead - 1)) : 0;
  const knee = moved(entry, step, Math.max(0, ahead - slant - Number(width === 1)));
  const across = { x: Math.sign(aside) * step.y, y: Math.sign(aside) * step.x };
  const elbow = moved(moved(knee, step, slant), across, slant);
  plan.dig(alongLine([entry, knee, elbow, moved(elbow, across, Math.abs(aside) - slant)], width));
}

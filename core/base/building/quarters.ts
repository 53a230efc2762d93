import { FLOOR, neighboursOf, pointOf, type Rect } from '../grid/grid.ts';
import { fillRect } from '../grid/shapes.ts';
import type { Random } from '../random.ts';
import { FloorPlan, type Brief, type RoomKind } from './floor-plan.ts';

const { floor, max, min } = Math;
const LEAST_ROOM_SIDE = 4;
const RAGGED_CHANCE = 0.3;
const LOOP_CHANCE = 0.12;
const CROSSINGS_PER_CHAMBER = 14;

/** Parts a length into stretches of about the sizes that `size` gives, with a wall between each two. */
function stretches(
  length: number,
  wall: number,
  size: () => number,
  least: number,
): [start: number, size: number][] {
  const parts: [number, number][] = [];
  for (let start = 0; start < length;) {
    const wanted = size();
    const taken = length - start - wanted - wall < least ? length - start : wanted;
    parts.push([start, taken]);
    start += taken + wall;
  }
  return parts;
}

/** Rooms that share thin walls, on one or both sides of a passage. Like cells they are all alike, or like a house all different. */
export const quarters: RoomKind = {
  order: 'loose',
  build(brief, random) {
    const isCells = random.chance(0.35);
    const plan = new FloorPlan(brief, isCells ? 'Cells' : 'Quarters');
    const { width, height } = plan;
    const isDouble = height >= 2 * LEAST_ROOM_SIDE + 4;
    const lane = isDouble ? 2 + (height % 2) : 2;
    const before = isDouble ? (height - lane) / 2 + (isCells ? 0 : random.between(-1, 1)) : 0;
    fillRect(plan, { x: 0, y: before, width, height: lane }, FLOOR);
    const wings = [
      { y: 0, depth: before - 1, wall: before - 1 },
      { y: before + lane + 1, depth: height - before - lane - 1, wall: before + lane },
    ];
    for (const { y, depth, wall } of wings.filter((wing) => wing.depth > 1)) {
      const rooms = stretches(
        width,
        1,
        () => (isCells ? 3 : random.between(LEAST_ROOM_SIDE, depth + 3)),
        isCells ? 2 : LEAST_ROOM_SIDE,
      );
      rooms.forEach(([x, size], k) => {
        const short = isCells
          ? max(0, depth - 4)
          : depth < 6
            ? 0
            : random.pick([0, 2, depth - LEAST_ROOM_SIDE]);
        fillRect(plan, { x, y: y + (y < wall ? short : 0), width: size, height: depth - short }, FLOOR);
        const isInner = !isCells && k % 2 === 1 && random.chance(0.5);
        const door = isCells ? 1 : 2 - (size % 2);
        if (isInner)
          fillRect(plan, { x: x - 1, y: y < wall ? wall - 2 : wall + 2, width: 1, height: 1 }, FLOOR);
        else fillRect(plan, { x: x + floor((size - door) / 2), y: wall, width: door, height: 1 }, FLOOR);
      });
    }
    return plan;
  },
};

/** A maze of passages of one width, which opens into a few chambers. */
function mazeOf(brief: Brief, name: string, lane: number, wall: () => number, random: Random): FloorPlan {
  const plan = new FloorPlan(brief, name);
  const starts = (length: number): number[] => {
    const all = [0];
    for (let next = lane + wall(); next + 2 * lane < length; next += lane + wall()) all.push(next);
    return length > 2 * lane ? [...all, length - lane] : all;
  };
  const columns = starts(plan.width);
  const rows = starts(plan.height);
  const nodes = { width: columns.length, height: rows.length };
  const between = (a: number, b: number): Rect => {
    const from = pointOf(nodes, a);
    const to = pointOf(nodes, b);
    const x = columns[min(from.x, to.x)];
    const y = rows[min(from.y, to.y)];
    return { x, y, width: columns[max(from.x, to.x)] + lane - x, height: rows[max(from.y, to.y)] + lane - y };
  };
  const trail = [(nodes.height >> 1) * nodes.width + (nodes.width >> 1)];
  // Crossings that are left out along the rim give a wide maze a ragged outline.
  const isLeftOut = (node: number): boolean =>
    lane > 1 && neighboursOf(nodes, node).length < 4 && random.chance(RAGGED_CHANCE);
  const seen = new Set([...trail, ...[...Array(nodes.width * nodes.height).keys()].filter(isLeftOut)]);
  fillRect(plan, between(trail[0], trail[0]), FLOOR);
  while (trail.length > 0) {
    const here = trail[trail.length - 1];
    const beside = neighboursOf(nodes, here);
    const fresh = beside.filter((next) => !seen.has(next));
    if (fresh.length === 0) {
      if (beside.length > 0 && random.chance(LOOP_CHANCE))
        fillRect(plan, between(here, random.pick(beside)), FLOOR);
      trail.pop();
      continue;
    }
    const ahead = 2 * here - trail[trail.length - 2];
    const next = fresh.includes(ahead) && random.chance(0.15) ? ahead : random.pick(fresh);
    fillRect(plan, between(here, next), FLOOR);
    seen.add(next);
    trail.push(next);
  }
  for (
    let left = floor(seen.size / (CROSSINGS_PER_CHAMBER * (3 - min(2, lane)))) + 1;
    left > 0 && min(nodes.width, nodes.height) > 2;
    left--
  ) {
    const reach = lane > 1 || min(nodes.width, nodes.height) < 5 ? 1 : 2;
    const corner = random.below(nodes.height - reach) * nodes.width + random.below(nodes.width - reach);
    fillRect(plan, between(corner, corner + reach * (nodes.width + 1)), FLOOR);
  }
  return plan;
}

export const catacombs: RoomKind = {
  order: 'loose',
  build: (brief, random) => mazeOf(brief, 'Catacombs', 2, () => random.pick([1, 2, 2, 3]), random),
};

export const labyrinth: RoomKind = {
  order: 'loose',
  build: (brief, random) =>
    mazeOf(brief, 'Labyrinth', brief.manner.leastWidth, () => brief.manner.leastThickness, random),
};

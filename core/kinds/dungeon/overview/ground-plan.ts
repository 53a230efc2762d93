import { bestBy } from '../../../base/best.ts';
import {
  filledGrid,
  findCells,
  FLOOR,
  neighboursOf,
  WALL,
  type Grid,
  type Point,
  type Rect,
  type Size,
} from '../../../base/grid/grid.ts';
import { fillRect, forEachInRect, rectBetween } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import { IDEAS, spineOf } from './ideas.ts';

/** The open segments of an overview whose axis runs down from its top row. */
export interface GroundPlan {
  readonly grid: Grid;
  /** What was meant as rooms. All else that is open was meant as ways. */
  readonly rooms: Rect[];
  readonly entrance?: Point;
}

const WING_SIZES = [
  [2, 2],
  [2, 2],
  [2, 3],
  [1, 2],
  [2, 1],
  [1, 2],
  [3, 2],
];
/** From this many segments a side, rooms are larger and more rock is left between them. */
const LARGE = {
  leastSide: 9,
  wingSizes: [...WING_SIZES, [3, 3], [2, 3], [3, 4], [4, 3]],
  openShare: 0.92,
};
/** In segments: how far to each side an axis orders things. */
export const AXIS_REACH = 5;
const TRIES = 40;
const LARGEST_SLANT = 12;
const SEGMENTS_PER_SPUR = 20;

function someIn(grid: Grid, rect: Rect, code: number): boolean {
  let isFound = false;
  forEachInRect(grid, rect, (index) => (isFound ||= grid.cells[index] === code));
  return isFound;
}

function grown({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

function gapBetween(a: Rect, b: Rect): number {
  return (
    Math.max(0, a.x - b.x - b.width + 1, b.x - a.x - a.width + 1) +
    Math.max(0, a.y - b.y - b.height + 1, b.y - a.y - a.height + 1)
  );
}

/** A way with one bend: along the first room's length, and then across to the second. */
function wayBetween(from: Rect, to: Rect, random: Random): Rect[] {
  const start = { x: from.x + random.below(from.width), y: from.y + random.below(from.height) };
  const end = { x: to.x + random.below(to.width), y: to.y + random.below(to.height) };
  const bend = { x: start.x, y: end.y };
  const box = rectBetween(start, end);
  // With the whole box open, the way can cross it on the slant.
  return box.width * box.height <= LARGEST_SLANT && random.chance(0.5)
    ? [box]
    : [rectBetween(start, bend), rectBetween(bend, end)];
}

/** Lays out an axis of rooms by one of a few ideas, and then wings, each with ways to two earlier rooms so that it closes a loop. */
export function drawGroundPlan(size: Size, ideaNumber: number, random: Random): GroundPlan {
  const idea = Object.values(IDEAS)[ideaNumber % Object.keys(IDEAS).length];
  const grid = filledGrid(size, WALL);
  const isLarge = Math.min(size.width, size.height) >= LARGE.leastSide;
  const axis =
    size.width / 2 + [0, 0.5, -0.5][ideaNumber % 3] + (isLarge ? [0, 1, -1, 2, 0, -2, 0][ideaNumber % 7] : 0);
  const spine = idea.spine.length > 0 ? spineOf(size, axis, idea, isLarge, random) : [];
  const first = {
    x: random.below(size.width - 2),
    y: random.below(size.height - 2),
    width: 3,
    height: isLarge ? 4 : random.between(2, 3),
  };
  const rooms = spine.length > 0 ? [...spine] : [first];
  for (const room of rooms) fillRect(grid, room, FLOOR);
  const mirrorOf = (rect: Rect): Rect => ({ ...rect, x: 2 * axis - rect.x - rect.width });
  const fits = (rect: Rect): boolean =>
    rect.x >= 0 &&
    rect.y >= 0 &&
    rect.x + rect.width <= size.width &&
    rect.y + rect.height <= size.height &&
    !someIn(grid, rect, FLOOR);

  let rock = findCells(grid.cells, (code) => code === WALL).length;
  const leastRock = grid.cells.length * (1 - idea.open * (isLarge ? LARGE.openShare : 1));
  const open = (rect: Rect): void =>
    forEachInRect(grid, rect, (index) => {
      rock -= Number(grid.cells[index] === WALL);
      grid.cells[index] = FLOOR;
    });
  for (let misses = 0; rock > leastRock && misses < TRIES * rooms.length; misses++) {
    const [width, height] = random.pick(isLarge ? LARGE.wingSizes : WING_SIZES);
    const near = grown(random.pick(rooms), 2);
    const wing = {
      x: random.between(near.x - width + 1, near.x + near.width - 1),
      y: random.between(near.y - height + 1, near.y + near.height - 1),
      width,
      height,
    };
    const fromMiddle = Math.hypot(
      (2 * wing.x + width) / size.width - 1,
      (2 * wing.y + height) / size.height - 1,
    );
    // Wings in all four corners would make a large dungeon a mere rectangle.
    if (isLarge && fromMiddle > 0.8 + 0.3 * random.next() ** 3) continue;
    const isInTheWay = spine.length > 0 && wing.x < axis + 0.5 && wing.x + width > axis - 0.5;
    if (
      !fits(wing) ||
      isInTheWay ||
      (someIn(grid, grown(wing, 1), FLOOR) && random.chance(isLarge ? Math.sqrt(idea.apart) : idea.apart))
    )
      continue;
    const nearest = rooms.toSorted((a, b) => gapBetween(wing, a) - gapBetween(wing, b)).slice(0, 3);
    const targets = [nearest[0], bestBy(nearest.slice(1), () => random.next()) ?? nearest[0]];
    const parts = [wing, ...targets.flatMap((room) => wayBetween(wing, room, random))];
    const hasTwin =
      Math.abs(wing.x - axis) < AXIS_REACH && fits(mirrorOf(wing)) && random.chance(idea.mirrored);
    rooms.push(wing, ...(hasTwin ? [mirrorOf(wing)] : []));
    for (const part of hasTwin ? [...parts, ...parts.map(mirrorOf)] : parts) open(part);
  }

  // Keys, hoards and the exit need dead ends.
  const isSpur = (index: number): boolean =>
    grid.cells[index] === WALL &&
    neighboursOf(grid, index).filter((next) => grid.cells[next] !== WALL).length === 1;
  let spurs = Math.ceil(grid.cells.length / SEGMENTS_PER_SPUR / (isLarge ? 2 : 1.5));
  for (const index of random.shuffle([...grid.cells.keys()]))
    if (isSpur(index) && spurs-- > 0) grid.cells[index] = FLOOR;
  return { grid, rooms, entrance: spine.length > 0 ? { x: Math.floor(axis), y: 0 } : undefined };
}

import { bestBy } from '../../../base/best.ts';
import { CLOCKWISE_STEPS, STEPS } from '../../../base/grid/directions.ts';
import {
  filledGrid,
  FLOOR,
  neighboursOf,
  WALL,
  type Grid,
  type Point,
  type Rect,
  type Size,
} from '../../../base/grid/grid.ts';
import { forEachInRect, rectBetween, someInRect } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import type { Idea } from './ideas.ts';

/** The open segments of an overview. A procession runs down from its top row. */
export interface GroundPlan {
  readonly grid: Grid;
  /** What was meant as rooms, the landmark first. All else that is open was meant as ways. */
  readonly rooms: Rect[];
  readonly entrance?: Point;
}

/** In segments: how far to each side an axis orders things. */
export const AXIS_REACH = 5;
const TRIES = 40;
/** In segments: the largest box that is opened whole, so that a way can cross it on the slant, and the longest second way. */
const LARGEST_SLANT = 12;
const LONGEST_LOOP = 3;
const MOST_SPURS = 2;

function gapBetween(a: Rect, b: Rect): number {
  return (
    Math.max(0, a.x - b.x - b.width + 1, b.x - a.x - a.width + 1) +
    Math.max(0, a.y - b.y - b.height + 1, b.y - a.y - a.height + 1)
  );
}

/** A rectangle of this size beyond one side of a room, with its middle `aside` from that of the room. */
function beyond(room: Rect, step: Point, gap: number, size: Size, aside: number): Rect {
  const place = (at: 'x' | 'y', span: 'width' | 'height'): number => {
    if (step[at] === 0) return Math.floor(room[at] + (room[span] - size[span]) / 2 + aside);
    return step[at] > 0 ? room[at] + room[span] + gap : room[at] - gap - size[span];
  };
  return { x: place('x', 'width'), y: place('y', 'height'), ...size };
}

class Planner {
  readonly grid: Grid;
  readonly rooms: Rect[] = [];
  openCount = 0;
  readonly #idea: Idea;
  readonly #random: Random;
  readonly #parents = new Map<Rect, Rect>();

  constructor(size: Size, idea: Idea, random: Random) {
    this.grid = filledGrid(size, WALL);
    this.#idea = idea;
    this.#random = random;
  }

  add(room: Rect, ways: readonly Rect[] = []): void {
    this.rooms.push(room);
    for (const rect of [room, ...ways])
      forEachInRect(this.grid, rect, (index) => {
        this.openCount += Number(this.grid.cells[index] === WALL);
        this.grid.cells[index] = FLOOR;
      });
  }

  /** Rooms and stretches of way, each centred on the last, up to the top row. It gives the entrance. */
  addProcession(landmark: Rect): Point {
    const slimmest = 2 - (landmark.width % 2);
    let room = landmark;
    while (room.y > 0) {
      const isWide = room.width === slimmest && room.y > 2 && this.#idea.roomSide >= slimmest + 2;
      const height = room.y === 1 ? 1 : this.#random.between(isWide ? 2 : 1, Math.min(3, room.y - 1));
      room = beyond(room, STEPS.up, 0, { width: slimmest + 2 * Number(isWide), height }, 0);
      this.add(room);
    }
    return room;
  }

  /** Tries a new room beside an earlier one, perhaps with a mirror image and a second way. */
  addWing(): void {
    const random = this.#random;
    const { onward, apart, longestWay, leastSide, roomSide, mirrored, looped, hasProcession } = this.#idea;
    const parent = random.chance(onward) ? this.rooms[this.rooms.length - 1] : random.pick(this.rooms);
    const side = (): number => Math.min(random.between(leastSide, roomSide), random.between(2, roomSide + 1));
    const size = { width: side(), height: side() };
    const gap = random.chance(apart) ? random.between(1, longestWay) : 0;
    const step = random.pick(CLOCKWISE_STEPS);
    const slack = (step.x === 0 ? parent.width + size.width : parent.height + size.height) / 2 - 1 + gap;
    const room = beyond(
      parent,
      step,
      gap,
      size,
      random.chance(0.5) ? random.next() : slack * (2 * random.next() - 1) + 0.5,
    );
    if (
      size.width * size.height === 1 ||
      !this.#fits(room) ||
      (this.#touches(room, parent) && random.chance(0.5 + apart / 2))
    )
      return;
    const ways = this.#wayBetween(parent, room);
    const others = this.rooms.filter(
      (one) => one !== parent && one !== this.#parents.get(parent) && gapBetween(one, room) <= LONGEST_LOOP,
    );
    const second =
      random.chance(looped) &&
      bestBy(others, (one) => gapBetween(one, parent) / 2 - gapBetween(one, room) + random.next());
    if (second) ways.push(...this.#wayBetween(room, second));
    this.add(room, ways);
    this.#parents.set(room, parent);

    const centre = hasProcession ? this.rooms[0] : parent;
    const axis = 2 * centre.x + centre.width;
    const mirrorOf = (rect: Rect): Rect => ({ ...rect, x: axis - rect.x - rect.width });
    if (Math.abs(room.x - axis / 2) < AXIS_REACH && this.#fits(mirrorOf(room)) && random.chance(mirrored))
      this.add(mirrorOf(room), ways.map(mirrorOf));
  }

  #fits(rect: Rect): boolean {
    const { width, height, cells } = this.grid;
    const isInside =
      rect.x >= 0 && rect.y >= 0 && rect.x + rect.width <= width && rect.y + rect.height <= height;
    return isInside && !someInRect(this.grid, rect, (index) => cells[index] === FLOOR);
  }

  #touches(room: Rect, parent: Rect): boolean {
    return this.rooms.some((one) => one !== parent && gapBetween(one, room) <= 1);
  }

  /** A way with at most one bend between the nearest parts of two rooms. */
  #wayBetween(from: Rect, to: Rect): Rect[] {
    const within = (rect: Rect, { x, y }: Point): Point => ({
      x: Math.max(rect.x, Math.min(x, rect.x + rect.width - 1)),
      y: Math.max(rect.y, Math.min(y, rect.y + rect.height - 1)),
    });
    const start = within(from, { x: to.x + (to.width >> 1), y: to.y + (to.height >> 1) });
    const end = within(to, start);
    const box = rectBetween(start, end);
    if (box.width * box.height <= LARGEST_SLANT && this.#random.chance(0.7)) return [box];
    const bend = this.#random.chance(0.5) ? { x: start.x, y: end.y } : { x: end.x, y: start.y };
    return [rectBetween(start, bend), rectBetween(bend, end)];
  }
}

/** Draws the landmark first, and then wings that grow out from it and from each other. */
export function drawGroundPlan(size: Size, idea: Idea, random: Random): GroundPlan {
  const planner = new Planner(size, idea, random);
  const { grid, rooms } = planner;
  const { landmark, offCentre, hasProcession } = idea;
  const placeIn = (spare: number, off: number): number =>
    Math.round(spare * (0.5 + off * (random.next() - 0.5)));
  const below = size.height - landmark.height;
  const x = placeIn(size.width - landmark.width, hasProcession ? 0.4 : offCentre);
  const y = hasProcession && offCentre === 1 ? below - random.below(2) : placeIn(below, offCentre);
  planner.add({ x, y, ...landmark });
  const entrance = hasProcession ? planner.addProcession(rooms[0]) : undefined;
  for (
    let tries = 0;
    planner.openCount < idea.open * grid.cells.length && tries < TRIES * rooms.length;
    tries++
  )
    planner.addWing();

  // Keys, hoards and the exit need dead ends.
  const isSpur = (index: number): boolean =>
    grid.cells[index] === WALL &&
    neighboursOf(grid, index).filter((next) => grid.cells[next] !== WALL).length === 1;
  let spurs = random.between(1, MOST_SPURS);
  for (const index of random.shuffle([...grid.cells.keys()]))
    if (isSpur(index) && spurs-- > 0) grid.cells[index] = FLOOR;
  return { grid, rooms, entrance };
}

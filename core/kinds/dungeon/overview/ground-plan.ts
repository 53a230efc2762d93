import { bestBy } from '../../../base/best.ts';
import { CLOCKWISE_STEPS, STEPS } from '../../../base/grid/directions.ts';
import {
  contains,
  filledGrid,
  FLOOR,
  indexOf,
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
const MISSES = 4;
/** In segments: the largest box that is opened whole, so that a way can cross it on the slant, and the longest second way. */
const LARGEST_SLANT = 6;
const LONGEST_LOOP = 4;
const CENTRED_CHANCE = 0.6;
const MOST_SPURS = 2;

function gapBetween(a: Rect, b: Rect): number {
  return (
    Math.max(0, a.x - b.x - b.width + 1, b.x - a.x - a.width + 1) +
    Math.max(0, a.y - b.y - b.height + 1, b.y - a.y - a.height + 1)
  );
}

/** A rectangle of this size beyond one side of a room, with its middle `aside` from that of the room. */
function beyond(room: Rect, step: Point, size: Size, aside: number): Rect {
  const place = (at: 'x' | 'y', span: 'width' | 'height'): number => {
    if (step[at] === 0) return Math.floor(room[at] + (room[span] - size[span]) / 2 + aside);
    return step[at] > 0 ? room[at] + room[span] : room[at] - size[span];
  };
  return { x: place('x', 'width'), y: place('y', 'height'), ...size };
}

class Planner {
  readonly grid: Grid;
  readonly rooms: Rect[] = [];
  openCount = 0;
  readonly #idea: Idea;
  readonly #random: Random;
  /** Rooms and ways. */
  readonly #opened: Rect[] = [];
  readonly #parents = new Map<Rect, Rect>();

  constructor(size: Size, idea: Idea, random: Random) {
    this.grid = filledGrid(size, WALL);
    this.#idea = idea;
    this.#random = random;
  }

  add(room: Rect, ways: readonly Rect[] = []): void {
    this.rooms.push(room);
    this.#opened.push(room, ...ways);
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
      room = beyond(room, STEPS.up, { width: slimmest + 2 * Number(isWide), height }, 0);
      this.add(room);
    }
    return room;
  }

  /** Tries many places for a room of this size beside an earlier one. It may get a mirror image and a second way. */
  addWing(size: Size): boolean {
    const random = this.#random;
    const { onward, apart, sweeping, core, open, mirrored, looped, hasProcession } = this.#idea;
    const isCore = this.openCount < core * open * this.grid.cells.length;
    const reach = random.chance(isCore ? apart / 3 : apart)
      ? random.chance(sweeping)
        ? 'sweep'
        : 'way'
      : 'door';

    for (let tries = 0; tries < TRIES; tries++) {
      const parent =
        this.rooms.at(
          tries < TRIES / 4 && random.chance(onward) ? -Number(!isCore) : random.below(this.rooms.length),
        ) ?? this.rooms[0];
      const [room, ...ways] = this.#wingOn(parent, size, tries < TRIES / 2 ? reach : 'door');
      const isClear = (rect: Rect): boolean =>
        this.#fits(rect) &&
        (isCore || this.#opened.every((one) => one === parent || gapBetween(one, rect) > 1));
      if (![room, ...ways].every(isClear) || this.#crowdsEdge(room)) continue;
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
      const at = hasProcession || random.chance(0.5) ? 'x' : 'y';
      const span = at === 'x' ? 'width' : 'height';
      const axis = 2 * centre[at] + centre[span];
      const mirrorOf = (rect: Rect): Rect => ({ ...rect, [at]: axis - rect[at] - rect[span] });
      if (Math.abs(room[at] - axis / 2) < AXIS_REACH && this.#fits(mirrorOf(room)) && random.chance(mirrored))
        this.add(mirrorOf(room), ways.map(mirrorOf));
      return true;
    }
    return false;
  }

  /** A room and the way to it: none, a straight one on its axis, or a block for a passage to sweep across. */
  #wingOn(parent: Rect, size: Size, reach: 'door' | 'way' | 'sweep'): Rect[] {
    const random = this.#random;
    const step = random.pick(CLOCKWISE_STEPS);
    const breadthOf = ({ width, height }: Size): number => (step.x === 0 ? width : height);
    const sized = (length: number, breadth: number): Size =>
      step.x === 0 ? { width: breadth, height: length } : { width: length, height: breadth };
    const farthest = (a: Size, b: Size): number => (breadthOf(a) + breadthOf(b)) / 2 - 1;
    const { longestWay } = this.#idea;
    if (reach === 'sweep') {
      const side = random.pick([-1, 1]);
      const box = sized(random.between(2, longestWay + 1), random.between(2, Math.min(3, longestWay + 1)));
      const way = beyond(parent, step, box, side * farthest(parent, box));
      return [beyond(way, step, size, side * farthest(way, size)), way];
    }
    const run = sized(random.between(1, longestWay), 1);
    const next = reach === 'way' ? run : size;
    const isCentred = random.chance(CENTRED_CHANCE);
    const first = beyond(
      parent,
      step,
      next,
      isCentred ? random.next() : farthest(parent, next) * (2 * random.next() - 1) + 0.5,
    );
    return reach === 'way' ? [beyond(first, step, size, random.next()), first] : [first];
  }

  #fits(rect: Rect): boolean {
    const { width, height, cells } = this.grid;
    const isInside =
      rect.x >= 0 && rect.y >= 0 && rect.x + rect.width <= width && rect.y + rect.height <= height;
    return isInside && !someInRect(this.grid, rect, (index) => cells[index] === FLOOR);
  }

  /** Rooms that line the overview's edge would give the dungeon the outline of a box. */
  #crowdsEdge(room: Rect): boolean {
    const edgesOf = ({ x, y, width, height }: Rect): boolean[] => [
      x === 0,
      y === 0,
      x + width === this.grid.width,
      y + height === this.grid.height,
    ];
    return edgesOf(room).some(
      (isOn, edge) =>
        isOn && this.rooms.filter((one) => edgesOf(one)[edge]).length >= this.#idea.roomsPerEdge,
    );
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
  // Rooms get smaller only as the larger ones stop fitting.
  for (
    let misses = 0;
    planner.openCount < idea.open * grid.cells.length && misses < MISSES * idea.roomSide + rooms.length / 2;
  ) {
    const most = Math.max(2, idea.roomSide - Math.floor(misses / MISSES));
    const [width, height] = random.shuffle([random.between(idea.leastSide, most), random.between(2, most)]);
    if (!planner.addWing({ width, height })) misses++;
  }

  // Keys, hoards and the exit need dead ends. These lie on the axes of rooms.
  const isSpur = (spur: Rect): boolean =>
    contains(grid, spur) &&
    grid.cells[indexOf(grid, spur)] === WALL &&
    neighboursOf(grid, indexOf(grid, spur)).filter((next) => grid.cells[next] !== WALL).length === 1;
  const spurs = [rooms[0], ...random.shuffle(rooms.slice(1))].flatMap((room) =>
    random
      .shuffle([...CLOCKWISE_STEPS])
      .map((step) => beyond(room, step, { width: 1, height: 1 }, random.next())),
  );
  let left = random.between(1, MOST_SPURS);
  for (const spur of spurs) if (isSpur(spur) && left-- > 0) grid.cells[indexOf(grid, spur)] = FLOOR;
  return { grid, rooms, entrance };
}

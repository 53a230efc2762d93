import { bestBy } from '../../../base/best.ts';
import { CLOCKWISE_STEPS, STEPS } from '../../../base/grid/directions.ts';
import {
  filledGrid,
  FLOOR,
  WALL,
  type Grid,
  type Point,
  type Rect,
  type Size,
} from '../../../base/grid/grid.ts';
import { forEachInRect, overlaps, rectBetween, someInRect } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import type { Idea } from './ideas.ts';
import { beyond, gapBetween, mirrorAcross } from './placing.ts';

/** In segments: how far to each side an axis orders things. */
export const AXIS_REACH = 5;
const TRIES = 40;
/** In segments: the largest box that is opened whole, so that a way can cross it on the slant, and the longest second way. */
const LARGEST_SLANT = 6;
const LONGEST_LOOP = 4;
const CENTRED_CHANCE = 0.6;

/** Opens the rooms and ways of an overview one by one. */
export class Planner {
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
    for (const rect of [room, ...ways]) this.#open(rect);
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
      this.#parents.set(room, this.rooms[this.rooms.length - 2]);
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

    const wantsTwin = random.chance(mirrored);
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
      const mirrorOf = mirrorAcross(
        hasProcession ? this.rooms[0] : parent,
        hasProcession || random.chance(0.5) ? 'x' : 'y',
      );
      const twin = mirrorOf(room);
      const hasTwin =
        wantsTwin && !overlaps(twin, room) && gapBetween(twin, room) < 2 * AXIS_REACH && this.#fits(twin);
      if (wantsTwin && !hasTwin && gapBetween(twin, room) > 0 && tries < 0.75 * TRIES) continue;
      const others = this.rooms.filter(
        (one) => one !== parent && one !== this.#parents.get(parent) && gapBetween(one, room) <= LONGEST_LOOP,
      );
      const second =
        random.chance(looped) &&
        bestBy(others, (one) => gapBetween(one, parent) / 2 - gapBetween(one, room) + random.next());
      if (second) ways.push(...this.#wayBetween(room, second));
      this.add(room, ways);
      this.#parents.set(room, parent);

      if (hasTwin) this.add(mirrorOf(room), ways.map(mirrorOf));
      return true;
    }
    return false;
  }

  /** Tries a block in the angle between a room and the one that it is reached from, for a second way to curve through. */
  addWayRound(): void {
    const random = this.#random;
    if (this.#parents.size === 0) return;
    for (let tries = 0; tries < TRIES; tries++) {
      const [room, parent] = random.pick([...this.#parents]);
      const side = (): number => random.between(this.#idea.leastSide, this.#idea.leastSide + 1);
      const size = { width: side(), height: side() };
      const box = beyond(room, random.pick(CLOCKWISE_STEPS), size, random.between(-2, 2) + random.next());
      const isBeside = (one: Rect): boolean => gapBetween(one, box) === 1;
      if (
        !this.#fits(box) ||
        !isBeside(room) ||
        !isBeside(parent) ||
        this.#opened.filter(isBeside).length > 3
      )
        continue;
      return this.#open(box);
    }
  }

  #open(rect: Rect): void {
    this.#opened.push(rect);
    forEachInRect(this.grid, rect, (index) => {
      this.openCount += Number(this.grid.cells[index] === WALL);
      this.grid.cells[index] = FLOOR;
    });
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

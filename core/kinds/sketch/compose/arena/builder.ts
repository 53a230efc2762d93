import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { contains, indexOf, pointOf, type Point } from '../../../../base/grid/grid.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { distanceBetween, pointBetween, rounded } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import type { CompositionRequest } from '../../search/composer.ts';
import { chooseMotifs, roomCover, roomOutline, type Motifs } from './room-shapes.ts';

interface ArenaRoom {
  /** From 1. */
  readonly id: number;
  readonly centre: Point;
  /** Half of its width and height. */
  readonly reach: Point;
  /** The offsets of the walls within it. */
  readonly cover: Point[];
  readonly links: ArenaRoom[];
}

export const ROCK = 0;
const CORRIDOR = -1;
const LOOP_ATTEMPTS = 10;
/** In half-widths of a room. A longer one is a dull walk. */
const LONGEST_CORRIDOR = 3;
const LONGEST_DIAGONAL = 1.2;
/** Among smaller rooms than this, corridors keep to right angles. */
const LEAST_SLANTED_UNIT = 4.5;

/** Grows rooms out from a landmark, and then joins them into loops. */
export class ArenaBuilder {
  readonly rooms: ArenaRoom[] = [];
  /** By tile: the id of its room, or ROCK, or CORRIDOR. */
  readonly owners: Int16Array;
  floor = 0;
  readonly #request: CompositionRequest;
  readonly #random: Random;
  readonly #motifs: Motifs;
  /** The coordinate that the first rooms are mirrored in, until `mirror` has done so. */
  #axis: 'x' | 'y' | null;
  /** The usual half-width of a room, and the least wall between two. */
  readonly #unit: number;
  readonly #wall: number;

  constructor(request: CompositionRequest, random: Random) {
    const side = Math.sqrt(request.width * request.height);
    this.#request = request;
    this.#random = random;
    this.#motifs = chooseMotifs(random);
    this.#axis = request.width <= request.height ? 'x' : 'y';
    this.#unit = Math.max(3, Math.min(side / 10.5, 6 + side / 28));
    this.#wall = Math.max(request.rules.thickness ?? 1, Math.round(this.#unit / 9), 1);
    this.owners = new Int16Array(request.width * request.height);
  }

  /** Beside `parent`, or as the landmark. It does nothing if the room or its way in does not fit. */
  addRoom(parent: ArenaRoom | undefined, shrink: number): void {
    const random = this.#random;
    const { width, height } = this.#request;
    const size =
      this.#unit * (parent ? shrink * (0.5 + random.next() ** 1.3 * 1) : 1.25 + 0.35 * random.next());
    const stretch = parent ? 0.7 + 0.75 * random.next() : 1 + 0.2 * random.next();
    const extent = {
      across: Math.max(1, Math.round(size / stretch)),
      along: Math.max(1, Math.round(size * stretch)),
    };
    const facing = random.pick(CLOCKWISE_STEPS);
    const reach =
      facing.x === 0 ? { x: extent.across, y: extent.along } : { x: extent.along, y: extent.across };
    let centre = {
      x: Math.round(width * (0.3 + 0.4 * random.next())),
      y: Math.round(height * (0.3 + 0.4 * random.next())),
    };
    const isOpenPlan = parent !== undefined && random.chance(0.3);
    if (parent) {
      const gap = isOpenPlan ? -1 : 1 + this.#wall + Math.floor(random.next() ** 3 * 1.4 * this.#unit);
      const aside = random.chance(0.5)
        ? 0
        : Math.round((random.next() - 0.5) * (isOpenPlan ? 2 : 3) * this.#unit);
      centre = {
        x: parent.centre.x + facing.x * (parent.reach.x + reach.x + gap) + facing.y * aside,
        y: parent.centre.y + facing.y * (parent.reach.y + reach.y + gap) + facing.x * aside,
      };
    }
    if (
      centre.x <= reach.x ||
      centre.y <= reach.y ||
      centre.x + reach.x >= width - 1 ||
      centre.y + reach.y >= height - 1
    )
      return;
    if (this.owners[centre.y * width + centre.x] !== ROCK || (parent && !this.#suitsAxis(centre, reach)))
      return;
    const tiles = roomOutline(extent, facing, !parent, random).map(
      ({ x, y }) => (centre.y + y) * width + centre.x + x,
    );
    if (!this.#isClear(tiles, isOpenPlan ? [parent.id] : [])) return;
    const room: ArenaRoom = { id: this.rooms.length + 1, centre, reach, cover: [], links: [] };
    const way = parent && this.#wayBetween(parent, room, this.#direct(parent.centre, centre, facing));
    if (way === null) return;
    this.#claim(tiles, room.id);
    room.cover.push(...roomCover(extent, facing, !parent, this.#motifs, random));
    this.rooms.push(room);
    if (parent && way) this.#link(parent, room, way);
  }

  /** Repeats what has been built so far across the landmark's axis. Later rooms go where they like. */
  mirror(): void {
    const axis = this.#axis;
    const [landmark] = this.rooms;
    this.#axis = null;
    if (!axis || !landmark) return;
    const across = (point: Point, about: number): Point => ({ ...point, [axis]: 2 * about - point[axis] });
    const middle = landmark.centre[axis];
    const twins = new Map<number, ArenaRoom>();
    for (const room of this.rooms.filter(({ centre }) => centre[axis] !== middle)) {
      const cover = room.cover.map((offset) => across(offset, 0));
      twins.set(room.id, { ...room, id: this.rooms.length + 1, centre: across(room.centre, middle), cover });
      this.rooms.push(twins.get(room.id) ?? room);
    }
    for (const [id, twin] of twins) {
      const links = twin.links.map((other) => twins.get(other.id) ?? other);
      Object.assign(twin, { links });
      for (const other of this.rooms[id - 1].links) if (!twins.has(other.id)) other.links.push(twin);
    }
    this.owners.slice().forEach((owner, index) => {
      const image = across(pointOf(this.#request, index), middle);
      if (owner !== ROCK && contains(this.#request, image))
        this.#claim([indexOf(this.#request, image)], twins.get(owner)?.id ?? owner);
    });
  }

  /** Whether a room lies on the axis, or wholly beside it with space for its mirror image. */
  #suitsAxis(centre: Point, reach: Point): boolean {
    const axis = this.#axis;
    if (!axis) return true;
    const middle = this.rooms[0].centre[axis];
    const offset = centre[axis] - middle;
    return offset === 0 || (offset > reach[axis] + this.#wall && offset + reach[axis] < middle);
  }

  /** Joins a room to a near one that is at least three rooms' walk away. */
  addLoop(room: ArenaRoom): void {
    const random = this.#random;
    const close = new Set([room, ...room.links.flatMap((next) => [next, ...next.links])]);
    const others = this.rooms
      .filter((other) => !close.has(other))
      .sort((a, b) => distanceBetween(a.centre, room.centre) - distanceBetween(b.centre, room.centre));
    for (const other of others.slice(0, 4))
      for (let attempt = 0; attempt < LOOP_ATTEMPTS; attempt++) {
        const facing = random.pick(CLOCKWISE_STEPS);
        const from = this.#doorOf(room);
        const to = this.#doorOf(other);
        const path =
          attempt < LOOP_ATTEMPTS / 2
            ? this.#direct(from, to, facing)
            : this.#roundabout(room, other, facing);
        const way = this.#wayBetween(room, other, path);
        if (way) return this.#link(room, other, way);
      }
  }

  #doorOf({ centre, reach }: ArenaRoom): Point {
    const offset = (half: number): number => Math.round(half * this.#random.pick([0, 0, -0.5, 0.5]));
    return { x: centre.x + offset(reach.x), y: centre.y + offset(reach.y) };
  }

  /** Straight on with a diagonal in the middle, or round one corner. */
  #direct(from: Point, to: Point, facing: Point): Point[] {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const diagonal = Math.min(Math.abs(dx), Math.abs(dy));
    if (
      this.#unit < LEAST_SLANTED_UNIT ||
      diagonal > LONGEST_DIAGONAL * this.#unit ||
      this.#random.chance(0.5)
    )
      return [from, facing.x === 0 ? { x: from.x, y: to.y } : { x: to.x, y: from.y }, to];
    const straight = { x: (dx - Math.sign(dx) * diagonal) / 2, y: (dy - Math.sign(dy) * diagonal) / 2 };
    return [
      from,
      { x: from.x + straight.x, y: from.y + straight.y },
      { x: to.x - straight.x, y: to.y - straight.y },
      to,
    ];
  }

  /** Out of both rooms on the same side, and along behind them. */
  #roundabout(a: ArenaRoom, b: ArenaRoom, facing: Point): Point[] {
    const axis = facing.x === 0 ? 'y' : 'x';
    const sign = facing[axis];
    const edge = Math.max(...[a, b].map(({ centre, reach }) => sign * centre[axis] + reach[axis]));
    const lane = sign * (edge + this.#wall + 2 + this.#random.below(Math.ceil(this.#unit)));
    return [a.centre, { ...a.centre, [axis]: lane }, { ...b.centre, [axis]: lane }, b.centre];
  }

  /** The tiles of a corridor along a path, or null if it would break into anything but its two rooms. */
  #wayBetween(a: ArenaRoom, b: ArenaRoom, corners: readonly Point[]): number[] | null {
    const request = this.#request;
    const random = this.#random;
    const narrow = Math.max(request.rules.width ?? 1, 2, Math.round(this.#unit / 3.3));
    const widest = Math.max(narrow, Math.round(1.3 * Math.min(a.reach.x, a.reach.y, b.reach.x, b.reach.y)));
    const breadth = random.chance(0.55)
      ? Math.max(request.rules.width ?? 1, 2, narrow - random.below(2))
      : random.between(narrow, widest);
    const path = rounded(
      corners,
      this.#unit < LEAST_SLANTED_UNIT ? 0 : random.pick([0, 1, 3, 3]),
      this.#unit * (0.5 + random.next()),
    );
    const tiles = new Set<number>();
    for (let i = 1; i < path.length; i++) {
      const steps = Math.ceil(distanceBetween(path[i - 1], path[i])) + 1;
      for (let step = 0; step <= steps; step++) {
        const at = pointBetween(path[i - 1], path[i], step / steps);
        const x = Math.round(at.x) - (breadth >> 1);
        const y = Math.round(at.y) - (breadth >> 1);
        if (x < 1 || y < 1 || x + breadth >= request.width || y + breadth >= request.height) return null;
        forEachInRect(
          request,
          { x, y, width: breadth, height: breadth },
          (index) => this.owners[index] === a.id || this.owners[index] === b.id || tiles.add(index),
        );
      }
    }
    const isShort = b.id > this.rooms.length || tiles.size <= LONGEST_CORRIDOR * this.#unit * breadth;
    return isShort && this.#isClear([...tiles], [a.id, b.id]) ? [...tiles] : null;
  }

  #isClear(tiles: readonly number[], beside: readonly number[]): boolean {
    const { owners } = this;
    const across = this.#wall;
    const down = this.#wall * this.#request.width;
    const offsets = [
      0,
      -across,
      across,
      -down,
      down,
      -down - across,
      -down + across,
      down - across,
      down + across,
    ];
    return tiles.every((tile) =>
      offsets.every((offset) => !owners[tile + offset] || beside.includes(owners[tile + offset])),
    );
  }

  #claim(tiles: readonly number[], owner: number): void {
    for (const tile of tiles) {
      if (this.owners[tile] !== ROCK) continue;
      this.owners[tile] = owner;
      this.floor++;
    }
  }

  #link(a: ArenaRoom, b: ArenaRoom, way: readonly number[]): void {
    this.#claim(way, CORRIDOR);
    a.links.push(b);
    b.links.push(a);
  }
}

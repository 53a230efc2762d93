import {
  contains,
  FLOOR,
  indexOf,
  WALL,
  type Grid,
  type Point,
  type Size,
} from '../../../../base/grid/grid.ts';

export interface PlanRoom {
  /** The room that it was dug from, and the passage from there, nearest first. */
  readonly parent: PlanRoom | null;
  readonly passage: readonly number[];
  readonly tiles: number[];
  /** The rooms that it has a passage to. */
  readonly links: PlanRoom[];
  /** What keeps later passages away from it. */
  isDeadEnd: boolean;
  /** On one of two ways between the start and the goal. */
  way?: 'safe' | 'rich';
}

/** A map that rooms are dug into one by one, each with a wall all round it. */
export class RoomPlan implements Grid {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
  readonly rooms: PlanRoom[] = [];
  /** By tile: the room whose floor it is. Passages have none. */
  readonly roomAt: (PlanRoom | undefined)[];
  /** How many tiles have been dug. */
  dug = 0;
  readonly #frozen: Uint8Array;

  constructor({ width, height }: Size, frozen: Uint8Array) {
    this.width = width;
    this.height = height;
    this.cells = new Uint8Array(width * height).fill(WALL);
    this.roomAt = new Array<PlanRoom | undefined>(width * height);
    this.#frozen = frozen;
  }

  isOpen(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height && this.cells[y * this.width + x] !== WALL;
  }

  canDig(at: Point): boolean {
    return contains(this, at) && !this.#frozen[indexOf(this, at)] && !this.isOpen(at.x, at.y);
  }

  /** Whether a tile can be dug with no floor round it, not even at its corners. */
  isInRock(at: Point): boolean {
    if (!this.canDig(at)) return false;
    for (let y = at.y - 1; y <= at.y + 1; y++)
      for (let x = at.x - 1; x <= at.x + 1; x++) if (this.isOpen(x, y)) return false;
    return true;
  }

  /** Whether a step from floor into this tile would make a clean opening: wall on both sides, and nothing cut into ahead. */
  opensCleanly({ x, y }: Point, step: Point): boolean {
    const hasSides = !this.isOpen(x + step.y, y + step.x) && !this.isOpen(x - step.y, y - step.x);
    return this.canDig({ x, y }) && hasSides;
  }

  dig(tiles: readonly number[]): void {
    for (const index of tiles) this.cells[index] = FLOOR;
    this.dug += tiles.length;
  }

  add(parent: PlanRoom | null, passage: readonly number[], tiles: number[]): PlanRoom {
    const room: PlanRoom = {
      parent,
      passage,
      tiles,
      links: parent ? [parent] : [],
      isDeadEnd: false,
    };
    parent?.links.push(room);
    this.rooms.push(room);
    this.dig([...passage, ...tiles]);
    for (const index of tiles) this.roomAt[index] = room;
    return room;
  }
}

/** The room and those that it was dug from, back to the first. */
export function lineageOf(room: PlanRoom): PlanRoom[] {
  const rooms = [room];
  for (let { parent } = room; parent; { parent } = parent) rooms.push(parent);
  return rooms;
}

/** The rooms from one to another, both included, by the passages that they were dug through. */
export function roomsBetween(from: PlanRoom, to: PlanRoom): PlanRoom[] {
  const up = lineageOf(from);
  const down = lineageOf(to);
  const fork = up.findIndex((room) => down.includes(room));
  return [...up.slice(0, fork), ...down.slice(0, down.indexOf(up[fork]) + 1).reverse()];
}

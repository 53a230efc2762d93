import { FLOOR, WALL, type Grid, type Point, type Rect, type Size } from '../../../../base/grid/grid.ts';
import { clipRect, labelRegions, middleOf } from '../../../../base/grid/shapes.ts';

export const ROCK = -1;
export const SEAM = { rough: 1, straight: 2 };

/** Whether a tile belongs, by its place on the site. */
export type Shape = (x: number, y: number) => boolean;

export interface RoomBrief {
  /** A passage is only a way to other rooms. */
  readonly kind: 'room' | 'passage' | 'cave';
  /** The heart is the room that a plan is drawn round, and the porch is where it expects to be entered. */
  readonly part?: 'heart' | 'porch';
  /** Whether it is one of a lattice, each of which has a pattern of its own. */
  readonly isScreen?: boolean;
  /** Whether it stands alone in the rock, and is furnished as a place to live in. */
  readonly isHall?: boolean;
  /** Whether it runs on into the rooms that its shape overlaps. The wall between them is then only a seam. */
  readonly isJoined?: boolean;
  readonly isStraight?: boolean;
}

export interface Room extends RoomBrief {
  readonly id: number;
  readonly tiles: readonly number[];
  readonly box: Rect;
  readonly middle: Point;
}

/** In tiles. A smaller scrap stays rock. */
const LEAST_ROOM = 4;

/** Rock in which rooms are drawn one by one. Each fits round the earlier ones, with a wall between. */
export class Site implements Grid {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
  readonly rooms: Room[] = [];
  /** By tile: the id of its room, or `ROCK`. */
  readonly roomAt: Int32Array;
  /** By tile: the code that it is locked to, or 0. */
  readonly locked: Uint8Array;
  /** By tile: a `SEAM` where a joined room would have had floor. */
  readonly seams: Uint8Array;
  /** The thickness of the walls between rooms. */
  readonly wall: number;
  /** The column about which the plan is mirrored, if it is. */
  axis: number | undefined;
  readonly #taken: Uint8Array;

  constructor({ width, height }: Size, locked: Uint8Array, wall: number) {
    this.width = width;
    this.height = height;
    this.locked = locked;
    this.wall = wall;
    this.seams = new Uint8Array(width * height);
    this.cells = new Uint8Array(width * height).fill(WALL);
    this.roomAt = new Int32Array(width * height).fill(ROCK);
    this.#taken = locked.map((code) => Number(code === WALL));
  }

  isOpen(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height && this.cells[y * this.width + x] !== WALL;
  }

  /** Whether a room could still have this tile. */
  isFree(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height && !this.#taken[y * this.width + x];
  }

  /** Makes a room of each piece of the shape that is free, less its parts that are narrower than `breadth`. */
  draw(bounds: Rect, brief: RoomBrief, shape: Shape = () => true, breadth = 1): Room[] {
    const box = clipRect(bounds, this);
    if (!box) return [];
    const fits = new Uint8Array(box.width * box.height);
    for (let y = 0; y < box.height; y++)
      for (let x = 0; x < box.width; x++) {
        if (!shape(box.x + x, box.y + y)) continue;
        const index = (box.y + y) * this.width + box.x + x;
        fits[y * box.width + x] = 1 - this.#taken[index];
        if (brief.isJoined && !this.locked[index])
          this.seams[index] = brief.isStraight ? SEAM.straight : SEAM.rough;
      }
    const kept = breadth > 1 ? withoutSlivers(box, fits, breadth) : fits;
    const { labels, sizes } = labelRegions(box, (index) => kept[index] === 1);
    const pieces = sizes.map((): number[] => []);
    labels.forEach((label, index) =>
      pieces[label]?.push((box.y + Math.floor(index / box.width)) * this.width + box.x + (index % box.width)),
    );
    return pieces.flatMap((tiles) =>
      tiles.length >= LEAST_ROOM && tiles.every((index) => !this.#taken[index])
        ? this.#add(tiles, brief)
        : [],
    );
  }

  #add(tiles: number[], brief: RoomBrief): Room {
    const { width, height, wall } = this;
    const id = this.rooms.length;
    let left = width;
    let right = 0;
    for (const index of tiles) {
      const x = index % width;
      const y = Math.floor(index / width);
      [left, right] = [Math.min(left, x), Math.max(right, x)];
      this.cells[index] = FLOOR;
      this.roomAt[index] = id;
      for (let row = Math.max(0, y - wall); row <= Math.min(height - 1, y + wall); row++)
        this.#taken.fill(1, row * width + Math.max(0, x - wall), row * width + Math.min(width, x + wall + 1));
    }
    const [top, bottom] = [tiles[0], tiles[tiles.length - 1]].map((index) => Math.floor(index / width));
    const box = { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
    this.rooms.push({ ...brief, id, tiles, box, middle: middleOf(box) });
    return this.rooms[id];
  }
}

/** Keeps the tiles that lie in a whole square of this side. */
function withoutSlivers({ width, height }: Size, mask: Uint8Array, side: number): Uint8Array {
  const kept = new Uint8Array(mask.length);
  const square = new Uint16Array(mask.length);
  for (let y = 0, index = 0; y < height; y++)
    for (let x = 0; x < width; x++, index++) {
      if (!mask[index]) continue;
      square[index] =
        1 + (x && y ? Math.min(square[index - 1], square[index - width], square[index - width - 1]) : 0);
      for (let up = 0; square[index] >= side && up < side; up++)
        kept.fill(1, index - up * width - side + 1, index - up * width + 1);
    }
  return kept;
}

/** A passage, or the mouth of one. Nothing is kept in it. */
export function isOnlyAWay({ kind, part, isJoined }: Room): boolean {
  return kind === 'passage' || (part === 'porch' && isJoined === true);
}

/** The odd number nearest to a length, so that it has a middle tile. */
export function odd(length: number): number {
  return Math.max(1, 2 * Math.round((length - 1) / 2) + 1);
}

import {
  FLOOR,
  pointOf,
  WALL,
  type Grid,
  type Point,
  type Rect,
  type Size,
} from '../../../../base/grid/grid.ts';
import { forEachInRect, rectBetween } from '../../../../base/grid/shapes.ts';
import { segmentRect, type Dungeon } from '../../dungeon.ts';
import type { Look } from '../plan/character.ts';
import type { RoomSite } from '../plan/sites.ts';

/** One stretch of floor with a wall all round it, until ways are cut. A site has one or several. */
export interface Space {
  readonly site: RoomSite;
  readonly look: Look;
  readonly use: 'room' | 'passage' | 'cell' | 'kept';
  name: string;
  /** A formal space is its own mirror image across the line through `centre` along the unit step `axis`. */
  readonly order: 'formal' | 'loose' | 'natural';
  readonly centre: Point;
  readonly axis: Point;
  /** Some may have become piers since. */
  readonly tiles: number[];
  /** The middles of its niches, wall by wall. */
  readonly niches: Point[][];
}

export type SpaceTest = (space: Space) => boolean;
export type NewSpace = Omit<Space, 'tiles' | 'niches'>;

/** A tile that this many spaces come near is never dug. */
const CROWD = 4;

/** The map while it is dug. It keeps a wall between any two spaces, so only a way that is cut on purpose joins them. */
export class Excavation implements Grid {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
  /** By tile: 1 in wall segments, in those that the designer holds and on the map's edge. */
  readonly frozen: Uint8Array;
  readonly wall: number;
  readonly segmentSize: Size;
  readonly #spaces: Space[] = [];
  readonly #numbers = new Map<Space, number>();
  readonly #bySite = new Map<RoomSite, Space[]>();
  /** By tile, spaces counted from 1: the one that has it, and `CROWD` places for those within a wall's thickness. */
  readonly #owners: Int32Array;
  readonly #near: Int32Array;
  /** By tile: the first segment, counted from 1, of the site that it is set aside for. */
  readonly #reserved: Int32Array;

  constructor(dungeon: Dungeon, sites: readonly RoomSite[], wall: number) {
    this.width = dungeon.rows[0].length;
    this.height = dungeon.rows.length;
    this.wall = wall;
    this.segmentSize = dungeon.segmentSize;
    this.cells = new Uint8Array(this.width * this.height).fill(WALL);
    this.frozen = new Uint8Array(this.cells.length).fill(1);
    this.#owners = new Int32Array(this.cells.length);
    this.#near = new Int32Array(CROWD * this.cells.length);
    this.#reserved = new Int32Array(this.cells.length);
    for (const segment of sites.flatMap(({ segments }) => segments))
      if (dungeon.segments[segment].hold === 'free')
        forEachInRect(this, segmentRect(dungeon, segment), (index, x, y) => {
          if (x > 0 && y > 0 && x < this.width - 1 && y < this.height - 1) this.frozen[index] = 0;
        });
  }

  spaceAt(index: number): Space | undefined {
    return this.#owners[index] > 0 ? this.#spaces[this.#owners[index] - 1] : undefined;
  }

  spacesOf(site: RoomSite): readonly Space[] {
    return this.#bySite.get(site) ?? [];
  }

  isFloor(index: number): boolean {
    return this.cells[index] !== WALL;
  }

  /** Whether a tile is rock, and digging it would thin the wall of no space but these. */
  mayDig(index: number, mayTouch?: SpaceTest): boolean {
    if (this.frozen[index] !== 0 || this.#owners[index] > 0) return false;
    for (let slot = 0; slot < CROWD; slot++) {
      const near = this.#near[CROWD * index + slot];
      if (near === 0) return true;
      if (!mayTouch?.(this.#spaces[near - 1])) return false;
    }
    return false;
  }

  /** Like `mayDig`, but it also leaves other sites what is set aside for them. It may run into what stays of the site's own floor. */
  mayBuild(index: number, site: RoomSite, mayTouch?: SpaceTest): boolean {
    const reserved = this.#reserved[index];
    return (
      (reserved === 0 || reserved === site.segments[0] + 1) &&
      this.mayDig(
        index,
        (space) => (space.site === site && space.use === 'kept') || mayTouch?.(space) === true,
      )
    );
  }

  reserve(site: RoomSite, rect: Rect): void {
    forEachInRect(this, rect, (index) => (this.#reserved[index] ||= site.segments[0] + 1));
  }

  release(site: RoomSite, rect: Rect): void {
    forEachInRect(this, rect, (index) => {
      if (this.#reserved[index] === site.segments[0] + 1) this.#reserved[index] = 0;
    });
  }

  add(fields: NewSpace, tiles: readonly number[]): Space {
    const space: Space = { ...fields, tiles: [], niches: [] };
    this.#numbers.set(space, this.#spaces.push(space));
    this.#bySite.set(space.site, [...this.spacesOf(space.site), space]);
    this.dig(space, tiles);
    return space;
  }

  dig(space: Space, tiles: readonly number[]): void {
    const number = this.#numbers.get(space) ?? 0;
    const { wall, width, height } = this;
    for (const index of tiles) {
      if (this.#owners[index] > 0) continue;
      this.cells[index] = FLOOR;
      this.#owners[index] = number;
      space.tiles.push(index);
      const column = index % width;
      const row = (index - column) / width;
      for (let y = Math.max(0, row - wall); y <= Math.min(height - 1, row + wall); y++)
        for (let x = Math.max(0, column - wall); x <= Math.min(width - 1, column + wall); x++)
          this.#markNear(y * width + x, number);
    }
  }

  boundsOf(tiles: readonly number[]): Rect {
    const least = { x: this.width, y: this.height };
    const most = { x: 0, y: 0 };
    for (const index of tiles) {
      const { x, y } = pointOf(this, index);
      least.x = Math.min(least.x, x);
      least.y = Math.min(least.y, y);
      most.x = Math.max(most.x, x);
      most.y = Math.max(most.y, y);
    }
    return rectBetween(least, most);
  }

  #markNear(index: number, number: number): void {
    for (let slot = CROWD * index; slot < CROWD * (index + 1); slot++)
      if ((this.#near[slot] ||= number) === number) return;
  }
}

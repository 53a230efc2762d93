import { isSpecial } from '../../../../base/grid/connect.ts';
import { FLOOR, neighboursOf, WALL, type Grid, type Point } from '../../../../base/grid/grid.ts';
import { grown } from '../../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { thresholdOf, type Doorway } from '../plans/doorways.ts';
import type { Room, Site } from '../plans/site.ts';

/** One room as a small map of its own, with a wall all round. Changes to it are made on the site too. */
export class RoomView implements Grid {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
  readonly room: Room;
  readonly tiles: number[];
  /** The tiles before its doorways. The first is where it is entered, unless play starts in it. */
  readonly thresholds: number[];
  /** Every tile that touches floor outside it. */
  readonly openings: Set<number>;
  /** The step that leads into it, as a difference of indices. */
  readonly inward: number;
  /** The tile that its furniture sets apart for a key or the goal. */
  seat: number | undefined;
  readonly #site: Site;
  readonly #corner: Point;

  constructor(site: Site, room: Room, doorways: readonly Doorway[]) {
    const box = grown(room.box, 1);
    this.width = box.width;
    this.height = box.height;
    this.room = room;
    this.#site = site;
    this.#corner = box;
    this.cells = new Uint8Array(box.width * box.height).fill(WALL);
    this.tiles = room.tiles.filter((index) => site.cells[index] !== WALL).map((index) => this.#local(index));
    for (const tile of this.tiles) this.cells[tile] = FLOOR;
    this.thresholds = doorways.map((doorway) => this.#local(thresholdOf(doorway, room)));
    const isOutside = (tile: number): boolean =>
      this.cells[tile] === WALL &&
      site.isOpen(box.x + (tile % box.width), box.y + Math.floor(tile / box.width));
    this.openings = new Set(this.tiles.filter((tile) => this.around(tile).some(isOutside)));
    const [first] = doorways;
    this.inward = (first.stride === 1 ? 1 : box.width) * (first.to === room ? 1 : -1);
  }

  onSite(tile: number): number {
    return (
      (this.#corner.y + Math.floor(tile / this.width)) * this.#site.width +
      this.#corner.x +
      (tile % this.width)
    );
  }

  /** Whether something may be put on it. */
  isBare(tile: number): boolean {
    return this.cells[tile] === FLOOR && !this.#site.locked[this.onSite(tile)];
  }

  put(tile: number, code: number): void {
    this.cells[tile] = this.#site.cells[this.onSite(tile)] = code;
  }

  stepsFrom(sources: readonly number[], cells = this.cells): Int32Array {
    return stepsFrom(this, sources, (tile) => cells[tile] !== WALL);
  }

  /** The steps from the way in with these walls. Null if they shut anything off, or meet at a corner alone. */
  stepsWith(walls: readonly number[], mayPinch = false): Int32Array | null {
    if (walls.some((tile) => this.openings.has(tile) || !this.isBare(tile))) return null;
    const { width } = this;
    const cells = this.cells.slice();
    for (const tile of walls) cells[tile] = WALL;
    const isPinched = (tile: number): boolean =>
      [-1, 1].some((x) =>
        [-width, width].some(
          (y) => cells[tile + x + y] === WALL && cells[tile + x] !== WALL && cells[tile + y] !== WALL,
        ),
      );
    if (!mayPinch && walls.some(isPinched)) return null;
    const steps = this.stepsFrom([this.thresholds[0]], cells);
    return this.tiles.every((tile) => cells[tile] === WALL || steps[tile] >= 0) ? steps : null;
  }

  around(tile: number): number[] {
    return [tile - 1, tile + 1, tile - this.width, tile + this.width];
  }

  wallsBeside(tile: number): number {
    const walls = this.around(tile).filter((next) => this.cells[next] === WALL).length;
    return walls - Number(this.openings.has(tile));
  }

  /** How many objects touch it, in this room or just outside. */
  objectsBeside(tile: number): number {
    const { cells } = this.#site;
    return neighboursOf(this.#site, this.onSite(tile)).filter((index) => isSpecial(cells[index])).length;
  }

  /** Whether it lies between two walls. */
  isNeck(tile: number): boolean {
    const isShut = (step: number): boolean =>
      this.cells[tile - step] === WALL && this.cells[tile + step] === WALL;
    return this.wallsBeside(tile) === 2 && !this.openings.has(tile) && isShut(1) !== isShut(this.width);
  }

  /** Its image in the line that leads into the room, or in the line across that. */
  mirrored(tile: number, isAcross = false): number {
    const x = tile % this.width;
    const y = Math.floor(tile / this.width);
    return (Math.abs(this.inward) === 1) !== isAcross
      ? (this.height - 1 - y) * this.width + x
      : tile + this.width - 1 - 2 * x;
  }

  /** In tiles, as the crow flies. */
  apart(a: number, b: number): number {
    return Math.hypot(
      (a % this.width) - (b % this.width),
      Math.floor(a / this.width) - Math.floor(b / this.width),
    );
  }

  #local(index: number): number {
    const { width } = this.#site;
    return (Math.floor(index / width) - this.#corner.y) * this.width + (index % width) - this.#corner.x;
  }
}

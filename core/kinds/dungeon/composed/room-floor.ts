import { bestBy } from '../../../base/best.ts';
import { FLOOR, indexOf, pointOf, WALL, type Point } from '../../../base/grid/grid.ts';
import { linePoints } from '../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { wallsAround } from '../carved/carving.ts';
import type { DugRoom, Excavation } from './excavation.ts';

/** In steps. Objects keep this far from doors wherever their room lets them. */
export const DOOR_STEPS = 3;

export type TileMerit = (index: number, at: Point) => number;

export function gapBetween(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** The floor of one room while objects are put on it. */
export class RoomFloor {
  readonly map: Excavation;
  readonly room: DugRoom;
  /** In the order in which they were placed. */
  readonly taken: Point[] = [];
  readonly #takenTiles = new Set<number>();
  readonly #depths: Map<number, number>;

  constructor(map: Excavation, room: DugRoom) {
    this.map = map;
    this.room = room;
    const { rect } = room;
    const local = (index: number): number => indexOf(rect, pointOf(map, index - indexOf(map, rect)));
    const own = new Set(room.tiles.map(local));
    const steps = stepsFrom(rect, room.doors.map(local), (index) => own.has(index));
    this.#depths = new Map(room.tiles.map((index) => [index, steps[local(index)]]));
  }

  /** The free tile with the most merit. The gates stay clear, since a door may hang in one. */
  best(merit: TileMerit, among = this.room.tiles): number | undefined {
    return bestBy(among, (index) =>
      this.map.cells[index] !== FLOOR || this.#takenTiles.has(index) || this.depth(index) === 0
        ? -Infinity
        : merit(index, pointOf(this.map, index)),
    );
  }

  /** A key is put as floor, which is what the rows show under it. */
  put(index: number | undefined, code: number): Point | undefined {
    if (index === undefined) return undefined;
    this.map.cells[index] = code;
    this.#takenTiles.add(index);
    return this.taken[this.taken.push(pointOf(this.map, index)) - 1];
  }

  /** The steps to the nearest door. */
  depth(index: number): number {
    const depth = this.#depths.get(index) ?? -1;
    return depth < 0 ? DOOR_STEPS : depth;
  }

  /** Of the eight tiles round it: 3 along a wall, and 5 in a corner. */
  walls(index: number): number {
    return wallsAround(this.map, index);
  }

  /** Whether an object there would block a passage. */
  isInGap(index: number): boolean {
    const { cells, width } = this.map;
    return [1, width].some((step) => cells[index - step] === WALL && cells[index + step] === WALL);
  }

  isOutOfSight(from: Point, at: Point): boolean {
    return linePoints({ x: Math.round(from.x), y: Math.round(from.y) }, at).some(
      (tile) => this.map.cells[indexOf(this.map, tile)] === WALL,
    );
  }

  /** To the nearest object, up to `most`. */
  clearance(at: Point, most: number): number {
    return this.taken.reduce((least, other) => Math.min(least, gapBetween(at, other)), most);
  }
}

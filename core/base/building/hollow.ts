import { distancesTo } from '../grid/distances.ts';
import { FLOOR, type Point } from '../grid/grid.ts';
import type { Random } from '../random.ts';
import type { FloorPlan } from './floor-plan.ts';
import type { Manner } from './manner.ts';

/** Gives the tiles of a room that become wall. */
export type Interior = (room: Hollow, manner: Manner, random: Random) => Point[];

const { abs, max, round, sign } = Math;
/** In tiles: nothing stands this near a door. */
const DOOR_CLEARANCE = 3;

/** The floor of a room as it stands, measured so that an interior can be derived from it. Places are those of its plan. */
export class Hollow {
  readonly plan: FloorPlan;
  readonly tiles: readonly Point[];
  /** The middle of its roomiest part, and the distance from there to the walls. */
  readonly centre: Point;
  readonly radius: number;
  /** How far it reaches from its centre, along its axis and across it. */
  readonly extent: Point;
  readonly isRound: boolean;
  readonly #depths: Float32Array;
  readonly doors: readonly Point[];

  constructor(plan: FloorPlan, doors: readonly Point[]) {
    this.plan = plan;
    this.doors = doors;
    const size = { width: plan.width + 2, height: plan.height + 2 };
    const mask = new Uint8Array(size.width * size.height);
    const tiles: Point[] = [];
    plan.cells.forEach((code, index) => code === FLOOR && tiles.push(plan.placeOf(index)));
    for (const tile of tiles) mask[this.#indexOf(tile)] = 1;
    this.tiles = tiles;
    this.#depths = distancesTo(size, mask, 0);
    this.radius = this.#depths.reduce((most, depth) => max(most, depth), 0);
    const deepest = tiles.filter((tile) => this.depthAt(tile) > this.radius - 0.6);
    const middle = (along: 'x' | 'y'): number =>
      round((2 * deepest.reduce((sum, tile) => sum + tile[along], 0)) / max(1, deepest.length)) / 2;
    this.centre = { x: middle('x'), y: middle('y') };
    const places = tiles.map((tile) => this.fromCentre(tile));
    this.extent = places.reduce((far, { x, y }) => ({ x: max(far.x, abs(x)), y: max(far.y, abs(y)) }), {
      x: 0,
      y: 0,
    });
    this.isRound =
      tiles.length < 3.55 * this.radius ** 2 && max(this.extent.x, this.extent.y) < this.radius + 1;
  }

  /** The distance to the nearest wall: 1 beside it, and 0 in it. */
  depthAt(place: Point): number {
    const isInside = abs(place.x) <= this.plan.length && abs(place.y) <= this.plan.breadth;
    return isInside ? this.#depths[this.#indexOf(place)] : 0;
  }

  isByDoor({ x, y }: Point): boolean {
    return this.doors.some((door) => Math.hypot(door.x - x, door.y - y) < DOOR_CLEARANCE);
  }

  /** A place as the room sees it: along its axis and across it, from its centre. */
  fromCentre(place: Point): Point {
    const { axis } = this.plan;
    const x = place.x - this.centre.x;
    const y = place.y - this.centre.y;
    return { x: x * axis.x + y * axis.y, y: y * axis.x - x * axis.y };
  }

  /** The tiles of a small shape at a place as the room sees it. The shape stays square to the grid, and mirror images round alike. */
  stamp(at: Point, shape: readonly Point[]): Point[] {
    const { axis, length, breadth } = this.plan;
    const square = abs(axis.x) >= abs(axis.y) ? { x: sign(axis.x), y: 0 } : { x: 0, y: sign(axis.y) };
    const offset = { x: at.x * axis.x - at.y * axis.y, y: at.x * axis.y + at.y * axis.x };
    const snapped = (along: 'x' | 'y', part: number, half: number): number =>
      round(this.centre[along] + offset[along] + part + half - 0.01 * (sign(offset[along]) || 1)) - half;
    return shape.map(({ x, y }) => ({
      x: snapped('x', x * square.x - y * square.y, length),
      y: snapped('y', x * square.y + y * square.x, breadth),
    }));
  }

  #indexOf({ x, y }: Point): number {
    return round(y + this.plan.breadth + 1) * (this.plan.width + 2) + round(x + this.plan.length + 1);
  }
}

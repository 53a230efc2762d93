import { bestBy } from '../../../../base/best.ts';
import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import { contains, FLOOR, indexOf, neighboursOf, pointOf, type Point } from '../../../../base/grid/grid.ts';
import { middleOf } from '../../../../base/grid/shapes.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Excavation, Space } from '../digging/excavation.ts';
import { Patch } from '../digging/patch.ts';

/** An opening as a space sees it: its middle, its width, and the step that leads in from it. */
export interface Doorway {
  readonly at: Point;
  readonly width: number;
  readonly inwards: Point;
}

export function sideways({ x, y }: Point): Point {
  return { x: -y, y: x };
}

/** The tile at a place. One that lies between two goes to that which is farther from `centre`, so that mirror images stay so. */
export function tileNear({ x, y }: Point, centre: Point): Point {
  return {
    x: Math.round(x + 0.01 * Math.sign(x - centre.x)),
    y: Math.round(y + 0.01 * Math.sign(y - centre.y)),
  };
}

/** One space as the player meets it. */
export class Stage {
  readonly map: Excavation;
  readonly space: Space;
  readonly tiles: readonly Point[];
  /** Where the player first sets foot in it, and the doors other than those of its cells. */
  readonly wayIn: Point;
  readonly doorways: readonly Doorway[];
  /** The middle of its roomiest part, on its axis if it has one, and the unit step in which the player comes up to that. */
  readonly focus: Point;
  readonly forward: Point;
  /** The distance to the nearest wall or door: 1 beside it. */
  readonly depthAt: (at: Point) => number;

  constructor(map: Excavation, space: Space, fromEntrance?: Int32Array) {
    this.map = map;
    this.space = space;
    const floor = space.tiles.filter((index) => map.isFloor(index));
    const bounds = map.boundsOf(space.tiles);
    const depths = new Patch(
      map,
      bounds,
      (index) => map.spaceAt(index) === space && map.isFloor(index),
    ).distances(0);
    this.depthAt = (at) => (this.has(at) ? depths(at.x, at.y) : 0);
    this.tiles = floor.map((index) => pointOf(map, index));
    this.doorways = this.#findDoorways(floor);
    const stepsTo = ({ at }: Doorway): number => fromEntrance?.[indexOf(map, tileNear(at, at))] ?? 0;
    this.wayIn = bestBy(this.doorways, (door) => -stepsTo(door))?.at ?? space.centre;
    const isFormal = space.order === 'formal';
    const roomiest =
      bestBy(this.tiles, (at) => this.depthAt(at) - distanceBetween(at, space.centre) / 20) ?? space.centre;
    this.focus = isFormal ? space.centre : roomiest;
    const towards = moved(this.focus, this.wayIn, -1);
    const headings = isFormal ? [space.axis, moved(space.axis, space.axis, -2)] : CLOCKWISE_STEPS;
    this.forward =
      bestBy(
        headings,
        ({ x, y }) => x * towards.x + y * towards.y + 0.1 * Number(x === space.axis.x && y === space.axis.y),
      ) ?? space.axis;
  }

  /** A cell of a row does not count: it is stocked with its row. */
  get isDeadEnd(): boolean {
    return this.doorways.length === 1 && (this.space.use !== 'cell' || this.space.order !== 'formal');
  }

  has(at: Point): boolean {
    return (
      contains(this.map, at) &&
      this.map.spaceAt(indexOf(this.map, at)) === this.space &&
      this.map.isFloor(indexOf(this.map, at))
    );
  }

  isOpen(at: Point): boolean {
    return contains(this.map, at) && this.map.isFloor(indexOf(this.map, at));
  }

  isBare(at: Point): boolean {
    return this.has(at) && this.map.cells[indexOf(this.map, at)] === FLOOR;
  }

  /** The tile so far ahead of a place and so far to its side. */
  placeAt(from: Point, ahead: number, aside: number, forward = this.forward): Point {
    return tileNear(moved(moved(from, forward, ahead), sideways(forward), aside), from);
  }

  /** A place's mirror image across the axis. */
  twinOf(at: Point): Point {
    const { centre, axis } = this.space;
    const across = sideways(axis);
    const aside = (at.x - centre.x) * across.x + (at.y - centre.y) * across.y;
    return tileNear(moved(at, across, -2 * aside), centre);
  }

  /** How many steps of floor there are from a tile in one direction. */
  reach(from: Point, step: Point): number {
    let steps = 0;
    while (this.isOpen(moved(from, step, steps + 1))) steps++;
    return steps;
  }

  /** How many of the four sides of a tile are wall. */
  walls(at: Point): number {
    return CLOCKWISE_STEPS.filter((step) => !this.isOpen(moved(at, step))).length;
  }

  /** Whether an object there would block a passage. */
  isInGap(at: Point): boolean {
    return CLOCKWISE_STEPS.slice(2).some(
      (step) => !this.isOpen(moved(at, step)) && !this.isOpen(moved(at, step, -1)),
    );
  }

  #findDoorways(floor: readonly number[]): Doorway[] {
    const { map, space } = this;
    const isBeyond = (next: number): boolean => {
      const other = map.spaceAt(next);
      return (
        map.isFloor(next) &&
        other !== undefined &&
        other !== space &&
        (other.use !== 'cell' || space.use === 'cell')
      );
    };
    const edge = new Set(floor.filter((index) => neighboursOf(map, index).some(isBeyond)));
    if (edge.size === 0) return [];
    return new Patch(map, map.boundsOf([...edge]), (index) => edge.has(index)).pieces().map((tiles) => {
      const middle = tiles[tiles.length >> 1];
      const beyond = neighboursOf(map, middle).find(isBeyond) ?? middle;
      return {
        at: middleOf(map.boundsOf(tiles)),
        width: tiles.length,
        inwards: moved(pointOf(map, middle), pointOf(map, beyond), -1),
      };
    });
  }
}

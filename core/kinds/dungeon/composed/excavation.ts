import {
  filledGrid,
  FLOOR,
  fromRows,
  indexOf,
  WALL,
  type Grid,
  type Point,
  type Rect,
} from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import { segmentRect, type Dungeon } from '../dungeon.ts';
import type { CarvedStyle } from '../style-names.ts';
import type { RoomSite } from './plan/sites.ts';

export const ROCK = -1;
export const WAY = -2;

export interface DugRoom {
  /** What its tiles have as their owner. */
  readonly number: number;
  readonly site: RoomSite;
  /** In tiles. Its axes run through the middle of this. */
  readonly rect: Rect;
  readonly name: string;
  readonly style: CarvedStyle;
  readonly tiles: number[];
}

/** The map while it is dug. It starts as rock, with the held segments in place. */
export interface Excavation extends Grid {
  /** By tile: a room's number, `WAY` or `ROCK`. */
  readonly owners: Int32Array;
  /** By tile: 1 in wall segments, in held ones and on the map's edge. */
  readonly frozen: Uint8Array;
  /** In tiles: the narrowest way and the thinnest wall that the design rules allow. */
  readonly leastWidth: number;
  readonly leastThickness: number;
}

export function startExcavation(dungeon: Dungeon, sites: readonly RoomSite[]): Excavation {
  const before = fromRows(dungeon.rows);
  const map = filledGrid(before, WALL);
  const frozen = new Uint8Array(map.cells.length).fill(1);
  for (const { segments, isHeld } of sites)
    for (const segment of segments)
      forEachInRect(map, segmentRect(dungeon, segment), (index, x, y) => {
        if (isHeld) map.cells[index] = before.cells[index];
        else if (x > 0 && y > 0 && x < map.width - 1 && y < map.height - 1) frozen[index] = 0;
      });
  const { width = 1, thickness = 1 } = dungeon.rules ?? {};
  return {
    ...map,
    frozen,
    owners: new Int32Array(frozen.length).fill(ROCK),
    leastWidth: width,
    leastThickness: thickness,
  };
}

export function dig({ cells, owners, frozen }: Excavation, index: number, owner: number): void {
  if (frozen[index] || owners[index] !== ROCK) return;
  cells[index] = FLOOR;
  owners[index] = owner;
}

export function canDig(map: Excavation, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x < map.width && y < map.height && !map.frozen[indexOf(map, { x, y })];
}

/** Whether a wall as thick as the rules ask would stand between a rectangle and all floor, but for that of two owners. */
export function keepsClear(
  map: Excavation,
  { x, y, width, height }: Rect,
  first = ROCK,
  second = ROCK,
): boolean {
  const { owners, leastThickness: margin } = map;
  const right = Math.min(map.width, x + width + margin);
  const bottom = Math.min(map.height, y + height + margin);
  for (let row = Math.max(0, y - margin); row < bottom; row++)
    for (let column = Math.max(0, x - margin); column < right; column++) {
      const owner = owners[row * map.width + column];
      if (owner !== ROCK && owner !== first && owner !== second) return false;
    }
  return true;
}

export function middleOf({ x, y, width, height }: Rect): Point {
  return { x: x + (width >> 1), y: y + (height >> 1) };
}

import { filledGrid, fromRows, WALL, type Grid, type Point, type Rect } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import { segmentRect, type Dungeon } from '../dungeon.ts';
import type { RoomSite } from './plan/sites.ts';

export interface DugRoom {
  readonly site: RoomSite;
  /** In tiles. Its axes run through the middle of this. */
  readonly rect: Rect;
  /** The middle of its chief space. It may lie between tiles. */
  readonly focus: Point;
  readonly name: string;
  /** Whether it has the order that ranks of enemies and pairs of chests need, or is a corridor, or neither. */
  readonly order: 'formal' | 'corridor' | 'loose';
  readonly tiles: readonly number[];
  /** Its tiles in its gates. */
  readonly doors: readonly number[];
}

/** The map while it is dug. It starts as rock, with the held segments in place. */
export interface Excavation extends Grid {
  /** By tile: 1 in wall segments, in held ones and on the map's edge. */
  readonly frozen: Uint8Array;
  /** By tile: 0 within the plots of free rooms. What is mended only there cannot open a way round a door. */
  readonly outsidePlots: Uint8Array;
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
  return { ...map, frozen, outsidePlots: new Uint8Array(frozen.length).fill(1) };
}

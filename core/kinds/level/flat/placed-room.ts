import {
  codeOf,
  copyGrid,
  FLOOR,
  indexOf,
  pointOf,
  WALL,
  type Grid,
  type Point,
  type Rect,
} from '../../../base/grid/grid.ts';
import type { Cell } from '../../kit/space.ts';
import { drawnPoint, orientedDirection, orientedPoint, orientedSize } from '../../kit/tiles/orientation.ts';
import { OUTSIDE, type TileRoomSet } from '../../kit/tiles/tile-room.ts';
import { tileShapeOf, type TileShape } from '../../kit/tiles/tile-shape.ts';
import type { Room } from '../level.ts';

/** A tile room where a level has it. Its tiles are known by their index in the drawing. */
export class PlacedRoom {
  readonly shape: TileShape;
  readonly room: Room;
  /** In the level's cells. */
  readonly rect: Rect;
  /** As it was drawn, with the doors in use open and the others walled up. */
  readonly grid: Grid;
  /** The tiles of the doors in use. */
  readonly doorTiles = new Set<number>();

  constructor(room: Room, shape: TileShape) {
    this.shape = shape;
    this.room = room;
    this.rect = { x: room.at[0], y: room.at[2], ...orientedSize(this.shape.grid, room) };
    this.grid = copyGrid(this.shape.closed);
  }

  cellOf(tile: number): Cell {
    const { x, y } = orientedPoint(pointOf(this.grid, tile), this.grid, this.room);
    return [x + this.rect.x, 0, y + this.rect.y];
  }

  pointOf([x, , z]: Cell): Point {
    return drawnPoint({ x: x - this.rect.x, y: z - this.rect.y }, this.grid, this.room);
  }

  /** Opens one tile's width of a door that leads out from a cell. Nothing opens where the room has no door. */
  open(cell: Cell, direction: number): void {
    const outer = indexOf(this.grid, this.pointOf(cell));
    for (const stretch of this.shape.stretches) {
      if (orientedDirection(stretch.direction, this.room) !== direction) continue;
      for (const tile of stretch.lanes.find(([first]) => first === outer) ?? []) {
        const drawn = this.shape.grid.cells[tile];
        // A ladder or a ledge that was drawn in a gap is there again.
        const isOwn = stretch.isGap && this.shape.genre.tiles.some(({ symbol }) => codeOf(symbol) === drawn);
        if (this.grid.cells[tile] === WALL) this.grid.cells[tile] = isOwn ? drawn : FLOOR;
        this.doorTiles.add(tile);
      }
    }
  }

  /** Visits each tile that is not outside, with its index in a grid that covers `area`. */
  eachTileIn(area: Rect, visit: (index: number, code: number, tile: number) => void): void {
    const { width, height, cells } = this.grid;
    const indexAt = (x: number, y: number): number => {
      const point = orientedPoint({ x, y }, this.grid, this.room);
      return (point.y + this.rect.y - area.y) * area.width + point.x + this.rect.x - area.x;
    };
    const first = indexAt(0, 0);
    const across = indexAt(1, 0) - first;
    const down = indexAt(0, 1) - first;
    const outside = codeOf(OUTSIDE);
    for (let y = 0, tile = 0; y < height; y++)
      for (let x = 0; x < width; x++, tile++)
        if (cells[tile] !== outside) visit(first + x * across + y * down, cells[tile], tile);
  }
}

export function placedRoomOf(room: Room, { rooms, genre }: TileRoomSet): PlacedRoom {
  return new PlacedRoom(room, tileShapeOf(rooms.find(({ name }) => name === room.volume) ?? rooms[0], genre));
}

export function rectAround(rects: readonly Rect[]): Rect {
  const least = (of: (rect: Rect) => number): number =>
    rects.reduce((low, rect) => Math.min(low, of(rect)), Infinity);
  const x = least((rect) => rect.x);
  const y = least((rect) => rect.y);
  return {
    x,
    y,
    width: -least((rect) => -rect.x - rect.width) - x,
    height: -least((rect) => -rect.y - rect.height) - y,
  };
}

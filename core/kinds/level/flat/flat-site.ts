import {
  codeOf,
  filledGrid,
  findCells,
  FLOOR,
  indexOf,
  type Grid,
  type Rect,
} from '../../../base/grid/grid.ts';
import { symbolsWithRole } from '../../../model/entity-types.ts';
import { directionBetween, opposite, sameCell, type Cell } from '../../kit/space.ts';
import { standingTiles } from '../../kit/tiles/side-reach.ts';
import { OUTSIDE, TASK_SPOT, type TileRoom } from '../../kit/tiles/tile-room.ts';
import { walkableCodes } from '../../kit/tiles/tile-shape.ts';
import { doorCells, Floorplan, nearestToMiddle, perBuilding } from '../floorplan.ts';
import type { FlatLevel, ObjectType } from '../level.ts';
import { placedRoomOf, rectAround, type PlacedRoom } from './placed-room.ts';
import { TileWalkways } from './tile-walkways.ts';

function placedRoomsOf({ rooms, doors, tiles }: FlatLevel): PlacedRoom[] {
  const placed = new Map(rooms.map((room) => [room.id, placedRoomOf(room, tiles)]));
  for (const door of doors.filter(({ jump }) => !jump)) {
    const direction = directionBetween(...door.cells);
    door.rooms.forEach((id, end) => {
      for (const cell of doorCells({ ...door, direction }, end))
        placed.get(id)?.open(cell, end === 0 ? direction : opposite(direction));
    });
  }
  return [...placed.values()];
}

/** A level of tile rooms put together. A cell is `[x, 0, y]`. */
export class FlatSite extends Floorplan {
  readonly rooms: readonly PlacedRoom[];
  /** The level's cells that `grid` covers. */
  readonly area: Rect;
  /** The rooms' own tiles, with the doors in use open. */
  readonly grid: Grid;
  readonly #overlaps: ReadonlyMap<number, number>;

  constructor(level: FlatLevel) {
    const rooms = placedRoomsOf(level);
    const area = rectAround(rooms.map(({ rect }) => rect));
    const grid = filledGrid(area, codeOf(OUTSIDE));
    const owners = new Int32Array(grid.cells.length).fill(-1);
    const overlaps = new Map<number, number>();
    rooms.forEach((room, owner) =>
      room.eachTileIn(area, (index, code) => {
        if (owners[index] >= 0) overlaps.set(owners[index], owner);
        owners[index] = owner;
        grid.cells[index] = code;
      }),
    );
    const box = { at: [area.x, 0, area.y] as const, width: area.width, height: 1, depth: area.height };
    const jumps = level.doors.flatMap(({ jump, cells }) => (jump ? [cells] : []));
    super(level, { box, owners, walkways: new TileWalkways(grid, box.at, level.tiles.genre, jumps) });
    this.rooms = rooms;
    this.area = area;
    this.grid = grid;
    this.#overlaps = overlaps;
  }

  /** A cell's index in `grid`. */
  indexOf([x, , z]: Cell): number {
    return indexOf(this.grid, { x: x - this.area.x, y: z - this.area.y });
  }

  cellsOf(room: number): Cell[] {
    const placed = this.rooms[room];
    const walkable = walkableCodes(placed.shape.genre);
    return findCells(placed.grid.cells, (code) => walkable[code] === 1).map((tile) => placed.cellOf(tile));
  }

  freeCellsOf(room: number): Cell[] {
    const placed = this.rooms[room];
    const pads = this.doorsOf[room].flatMap((door) => (this.doors[door].jump ? this.doors[door].cells : []));
    const standing = standingTiles(placed.shape);
    return findCells(placed.grid.cells, (code, tile) => code === FLOOR && standing[tile] === 1)
      .map((tile) => placed.cellOf(tile))
      .filter((cell) => !pads.some((pad) => sameCell(pad, cell)));
  }

  whyNotFree(cell: Cell): string {
    const placed = this.rooms[this.roomAt(cell)];
    const tile = indexOf(placed.grid, placed.pointOf(cell));
    if (placed.doorTiles.has(tile)) return 'Nothing stands in a doorway.';
    if (placed.grid.cells[tile] === FLOOR && !standingTiles(placed.shape)[tile])
      return 'The player cannot stand there.';
    return 'Something stands there already.';
  }

  /** Where the room has drawn such an object, or else on its task spot, or else near its middle and off its spawn points. */
  markSpot(room: number, type: ObjectType, isEmpty: (cell: Cell) => boolean): Cell | undefined {
    const placed = this.rooms[room];
    const { genre, grid } = placed.shape;
    const free = this.freeCellsOf(room);
    const empty = free.filter(isEmpty);
    const drawn = empty.map((cell) => String.fromCharCode(grid.cells[indexOf(grid, placed.pointOf(cell))]));
    const own = type === 'start' || type === 'goal' || type === 'key' ? symbolsWithRole(genre, type) : [];
    const choices = [own, [TASK_SPOT], ['.']].map((symbols) =>
      empty.filter((_, at) => symbols.includes(drawn[at])),
    );
    return nearestToMiddle(choices.find((cells) => cells.length > 0) ?? empty, free);
  }

  toDrawn(room: number, cell: Cell): Cell {
    const { x, y } = this.rooms[room].pointOf(cell);
    return [x, 0, y];
  }

  sourceOf(room: number): TileRoom {
    return this.rooms[room].shape.room;
  }

  /** Floor that a room's own walls shut off. */
  isScenery(room: number, cell: Cell): boolean {
    const placed = this.rooms[room];
    return placed.shape.floor[indexOf(placed.grid, placed.pointOf(cell))] === 0;
  }

  overlaps(): [number, number][] {
    return [...this.#overlaps];
  }
}

export const flatSiteOf = perBuilding((level: FlatLevel) => new FlatSite(level));

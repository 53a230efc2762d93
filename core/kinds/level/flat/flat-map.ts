import { codeOf, copyGrid, FLOOR, indexOf, toRows, WALL, withCells } from '../../../base/grid/grid.ts';
import { typeIdOf } from '../../../model/entity-types.ts';
import { tilesOf } from '../../../model/genre.ts';
import type { MapObject, TileMap } from '../../../model/tile-map.ts';
import { freeSymbol, OUTSIDE_LOOK } from '../../kit/tiles/room-genre.ts';
import { walkableCodes } from '../../kit/tiles/tile-shape.ts';
import { floorThumbnail } from '../../kit/tiles/tile-thumbnail.ts';
import { GATE_LOOKS, roomName, roomProperties } from '../describe.ts';
import { OBJECT_LOOKS } from '../entities.ts';
import type { FlatLevel, Room } from '../level.ts';
import { flatEntitiesOf } from './flat-entities.ts';
import { flatSiteOf } from './flat-site.ts';

const PLAIN_SYMBOLS = new Map(
  [...Object.entries(OBJECT_LOOKS), ...Object.entries(GATE_LOOKS)].map(([name, { symbol }]) => [
    `level-${name}`,
    symbol,
  ]),
);

/** An area for each room of a task. */
export function roomAreas(level: FlatLevel): MapObject[] {
  const { rooms, area, tasks } = flatSiteOf(level);
  return rooms.flatMap(({ rect }, room) =>
    tasks[room] < 0
      ? []
      : [
          {
            type: 'Room',
            name: roomName(level, room),
            ...rect,
            x: rect.x - area.x,
            y: rect.y - area.y,
            properties: roomProperties(level, room),
          },
        ],
  );
}

/** The level as one map, with a symbol for each type of entity. */
export function flatMapOf(level: FlatLevel): TileMap {
  const { genre } = level.tiles;
  const grid = copyGrid(flatSiteOf(level).grid);
  const tiles = [...tilesOf(genre), { ...OUTSIDE_LOOK, passable: false }];
  const symbols = new Map(genre.tiles.map((tile) => [typeIdOf(tile), tile.symbol]));
  const entities = flatEntitiesOf(level).map(({ room: _, door: __, drawnId, ...entity }) => {
    const { id, name, colour, icon } = entity.entityType;
    if (!symbols.has(id)) {
      const symbol = freeSymbol(PLAIN_SYMBOLS.get(id) ?? 'S', [...symbols.values()]);
      symbols.set(id, symbol || '.');
      if (symbol) tiles.push({ symbol, name, colour, icon, passable: true });
    }
    const { x, y, width = 1, height = 1 } = entity;
    for (let row = y; row < y + height && drawnId === undefined; row++)
      grid.cells.fill(
        codeOf(symbols.get(id) ?? '.'),
        indexOf(grid, { x, y: row }),
        indexOf(grid, { x: x + width, y: row }),
      );
    return entity;
  });
  return { name: '', rows: toRows(grid), tiles, objects: [...roomAreas(level), ...entities], properties: {} };
}

/** The rows of `flatMapOf`, with `#` for all that cannot be walked. */
function walkingRowsOf(level: FlatLevel): string[] {
  const { grid } = flatSiteOf(level);
  const walkable = walkableCodes(level.tiles.genre);
  return flatMapOf(level).rows.map((row, y) =>
    row.replace(/[^.#]/g, (symbol, x: number) => (walkable[grid.cells[y * grid.width + x]] ? symbol : '#')),
  );
}

/** A room of a flat level, with its template's name and its top left tile in the rows. */
export type FlatRoom = Room & { template: string; x: number; y: number; mirrored: boolean };

/** What a script needs of a flat level, and would otherwise have to work out from its rooms. */
export function flatFieldsOf(level: FlatLevel): { rows: string[]; rooms: FlatRoom[] } {
  const { area } = flatSiteOf(level);
  const rooms = level.rooms.map((room) => ({
    ...room,
    template: room.volume,
    x: room.at[0] - area.x,
    y: room.at[2] - area.y,
    mirrored: room.mirrored === true,
  }));
  return { rows: walkingRowsOf(level), rooms };
}

export function flatThumbnail(level: FlatLevel): string {
  const { grid } = flatSiteOf(level);
  const walkable = walkableCodes(level.tiles.genre);
  return floorThumbnail(
    withCells(
      grid,
      grid.cells.map((code) => (walkable[code] ? FLOOR : code === codeOf(OUTSIDE_LOOK.symbol) ? code : WALL)),
    ),
  );
}

import { codeOf, filledGrid, indexOf, toRows, type Grid, type Rect } from '../../../base/grid/grid.ts';
import { entityTilesOf } from '../../../model/entity-types.ts';
import { tilesOf } from '../../../model/genre.ts';
import type { TileMap } from '../../../model/tile-map.ts';
import { OUTSIDE_LOOK } from '../../kit/tiles/room-genre.ts';
import { OUTSIDE } from '../../kit/tiles/tile-room.ts';
import { taskNames } from '../../mission/mission.ts';
import { roomProperties } from '../describe.ts';
import type { FlatLevel } from '../level.ts';
import { flatEntitiesOf, type FlatEntity } from './flat-entities.ts';
import { flatMapOf } from './flat-map.ts';
import { flatSiteOf } from './flat-site.ts';
import { rectAround, type PlacedRoom } from './placed-room.ts';

/** A room, or a whole dug corridor: what a world has one map for. */
export interface LevelPart {
  readonly name: string;
  /** The indices of its rooms. */
  readonly rooms: readonly number[];
  /** Left out for a dug corridor. */
  readonly placed?: PlacedRoom;
  /** In the tiles of the level's grid. */
  readonly rect: Rect;
  /** Its own tiles, with whatever belongs to others as outside. */
  readonly grid: Grid;
  /** In the part's own tiles. */
  readonly entities: readonly FlatEntity[];
}

function roomGroups(level: FlatLevel): number[][] {
  const site = flatSiteOf(level);
  const isDug = (room: number): boolean => site.sourceOf(room).isDug === true;
  const taken = new Set<number>();
  return [...level.rooms.keys()].flatMap((first) => {
    if (taken.has(first)) return [];
    const group = new Set([first]);
    for (const room of isDug(first) ? group : [])
      for (const next of site.doorsOf[room].flatMap((door) => site.doors[door].rooms))
        if (isDug(next)) group.add(next);
    for (const room of group) taken.add(room);
    return [[...group]];
  });
}

export function partsOf(level: FlatLevel): LevelPart[] {
  const site = flatSiteOf(level);
  const names = taskNames(level.mission);
  const entities = flatEntitiesOf(level);
  let corridors = 0;
  return roomGroups(level).map((rooms) => {
    const area = rectAround(rooms.map((room) => site.rooms[room].rect));
    const grid = filledGrid(area, codeOf(OUTSIDE));
    for (const room of rooms) site.rooms[room].eachTileIn(area, (index, code) => (grid.cells[index] = code));
    const rect = { ...area, x: area.x - site.area.x, y: area.y - site.area.y };
    return {
      name: names[site.tasks[rooms[0]]] ?? `Corridor ${++corridors}`,
      rooms,
      placed: site.sourceOf(rooms[0]).isDug ? undefined : site.rooms[rooms[0]],
      rect,
      grid,
      entities: entities
        .filter(({ room }) => rooms.includes(room))
        .map((one) => ({ ...one, x: one.x - rect.x, y: one.y - rect.y })),
    };
  });
}

/** A part's walls and ground, with no entities and with wall all round it. */
export function groundMapOf({ tiles: { genre } }: FlatLevel, { name, grid }: LevelPart): TileMap {
  const things = entityTilesOf(genre).filter(({ terrain, passage }) => !terrain && passage !== 'up');
  const groundOf = (symbol: string): string => {
    const thing = things.find((tile) => tile.symbol === symbol);
    return symbol === OUTSIDE || thing?.passage === 'solid' ? '#' : thing ? '.' : symbol;
  };
  const rows = toRows(grid).map((row) => row.replace(/[^.#]/g, groundOf));
  return { name, rows, tiles: tilesOf(genre), objects: [], properties: {} };
}

/** Each part as a map of its own, with its place among its properties. */
export function partMapsOf(level: FlatLevel, parts: readonly LevelPart[]): TileMap[] {
  const whole = flatMapOf(level);
  return parts.map(({ name, rooms, rect, grid, entities, placed }) => ({
    name,
    rows: whole.rows
      .slice(rect.y, rect.y + rect.height)
      .map((row, y) =>
        row
          .slice(rect.x, rect.x + rect.width)
          .replace(/./g, (symbol, x: number) =>
            grid.cells[indexOf(grid, { x, y })] === codeOf(OUTSIDE) ? OUTSIDE_LOOK.symbol : symbol,
          ),
      ),
    tiles: whole.tiles,
    objects: entities,
    properties: { ...(placed && roomProperties(level, rooms[0])), worldX: rect.x, worldY: rect.y },
  }));
}

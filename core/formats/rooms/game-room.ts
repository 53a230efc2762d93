import { codeOf, contains, FLOOR, fromRows, indexOf, toRows, WALL, type Grid } from '../../base/grid/grid.ts';
import { stepsFrom } from '../../base/grid/steps.ts';
import { OUTSIDE, tileRoomOf, type RoomFile, type TileRoom } from '../../kinds/kit/tiles/tile-room.ts';
import { genreOf } from '../../kinds/sketch/sketch.ts';
import { typeIdOf } from '../../model/entity-types.ts';
import type { Genre } from '../../model/genre.ts';
import type { MapArt } from '../../model/map-art.ts';
import type { FileLevel } from '../shared/format.ts';
import type { GameMap } from '../shared/game-map.ts';
import { markersOf } from './markers.ts';

/** By tile: 1 where nothing is drawn. */
function blankTiles(grid: Grid, { layers, tileSize }: MapArt): Uint8Array {
  const blank = new Uint8Array(grid.cells.length).fill(1);
  for (const { target } of layers.flatMap((layer) =>
    layer.tilesIn({ x: 0, y: 0, width: grid.width, height: grid.height }),
  )) {
    const x = Math.floor((target.x + target.width / 2) / tileSize.width);
    const y = Math.floor((target.y + target.height / 2) / tileSize.height);
    if (contains(grid, { x, y })) blank[indexOf(grid, { x, y })] = 0;
  }
  return blank;
}

/** Marks as outside the blank tiles that reach the map's edge, unless they are the room's own floor or air. */
function cutOutline(grid: Grid, blank: Uint8Array): void {
  const { width, height, cells } = grid;
  const hasDrawnWalls = cells.some((code, tile) => code === WALL && !blank[tile]);
  const isEmpty = (tile: number): boolean =>
    blank[tile] === 1 && (cells[tile] === FLOOR || (hasDrawnWalls && cells[tile] === WALL));
  const isAtEdge = (tile: number): boolean =>
    tile < width || tile >= width * (height - 1) || (tile + 1) % width < 2;
  const steps = stepsFrom(
    grid,
    [...cells.keys()].filter((tile) => isAtEdge(tile) && isEmpty(tile)),
    isEmpty,
  );
  const count = (isOutside: boolean): number =>
    cells.filter((code, tile) => code === FLOOR && steps[tile] >= 0 === isOutside).length;
  // A gap in the wall lets the flood into a room whose floor is not drawn.
  const isFlooded = 4 * count(false) < count(true);
  if (!isFlooded) steps.forEach((distance, tile) => distance >= 0 && (cells[tile] = codeOf(OUTSIDE)));
}

/** Marks as outside the ground that is drawn beyond a room's walls: it reaches a corner of the map and holds nothing. */
function cutSurroundings(grid: Grid): void {
  const { width, cells } = grid;
  const isOpen = (tile: number): boolean => cells[tile] !== WALL && cells[tile] !== codeOf(OUTSIDE);
  for (const corner of [0, width - 1, cells.length - width, cells.length - 1]) {
    if (!isOpen(corner)) continue;
    const steps = stepsFrom(grid, [corner], isOpen);
    const isBare = cells.every((code, tile) => steps[tile] < 0 || code === FLOOR);
    const hasOtherFloor = cells.some((_, tile) => steps[tile] < 0 && isOpen(tile));
    if (isBare && hasOtherFloor)
      steps.forEach((distance, tile) => distance >= 0 && (cells[tile] = codeOf(OUTSIDE)));
  }
}

/** One level of a Tiled or LDtk file as a room, in the symbols of `genre`, which holds all its types. */
export function gameRoomOf(
  name: string,
  level: FileLevel,
  map: GameMap,
  genre: Genre,
  link: Pick<RoomFile, 'files' | 'level'>,
): TileRoom {
  const { sketch } = map;
  const symbols = new Map(
    genreOf(sketch).tiles.map((tile) => [
      tile.symbol,
      genre.tiles.find((own) => typeIdOf(own) === typeIdOf(tile))?.symbol,
    ]),
  );
  const logic = fromRows(
    sketch.rows.map((row) => row.replace(/[^.#]/g, (symbol) => symbols.get(symbol) ?? '.')),
  );
  const art = map.art();
  const file = level.read({});
  const blank = blankTiles(logic, art);
  const marked = (grid: Grid): ReturnType<typeof markersOf> | undefined =>
    'cells' in file ? markersOf(level, file, grid, genre) : undefined;
  cutOutline(logic, blank);
  if (genre.jump === 0) cutSurroundings(logic);
  const { grid = logic, doors = [], spawnTypes = [], ids = [] } = marked(logic) ?? {};
  const rows = toRows(grid);
  const entities = sketch.entities?.filter(({ id }) => !ids.includes(id)) ?? [];
  return {
    ...tileRoomOf(name, rows),
    ...(entities.length > 0 && { entities }),
    ...(doors.length > 0 && { doors }),
    ...(spawnTypes.length > 0 && { spawnTypes }),
    file: { ...link, rows, markers: ids, tileSize: art.tileSize, ...(map.isGuessed && { isGuessed: true }) },
  };
}

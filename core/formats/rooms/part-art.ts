import { codeOf, contains, indexOf, pointOf, type Grid, type Rect, type Size } from '../../base/grid/grid.ts';
import { ELSEWHERE } from '../../base/tiling/retiler.ts';
import { orientedSize, type Orientation } from '../../kinds/kit/tiles/orientation.ts';
import { OUTSIDE } from '../../kinds/kit/tiles/tile-room.ts';
import { groundMapOf, type LevelPart } from '../../kinds/level/flat/parts.ts';
import type { PlacedRoom } from '../../kinds/level/flat/placed-room.ts';
import { genreOf } from '../../kinds/sketch/sketch.ts';
import { entityTilesOf } from '../../model/entity-types.ts';
import type { ArtTile } from '../../model/map-art.ts';
import { baseNameOf } from '../shared/file-names.ts';
import type { EditedMap } from '../shared/game-map.ts';
import { DOOR_LAYER } from './markers.ts';
import { doorGrounds, editedRoom, hasArt, type OpenedRoom, type RoomFiles } from './room-files.ts';

/** The tiles of one layer of a part, in the part's own pixels. Each image is named by `imageKey`. */
export interface PartLayer {
  readonly name: string;
  readonly tiles: readonly ArtTile[];
}

type Flips = Pick<ArtTile, 'flipX' | 'flipY' | 'flipDiagonal'>;

/** Tells apart images of the same name in different rooms' folders. */
function imageKey(asset: string, path: string): string {
  return `${asset}/${baseNameOf(path)}`;
}

export function assetOfImage(key: string): string {
  return key.slice(0, key.indexOf('/'));
}

/** Where a box lands, in a room of this size. Any unit will do. */
export function orientedBox(box: Rect, size: Size, { turns, mirrored }: Orientation): Rect {
  if (mirrored) return orientedBox({ ...box, x: size.width - box.x - box.width }, size, { turns });
  if (turns === 0) return box;
  const turned = { x: size.height - box.y - box.height, y: box.x, width: box.height, height: box.width };
  return orientedBox(turned, orientedSize(size, { turns: 1 }), { turns: turns - 1 });
}

export function orientedFlips(
  { flipX, flipY, flipDiagonal }: Flips,
  { turns, mirrored }: Orientation,
): Flips {
  if (mirrored) return orientedFlips({ flipX: !flipX, flipY, flipDiagonal }, { turns });
  if (turns === 0) return { flipX, flipY, flipDiagonal };
  return orientedFlips({ flipX: !flipY, flipY: flipX, flipDiagonal: !flipDiagonal }, { turns: turns - 1 });
}

/** Whether the middle of a box, in pixels, lies on one of a part's own tiles. */
export function liesOn(grid: Grid, { x, y, width, height }: Rect, tileSize: Size): boolean {
  const tile = {
    x: Math.floor((x + width / 2) / tileSize.width),
    y: Math.floor((y + height / 2) / tileSize.height),
  };
  return contains(grid, tile) && grid.cells[indexOf(grid, tile)] !== codeOf(OUTSIDE);
}

function withoutEntities({ map: { sketch } }: OpenedRoom, { rows }: EditedMap): EditedMap {
  const symbols = entityTilesOf(genreOf(sketch)).flatMap(({ symbol, fields }) => (fields ? symbol : []));
  return {
    rows: rows.map((row) => row.replace(/[^.#]/g, (symbol) => (symbols.includes(symbol) ? '.' : symbol))),
    entities: [],
  };
}

/** All that a room's file shows for a map, in pixels of the map. */
function layersOf(room: OpenedRoom, map: EditedMap): PartLayer[] {
  const art = room.map.art();
  art.update(map);
  const cells = { x: 0, y: 0, width: map.rows[0].length, height: map.rows.length };
  return art.layers
    .filter(({ name }) => !DOOR_LAYER.test(name))
    .map((layer) => ({
      name: layer.name,
      tiles: layer.tilesIn(cells).flatMap((tile) => {
        const asset = room.assetAt(tile.image);
        return asset ? [{ ...tile, image: imageKey(asset, tile.image) }] : [];
      }),
    }));
}

/** A room as it was drawn, with its doors as `placed` has them and with none of its entities. */
export function drawnLayersOf(
  room: OpenedRoom,
  placed: Pick<PlacedRoom, 'shape' | 'grid'>,
  { width, height }: Size,
): PartLayer[] {
  const layers = layersOf(room, withoutEntities(room, editedRoom(placed, room.map))).map(
    ({ name, tiles }) => ({ name, tiles: [...tiles] }),
  );
  const cornerOf = (tile: number): { x: number; y: number } => ({
    x: pointOf(placed.grid, tile).x * width,
    y: pointOf(placed.grid, tile).y * height,
  });
  const lowestAt = (tile: number): { tiles: ArtTile[]; found: ArtTile } | undefined => {
    const { x, y } = cornerOf(tile);
    return layers
      .flatMap(({ tiles }) =>
        tiles.filter(({ target }) => target.x === x && target.y === y).map((found) => ({ tiles, found })),
      )
      .at(0);
  };
  for (const [door, inside] of doorGrounds(placed)) {
    const ground = lowestAt(inside);
    const { x, y } = cornerOf(door);
    if (ground?.tiles.every(({ target }) => target.x !== x || target.y !== y))
      ground.tiles.push({ ...ground.found, target: { ...ground.found.target, x, y } });
  }
  return layers;
}

/**
 * A part in the rooms' own art, with none of its entities. With `mayTurn` false, a room that lies on its side is drawn
 * anew from its walls, for a format whose tiles cannot be turned.
 */
export function partArt(files: RoomFiles, part: LevelPart, mayTurn = true): PartLayer[] {
  const { placed, grid } = part;
  const { tileSize } = files;
  const isOwn = (layer: PartLayer): PartLayer => ({
    ...layer,
    tiles: layer.tiles.filter(({ target }) => liesOn(grid, target, tileSize)),
  });
  if (!placed || !hasArt(placed.shape.room) || (!mayTurn && placed.room.turns & 1))
    return layersOf(files.model, { rows: groundMapOf(files.level, part).rows, origin: ELSEWHERE }).map(isOwn);

  const room = files.open(placed.shape.room);
  const size = { width: placed.grid.width * tileSize.width, height: placed.grid.height * tileSize.height };
  const oriented = (tile: ArtTile): ArtTile => ({
    ...tile,
    ...orientedFlips(tile, placed.room),
    target: orientedBox(tile.target, size, placed.room),
  });
  return drawnLayersOf(room, placed, tileSize).map(({ name, tiles }) =>
    isOwn({ name, tiles: tiles.map(oriented) }),
  );
}

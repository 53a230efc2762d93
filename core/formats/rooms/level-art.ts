import type { Rect, Size } from '../../base/grid/grid.ts';
import { groupBy } from '../../base/group-by.ts';
import type { TileShape } from '../../kinds/kit/tiles/tile-shape.ts';
import { partsOf } from '../../kinds/level/flat/parts.ts';
import type { FlatLevel } from '../../kinds/level/level.ts';
import type { Assets } from '../../model/asset.ts';
import type { ArtTile, MapArt } from '../../model/map-art.ts';
import { assetOfImage, drawnLayersOf, partArt, type PartLayer } from './part-art.ts';
import { openRoom, roomFilesOf } from './room-files.ts';

/** Art that never changes, with the assets behind the names of its images. */
export interface StillArt {
  readonly art: MapArt;
  readonly images: ReadonlyMap<string, string>;
}

function stillArtOf(layers: readonly PartLayer[], tileSize: Size): StillArt {
  const meets = ({ target }: ArtTile, { x, y, width, height }: Rect): boolean =>
    target.x < (x + width) * tileSize.width &&
    target.y < (y + height) * tileSize.height &&
    target.x + target.width > x * tileSize.width &&
    target.y + target.height > y * tileSize.height;
  const merged = [...groupBy(layers, ({ name }) => name)].map(([name, own]) => ({
    name,
    tiles: own.flatMap(({ tiles }) => tiles),
  }));
  return {
    art: {
      tileSize,
      layers: merged.map(({ name, tiles }) => ({
        name,
        tilesIn: (cells) => tiles.filter((tile) => meets(tile, cells)),
      })),
      update: () => null,
      undrawable: () => [],
    },
    images: new Map(merged.flatMap(({ tiles }) => tiles).map(({ image }) => [image, assetOfImage(image)])),
  };
}

/** A flat level's rooms and corridors without their entities, in the tiles of its grid. Nothing if no room has art. */
export function levelArtOf(level: FlatLevel, assets: Assets): StillArt | undefined {
  const files = roomFilesOf(level, assets);
  if (!files) return undefined;
  const { width, height } = files.tileSize;
  const layers = partsOf(level).flatMap((part) =>
    partArt(files, part).map(({ name, tiles }) => ({
      name,
      tiles: tiles.map((tile) => ({
        ...tile,
        target: {
          ...tile.target,
          x: tile.target.x + part.rect.x * width,
          y: tile.target.y + part.rect.y * height,
        },
      })),
    })),
  );
  return stillArtOf(layers, files.tileSize);
}

/** A room with its doors walled up, and without its entities. Nothing if it has no art. */
export function roomArtOf(shape: TileShape, assets: Assets): StillArt | undefined {
  const { room, genre, closed } = shape;
  const tileSize = room.file?.tileSize;
  if (!tileSize) return undefined;
  return stillArtOf(
    drawnLayersOf(openRoom(room, genre, assets), { shape, grid: closed }, tileSize),
    tileSize,
  );
}

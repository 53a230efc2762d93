import type { Size } from '../../../base/grid/grid.ts';
import type { TileMap } from '../../../model/tile-map.ts';
import { nameOfPart, stemOf } from '../../shared/file-names.ts';
import type { OutputFile } from '../../shared/output-file.ts';
import { jsonBytes } from '../../syntax/write-json.ts';

export function mapNamesInWorld(maps: readonly TileMap[], name: string, ending: string): string[] {
  return maps.map((map, position) =>
    nameOfPart(`${stemOf(name)}.${ending}`, map.name || String(position + 1)),
  );
}

/** A Tiled world, in which each map lies at its `worldX` and `worldY`. `tile` is in pixels. */
export function worldFile(
  name: string,
  maps: readonly TileMap[],
  fileNames: readonly string[],
  tile: Size,
): OutputFile {
  const placed = maps.map(({ rows, properties: { worldX = 0, worldY = 0 } }, position) => ({
    fileName: fileNames[position],
    x: Number(worldX) * tile.width,
    y: Number(worldY) * tile.height,
    width: rows[0].length * tile.width,
    height: rows.length * tile.height,
  }));
  return { name, bytes: jsonBytes({ type: 'world', onlyShowAdjacentMaps: false, maps: placed }) };
}

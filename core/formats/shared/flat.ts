import { InputError } from '../../base/errors.ts';
import { kindOf, tileMapsOf, type DocumentBody } from '../../documents/documents.ts';
import type { TileMap } from '../../model/tile-map.ts';
import { nameOfPart } from './file-names.ts';
import type { OutputFile } from './format.ts';

export function liesFlat(body: DocumentBody): boolean {
  return kindOf(body).tileMaps !== undefined;
}

export function mapsToWrite(body: DocumentBody, name: string): TileMap[] {
  const maps = tileMapsOf(body);
  if (maps.length > 0 && maps.every(({ rows }) => rows[0]?.length > 0)) return maps;
  throw new InputError(`${name}: this ${body.kind} has no tiles to write yet.`);
}

/** For each map of a document: the first is `name`, and the others are its parts. */
export function fileNamesOf(maps: readonly TileMap[], name: string): string[] {
  return maps.map((map, position) =>
    position === 0 ? name : nameOfPart(name, map.name || String(position + 1)),
  );
}

export function filePerMap(
  maps: readonly TileMap[],
  name: string,
  write: (map: TileMap) => Uint8Array,
): OutputFile[] {
  return fileNamesOf(maps, name).map((own, position) => ({ name: own, bytes: write(maps[position]) }));
}

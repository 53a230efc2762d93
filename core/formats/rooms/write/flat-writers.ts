import { freeName } from '../../../base/words.ts';
import type { DocumentBody } from '../../../documents/documents.ts';
import { partMapsOf, partsOf, type LevelPart } from '../../../kinds/level/flat/parts.ts';
import { isFlat, type FlatLevel } from '../../../kinds/level/level.ts';
import { tilesetImages } from '../../png/write.ts';
import { extensionOf, nameOfPart, stemOf } from '../../shared/file-names.ts';
import type { Format, OutputFile, WriteOptions } from '../../shared/format.ts';
import { DEFAULT_TILE_SIZE } from '../../shared/layout.ts';
import { jsonBytes } from '../../syntax/write-json.ts';
import { tmxBytes } from '../../tiled/write.ts';
import { hasArt, roomFilesOf } from '../room-files.ts';
import { ldtkGameWorld } from './ldtk-game.ts';
import { ldtkWorld } from './ldtk-world.ts';
import { packFilesInArt, packWorld } from './pack-writers.ts';
import { TiledLevel } from './tiled-level.ts';
import { composedTmj, composedTmx } from './tiled-text.ts';

/** File names are cut to a length, within which they must differ. */
const MAX_PART_NAME = 48;

function tiledWorld(
  level: FlatLevel,
  name: string,
  { assets = new Map(), tileSize = DEFAULT_TILE_SIZE }: WriteOptions,
): OutputFile[] {
  const files = roomFilesOf(level, assets);
  const tiled = files && new TiledLevel(files, assets);
  const parts: readonly LevelPart[] = tiled?.parts ?? partsOf(level);
  const plain = tiled ? [] : partMapsOf(level, parts);
  const contents =
    tiled?.parts.map((part) => composedTmx(tiled.compose([part]))) ??
    plain.map((map) => tmxBytes(map, tileSize));
  const { width: across = tileSize, height: down = tileSize } = files?.tileSize ?? {};
  const taken = new Set<string>();
  const maps = parts.map(({ name: part, rect }) => {
    const fileOf = (wanted: string): string => nameOfPart(`${stemOf(name)}.tmx`, wanted);
    const fileName = fileOf(freeName(part, (one) => taken.has(fileOf(one)), MAX_PART_NAME));
    taken.add(fileName);
    return {
      fileName,
      x: rect.x * across,
      y: rect.y * down,
      width: rect.width * across,
      height: rect.height * down,
    };
  });
  return [
    { name, bytes: jsonBytes({ type: 'world', onlyShowAdjacentMaps: false, maps }) },
    ...maps.map(({ fileName }, at) => ({ name: fileName, bytes: contents[at] })),
    ...(tiled?.sideFiles ?? tilesetImages(plain.slice(0, 1), tileSize)),
  ];
}

export const worldFormat: Format = {
  name: 'Tiled world',
  extensions: ['world'],
  writer: {
    purpose: 'A Tiled map for each room, or each level of a pack',
    accepts: (body) => body.kind === 'pack' || (body.kind === 'level' && isFlat(body)),
    write(body, name, options) {
      if (body.kind === 'pack') return packWorld(body, name, options);
      return body.kind === 'level' && isFlat(body) ? tiledWorld(body, name, options) : [];
    },
  },
};

/** The files for a flat level as an LDtk world, or as a Tiled map in the rooms' own art. Nothing where a format's usual writer serves. */
export function flatLevelFiles(
  body: DocumentBody,
  name: string,
  options: WriteOptions,
): OutputFile[] | undefined {
  if (body.kind === 'pack') return packFilesInArt(body, name, options);
  if (body.kind !== 'level' || !isFlat(body)) return undefined;
  const { assets = new Map<string, Uint8Array>(), tileSize = DEFAULT_TILE_SIZE } = options;
  const ending = extensionOf(name);
  if (!['tmx', 'tmj', 'ldtk'].includes(ending)) return undefined;
  const files = roomFilesOf(body, assets);
  if (ending === 'ldtk') {
    const projects = new Set(body.tiles.rooms.filter(hasArt).map(({ file }) => file?.files[0].asset));
    const isOneProject = files && projects.size === 1 && extensionOf(files.model.files[0].path) === 'ldtk';
    return isOneProject ? ldtkGameWorld(files, name, assets) : ldtkWorld(body, files, name, tileSize, assets);
  }
  if (!files) return undefined;
  const tiled = new TiledLevel(files, assets);
  return [
    { name, bytes: (ending === 'tmx' ? composedTmx : composedTmj)(tiled.compose(tiled.parts)) },
    ...tiled.sideFiles,
  ];
}

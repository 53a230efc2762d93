import { validated } from '../../base/validate.ts';
import type { TileMap } from '../../model/tile-map.ts';
import { tilesetImages } from '../png/write.ts';
import { filePerMap, liesFlat, mapsToWrite } from '../shared/flat.ts';
import { type FileLevel, type Format, type SourceFile, type Writer } from '../shared/format.ts';
import { DEFAULT_TILE_SIZE } from '../shared/layout.ts';
import { fromXml } from './file/from-xml.ts';
import { mapSchema } from './file/schema.ts';
import { tiledGameMap } from './game-map.ts';
import { readTiled } from './read/read.ts';
import { tmjBytes, tmxBytes } from './write.ts';

function open(content: object, file: SourceFile): FileLevel[] {
  const map = validated(mapSchema, content, file.name);
  const read: FileLevel['read'] = (choice) => {
    const { grid, losses } = readTiled(file, map, choice);
    return { ...grid, notes: [...grid.notes, ...losses] };
  };
  return [{ name: '', read, gameMap: (options) => tiledGameMap(file, map, options) }];
}

function writerOf(purpose: string, bytesOf: (map: TileMap, side: number) => Uint8Array): Writer {
  return {
    purpose,
    tileSizeFor: () => DEFAULT_TILE_SIZE,
    accepts: liesFlat,
    isSecondChoice: ({ kind }) => kind === 'pack',
    write(body, name, { tileSize = DEFAULT_TILE_SIZE }) {
      const maps = mapsToWrite(body, name);
      return [...filePerMap(maps, name, (map) => bytesOf(map, tileSize)), ...tilesetImages(maps, tileSize)];
    },
  };
}

export const tmxFormat: Format = {
  name: 'Tiled map',
  extensions: ['tmx'],
  signature: /^\s*<(\?xml|!DOCTYPE|!--|map\s|tileset\s|template>)/,
  open: (file) => open(fromXml(file, 'map'), file),
  writer: writerOf('For Tiled, and Godot and Unity importers', tmxBytes),
};

export const tmjFormat: Format = {
  name: 'Tiled JSON',
  extensions: ['tmj'],
  openJson: (json, file) => ('layers' in json && 'tilewidth' in json ? open(json, file) : undefined),
  writer: writerOf('For Tiled and Phaser', tmjBytes),
};

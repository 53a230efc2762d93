import { tileMapsOf } from '../../documents/documents.ts';
import { filePerMap, liesFlat, mapsToWrite } from '../shared/flat.ts';
import { oneLevel, type Format } from '../shared/format.ts';
import { readPng } from './read.ts';
import { pictureBytes, usualTileSize } from './write.ts';

export const pngFormat: Format = {
  name: 'PNG image',
  extensions: ['png'],
  signature: /^PNG\r\n/,
  open: (file) => oneLevel((choice) => readPng(file, choice)),
  writer: {
    purpose: 'A picture, or data at one pixel a tile',
    tileSizeFor: (body) => usualTileSize(tileMapsOf(body)[0]?.rows ?? []),
    accepts: liesFlat,
    write: (body, name, { tileSize }) =>
      filePerMap(mapsToWrite(body, name), name, (map) => pictureBytes(map, name, tileSize)),
  },
};

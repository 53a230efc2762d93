import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { freeName } from '../../core/base/words.ts';
import { starterGame } from '../../core/catalogue/starter-game/documents.ts';
import { starterRoomDocuments } from '../../core/catalogue/starter-game/rooms.ts';
import { starterDocuments } from '../../core/catalogue/starter.ts';
import { makeFolder, writeFilesSafely } from './files.ts';
import type { Library } from './library.ts';
import { LinkPlaces } from './links/link-places.ts';

/** A project of the worked examples. Its linked map gets real files in the library, so that Write back can be tried. */
export function createStarterProject(library: Library, name: string): string {
  const { files, assets, map, genre } = starterGame();
  const rooms = starterRoomDocuments();
  const all = new Map([...assets, ...rooms.assets]);
  const documents = [map, ...starterDocuments(), ...rooms.documents, genre].map((document) => ({
    assets: all,
    ...document,
  }));
  const project = library.create(name, documents);
  const folder = freeName(join(library.folder, 'Starter game'), existsSync);
  makeFolder(folder);
  const [path] = writeFilesSafely(folder, files);
  new LinkPlaces(library.folder).put({ project, id: map.id, path });
  return project;
}

import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../../core/base/errors.ts';
import { ROOM_ENDINGS } from '../../../core/formats/links/endings.ts';
import { gameFilesOf, type GameFile } from '../../../core/formats/links/game-files.ts';
import { extensionOf } from '../../../core/formats/shared/file-names.ts';
import type { SourceFile } from '../../../core/formats/shared/format.ts';
import type { Link } from '../../../core/model/link.ts';
import type { LiveRooms } from '../../link-api.ts';
import { readDiskFiles } from './disk-files.ts';

const isRoomFile = (name: string): boolean => ROOM_ENDINGS.includes(extensionOf(name));

function roomFilesOf(file: SourceFile): GameFile[] {
  return extensionOf(file.name) === 'txt'
    ? [{ path: basename(file.name), bytes: file.bytes }]
    : gameFilesOf(file);
}

/** The folder that a kit's rooms are linked from. A file is read again only when it or one that it names has changed. */
export class RoomFolder {
  readonly #folder: string;
  readonly #store: (bytes: Uint8Array) => unknown;
  readonly #read = new Map<string, { files: Link['files']; isStale: () => boolean }>();

  /** `picked` is the folder, or a room file in it. `store` gives an asset to the project. */
  constructor(picked: string, store: (bytes: Uint8Array) => unknown) {
    this.#folder = isRoomFile(picked) ? dirname(picked) : picked;
    this.#store = store;
  }

  /** Only what the folder itself lists is opened, whatever `names` say. */
  poll(names?: readonly string[]): LiveRooms {
    const folder = this.#folder;
    let listed: string[];
    try {
      listed = readdirSync(folder).filter(isRoomFile).sort();
    } catch {
      return { folder, rooms: [], failures: [`${folder}: the folder cannot be read.`] };
    }
    const failures: string[] = [];
    const rooms = (names ?? listed).flatMap((name) => {
      try {
        if (!listed.includes(name)) throw new InputError(`${name} is not in ${folder}.`);
        return [this.#filesOf(name)];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        failures.push(error.message);
        return [];
      }
    });
    return { folder, rooms, failures };
  }

  #filesOf(name: string): Link['files'] {
    const known = this.#read.get(name);
    if (known && !known.isStale()) return known.files;
    const disk = readDiskFiles(join(this.#folder, name), roomFilesOf);
    for (const { bytes } of disk.files) this.#store(bytes);
    const files = disk.files.map(({ path, asset }) => ({ path, asset }));
    this.#read.set(name, { files, isStale: disk.isStale });
    return files;
  }
}

import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { InputError } from '../../../core/base/errors.ts';
import { isMapPath } from '../../../core/formats/links/endings.ts';
import { gameFilesOf, type GameFile } from '../../../core/formats/links/game-files.ts';
import { extensionOf } from '../../../core/formats/shared/file-names.ts';
import type { SourceFile } from '../../../core/formats/shared/format.ts';
import { makeFolder, readSourceFile, writeFilesSafely } from '../files.ts';
import { hashOf } from '../hash.ts';

/** A game's file and those that it names, as they were on disk at one moment. */
export interface DiskFiles {
  readonly files: readonly (GameFile & { readonly asset: string })[];
  /** Whether any has changed since, or one that was missing has appeared. */
  readonly isStale: () => boolean;
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return [ino, size, mtimeNs, ctimeNs].join();
  } catch {
    return 'missing';
  }
}

export function readDiskFiles(path: string, filesOf = gameFilesOf): DiskFiles {
  // Each stamp is taken before its file is read, so that a write in between shows as a change.
  const stamps = new Map([[path, stampOf(path)]]);
  const watched = (file: SourceFile): SourceFile => ({
    ...file,
    beside(other) {
      const full = resolve(dirname(file.name), other);
      if (!stamps.has(full)) stamps.set(full, stampOf(full));
      const found = file.beside?.(other);
      return found && watched(found);
    },
  });
  const files = filesOf(watched(readSourceFile(path)));
  return {
    files: files.map((file) => ({ ...file, asset: hashOf(file.bytes) })),
    isStale: () => [...stamps].some(([file, stamp]) => stampOf(file) !== stamp),
  };
}

export interface GameFileChange extends GameFile {
  /** The hash that the file must still have, or null if it must not exist. */
  readonly from: string | null;
}

/** Replaces only map files that the linked file itself names, and makes new ones only within its folder. */
export function writeDiskFiles(linked: string, changes: readonly GameFileChange[]): string[] {
  const folder = dirname(linked);
  const { files } = readDiskFiles(linked);
  const placed = changes.map(({ path, from, bytes }) => {
    const full = resolve(folder, path);
    const name = relative(folder, full);
    const isOutside = isAbsolute(name) || name.split(/[\\/]/)[0] === '..';
    const known = files.find((file) => file.path === path);
    const isNewWorld = from === null && extensionOf(path) === 'world';
    if (!(isMapPath(path) || isNewWorld) || (from === null ? isOutside : !known))
      throw new InputError(`${path}: this is no map file of ${linked}, so nothing was written.`);
    if (from === null && existsSync(full))
      throw new InputError(`${full}: this file exists, so nothing was written. Choose another name.`);
    if (known && known.asset !== from)
      throw new InputError(
        `${full}: the file has just been changed by another program, so nothing was written.`,
      );
    return { name, bytes };
  });
  for (const { name } of placed) makeFolder(dirname(resolve(folder, name)));
  return writeFilesSafely(folder, placed);
}

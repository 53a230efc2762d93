import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../core/base/errors.ts';
import { listed } from '../core/base/words.ts';
import type { DocumentBody } from '../core/documents/documents.ts';
import { formats, writeFiles } from '../core/formats/formats.ts';
import { extensionOf } from '../core/formats/shared/file-names.ts';
import type { OutputFile, WriteOptions } from '../core/formats/shared/format.ts';
import { leftoverNotes, writeFilesSafely } from '../electron/services/files.ts';
import { foreignFiles, keepCopyBeside, rememberWritten } from '../electron/services/foreign-files.ts';
import { assetsRead } from './assets.ts';
import { warn } from './output.ts';

export const ENDINGS = formats.flatMap(({ extensions, writer }) => (writer ? extensions[0] : []));

/** Refuses before a search what could only be refused after it. */
export function checkDestination(path: string): void {
  if (!formats.some(({ extensions, writer }) => writer && extensions.includes(extensionOf(path))))
    throw new InputError(
      `${path}: nothing is written with this ending. Use ${listed(
        ENDINGS.map((ending) => `.${ending}`),
        'or',
      )}.`,
    );
  if (!existsSync(dirname(path)))
    throw new InputError(`${path}: there is no folder "${dirname(path)}". Make it first.`);
}

/**
 * Gives the paths written. `amended` is the game's file that they were made from, if any. Written over itself it loses
 * nothing, so it needs no copy, and it stays the designer's own.
 */
export function writeInto(folder: string, files: readonly OutputFile[], amended?: string): string[] {
  const isAmending =
    amended !== undefined && files.some(({ name }) => resolve(folder, name) === resolve(amended));
  for (const path of isAmending ? [] : foreignFiles(folder, files).map((name) => join(folder, name)))
    warn(`${path} holds work that was done outside Levelwright. A copy is kept as ${keepCopyBeside(path)}.`);
  const paths = writeFilesSafely(folder, files);
  if (!isAmending) rememberWritten(files);
  for (const note of leftoverNotes(folder, files)) warn(note);
  return paths;
}

/** Writes a document in the format that the path's extension picks. Gives that path, and those of any files beside it. */
export function writeAnyFile(path: string, body: DocumentBody, options?: WriteOptions): string[] {
  return writeInto(dirname(path), writeFiles(body, path, { assets: assetsRead, ...options }));
}

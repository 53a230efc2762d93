import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../core/base/errors.ts';
import { listed } from '../core/base/words.ts';
import type { DocumentBody } from '../core/documents/documents.ts';
import { formats, writeFiles } from '../core/formats/formats.ts';
import { extensionOf } from '../core/formats/shared/file-names.ts';
import type { OutputFile, WriteOptions } from '../core/formats/shared/format.ts';
import { leftoverNotes, writeFilesSafely } from '../electron/services/files.ts';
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

/** Gives the paths written. */
export function writeInto(folder: string, files: readonly OutputFile[]): string[] {
  const paths = writeFilesSafely(folder, files);
  for (const note of leftoverNotes(folder, files)) warn(note);
  return paths;
}

/** Writes a document in the format that the path's extension picks. Gives that path, and those of any files beside it. */
export function writeAnyFile(path: string, body: DocumentBody, options?: WriteOptions): string[] {
  return writeInto(dirname(path), writeFiles(body, path, { assets: assetsRead, ...options }));
}

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Option } from 'commander';
import { InputError } from '../core/base/errors.ts';
import { listed } from '../core/base/words.ts';
import type { DocumentBody } from '../core/documents/documents.ts';
import { formats, writeFiles } from '../core/formats/formats.ts';
import { extensionOf } from '../core/formats/shared/file-names.ts';
import type { OutputFile, WriteOptions } from '../core/formats/shared/format.ts';
import { BASE_LOOKS } from '../core/kinds/kit/building/look.ts';
import { styleOfKit } from '../core/kinds/kit/settings.ts';
import { leftoverNotes, writeFilesSafely } from '../electron/services/files.ts';
import { foreignFiles, keepCopyBeside, rememberWritten } from '../electron/services/foreign-files.ts';
import { assetsRead } from './assets.ts';
import { warn } from './output.ts';
import { readFileOf } from './reading.ts';

export const ENDINGS = formats.flatMap(({ extensions, writer }) => (writer ? extensions[0] : []));

export function lookOption(): Option {
  const help = `what a .glb is built with: ${listed(BASE_LOOKS, 'or')}, or a kit's file`;
  return new Option('--look <name|file>', help);
}

/** `look` is the value of `--look`. */
export function styleOf(look: string | undefined): WriteOptions['style'] {
  const base = BASE_LOOKS.find((name) => name === look);
  if (base) return { look: { base, pieces: [] } };
  if (look === undefined) return undefined;
  if (!existsSync(look))
    throw new InputError(`--look ${look}: give ${BASE_LOOKS.join(', ')} or a kit's file.`);
  return styleOfKit(readFileOf('kit', look));
}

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
 * nothing, so it needs no copy. Wherever they are written, they hold the designer's work and never count as ours.
 */
export function writeInto(folder: string, files: readonly OutputFile[], amended?: string): string[] {
  const isAmending =
    amended !== undefined && files.some(({ name }) => resolve(folder, name) === resolve(amended));
  for (const path of isAmending ? [] : foreignFiles(folder, files).map((name) => join(folder, name)))
    warn(`${path} holds work that was done outside Levelwright. A copy is kept as ${keepCopyBeside(path)}.`);
  const paths = writeFilesSafely(folder, files);
  if (amended === undefined) rememberWritten(files);
  for (const note of leftoverNotes(folder, files)) warn(note);
  return paths;
}

/** Writes a document in the format that the path's extension picks. Gives that path, and those of any files beside it. */
export function writeAnyFile(path: string, body: DocumentBody, options?: WriteOptions): string[] {
  return writeInto(dirname(path), writeFiles(body, path, { assets: assetsRead, note: warn, ...options }));
}

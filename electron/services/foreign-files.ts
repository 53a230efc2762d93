import {
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { extname, join } from 'node:path';
import envPaths from 'env-paths';
import { freeName } from '../../core/base/words.ts';
import { extensionOf } from '../../core/formats/shared/file-names.ts';
import type { OutputFile } from '../../core/formats/shared/format.ts';
import { fileError } from './files.ts';
import { hashOf } from './hash.ts';

const EDITOR_ENDINGS = ['tmx', 'tmj', 'tsx', 'tsj', 'world', 'ldtk', 'ldtkl'];
/** Both editors also save under the ending `.json`. */
const EDITOR_JSON = /"(tilewidth|layerInstances|externalRelPath)"\s*:/;
const MOST_REMEMBERED = 20_000;

/**
 * What we wrote is remembered as an empty file named by its hash, so that processes need no lock and a moved file is
 * still known. Forgetting only costs a question or a copy.
 */
const memoryFolder = (): string => join(envPaths('Levelwright', { suffix: '' }).cache, 'written');
const memoryOf = (bytes: Uint8Array): string => join(memoryFolder(), hashOf(bytes));

function holdsOthersWork(path: string, next: Uint8Array): boolean {
  const ending = extensionOf(path);
  if (ending !== 'json' && !EDITOR_ENDINGS.includes(ending)) return false;
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    const old = readFileSync(path);
    if (old.length === 0 || old.equals(next) || existsSync(memoryOf(old))) return false;
    return ending !== 'json' || EDITOR_JSON.test(old.toString());
  } catch (error) {
    throw fileError(path, error);
  }
}

/** The names of the Tiled and LDtk files that `files` would replace, and that we did not write as they now stand. */
export function foreignFiles(folder: string, files: readonly OutputFile[]): string[] {
  return files
    .filter(({ name, bytes }) => holdsOthersWork(join(folder, name), bytes))
    .map(({ name }) => name);
}

/** Only for files that hold nothing but what a document gave them, so that replacing them loses nothing. */
export function rememberWritten(files: readonly OutputFile[]): void {
  const folder = memoryFolder();
  try {
    for (const { name, bytes } of files) {
      if (!EDITOR_ENDINGS.includes(extensionOf(name))) continue;
      mkdirSync(folder, { recursive: true });
      writeFileSync(memoryOf(bytes), '');
    }
    const known = readdirSync(folder).map((hash) => join(folder, hash));
    if (known.length <= MOST_REMEMBERED) return;
    const oldestFirst = known
      .map((path) => ({ path, at: statSync(path).mtimeMs }))
      .sort((a, b) => a.at - b.at);
    for (const { path } of oldestFirst.slice(0, MOST_REMEMBERED / 2)) rmSync(path, { force: true });
  } catch {
    // The export itself has succeeded.
  }
}

/** Gives the copy's path. An earlier copy is never replaced. */
export function keepCopyBeside(path: string): string {
  const ending = extname(path);
  const stem = freeName(`${path.slice(0, -ending.length)} (kept)`, (free) => existsSync(free + ending));
  try {
    copyFileSync(path, stem + ending, constants.COPYFILE_EXCL);
  } catch (error) {
    throw fileError(stem + ending, error);
  }
  return stem + ending;
}

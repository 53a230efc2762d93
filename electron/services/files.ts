import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from '../../core/base/errors.ts';
import { nameOfPart } from '../../core/formats/shared/file-names.ts';
import type { OutputFile, SourceFile } from '../../core/formats/shared/format.ts';
import { checkFileSize } from '../../core/formats/shared/limits.ts';
import { codeOfError, renamePatiently, scratchPathBeside } from './scratch-files.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  EBUSY: 'another program has it open. Close it there, and try again',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

/** A failure of the file system, in the user's words. */
export function fileError(path: string, error: unknown): InputError {
  return error instanceof InputError
    ? error
    : new InputError(`${path}: ${CAUSES[codeOfError(error)] ?? messageOf(error)}.`);
}

/** A pipe has no size to check beforehand. */
function readStream(path: string, descriptor = openSync(path, 'r')): Uint8Array {
  const buffer = Buffer.alloc(2 ** 16);
  const pieces = [] as Buffer[];
  try {
    for (let total = 0, count; (count = readSync(descriptor, buffer)) > 0;) {
      checkFileSize(path, (total += count));
      pieces.push(Buffer.from(buffer.subarray(0, count)));
    }
    return Buffer.concat(pieces);
  } finally {
    closeSync(descriptor);
  }
}

/** A file that another names must be a plain one: a pipe or a device could keep us waiting for ever. */
function plainFileAt(path: string): SourceFile | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
  } catch {
    return undefined;
  }
  return readSourceFile(path);
}

/** A folder that may not be listed holds nothing for us. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** `-` is standard input. */
export function readSourceFile(path: string): SourceFile {
  try {
    if (path === '-') return { name: path, bytes: readStream(path, 0) };
    const stats = statSync(path);
    checkFileSize(path, stats.size);
    const bytes = stats.isFile() ? readFileSync(path) : readStream(path);
    return {
      name: path,
      bytes,
      beside: (other) => plainFileAt(resolve(dirname(path), other)),
      namesIn: (folder) => namesIn(resolve(dirname(path), folder)),
    };
  } catch (error) {
    throw fileError(path, error);
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError(path, error);
  }
}

interface PendingFile {
  readonly path: string;
  /** The file that a link at `path` leads to. */
  readonly target: string;
  readonly scratch: string;
}

function writePending(path: string, content: Uint8Array | string, pending: PendingFile[]): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile())
    throw new InputError(`${path}: this is a ${old.isDirectory() ? 'folder' : 'device'}, not a file.`);
  const target = old ? realpathSync(path) : path;
  const scratch = scratchPathBeside(target);
  const descriptor = openSync(scratch, 'wx');
  pending.push({ path, target, scratch });
  try {
    if (old) fchmodSync(descriptor, old.mode);
    writeFileSync(descriptor, content);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Nothing is renamed into place until everything is written. The first file goes last, since it may name the others. */
function writeAll(files: readonly (readonly [path: string, content: Uint8Array | string])[]): void {
  const pending: PendingFile[] = [];
  /** If a later rename fails, these are put back. */
  const replaced: { target: string; old?: Uint8Array }[] = [];
  let current = '';
  try {
    for (const [path, content] of files) writePending((current = path), content, pending);
    for (const { path, target, scratch } of pending.toReversed()) {
      current = path;
      const old = target !== pending[0].target && existsSync(target) ? readFileSync(target) : undefined;
      renamePatiently(scratch, target);
      replaced.push({ target, old });
    }
  } catch (error) {
    for (const { target, old } of replaced)
      if (old) writeAll([[target, old]]);
      else rmSync(target, { force: true });
    for (const { scratch } of pending) rmSync(scratch, { force: true });
    throw fileError(current, error);
  }
}

/** Writes beside the target and renames into place, so that a failure leaves the old file whole. */
export function writeFileSafely(path: string, content: Uint8Array | string): void {
  writeAll([[path, content]]);
}

/** Writes files that belong together into one folder, as safely, and gives their paths. */
export function writeFilesSafely(folder: string, files: readonly OutputFile[]): string[] {
  const placed = files.map(({ name, bytes }) => [join(folder, name), bytes] as const);
  writeAll(placed);
  return placed.map(([path]) => path);
}

/** A storey that cannot be walked on has no file, and no volume is as tall as this. */
const MOST_SKIPPED_STOREYS = 20;

/** Names the storeys that an earlier, taller level left beside these files. They may have been edited since, so they stay. */
export function leftoverNotes(folder: string, files: readonly Pick<OutputFile, 'name'>[]): string[] {
  const written = new Set(files.map(({ name }) => name));
  return files.flatMap(({ name }) => {
    const left: string[] = [];
    for (let storey = 2, last = 1; storey <= last + MOST_SKIPPED_STOREYS; storey++) {
      const other = nameOfPart(name, `Storey ${storey}`);
      if (!existsSync(join(folder, other))) continue;
      left.push(other);
      last = storey;
    }
    return left
      .filter((other) => !written.has(other))
      .map((other) => `${other} is left from an earlier export, and is no part of ${name}. Delete it.`);
  });
}

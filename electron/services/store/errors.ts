import { DamagedProjectError, InputError, messageOf } from '../../../core/base/errors.ts';
import { fileError } from '../files.ts';
import { codeOfError } from '../scratch-files.ts';

/** A failure of SQLite or of the file system, in the user's words. */
export function projectError(path: string, error: unknown): unknown {
  const code = codeOfError(error);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code))
    return new DamagedProjectError(`${path}: the project is damaged (${messageOf(error)}).`);
  if (/^SQLITE_(BUSY|LOCKED)/.test(code))
    return new InputError(`${path}: another program holds the project's lock.`);
  if (code === 'SQLITE_READONLY_DBMOVED') return goneError(path);
  if (/^SQLITE_(READONLY|PERM|CANTOPEN)/.test(code)) return readOnlyError(path);
  if (code === 'SQLITE_FULL') return new InputError(`${path}: the disk is full.`);
  return code ? fileError(path, error) : error;
}

export const goneError = (path: string): InputError =>
  new InputError(`${path}: the project's file was moved or deleted.`);
export const readOnlyError = (path: string): InputError =>
  new InputError(`${path}: the project or its folder is read-only.`);

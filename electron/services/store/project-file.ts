import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { DamagedProjectError, InputError } from '../../../core/base/errors.ts';
import { sweepScratchFiles } from '../scratch-files.ts';
import { backUp, backupsOf } from './backups.ts';
import { projectError } from './errors.ts';
import { headerOf, setAsideForeignJournal } from './journal.ts';
import { buildFile } from './new-file.ts';
import { APPLICATION_ID, migrate, MIGRATIONS, versionOf, type Migration } from './tables/migrations.ts';

export interface OpenOptions {
  /** How long to wait for another program's lock. The wait blocks the thread. */
  readonly lockWaitMs?: number;
  readonly migrations?: readonly Migration[];
  /** Leaves a project of an older format as it is, so that the Levelwright that wrote it can still open it. */
  readonly readOnly?: boolean;
}

const APPLICATION_ID_AT = 68;

/** Looks at the header without SQLite, which would write to some foreign files just by opening them. */
function refuseForeignFile(path: string): void {
  const header = headerOf(path);
  const isOurs = header.readUInt32BE(APPLICATION_ID_AT) === APPLICATION_ID;
  if (isOurs && header.toString('latin1', 0, 16) === 'SQLite format 3\0') return;
  if (isOurs || backupsOf(path).length > 0)
    throw new DamagedProjectError(`${path}: the project is damaged (it does not begin as a project does).`);
  throw new InputError(`${path}: this is not a Levelwright project.`);
}

export function connect(file: string | Buffer, lockWaitMs = 10_000): Database {
  const database = new Sqlite(file, { fileMustExist: typeof file === 'string', timeout: lockWaitMs });
  try {
    database.pragma('trusted_schema = OFF');
    // With a rollback journal, only EXTRA also syncs the journal's removal, which is the commit itself.
    database.pragma('synchronous = EXTRA');
    // On macOS a plain sync stops at the drive's cache.
    database.pragma('fullfsync = ON');
    database.pragma('foreign_keys = ON');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export function refuseDamage(
  database: Database,
  path: string,
  check: 'quick_check' | 'integrity_check',
): void {
  const verdict = String(database.pragma(`${check}(1)`, { simple: true }));
  if (verdict !== 'ok')
    throw new DamagedProjectError(`${path}: the project is damaged (${verdict.split('\n').at(-1)}).`);
}

/** The journal and the backups go in the project's folder. An administrator, too, keeps to a file's read-only mark. */
export function canWrite(path: string): boolean {
  try {
    for (const place of [path, dirname(path)]) accessSync(place, constants.W_OK);
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

/**
 * Opens a sound project and brings it up to date, in memory if its file is not to be written. Any other file is refused
 * and left as it is.
 */
export function openProjectFile(
  path: string,
  { lockWaitMs, migrations = MIGRATIONS, readOnly = false }: OpenOptions = {},
): Database {
  let database: Database | undefined;
  try {
    refuseForeignFile(path);
    setAsideForeignJournal(path);
    if (!readOnly) sweepScratchFiles(dirname(path));
    database = connect(path, lockWaitMs);
    const version = versionOf(database);
    if (version > migrations.length)
      throw new InputError(
        `${path}: a newer Levelwright saved this project (format ${version}; this one reads up to ${migrations.length}). Update Levelwright to open it.`,
      );
    refuseDamage(database, path, 'quick_check');
    if (version === migrations.length) return database;
    if (readOnly || !canWrite(path)) {
      const bytes = database.serialize();
      database.close();
      database = connect(bytes);
    } else backUp(database, path, version);
    migrate(database, migrations);
    return database;
  } catch (error) {
    database?.close();
    throw projectError(path, error);
  }
}

/** Makes a project, which `fill` may add to under its temporary name. False if `path` is taken. */
export function createProjectFile(path: string, fill: (scratch: string) => void): boolean {
  try {
    return buildFile(path, (scratch) => {
      const database = connect(scratch);
      try {
        migrate(database, MIGRATIONS);
      } finally {
        database.close();
      }
      fill(scratch);
    });
  } catch (error) {
    throw projectError(path, error);
  }
}

import { closeSync, openSync, readSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { DamagedProjectError, InputError } from '../../../core/base/errors.ts';
import { backUp, backupsOf } from './backups.ts';
import { projectError } from './errors.ts';
import { APPLICATION_ID, migrate, MIGRATIONS, versionOf } from './migrations.ts';
import { buildFile } from './new-file.ts';

export interface OpenOptions {
  /** How long to wait for another program's lock. The wait blocks the thread. */
  readonly lockWaitMs?: number;
  readonly migrations?: readonly string[];
}

/** Looks at the header without SQLite, which would write to some foreign files just by opening them. */
function refuseForeignFile(path: string): void {
  const header = Buffer.alloc(100);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  if (header.toString('latin1', 0, 16) === 'SQLite format 3\0' && header.readUInt32BE(68) === APPLICATION_ID)
    return;
  if (backupsOf(path).length > 0)
    throw new DamagedProjectError(`${path}: the project is damaged (it does not begin as a project does).`);
  throw new InputError(`${path}: this is not a Levelwright project.`);
}

export function connect(path: string, lockWaitMs = 10_000): Database {
  const database = new Sqlite(path, { fileMustExist: true, timeout: lockWaitMs });
  try {
    database.pragma('trusted_schema = OFF');
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export function refuseDamage(database: Database, check: 'quick_check' | 'integrity_check'): void {
  const verdict = String(database.pragma(`${check}(1)`, { simple: true }));
  if (verdict !== 'ok')
    throw new DamagedProjectError(
      `${database.name}: the project is damaged (${verdict.split('\n').at(-1)}).`,
    );
}

/** Opens a sound project and brings it up to date. Any other file is refused and left as it is. */
export function openProjectFile(
  path: string,
  { lockWaitMs, migrations = MIGRATIONS }: OpenOptions = {},
): Database {
  let database: Database | undefined;
  try {
    refuseForeignFile(path);
    database = connect(path, lockWaitMs);
    const version = versionOf(database);
    if (version > migrations.length)
      throw new InputError(
        `${path}: a newer Levelwright saved this project (format ${version}; this one reads up to ${migrations.length}). Update Levelwright to open it.`,
      );
    refuseDamage(database, 'quick_check');
    if (version < migrations.length) {
      backUp(database, path, version);
      migrate(database, migrations);
    }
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

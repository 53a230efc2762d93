import type { Database } from 'better-sqlite3';
import { toFormat2 } from './to-format-2.ts';

/** "LVWR". */
export const APPLICATION_ID = 0x4c565752;

/** SQL, or a function where rows must be rewritten. */
export type Migration = string | ((database: Database) => void);

/**
 * Step n takes a project from format version n to n + 1. A released step never changes, and each version needs a
 * project in `tests/fixtures`, which `build/keep-format.ts` makes.
 */
export const MIGRATIONS: readonly Migration[] = [
  `CREATE TABLE documents (
     number INTEGER PRIMARY KEY,
     id TEXT NOT NULL UNIQUE,
     kind TEXT NOT NULL,
     name TEXT NOT NULL,
     folder TEXT NOT NULL,
     tags TEXT NOT NULL,
     revision TEXT NOT NULL,
     changed_in INTEGER NOT NULL,
     updated_at INTEGER NOT NULL,
     deleted_at INTEGER,
     summary TEXT NOT NULL,
     size INTEGER NOT NULL,
     score REAL,
     fingerprint TEXT NOT NULL,
     sources TEXT NOT NULL
   ) STRICT;
   CREATE UNIQUE INDEX live_names ON documents (name) WHERE deleted_at IS NULL;
   CREATE INDEX changes ON documents (changed_in);
   CREATE TABLE bodies (document INTEGER PRIMARY KEY REFERENCES documents ON DELETE CASCADE, json TEXT NOT NULL) STRICT;
   CREATE TABLE thumbnails (document INTEGER PRIMARY KEY REFERENCES documents ON DELETE CASCADE, svg TEXT NOT NULL) STRICT;
   CREATE TABLE versions (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     document INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
     name TEXT,
     saved_at INTEGER NOT NULL,
     kept_at INTEGER NOT NULL,
     checksum TEXT NOT NULL,
     delta BLOB NOT NULL
   ) STRICT;
   CREATE INDEX versions_of ON versions (document);
   CREATE TABLE commits (number INTEGER PRIMARY KEY, token TEXT NOT NULL) STRICT;
   INSERT INTO commits VALUES (1, lower(hex(randomblob(8))));`,
  toFormat2,
];

export function versionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number;
}

/** All steps or none: a kill part-way leaves the project as it was. */
export function migrate(database: Database, steps: readonly Migration[]): void {
  database
    .transaction(() => {
      for (const step of steps.slice(versionOf(database))) {
        if (typeof step === 'string') database.exec(step);
        else step(database);
      }
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${steps.length}`);
    })
    .immediate();
}

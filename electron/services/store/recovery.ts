import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { deltaBetween } from '../../../core/base/delta.ts';
import { InputError, UnmetError } from '../../../core/base/errors.ts';
import { parseDocument } from '../../../core/documents/documents.ts';
import type { RecoveryOffer } from '../../api.ts';
import { backupsOf } from './backups.ts';
import { createProjectFile } from './project-file.ts';
import { Project, type NewDocument } from './project.ts';
import { entryOf, rawBody, selectRows } from './rows.ts';

/** Where the highest row cannot be read, the search gives up after this many misses in a row. */
const LONGEST_GAP = 10_000;

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Damaged files and backups are only ever read as copies, so that they stay as they are. */
function withCopyOf<Result>(path: string, work: (copy: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'levelwright-'));
  try {
    copyFileSync(path, join(folder, 'copy'));
    return work(join(folder, 'copy'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Asks for each row by its number, so that a broken page costs only the rows on it. */
function probe(database: Database): NewDocument[] {
  const highest =
    attempt(() => database.prepare<[], number>('SELECT max(document) FROM bodies').pluck().get() ?? 0) ??
    Infinity;
  const found: NewDocument[] = [];
  for (let number = 1, lastFound = 0; number <= highest && number - lastFound <= LONGEST_GAP; number++) {
    const body = attempt(() => parseDocument(rawBody(database, number), 'The document'));
    if (!body) continue;
    lastFound = number;
    const entry = attempt(() => entryOf(selectRows(database, 'number = ?', number)[0]));
    if (!entry?.deletedAt) found.push({ name: `Recovered ${body.kind}`, ...entry, body });
  }
  return found;
}

function readableDocuments(path: string): NewDocument[] {
  const read = (copy: string): NewDocument[] => {
    const database = new Sqlite(copy).unsafeMode();
    try {
      // Without this, SQLite refuses a file that is shorter than its header says.
      database.pragma('writable_schema = ON');
      database.pragma('trusted_schema = OFF');
      return probe(database);
    } finally {
      database.close();
    }
  };
  return attempt(() => withCopyOf(path, read)) ?? [];
}

/** Runs `work` on a copy of the newest backup that is sound. */
function withBackup<Result>(
  path: string,
  work: (backup: Project, madeAt: number) => Result,
): Result | undefined {
  for (const { path: file, madeAt } of backupsOf(path)) {
    const done = withCopyOf(file, (copy) =>
      attempt(() => Project.open(copy, { backups: false }))?.closeAfter((backup) => ({
        result: work(backup, madeAt),
      })),
    );
    if (done) return done.result;
  }
  return undefined;
}

export function recoveryOffer(path: string): RecoveryOffer {
  return {
    backup: withBackup(path, (backup, madeAt) => ({ madeAt, documents: backup.list().length })) ?? null,
    readable: readableDocuments(path).length,
  };
}

/** Puts a document over its older self in a backup, which stays in its history. */
function layOver(project: Project, document: NewDocument): void {
  const old = document.id === undefined ? undefined : attempt(() => project.get(String(document.id)));
  if (old && deltaBetween(old.body, document.body)) {
    project.keepVersion(old.id, 'From the backup');
    project.save({ ...old, body: document.body });
  }
  if (old) project.refile(old.id, { ...document, deleted: false });
  else project.add({ ...document, id: document.id && project.find(document.id) ? undefined : document.id });
}

/** Makes a new project from the newest sound backup and, unless `backupOnly`, all that can still be read from `path`. */
export function recover(path: string, target: string, { backupOnly = false } = {}): void {
  const readable = backupOnly ? [] : readableDocuments(path);
  const fill = (project: Project): void =>
    project.file.write(() => readable.forEach((document) => layOver(project, document)));
  const fromBackup = withBackup(path, (backup) => {
    fill(backup);
    return backup.file.copyTo(target);
  });
  if (fromBackup === undefined && readable.length === 0)
    throw new UnmetError(`${path}: there is no sound backup, and no document can be read.`);
  const made =
    fromBackup ??
    createProjectFile(target, (scratch) => Project.open(scratch, { backups: false }).closeAfter(fill));
  if (!made) throw new InputError(`${target}: this file exists already. Choose another name.`);
}

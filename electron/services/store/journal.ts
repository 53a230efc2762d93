import { closeSync, existsSync, openSync, readFileSync, readSync } from 'node:fs';
import { renamePatiently } from '../scratch-files.ts';
import { pathAmongBackups } from './backups.ts';

// The places are those of "Database File Format" in SQLite's documentation.
const HEADER_BYTES = 100;
const CHANGE_COUNTER_AT = 24;
const JOURNAL = { magic: 'd9d505f920a163d7', countAt: 8, sectorSizeAt: 20, pageSizeAt: 24, headerBytes: 28 };
/** A page's number stands before it, and its checksum after it. */
const RECORD = { pageAt: 4, extraBytes: 8 };

export const journalOf = (project: string): string => `${project}-journal`;

export function headerOf(path: string): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  return header;
}

/** The change counter of the file that a journal was begun for. Undefined if the journal does not hold the first page. */
function changeCounterIn(journal: Buffer): number | undefined {
  let at = 0;
  while (
    at + JOURNAL.headerBytes <= journal.length &&
    journal.toString('hex', at, at + 8) === JOURNAL.magic
  ) {
    const sector = journal.readUInt32BE(JOURNAL.sectorSizeAt);
    const record = journal.readUInt32BE(JOURNAL.pageSizeAt) + RECORD.extraBytes;
    if (sector < JOURNAL.headerBytes || record < HEADER_BYTES) return undefined;
    let count = journal.readUInt32BE(at + JOURNAL.countAt);
    for (at += sector; count > 0 && at + record <= journal.length; count--, at += record)
      if (journal.readUInt32BE(at) === 1) return journal.readUInt32BE(at + RECORD.pageAt + CHANGE_COUNTER_AT);
    at = Math.ceil(at / sector) * sector;
  }
  return undefined;
}

/**
 * After a crash, SQLite plays its journal back into whichever file has the project's name, and so spoils a backup that
 * was put there by hand. A journal that was plainly begun for another file is moved among the backups instead.
 */
export function setAsideForeignJournal(project: string): void {
  if (!existsSync(journalOf(project))) return;
  const counter = (): number => headerOf(project).readUInt32BE(CHANGE_COUNTER_AT);
  const before = counter();
  let begunAt: number | undefined;
  try {
    begunAt = changeCounterIn(readFileSync(journalOf(project)));
  } catch {
    // Another program has just committed, and removed it.
    return;
  }
  const isOwn = begunAt === undefined || before === begunAt || before === begunAt + 1;
  if (!isOwn && counter() === before)
    renamePatiently(journalOf(project), `${pathAmongBackups(project, '-stray')}-journal`);
}

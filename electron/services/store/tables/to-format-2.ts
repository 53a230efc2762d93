import type { Database } from 'better-sqlite3';
import { fingerprint } from '../../../../core/base/fingerprint.ts';
import type { RawDocument } from '../../../../core/model/document-kind.ts';
import { checksumOf, parseOrNothing } from './rows.ts';
import { Versions } from './versions.ts';

const TABLES = `
  CREATE TABLE assets (hash TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT;
  CREATE TABLE asset_uses (
    hash TEXT NOT NULL,
    document INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
    version INTEGER REFERENCES versions ON DELETE CASCADE
  ) STRICT;
  CREATE INDEX uses_by_document ON asset_uses (document, version);
  CREATE INDEX uses_by_version ON asset_uses (version);
  CREATE TABLE asset_holds (
    hash TEXT NOT NULL,
    document INTEGER REFERENCES documents ON DELETE CASCADE,
    holder TEXT NOT NULL,
    since INTEGER NOT NULL
  ) STRICT;
  ALTER TABLE documents ADD COLUMN checksum TEXT NOT NULL DEFAULT '';`;

/** What format 1 took a document's fingerprint of. It had no checksums, so this is its only witness of a changed byte. */
const FINGERPRINTED = new Map<unknown, (body: RawDocument) => unknown>([
  ['sketch', ({ genre, customGenre, rows }) => ({ genre, customGenre, rows })],
  ['dungeon', ({ rows }) => ({ rows })],
  ['genre', ({ name, template, ...rules }) => rules],
  ['kit', (kit) => kit],
  ['level', ({ recipe, ...level }) => level],
]);

export function matchesFormat1Fingerprint(body: unknown, stored: string): boolean {
  const part = FINGERPRINTED.get((body as RawDocument | null | undefined)?.kind);
  return !part || fingerprint(part(body as RawDocument)) === stored;
}

/** Adds assets and checksums, and stores each named version whole. */
export function toFormat2(database: Database): void {
  database.exec(TABLES);
  const read = database.prepare<[number], { json: string; fingerprint: string }>(
    'SELECT json, fingerprint FROM documents JOIN bodies ON document = number WHERE number = ?',
  );
  for (const number of database.prepare<[], number>('SELECT number FROM documents').pluck().all()) {
    const row = read.get(number);
    if (!row) continue;
    const body = parseOrNothing(row.json);
    if (matchesFormat1Fingerprint(body, row.fingerprint))
      database
        .prepare('UPDATE documents SET checksum = ? WHERE number = ?')
        .run(checksumOf(row.json), number);
    new Versions(database, number).storeNamedWhole(body);
  }
}

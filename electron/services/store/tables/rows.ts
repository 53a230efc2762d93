import type { Database } from 'better-sqlite3';
import { MAX_NAME_LENGTH } from '../../../../core/base/limits.ts';
import { freeName } from '../../../../core/base/words.ts';
import {
  fingerprintOf,
  kindOf,
  sourceIdsOf,
  withFormatVersion,
  type DocumentBody,
} from '../../../../core/documents/documents.ts';
import type { Commit, DocumentEntry } from '../../../api.ts';
import { hashOf } from '../../hash.ts';

export interface DocumentRow extends Omit<DocumentEntry, 'tags' | 'sources'> {
  readonly number: number;
  readonly tags: string;
  readonly sources: string;
}

/** A damaged cell must not keep the list from opening. */
function stringsIn(json: string): string[] {
  try {
    return (JSON.parse(json) as unknown[]).map(String);
  } catch {
    return [];
  }
}

export function entryOf({ number, tags, sources, ...entry }: DocumentRow): DocumentEntry {
  return { ...entry, tags: stringsIn(tags), sources: stringsIn(sources) };
}

/** `condition` is always our own SQL. Values go in as parameters. */
export function selectRows(
  database: Database,
  condition: string,
  ...values: (string | number)[]
): DocumentRow[] {
  return database
    .prepare<unknown[], DocumentRow>(
      `SELECT number, id, kind, name, folder, tags, revision, updated_at AS updatedAt, deleted_at AS deletedAt, summary, size, score, fingerprint, sources
       FROM documents WHERE ${condition} ORDER BY number`,
    )
    .all(...values);
}

export function bodyText(database: Database, document: number): string {
  return (
    database.prepare<[number], string>('SELECT json FROM bodies WHERE document = ?').pluck().get(document) ??
    ''
  );
}

export const storedText = (body: DocumentBody): string => JSON.stringify(withFormatVersion(body));
export const checksumOf = (text: string): string => hashOf(text).slice(0, 16);

export function savedChecksum(database: Database, document: number): string | undefined {
  return database
    .prepare<[number], string>('SELECT checksum FROM documents WHERE number = ?')
    .pluck()
    .get(document);
}

/** Whether a body's text is the one that was saved. */
export function isIntact(database: Database, document: number, text: string): boolean {
  return savedChecksum(database, document) === checksumOf(text);
}

export function parseOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined if it is not JSON. */
export function rawBody(database: Database, document: number): unknown {
  return parseOrNothing(bodyText(database, document));
}

/** Stores a body, and all that lists show of it. */
export function writeBody(database: Database, document: number, body: DocumentBody, commit: Commit): void {
  const kind = kindOf(body);
  const json = storedText(body);
  database
    .prepare(
      'UPDATE documents SET revision = ?, changed_in = ?, updated_at = ?, summary = ?, size = ?, score = ?, fingerprint = ?, sources = ?, checksum = ? WHERE number = ?',
    )
    .run(
      commit.token,
      commit.number,
      Date.now(),
      kind.summary(body),
      Math.round(kind.size(body)),
      kind.score(body),
      fingerprintOf(body),
      JSON.stringify(sourceIdsOf(body)),
      checksumOf(json),
      document,
    );
  // SQLite overwrites a row of the same size in place. For any other it would take new pages before it freed the old.
  database
    .prepare('DELETE FROM bodies WHERE document = ? AND octet_length(json) != ?')
    .run(document, Buffer.byteLength(json));
  database
    .prepare('INSERT INTO bodies VALUES (?, ?) ON CONFLICT DO UPDATE SET json = excluded.json')
    .run(document, json);
  database.prepare('REPLACE INTO thumbnails VALUES (?, ?)').run(document, kind.thumbnail(body));
}

/** `wanted`, with a number if a document other than `id` has that name. */
export function unusedName(database: Database, wanted: string, id: string): string {
  const holder = database.prepare(
    'SELECT 1 FROM documents WHERE name = ? AND id != ? AND deleted_at IS NULL',
  );
  return freeName(
    wanted.toWellFormed() || 'Untitled',
    (name) => holder.get(name, id) !== undefined,
    MAX_NAME_LENGTH,
  );
}

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { assetHashesOf, parseDocument, type DocumentBody } from '../../../../core/documents/documents.ts';
import type { DocumentEntry } from '../../../api.ts';
import { fileError } from '../../files.ts';
import { journalOf, setAsideForeignJournal } from '../journal.ts';
import { AssetTable } from '../tables/assets.ts';
import { migrate, MIGRATIONS } from '../tables/migrations.ts';
import { bodyText, checksumOf, entryOf, parseOrNothing, savedChecksum, selectRows } from '../tables/rows.ts';
import { matchesFormat1Fingerprint } from '../tables/to-format-2.ts';
import { Versions, type PastVersion } from '../tables/versions.ts';
import { scanRows, type ScannedRow } from './page-scan.ts';

/** Whatever is left of one document. */
export interface Remains {
  readonly number: number;
  readonly entry?: DocumentEntry;
  readonly body?: DocumentBody;
  /** Whether the body can be read, but is not what was saved. */
  readonly isAltered: boolean;
  /** Newest first. */
  readonly versions: readonly PastVersion[];
  /** Null if the list of versions itself cannot be read. */
  readonly lostVersions: readonly Omit<PastVersion, 'body'>[] | null;
}

export interface Salvage {
  readonly documents: readonly Remains[];
  readonly assets: ReadonlyMap<string, Uint8Array>;
}

export const NOTHING: Salvage = { documents: [], assets: new Map() };

const FORMAT_1_DOCUMENT_COLUMNS = 15;
const VERSION_COLUMNS = 7;
const NO_CHECKSUM = 'none';

export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function remainsOf(database: Database, number: number): Remains {
  const entry = attempt(() => entryOf(selectRows(database, 'number = ?', number)[0]));
  const text = attempt(() => bodyText(database, number)) ?? '';
  const raw = parseOrNothing(text);
  const parsed = (value: unknown): DocumentBody | undefined =>
    attempt(() => parseDocument(value, 'The document'));
  const body = raw === undefined ? undefined : parsed(raw);
  // Format 1 has no checksums.
  const checksum = attempt(() => savedChecksum(database, number)) ?? NO_CHECKSUM;
  const isSound =
    checksum === NO_CHECKSUM
      ? !entry || matchesFormat1Fingerprint(raw, entry.fingerprint)
      : checksum === checksumOf(text);
  const history = attempt(() => [...new Versions(database, number).readAll(raw)])?.map(
    ([{ name, savedAt }, state]) => ({ name, savedAt, body: parsed(state) }),
  );
  return {
    number,
    entry,
    body,
    isAltered: body !== undefined && !isSound,
    versions: history?.filter((version): version is PastVersion => version.body !== undefined) ?? [],
    lostVersions: history?.filter((version) => version.body === undefined) ?? null,
  };
}

/** Asks for each row by its number, so that a broken page costs only the rows on it. */
function probe(database: Database): Salvage {
  // The list of documents is also in an index, which may be whole where the table is not.
  const numbers = [
    'number FROM documents NOT INDEXED',
    'number FROM documents INDEXED BY changes',
    'document FROM bodies',
  ].flatMap((source) => attempt(() => database.prepare<[], number>(`SELECT ${source}`).pluck().all()) ?? []);
  const documents = [...new Set(numbers)].map((number) => remainsOf(database, number));
  const table = new AssetTable(database, '');
  const bodies = documents.flatMap(({ body, versions }) => [
    ...(body ? [body] : []),
    ...versions.map((past) => past.body),
  ]);
  const assets = [...new Set(bodies.flatMap(assetHashesOf))].flatMap((hash) => {
    const bytes = attempt(() => table.get(hash));
    return bytes ? [[hash, bytes] as const] : [];
  });
  return { documents, assets: new Map(assets) };
}

/** Which table a row belongs to, by its shape. */
function tableOf({ cells }: ScannedRow): string | undefined {
  if (cells.length >= FORMAT_1_DOCUMENT_COLUMNS) return 'documents';
  if (cells.length === VERSION_COLUMNS) return 'versions';
  if (cells.length !== 2) return undefined;
  if (Buffer.isBuffer(cells[1])) return 'assets';
  return cells[0] === null && String(cells[1]).startsWith('{') ? 'bodies' : undefined;
}

/** A database in memory, with every row that lies on a whole page of the file. */
function scannedDatabase(file: Buffer): Database {
  const database = new Sqlite(':memory:');
  migrate(database, MIGRATIONS);
  database.exec('PRAGMA foreign_keys = OFF; DROP INDEX live_names');
  for (const row of scanRows(file)) {
    const table = tableOf(row);
    const values = [row.cells[0] ?? row.id, ...row.cells.slice(1)];
    if (values.length === FORMAT_1_DOCUMENT_COLUMNS) values.push(NO_CHECKSUM);
    if (table)
      attempt(() =>
        database.prepare(`INSERT INTO ${table} VALUES (${values.map(() => '?').join()})`).run(values),
      );
  }
  return database;
}

function probeAndClose(open: () => Database): Salvage | undefined {
  const database = attempt(open);
  try {
    return database && attempt(() => probe(database));
  } finally {
    database?.close();
  }
}

/** What SQLite reaches is certainly the latest, so the scan only fills its gaps. */
function withGapsFilled(reached: Salvage, scanned: Salvage): Salvage {
  const byNumber = new Map(scanned.documents.map((remains) => [remains.number, remains]));
  for (const own of reached.documents) {
    const other = byNumber.get(own.number) ?? own;
    const fuller = own.body && own.lostVersions ? own : other.body ? other : own;
    byNumber.set(own.number, {
      ...fuller,
      entry: own.entry ?? other.entry,
      lostVersions: own.lostVersions && fuller.lostVersions,
    });
  }
  return {
    documents: [...byNumber.values()].sort((a, b) => a.number - b.number),
    assets: new Map([...scanned.assets, ...reached.assets]),
  };
}

/** All that can still be read from a project, sound or not. It reads a copy, so that the file stays as it is. */
export function salvage(path: string): Salvage {
  const folder = mkdtempSync(join(tmpdir(), 'levelwright-'));
  const copy = join(folder, 'copy');
  try {
    writeFileSync(copy, readFileSync(path));
    if (existsSync(journalOf(path))) writeFileSync(journalOf(copy), readFileSync(journalOf(path)));
    setAsideForeignJournal(copy);
    const reached = probeAndClose(() => {
      const database = new Sqlite(copy).unsafeMode();
      // Without the first, SQLite refuses a file that is shorter than its header says.
      attempt(() => database.exec('PRAGMA writable_schema = ON; PRAGMA trusted_schema = OFF'));
      return database;
    });
    const scanned = probeAndClose(() => scannedDatabase(readFileSync(copy)));
    return withGapsFilled(reached ?? NOTHING, scanned ?? NOTHING);
  } catch (error) {
    throw fileError(path, error);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { InputError } from '../../../core/base/errors.ts';
import {
  assetHashesOf,
  parseDocument,
  withFormatVersion,
  type DocumentBody,
} from '../../../core/documents/documents.ts';
import { checkFileSize } from '../../../core/formats/shared/limits.ts';
import type { Assets } from '../../../core/model/asset.ts';
import type { Commit, DocumentEntry, ProjectChanges, StoredDocument, VersionEntry } from '../../api.ts';
import { AssetTable } from './assets.ts';
import { ALTERED, problemsIn } from './check.ts';
import { descendsFrom } from './commits.ts';
import { LiveFile, type LiveOptions } from './live-file.ts';
import { createProjectFile } from './project-file.ts';
import {
  bodyText,
  entryOf,
  isIntact,
  parseOrNothing,
  rawBody,
  selectRows,
  storedText,
  unusedName,
  writeBody,
  type DocumentRow,
} from './rows.ts';
import { Versions, type PastVersion } from './versions.ts';

export interface NewDocument {
  readonly id?: string;
  readonly name: string;
  readonly folder?: string;
  readonly tags?: readonly string[];
  readonly body: DocumentBody;
  /** Newest first. */
  readonly versions?: readonly PastVersion[];
  /** Those that the body or a version refers to are stored with it. */
  readonly assets?: Assets;
}

/** What can change about a document besides its body. A deleted one waits in the bin. */
export type Filing = Partial<Pick<DocumentEntry, 'name' | 'folder' | 'tags'> & { readonly deleted: boolean }>;

/** The documents of one open project file. Every change is committed before its method returns. */
export class Project {
  readonly file: LiveFile;
  /** Marks the assets that are held for this program's windows. */
  readonly #holder = randomUUID();

  private constructor(file: LiveFile) {
    this.file = file;
  }

  static open(path: string, options?: LiveOptions): Project {
    return new Project(new LiveFile(path, options));
  }

  /** Opens the project, after making it with these documents if there is no such file. */
  static openOrCreate(path: string, documents: readonly NewDocument[] = [], options?: LiveOptions): Project {
    if (!existsSync(path))
      createProjectFile(path, (scratch) =>
        Project.open(scratch, { backups: false }).closeAfter((project) => project.addAll(documents)),
      );
    return Project.open(path, options);
  }

  get path(): string {
    return this.file.path;
  }

  close(): void {
    try {
      if (this.file.read((database) => this.#assets(database).isHoldingAny()))
        this.file.write((database) => this.#assets(database).letGo());
    } catch {
      // The holds then run out by themselves.
    }
    this.file.close();
  }

  closeAfter<Result>(work: (project: Project) => Result): Result {
    try {
      return work(this);
    } finally {
      this.close();
    }
  }

  /** Without those in the bin. */
  list(): DocumentEntry[] {
    return this.file.read((database) => selectRows(database, 'deleted_at IS NULL').map(entryOf));
  }

  /** In the bin or not. */
  find(id: string): DocumentEntry | undefined {
    return this.file.read((database) => selectRows(database, 'id = ?', id).map(entryOf).at(0));
  }

  /** The entries that changed after `since`, the bin's included. All come if the file did not grow out of that commit. */
  changes(since?: Commit): ProjectChanges {
    const commit = this.file.follow();
    return this.file.read((database) => {
      const whole = !since || !descendsFrom(database, since);
      const entries = (
        whole
          ? selectRows(database, 'true')
          : selectRows(
              database,
              'number IN (SELECT number FROM documents WHERE changed_in > ?)',
              since.number,
            )
      ).map(entryOf);
      const total = database.prepare<[], number>('SELECT count(*) FROM documents').pluck().get() ?? 0;
      return { commit, whole, entries, total, replacement: this.file.replacement };
    });
  }

  thumbnail(id: string): string {
    return this.file.read(
      (database) =>
        database
          .prepare<[string], string>(
            'SELECT svg FROM documents JOIN thumbnails ON document = number WHERE id = ?',
          )
          .pluck()
          .get(id) ?? '',
    );
  }

  get(id: string): StoredDocument {
    return this.#reading(id, (database, row) => {
      const text = bodyText(database, row.number);
      const warnings = isIntact(database, row.number, text) ? [] : [ALTERED];
      const body = this.#parsed(parseOrNothing(text), `"${row.name}"`, (note) => warnings.push(note));
      return { ...entryOf(row), body, ...(warnings.length > 0 && { warnings }) };
    });
  }

  /** A name that is taken gets a number, so that nothing is ever replaced. */
  add({
    id = randomUUID(),
    name,
    folder = '',
    tags = [],
    body,
    versions = [],
    assets,
  }: NewDocument): DocumentEntry {
    return this.file.write((database, commit) => {
      const { lastInsertRowid } = database
        .prepare(
          `INSERT INTO documents (id, kind, name, folder, tags, revision, changed_in, updated_at, summary, size, fingerprint, sources)
           VALUES (?, ?, ?, ?, ?, '', 0, 0, '', 0, '', '')`,
        )
        .run(id, body.kind, unusedName(database, name, id), folder, JSON.stringify(tags));
      const number = Number(lastInsertRowid);
      const table = this.#assets(database);
      writeBody(database, number, body, commit);
      table.setBodyUses(number, assetHashesOf(body));
      for (const [position, version] of new Versions(database, number).fill(versions, body).entries())
        table.addUses(number, version, assetHashesOf(versions[position].body));
      if (assets) table.takeUsed(number, assets);
      return entryOf(this.#row(database, id));
    });
  }

  /** All of them, or none. */
  addAll(documents: readonly NewDocument[]): DocumentEntry[] {
    return this.file.write(() => documents.map((document) => this.add(document)));
  }

  /** Saves over `revision`. If the document has changed or gone since, both are kept: this body becomes a new one. */
  save({
    id,
    name,
    revision,
    body,
  }: Pick<StoredDocument, 'id' | 'name' | 'revision' | 'body'>): DocumentEntry {
    return this.file.write((database, commit) => {
      const [row] = selectRows(database, 'id = ?', id);
      if (!row) return this.add({ id, name, body });
      if (row.deletedAt !== null && row.revision === revision) this.refile(id, { deleted: false });
      if (row.revision === revision && row.kind === body.kind) {
        this.#replaceBody(database, row, body, commit);
        return entryOf(this.#row(database, id));
      }
      // A save whose answer was lost on the way is sent again, and must not clash with itself.
      if (row.deletedAt === null && bodyText(database, row.number) === storedText(body)) return entryOf(row);
      return this.add({ ...entryOf(row), id: undefined, name: `${row.name} (my version)`, body });
    });
  }

  refile(id: string, filing: Filing): DocumentEntry {
    return this.file.write((database, commit) => {
      const before = entryOf(this.#row(database, id));
      const {
        name = before.name,
        folder = before.folder,
        tags = before.tags,
        deleted = before.deletedAt !== null,
      } = filing;
      database
        .prepare(
          'UPDATE documents SET name = ?, folder = ?, tags = ?, deleted_at = ?, changed_in = ? WHERE id = ?',
        )
        .run(
          deleted ? name : unusedName(database, name, id),
          folder,
          JSON.stringify(tags),
          deleted ? (before.deletedAt ?? Date.now()) : null,
          commit.number,
          id,
        );
      return entryOf(this.#row(database, id));
    });
  }

  /** Removes documents for good, with their history. Only those in the bin can go. */
  purge(ids: readonly string[]): void {
    this.file.write((database) => {
      for (const id of ids)
        database.prepare('DELETE FROM documents WHERE id = ? AND deleted_at IS NOT NULL').run(id);
      this.#assets(database).sweep();
    });
  }

  versions(id: string): VersionEntry[] {
    return this.#reading(id, (database, row) => new Versions(database, row.number).list());
  }

  version(id: string, version: number): DocumentBody {
    return this.#reading(id, (database, row) =>
      this.#parsed(
        new Versions(database, row.number).read(version, rawBody(database, row.number)),
        `this version of "${row.name}"`,
      ),
    );
  }

  /** Keeps the document as it stands now. A version with a name is never thinned out. */
  keepVersion(id: string, name: string | null): void {
    this.file.write((database) => {
      const { number, updatedAt } = this.#row(database, id);
      new Versions(database, number).keep(rawBody(database, number) ?? null, updatedAt, name);
    });
  }

  nameVersion(id: string, version: number, name: string | null): void {
    this.file.write((database) => {
      const { number } = this.#row(database, id);
      new Versions(database, number).rename(version, name, rawBody(database, number));
    });
  }

  /** Stores the bytes once, and gives their hash. They stay for as long as a document refers to them. */
  putAsset(bytes: Uint8Array): string {
    checkFileSize('The asset', bytes.length);
    return this.file.write((database) => this.#assets(database).put(bytes));
  }

  /** Undefined if it is missing or damaged. */
  getAsset(hash: string): Uint8Array | undefined {
    return this.file.read((database) => this.#assets(database).get(hash));
  }

  /** All that these documents refer to and the project has. */
  assetsOf(bodies: readonly DocumentBody[]): Assets {
    return new Map(
      [...new Set(bodies.flatMap(assetHashesOf))].flatMap((hash) => {
        const bytes = this.getAsset(hash);
        return bytes ? [[hash, bytes] as const] : [];
      }),
    );
  }

  /** Returns what is wrong with the documents, their versions and their assets. Throws if the file itself is damaged. */
  check(): string[] {
    return this.file.read((database) => problemsIn(database, this.path, this.#assets(database)));
  }

  #assets(database: Database): AssetTable {
    return new AssetTable(database, this.#holder);
  }

  #replaceBody(
    database: Database,
    { number, updatedAt }: DocumentRow,
    body: DocumentBody,
    commit: Commit,
  ): void {
    const table = this.#assets(database);
    const versions = new Versions(database, number);
    const before = rawBody(database, number) ?? null;
    const hashes = new Set(assetHashesOf(body));
    // Another program's window may undo this save, and holds nothing. A version keeps the assets for it.
    const keeps = versions.isDue() || table.usedByBody(number).some((hash) => !hashes.has(hash));
    if (keeps) versions.keep(before, updatedAt);
    versions.advance(before, withFormatVersion(body));
    writeBody(database, number, body, commit);
    table.setBodyUses(number, [...hashes]);
    if (keeps) table.sweep();
  }

  #parsed(value: unknown, what: string, note?: (sentence: string) => void): DocumentBody {
    if (value === undefined) throw new InputError(`${this.path}: ${what} is damaged and cannot be read.`);
    return parseDocument(value, `${this.path}: ${what}`, note);
  }

  /** In one transaction, so that another program's save cannot come between a row and its body. */
  #reading<Result>(id: string, work: (database: Database, row: DocumentRow) => Result): Result {
    return this.file.read((database) =>
      database.transaction(() => work(database, this.#row(database, id)))(),
    );
  }

  #row(database: Database, id: string): DocumentRow {
    const [row] = selectRows(database, 'id = ?', id);
    if (!row) throw new InputError(`${this.path}: the document is no longer in this project.`);
    return row;
  }
}

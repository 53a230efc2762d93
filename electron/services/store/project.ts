import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { InputError } from '../../../core/base/errors.ts';
import { assetHashesOf, parseDocument, type DocumentBody } from '../../../core/documents/documents.ts';
import { checkFileSize } from '../../../core/formats/shared/limits.ts';
import type { Assets } from '../../../core/model/asset.ts';
import type { Commit, DocumentEntry, ProjectChanges, StoredDocument, VersionEntry } from '../../api.ts';
import { ALTERED, problemsIn } from './check.ts';
import { LiveFile, type LiveOptions } from './live-file.ts';
import { createProjectFile } from './project-file.ts';
import { AssetTable } from './tables/assets.ts';
import { descendsFrom } from './tables/commits.ts';
import { DocumentWriter, type Filing, type NewDocument } from './tables/document-writer.ts';
import {
  bodyText,
  entryOf,
  isIntact,
  parseOrNothing,
  rawBody,
  selectRows,
  storedText,
  type DocumentRow,
} from './tables/rows.ts';
import { Versions } from './tables/versions.ts';

export type { NewDocument };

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

  /** By id: the bodies of those of these documents that are still there. */
  bodiesOf(ids: readonly string[]): Map<string, DocumentBody> {
    return new Map(ids.filter((id) => this.find(id)).map((id) => [id, this.get(id).body]));
  }

  /** A name that is taken gets a number, so that nothing is ever replaced. */
  add({ id = randomUUID(), ...document }: NewDocument): DocumentEntry {
    return this.file.write((database, commit) => {
      this.#writer(database, commit).insert(id, document);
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
        this.#writer(database, commit).replaceBody(row, body);
        return entryOf(this.#row(database, id));
      }
      // A save whose answer was lost on the way is sent again, and must not clash with itself.
      if (row.deletedAt === null && bodyText(database, row.number) === storedText(body)) return entryOf(row);
      return this.add({ ...entryOf(row), id: undefined, name: `${row.name} (my version)`, body });
    });
  }

  refile(id: string, filing: Filing): DocumentEntry {
    return this.file.write((database, commit) => {
      this.#writer(database, commit).refile(entryOf(this.#row(database, id)), filing);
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

  #writer(database: Database, commit: Commit): DocumentWriter {
    return new DocumentWriter(database, commit, this.#assets(database));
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

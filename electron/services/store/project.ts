import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { InputError, messageOf } from '../../../core/base/errors.ts';
import { parseDocument, type DocumentBody } from '../../../core/documents/documents.ts';
import type { Commit, DocumentEntry, ProjectChanges, StoredDocument, VersionEntry } from '../../api.ts';
import { descendsFrom, LiveFile, type LiveOptions } from './live-file.ts';
import { createProjectFile, refuseDamage } from './project-file.ts';
import { bodyText, entryOf, rawBody, selectRows, unusedName, writeBody, type DocumentRow } from './rows.ts';
import { Versions } from './versions.ts';

export interface NewDocument {
  readonly id?: string;
  readonly name: string;
  readonly folder?: string;
  readonly tags?: readonly string[];
  readonly body: DocumentBody;
}

/** What can change about a document besides its body. A deleted one waits in the bin. */
export type Filing = Partial<Pick<DocumentEntry, 'name' | 'folder' | 'tags'> & { readonly deleted: boolean }>;

/** The documents of one open project file. Every change is committed before its method returns. */
export class Project {
  readonly file: LiveFile;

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
    return this.#reading(id, (database, row) => ({
      ...entryOf(row),
      body: this.#parsed(rawBody(database, row.number), `"${row.name}"`),
    }));
  }

  /** A name that is taken gets a number, so that nothing is ever replaced. */
  add({ id = randomUUID(), name, folder = '', tags = [], body }: NewDocument): DocumentEntry {
    return this.file.write((database, commit) => {
      const { lastInsertRowid } = database
        .prepare(
          `INSERT INTO documents (id, kind, name, folder, tags, revision, changed_in, updated_at, summary, size, fingerprint, sources)
           VALUES (?, ?, ?, ?, ?, '', 0, 0, '', 0, '', '')`,
        )
        .run(id, body.kind, unusedName(database, name, id), folder, JSON.stringify(tags));
      writeBody(database, Number(lastInsertRowid), body, commit);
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
        new Versions(database, row.number).advance(
          rawBody(database, row.number) ?? null,
          row.updatedAt,
          body,
        );
        writeBody(database, row.number, body, commit);
        return entryOf(this.#row(database, id));
      }
      // A save whose answer was lost on the way is sent again, and must not clash with itself.
      if (row.deletedAt === null && bodyText(database, row.number) === JSON.stringify(body))
        return entryOf(row);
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
    this.file.write((database) =>
      new Versions(database, this.#row(database, id).number).rename(version, name),
    );
  }

  /** Checks every page and every document. Returns what is wrong with the documents, and throws if the file is damaged. */
  check(): string[] {
    this.file.read((database) => refuseDamage(database, 'integrity_check'));
    return this.list().flatMap(({ id }) => {
      try {
        this.get(id);
        return [];
      } catch (error) {
        return [messageOf(error)];
      }
    });
  }

  #parsed(value: unknown, what: string): DocumentBody {
    if (value === undefined) throw new InputError(`${this.path}: ${what} is damaged and cannot be read.`);
    return parseDocument(value, `${this.path}: ${what}`);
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

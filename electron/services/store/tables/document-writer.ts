import type { Database } from 'better-sqlite3';
import { assetHashesOf, withFormatVersion, type DocumentBody } from '../../../../core/documents/documents.ts';
import type { Assets } from '../../../../core/model/asset.ts';
import type { Commit, DocumentEntry } from '../../../api.ts';
import type { AssetTable } from './assets.ts';
import { rawBody, unusedName, writeBody, type DocumentRow } from './rows.ts';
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

/** Changes documents within one commit, and keeps their rows, history and uses of assets in step. */
export class DocumentWriter {
  readonly #database: Database;
  readonly #commit: Commit;
  readonly #assets: AssetTable;

  constructor(database: Database, commit: Commit, assets: AssetTable) {
    this.#database = database;
    this.#commit = commit;
    this.#assets = assets;
  }

  insert(id: string, { name, folder = '', tags = [], body, versions = [], assets }: NewDocument): void {
    const { lastInsertRowid } = this.#database
      .prepare(
        `INSERT INTO documents (id, kind, name, folder, tags, revision, changed_in, updated_at, summary, size, fingerprint, sources)
         VALUES (?, ?, ?, ?, ?, '', 0, 0, '', 0, '', '')`,
      )
      .run(id, body.kind, unusedName(this.#database, name, id), folder, JSON.stringify(tags));
    const number = Number(lastInsertRowid);
    writeBody(this.#database, number, body, this.#commit);
    this.#assets.addUses(number, null, assetHashesOf(body));
    for (const [position, version] of new Versions(this.#database, number).fill(versions, body).entries())
      this.#assets.addUses(number, version, assetHashesOf(versions[position].body));
    if (assets) this.#assets.takeUsed(number, assets);
  }

  replaceBody({ number, updatedAt }: DocumentRow, body: DocumentBody): void {
    const versions = new Versions(this.#database, number);
    const before = rawBody(this.#database, number) ?? null;
    const hashes = new Set(assetHashesOf(body));
    // Another program's window may undo this save, and holds nothing. A version keeps the assets for it.
    const keeps = versions.isDue() || this.#assets.usedByBody(number).some((hash) => !hashes.has(hash));
    if (keeps) versions.keep(before, updatedAt);
    versions.advance(before, withFormatVersion(body));
    writeBody(this.#database, number, body, this.#commit);
    this.#assets.setBodyUses(number, [...hashes]);
    if (keeps) this.#assets.sweep();
  }

  refile(before: DocumentEntry, filing: Filing): void {
    const {
      name = before.name,
      folder = before.folder,
      tags = before.tags,
      deleted = before.deletedAt !== null,
    } = filing;
    this.#database
      .prepare(
        'UPDATE documents SET name = ?, folder = ?, tags = ?, deleted_at = ?, changed_in = ? WHERE id = ?',
      )
      .run(
        deleted ? name : unusedName(this.#database, name, before.id),
        folder,
        JSON.stringify(tags),
        deleted ? (before.deletedAt ?? Date.now()) : null,
        this.#commit.number,
        before.id,
      );
  }
}

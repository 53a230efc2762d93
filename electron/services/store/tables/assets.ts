import type { Database } from 'better-sqlite3';
import type { Assets } from '../../../../core/model/asset.ts';
import { hashOf } from '../../hash.ts';
import { DAY } from './thinning.ts';

/** A program that was killed never lets go of what it held. */
const LONGEST_HOLD_MS = 30 * DAY;

/**
 * A project's assets, and what keeps each: a use by a body or a version, or a hold. A program holds an asset that it
 * has just stored, and one that an undo step in its window may bring back, until it closes the project.
 */
export class AssetTable {
  readonly #database: Database;
  readonly #holder: string;

  constructor(database: Database, holder: string) {
    this.#database = database;
    this.#holder = holder;
  }

  /** Undefined if it is missing, or if its bytes no longer match its hash. */
  get(hash: string): Uint8Array | undefined {
    const bytes = this.#database
      .prepare<[string], Buffer>('SELECT bytes FROM assets WHERE hash = ?')
      .pluck()
      .get(hash);
    return bytes && hashOf(bytes) === hash ? bytes : undefined;
  }

  /** Storing it again mends a damaged one. */
  put(bytes: Uint8Array): string {
    const hash = this.#store(bytes);
    this.#hold(hash, null);
    return hash;
  }

  /** Stores those of `assets` that a document refers to. */
  takeUsed(document: number, assets: Assets): void {
    for (const hash of this.everUsedBy(document)) {
      const bytes = assets.get(hash);
      if (bytes) this.#store(bytes);
    }
  }

  /** What a document's body or any of its versions refers to. */
  everUsedBy(document: number): string[] {
    return this.#database
      .prepare<[number], string>('SELECT DISTINCT hash FROM asset_uses WHERE document = ?')
      .pluck()
      .all(document);
  }

  usedByBody(document: number): string[] {
    return this.#database
      .prepare<[number], string>('SELECT hash FROM asset_uses WHERE document = ? AND version IS NULL')
      .pluck()
      .all(document);
  }

  /** Notes what a body refers to from now on. */
  setBodyUses(document: number, hashes: readonly string[]): void {
    const before = new Set(this.usedByBody(document));
    this.addUses(
      document,
      null,
      hashes.filter((hash) => !before.delete(hash)),
    );
    for (const hash of before) {
      this.#database
        .prepare('DELETE FROM asset_uses WHERE hash = ? AND document = ? AND version IS NULL')
        .run(hash, document);
      this.#hold(hash, document);
    }
  }

  addUses(document: number, version: number | null, hashes: readonly string[]): void {
    for (const hash of hashes) {
      this.#database.prepare('INSERT INTO asset_uses VALUES (?, ?, ?)').run(hash, document, version);
      if (version === null)
        this.#database
          .prepare('DELETE FROM asset_holds WHERE hash = ? AND holder = ? AND document IS NULL')
          .run(hash, this.#holder);
    }
  }

  isHoldingAny(): boolean {
    return (
      this.#database.prepare('SELECT 1 FROM asset_holds WHERE holder = ?').get(this.#holder) !== undefined
    );
  }

  letGo(): void {
    this.#database.prepare('DELETE FROM asset_holds WHERE holder = ?').run(this.#holder);
    this.sweep();
  }

  /** Removes the assets that nothing keeps. */
  sweep(): void {
    this.#database
      .prepare('DELETE FROM asset_holds WHERE since < ? AND holder != ?')
      .run(Date.now() - LONGEST_HOLD_MS, this.#holder);
    this.#database.exec(
      'DELETE FROM assets WHERE hash NOT IN (SELECT hash FROM asset_uses UNION SELECT hash FROM asset_holds)',
    );
  }

  #store(bytes: Uint8Array): string {
    const hash = hashOf(bytes);
    if (!this.get(hash)) this.#database.prepare('REPLACE INTO assets VALUES (?, ?)').run(hash, bytes);
    return hash;
  }

  #hold(hash: string, document: number | null): void {
    const hold = { hash, document, holder: this.#holder, since: Date.now() };
    this.#database
      .prepare('DELETE FROM asset_holds WHERE hash = :hash AND document IS :document AND holder = :holder')
      .run(hold);
    this.#database.prepare('INSERT INTO asset_holds VALUES (:hash, :document, :holder, :since)').run(hold);
  }
}

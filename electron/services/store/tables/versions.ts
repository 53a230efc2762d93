import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import { applyDelta, deltaBetween, type Delta } from '../../../../core/base/delta.ts';
import { fingerprint } from '../../../../core/base/fingerprint.ts';
import { MAX_MESSAGE_BYTES } from '../../../../core/base/limits.ts';
import { withFormatVersion, type DocumentBody } from '../../../../core/documents/documents.ts';
import type { VersionEntry } from '../../../api.ts';
import { DAY, HOUR, MINUTE, thinnedOut, type Schedule } from './thinning.ts';

const KEEP_EVERY_MS = MINUTE;
const SCHEDULE: Schedule = [
  { after: 15 * MINUTE, span: 10 * MINUTE },
  { after: 2 * HOUR, span: HOUR },
  { after: 2 * DAY, span: DAY },
  { after: 30 * DAY, span: 7 * DAY },
];

/** A version on its way from one project to another. */
export interface PastVersion extends Omit<VersionEntry, 'id'> {
  readonly body: DocumentBody;
}

interface Row extends VersionEntry {
  readonly keptAt: number;
  readonly checksum: string;
  readonly delta: Buffer;
}

function packed(name: string | null, newer: unknown, state: unknown): Buffer {
  return deflateRawSync(JSON.stringify(name === null ? deltaBetween(newer, state) : { set: state }));
}

/** Undefined if the row is damaged, which must never stop a save. */
function older(state: unknown, { delta }: Row): unknown {
  try {
    return applyDelta(
      state,
      JSON.parse(inflateRawSync(delta, { maxOutputLength: MAX_MESSAGE_BYTES }).toString()) as Delta | null,
    );
  } catch {
    return undefined;
  }
}

function verified({ checksum }: Row, state: unknown): unknown {
  return state !== undefined && fingerprint(state) === checksum ? state : undefined;
}

/**
 * One document's history. Each version is stored as its difference from the next newer one, and the newest as its
 * difference from the present body, so a stroke adds only the stroke. A named version is stored whole, so that no
 * damage elsewhere can take it along.
 */
export class Versions {
  readonly #database: Database;
  readonly #document: number;

  constructor(database: Database, document: number) {
    this.#database = database;
    this.#document = document;
  }

  /** Newest first. */
  list(): VersionEntry[] {
    return this.#rows().map(({ id, name, savedAt }) => ({ id, name, savedAt }));
  }

  /** Undefined if there is no such version, or if it no longer adds up to what was kept. */
  read(id: number, present: unknown): unknown {
    for (const [row, state] of this.#states(present)) if (row.id === id) return verified(row, state);
    return undefined;
  }

  /** Newest first, each as `read` would give it. */
  *readAll(present: unknown): Generator<[VersionEntry, unknown]> {
    for (const [row, state] of this.#states(present)) yield [row, verified(row, state)];
  }

  /** Keeps the present body as a version, unless it is the newest one already. A name makes it stay for good. */
  keep(present: unknown, savedAt: number, name: string | null = null): void {
    const [newest] = this.#rows(1);
    const checksum = fingerprint(present);
    if (newest?.checksum === checksum && (name === null || newest.name === null)) {
      if (name !== null) this.rename(newest.id, name, present);
      return;
    }
    const id = this.#insert({ name, savedAt }, present, present);
    this.#database
      .prepare(
        'INSERT INTO asset_uses SELECT hash, document, ? FROM asset_uses WHERE document = ? AND version IS NULL',
      )
      .run(id, this.#document);
    this.#thin(present);
  }

  /** Gives a new document its history, which comes newest first. Returns the versions' ids in that order. */
  fill(versions: readonly PastVersion[], present: DocumentBody): number[] {
    const states = [present, ...versions.map(({ body }) => body)].map(withFormatVersion);
    return [...versions.entries()]
      .toReversed()
      .map(([position, version]) => this.#insert(version, states[position], states[position + 1]))
      .toReversed();
  }

  rename(id: number, name: string | null, present: unknown): void {
    this.#database
      .prepare('UPDATE versions SET name = ? WHERE id = ? AND document = ?')
      .run(name, id, this.#document);
    if (name !== null) this.#link({ id, name }, undefined, this.read(id, present));
  }

  storeNamedWhole(present: unknown): void {
    for (const [row, state] of this.#states(present))
      if (row.name !== null) this.#link(row, undefined, verified(row, state));
  }

  /** Whether it is time to keep another version. */
  isDue(): boolean {
    return Date.now() - (this.#rows(1).at(0)?.keptAt ?? 0) >= KEEP_EVERY_MS;
  }

  /** To be called whenever the present body is replaced. */
  advance(before: unknown, after: unknown): void {
    const newest = this.#rows(1).at(0);
    if (newest?.name === null) this.#link(newest, after, older(before, newest));
  }

  #thin(present: unknown): void {
    const rows = this.#rows();
    const automatic = rows.filter(({ name }) => name === null).slice(1);
    const dropped = new Set(
      thinnedOut(
        automatic.map(({ savedAt }) => savedAt),
        Date.now(),
        SCHEDULE,
      ).map((position) => automatic[position]),
    );
    let state = present;
    let lastKept = present;
    let gap = false;
    for (const row of rows) {
      if (dropped.size === 0 && !gap) break;
      state = older(state, row);
      if (dropped.delete(row)) {
        this.#database.prepare('DELETE FROM versions WHERE id = ?').run(row.id);
        gap = true;
        continue;
      }
      if (gap) this.#link(row, lastKept, state);
      lastKept = state;
      gap = false;
    }
  }

  *#states(present: unknown): Generator<[Row, unknown]> {
    let state = present;
    for (const row of this.#rows()) yield [row, (state = older(state, row))];
  }

  #insert({ name, savedAt }: Omit<VersionEntry, 'id'>, newer: unknown, state: unknown): number {
    const { lastInsertRowid } = this.#database
      .prepare(
        'INSERT INTO versions (document, name, saved_at, kept_at, checksum, delta) VALUES (?, ?, ?, ?, ?, ?)',
      )
      .run(this.#document, name, savedAt, Date.now(), fingerprint(state), packed(name, newer, state));
    return Number(lastInsertRowid);
  }

  #link({ id, name }: Pick<Row, 'id' | 'name'>, newer: unknown, state: unknown): void {
    if (state !== undefined)
      this.#database
        .prepare('UPDATE versions SET delta = ? WHERE id = ?')
        .run(packed(name, newer, state), id);
  }

  #rows(limit = -1): Row[] {
    return this.#database
      .prepare<[number, number], Row>(
        'SELECT id, name, saved_at AS savedAt, kept_at AS keptAt, checksum, delta FROM versions WHERE document = ? ORDER BY id DESC LIMIT ?',
      )
      .all(this.#document, limit);
  }
}

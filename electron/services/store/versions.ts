import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import { applyDelta, deltaBetween, type Delta } from '../../../core/base/delta.ts';
import { fingerprint } from '../../../core/base/fingerprint.ts';
import { MAX_MESSAGE_BYTES } from '../../../core/base/limits.ts';
import type { VersionEntry } from '../../api.ts';
import { DAY, HOUR, MINUTE, thinnedOut, type Schedule } from './thinning.ts';

const KEEP_EVERY_MS = MINUTE;
const SCHEDULE: Schedule = [
  { after: 15 * MINUTE, span: 10 * MINUTE },
  { after: 2 * HOUR, span: HOUR },
  { after: 2 * DAY, span: DAY },
  { after: 30 * DAY, span: 7 * DAY },
];

interface Row extends VersionEntry {
  readonly keptAt: number;
  readonly checksum: string;
  readonly delta: Buffer;
}

const packed = (delta: Delta | null): Buffer => deflateRawSync(JSON.stringify(delta));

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

/**
 * One document's history. Each version is stored as its difference from the next newer one, and the newest as its
 * difference from the present body, so a stroke adds only the stroke.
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
    let state = present;
    for (const row of this.#rows()) {
      state = older(state, row);
      if (row.id === id)
        return state !== undefined && fingerprint(state) === row.checksum ? state : undefined;
    }
    return undefined;
  }

  /** Keeps the present body as a version, unless it is the newest one already. A name makes it stay for good. */
  keep(present: unknown, savedAt: number, name: string | null = null): void {
    const [newest] = this.#rows(1);
    const checksum = fingerprint(present);
    if (newest?.checksum === checksum && (name === null || newest.name === null)) {
      if (name !== null) this.rename(newest.id, name);
      return;
    }
    this.#database
      .prepare(
        'INSERT INTO versions (document, name, saved_at, kept_at, checksum, delta) VALUES (?, ?, ?, ?, ?, ?)',
      )
      .run(this.#document, name, savedAt, Date.now(), checksum, packed(null));
    this.#thin(present);
  }

  rename(id: number, name: string | null): void {
    this.#database
      .prepare('UPDATE versions SET name = ? WHERE id = ? AND document = ?')
      .run(name, id, this.#document);
  }

  /** To be called whenever the present body is replaced. */
  advance(before: unknown, savedAt: number, after: unknown): void {
    if (Date.now() - (this.#rows(1).at(0)?.keptAt ?? 0) >= KEEP_EVERY_MS) this.keep(before, savedAt);
    const [newest] = this.#rows(1);
    this.#link(newest, after, older(before, newest));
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
      [lastKept, gap] = [state, false];
    }
  }

  #link({ id }: Row, newer: unknown, state: unknown): void {
    if (state !== undefined)
      this.#database
        .prepare('UPDATE versions SET delta = ? WHERE id = ?')
        .run(packed(deltaBetween(newer, state)), id);
  }

  #rows(limit = -1): Row[] {
    return this.#database
      .prepare<[number, number], Row>(
        'SELECT id, name, saved_at AS savedAt, kept_at AS keptAt, checksum, delta FROM versions WHERE document = ? ORDER BY id DESC LIMIT ?',
      )
      .all(this.#document, limit);
  }
}

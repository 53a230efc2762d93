import { statSync, type BigIntStats } from 'node:fs';
import type { Database } from 'better-sqlite3';
import type { Commit, Replacement } from '../../api.ts';
import { backUp, backupsOf } from './backups.ts';
import { goneError, projectError, readOnlyError } from './errors.ts';
import { copyDatabase } from './new-file.ts';
import { canWrite, openProjectFile, type OpenOptions } from './project-file.ts';
import { addCommit, descendsFrom, latestCommit } from './tables/commits.ts';
import { MINUTE } from './tables/thinning.ts';

export interface LiveOptions extends OpenOptions {
  /** A free path for the version that was open, when another file takes its place. */
  readonly rescuePath?: () => string;
  readonly backups?: boolean;
}

const BACKUP_EVERY_MS = 10 * MINUTE;
/** A backup waits for a pause, so that it does not delay the next save. */
const BACKUP_PAUSE_MS = 3_000;

const statsOf = (path: string): BigIntStats | undefined =>
  statSync(path, { bigint: true, throwIfNoEntry: false });
const isSameFile = (a: BigIntStats, b?: BigIntStats): boolean => a.ino === b?.ino && a.dev === b.dev;

/** A connection to a project that other programs may write to, move or replace at any time. */
export class LiveFile {
  readonly path: string;
  /** The last time that a version without our commits took the file's place. */
  replacement: Replacement | null = null;
  readonly #options: LiveOptions;
  #database: Database;
  #seen: BigIntStats | undefined;
  /** The last one seen, and the last one made here. */
  #commit: Commit;
  #ownCommit?: Commit;
  #awaitsBackup = false;
  #backupTimer?: NodeJS.Timeout;

  constructor(path: string, options: LiveOptions = {}) {
    this.path = path;
    this.#options = options;
    this.#database = openProjectFile(path, options);
    this.#seen = statsOf(path);
    this.#commit = this.read(latestCommit);
  }

  /** Catches up with the file at `path`, and returns its latest commit. It throws while there is no sound project there. */
  follow(): Commit {
    return this.read(() => {
      const stats = statsOf(this.path);
      const seen = this.#seen;
      if (!stats) throw goneError(this.path);
      // SQLite's cache cannot tell when a file is copied over in place, so any outside change gets a new connection.
      if (!isSameFile(stats, seen) || stats.ctimeNs !== seen?.ctimeNs || stats.size !== seen.size)
        this.#reopen(stats);
      return (this.#commit = latestCommit(this.#database));
    });
  }

  /** Reads go on working after the file is moved or deleted, so that its documents can still be saved elsewhere. */
  read<Result>(work: (database: Database) => Result): Result {
    try {
      return work(this.#database);
    } catch (error) {
      throw projectError(this.path, error);
    }
  }

  /** One transaction, committed before this returns. A write within a write joins it. */
  write<Result>(work: (database: Database, commit: Commit) => Result): Result {
    if (this.#database.inTransaction) return work(this.#database, latestCommit(this.#database));
    this.follow();
    // An administrator's process could write to it all the same, but the user has said not to.
    if (this.#seen && (this.#seen.mode & 0o222n) === 0n) throw readOnlyError(this.path);
    if (this.#seen && this.#database.memory && canWrite(this.path)) this.#reopen(this.#seen);
    if (this.#database.memory) throw readOnlyError(this.path);
    const [result, commit] = this.read((database) =>
      database
        .transaction(() => {
          const next = addCommit(database, this.#ownCommit);
          return [work(database, next), next] as const;
        })
        .immediate(),
    );
    this.#commit = commit;
    this.#ownCommit = commit;
    const stats = statsOf(this.path);
    if (stats && isSameFile(stats, this.#seen)) this.#seen = stats;
    this.#planBackup();
    return result;
  }

  /** False if `path` is taken. */
  copyTo(path: string): boolean {
    return this.read((database) => copyDatabase(database, path));
  }

  close(): void {
    clearTimeout(this.#backupTimer);
    this.#backUp();
    this.#database.close();
  }

  #reopen(stats: BigIntStats): void {
    const fresh = openProjectFile(this.path, this.#options);
    try {
      if (!descendsFrom(fresh, this.#commit)) {
        const rescue = isSameFile(stats, this.#seen) ? undefined : this.#options.rescuePath?.();
        this.replacement = {
          token: this.#commit.token,
          rescuedAs: rescue && this.copyTo(rescue) ? rescue : null,
        };
      }
    } catch (error) {
      fresh.close();
      throw error;
    }
    this.#database.close();
    this.#database = fresh;
    this.#seen = stats;
  }

  #planBackup(): void {
    if (this.#options.backups === false) return;
    this.#awaitsBackup = true;
    clearTimeout(this.#backupTimer);
    this.#backupTimer = setTimeout(() => this.#backUp(BACKUP_EVERY_MS), BACKUP_PAUSE_MS).unref();
  }

  #backUp(unlessWithinMs = 0): void {
    try {
      if (!this.#awaitsBackup || Date.now() - (backupsOf(this.path).at(0)?.madeAt ?? 0) < unlessWithinMs)
        return;
      backUp(this.#database, this.path);
      this.#awaitsBackup = false;
    } catch {
      // The work itself is committed. The next edit tries again.
    }
  }
}

import { randomBytes } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { Commit } from '../../../api.ts';

// A run is an unbroken series of commits by one program. Its tokens begin alike, and only its last one is stored, so a
// run of any length pushes no other out of memory.
const REMEMBERED_RUNS = 2_000;

const runOf = (token: string): string => token.split('-')[0];

export function latestCommit(database: Database): Commit {
  const latest = database
    .prepare<[], Commit>('SELECT number, token FROM commits ORDER BY number DESC LIMIT 1')
    .get();
  return latest ?? { number: 0, token: '' };
}

/** Whether the file grew out of the state at `commit`. Copies that went separate ways share numbers, but not runs. */
export function descendsFrom(database: Database, { number, token }: Commit): boolean {
  const endOfRun = database
    .prepare<[number], string>('SELECT token FROM commits WHERE number >= ? ORDER BY number LIMIT 1')
    .pluck()
    .get(number);
  return endOfRun !== undefined && runOf(endOfRun) === runOf(token);
}

/** Notes the commit of the running transaction. `ownLast` is the last one that this program made. */
export function addCommit(database: Database, ownLast: Commit | undefined): Commit {
  const latest = latestCommit(database);
  const number = latest.number + 1;
  if (latest.token === ownLast?.token) {
    const token = `${runOf(latest.token)}-${number}`;
    database
      .prepare('UPDATE commits SET number = ?, token = ? WHERE number = ?')
      .run(number, token, latest.number);
    return { number, token };
  }
  const token = randomBytes(8).toString('hex');
  database.prepare('INSERT INTO commits VALUES (?, ?)').run(number, token);
  database
    .prepare(
      'DELETE FROM commits WHERE number <= (SELECT number FROM commits ORDER BY number DESC LIMIT 1 OFFSET ?)',
    )
    .run(REMEMBERED_RUNS);
  return { number, token };
}

import { closeSync, existsSync, fsyncSync, linkSync, openSync, rmSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { fileError } from '../files.ts';
import { renamePatiently, scratchPathBeside } from '../scratch-files.ts';

export const PROJECT_EXTENSION = 'levelwright';

/** Gives a finished file its name, unless that is taken. */
function claimPath(finished: string, path: string): boolean {
  try {
    linkSync(finished, path);
    return true;
  } catch {
    // FAT and some network disks have no links.
    if (existsSync(path)) return false;
    renamePatiently(finished, path);
    return true;
  }
}

/** Fills an empty file under another name first, so that a kill never leaves half of one. False if `path` is taken. */
export function buildFile(path: string, fill: (scratch: string) => void): boolean {
  const scratch = scratchPathBeside(path);
  try {
    closeSync(openSync(scratch, 'wx'));
  } catch (error) {
    throw fileError(path, error);
  }
  try {
    fill(scratch);
    const descriptor = openSync(scratch, 'r+');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    return claimPath(scratch, path);
  } finally {
    rmSync(scratch, { force: true });
  }
}

/** Copies through SQLite, which gives a whole project even while another program writes. False if `path` is taken. */
export function copyDatabase(database: Database, path: string): boolean {
  return buildFile(path, (scratch) => database.prepare('VACUUM INTO ?').run(scratch));
}

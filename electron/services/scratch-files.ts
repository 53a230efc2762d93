import { randomUUID } from 'node:crypto';
import { readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { fingerprint } from '../../core/base/fingerprint.ts';

const COMPUTER = fingerprint(hostname()).slice(0, 8);
/** Earlier versions named neither the computer nor the process. SQLite may have left its journal beside one. */
const SCRATCH_NAME = /^\.levelwright-(?:([0-9a-f]{8})\.(\d+)\.)?[0-9a-f-]{36}\.tmp(?:-journal)?$/;
/** No write takes this long, on whichever computer a shared folder's file was begun. */
const LONGEST_WRITE_MS = 3_600_000;
const SWEEP_EVERY_MS = 60_000;
/** Virus scanners, indexers and sync tools let go of a file within a moment. */
const RETRY_PAUSES_MS = [10, 30, 100, 300, 600];

const lastSweeps = new Map<string, number>();

export function codeOfError(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

function hasEnded(processId: number): boolean {
  try {
    // Signal 0 is never sent: it only asks whether the process exists.
    return !process.kill(processId, 0);
  } catch (error) {
    return codeOfError(error) === 'ESRCH';
  }
}

/** Removes what interrupted writes of ours have left in a folder. */
export function sweepScratchFiles(folder: string): void {
  if (Date.now() - (lastSweeps.get(folder) ?? 0) < SWEEP_EVERY_MS) return;
  lastSweeps.set(folder, Date.now());
  try {
    for (const name of readdirSync(folder)) {
      const match = SCRATCH_NAME.exec(name);
      if (!match) continue;
      const path = join(folder, name);
      const isOrphan = match[1] === COMPUTER && hasEnded(Number(match[2]));
      if (isOrphan || Date.now() - statSync(path).mtimeMs > LONGEST_WRITE_MS) rmSync(path, { force: true });
    }
  } catch {
    // Tidying must never stop a write. The next sweep tries again.
  }
}

/** A name in the same folder, so that a rename onto `path` is atomic. */
export function scratchPathBeside(path: string): string {
  sweepScratchFiles(dirname(path));
  return join(dirname(path), `.levelwright-${COMPUTER}.${process.pid}.${randomUUID()}.tmp`);
}

/** Renames, and waits a moment for a program that has the file open. It then fails with EBUSY. */
export function renamePatiently(
  from: string,
  to: string,
  { rename = renameSync, platform = process.platform } = {},
): void {
  // Windows reports an open file as if permission were lacking.
  const busyCodes = platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'];
  for (const pause of [...RETRY_PAUSES_MS, 0]) {
    try {
      return rename(from, to);
    } catch (error) {
      if (!busyCodes.includes(codeOfError(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  throw Object.assign(new Error(`${to} is in use.`), { code: 'EBUSY' });
}

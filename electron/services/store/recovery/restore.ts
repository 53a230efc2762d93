import { existsSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { DamagedProjectError, InputError } from '../../../../core/base/errors.ts';
import { renamePatiently, scratchPathBeside } from '../../scratch-files.ts';
import { backupsOf, pathAmongBackups } from '../backups.ts';
import { projectError } from '../errors.ts';
import { journalOf } from '../journal.ts';
import { Project } from '../project.ts';
import { documentsInBackup } from './recovery.ts';

/** Lets SQLite finish what a crash interrupted, and wait for any program that is writing. */
function settle(path: string): void {
  try {
    if (existsSync(path)) Project.open(path, { readOnly: true }).close();
  } catch (error) {
    if (!(error instanceof DamagedProjectError)) throw error;
  }
}

/**
 * Puts a backup, by default the newest sound one, in the place of a project that this program does not have open.
 * The file that was there moves among the backups, and any journal with it. Gives the paths of both.
 */
export function restoreBackup(path: string, name?: string): { backup: string; kept: string | null } {
  const backup = backupsOf(path).find((one) =>
    name === undefined ? documentsInBackup(one) !== undefined : basename(one.path) === basename(name),
  );
  if (!backup)
    throw new InputError(`${path}: there is no ${name === undefined ? 'sound backup' : `backup "${name}"`}.`);
  const scratch = scratchPathBeside(path);
  try {
    Project.open(backup.path, { readOnly: true }).closeAfter(({ file }) => file.copyTo(scratch));
    settle(path);
    const kept = existsSync(path) ? pathAmongBackups(path, '-replaced') : null;
    if (kept) renamePatiently(path, kept);
    if (existsSync(journalOf(path)))
      renamePatiently(journalOf(path), journalOf(kept ?? pathAmongBackups(path, '-stray')));
    renamePatiently(scratch, path);
    return { backup: backup.path, kept };
  } catch (error) {
    throw projectError(path, error);
  } finally {
    rmSync(scratch, { force: true });
  }
}

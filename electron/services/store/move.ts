import { existsSync } from 'node:fs';
import { fileError } from '../files.ts';
import { renamePatiently } from '../scratch-files.ts';
import { backupFolderOf } from './backups.ts';
import { journalOf } from './journal.ts';

const PARTS = [(project: string): string => project, journalOf, backupFolderOf];

/** Whether a project, or anything that would be taken for a part of one, lies at this path. */
export const isProjectPathTaken = (path: string): boolean => PARTS.some((part) => existsSync(part(path)));

/** Moves a closed project with its journal and its backups, all or none. */
export function moveProject(from: string, to: string): void {
  const moved: typeof PARTS = [];
  try {
    for (const part of PARTS.filter((one) => existsSync(one(from)))) {
      renamePatiently(part(from), part(to));
      moved.push(part);
    }
  } catch (error) {
    for (const part of moved) renamePatiently(part(to), part(from));
    throw fileError(from, error);
  }
}

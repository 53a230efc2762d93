import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { copyDatabase, PROJECT_EXTENSION } from './new-file.ts';
import { DAY, HOUR, thinnedOut, type Schedule } from './tables/thinning.ts';

export interface Backup {
  readonly path: string;
  readonly madeAt: number;
  /** One made before a migration or a restoring is never rolled away. */
  readonly rolling: boolean;
}

const ALWAYS_KEPT = 2;
const MOST_KEPT = 10;
const SCHEDULE: Schedule = [
  { after: 0, span: HOUR },
  { after: 3 * HOUR, span: DAY },
];

export const backupFolderOf = (project: string): string => `${project}-backups`;

/** Newest first. */
export function backupsOf(project: string): Backup[] {
  const folder = backupFolderOf(project);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .flatMap((name) => {
      const match =
        /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)(-format-\d+|-replaced)?\.levelwright$/.exec(name);
      return match
        ? [{ path: join(folder, name), madeAt: Date.parse(match.slice(1, 4).join(':')), rolling: !match[4] }]
        : [];
    })
    .sort((a, b) => b.madeAt - a.madeAt);
}

/** A new path in the backups' folder. A file whose name has a `mark` is never rolled away. */
export function pathAmongBackups(project: string, mark = ''): string {
  mkdirSync(backupFolderOf(project), { recursive: true });
  const stamp = new Date().toISOString().replaceAll(':', '-');
  return join(backupFolderOf(project), `${stamp}${mark}.${PROJECT_EXTENSION}`);
}

/** Copies the project into a folder beside it. `format` marks a copy that is made before a migration. */
export function backUp(database: Database, project: string, format?: number): void {
  const now = Date.now();
  copyDatabase(database, pathAmongBackups(project, format === undefined ? '' : `-format-${format}`));

  const older = backupsOf(project)
    .filter(({ rolling }) => rolling)
    .slice(ALWAYS_KEPT);
  const crowded = thinnedOut(
    older.map(({ madeAt }) => madeAt),
    now,
    SCHEDULE,
  );
  const kept = older.filter((_, position) => !crowded.includes(position)).slice(0, MOST_KEPT - ALWAYS_KEPT);
  for (const backup of older) if (!kept.includes(backup)) rmSync(backup.path, { force: true });
}

import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError, messageOf, UnmetError } from '../../../core/base/errors.ts';
import { STARTER_NAME } from '../../../core/catalogue/starter.ts';
import { extensionOf, safeFileName, stemOf } from '../../../core/formats/shared/file-names.ts';
import type { Handlers, ProjectReplies } from '../../api.ts';
import { ExportPlaces } from '../export-places.ts';
import type { Host } from '../host.ts';
import { LinkPlaces } from '../links/link-places.ts';
import { backupsOf } from '../store/backups.ts';
import { PROJECT_EXTENSION } from '../store/new-file.ts';
import { Project } from '../store/project.ts';
import { documentsInBackup, recover, recoveryOffer } from '../store/recovery/recovery.ts';

const PROJECT_FILTER = { name: 'Levelwright projects', extensions: [PROJECT_EXTENSION] };

// Most starts make no starter project, and so need neither its game nor the formats that read it.
const loadStarter = () => import('../starter.ts');

/** Copies a project that may be in trouble. Returns what the user should know if the copy is not of the file itself. */
function copyOrRebuild(project: Project, target: string): string | null {
  if (existsSync(target))
    throw new InputError(
      `${target}: this file exists already, and a project is never overwritten. Choose another name.`,
    );
  try {
    project.file.copyTo(target);
    return null;
  } catch (cause) {
    const losses: string[] = [];
    try {
      losses.push(...recover(project.path, target));
    } catch (error) {
      if (!(error instanceof UnmetError)) throw error;
      Project.openOrCreate(target).close();
    }
    return [
      messageOf(cause),
      'The new project holds your open documents and all else that could be read.',
      ...losses,
    ].join(' ');
  }
}

/** One window's calls. `closed` is aborted when it has gone. */
export function projectHandlers(
  { library, desktop }: Host,
  closed: AbortSignal,
): Pick<Handlers, keyof ProjectReplies> {
  const window = {};
  closed.addEventListener('abort', () => library.open.show(window, null));
  return {
    listProjects: () => library.list(),
    async latestProject() {
      const latest = library.list().at(0);
      if (latest) return latest.path;
      const { createStarterProject } = await loadStarter();
      // Another window may have made it meanwhile.
      return library.list().at(0)?.path ?? createStarterProject(library, STARTER_NAME);
    },
    createProject: async ({ name, examples }) =>
      examples ? (await loadStarter()).createStarterProject(library, name) : library.create(name),
    async pickProject() {
      const path = await desktop?.pickFileToOpen(PROJECT_FILTER);
      return path ? library.admit(path) : null;
    },
    copyProjectIn: ({ name, base64 }) => library.addCopy(name, Buffer.from(base64, 'base64')),
    openProject({ project }) {
      const changes = library.project(project).changes();
      library.open.show(window, project);
      library.remember(project);
      desktop?.noteRecent(project);
      return changes;
    },
    pollProject({ project, since }) {
      // A window that has lost its connection comes back without opening its project again.
      if (!library.open.isKnown(window)) library.open.show(window, library.listed(project));
      return library.project(project).changes(since);
    },
    renameProject({ project, name }) {
      const path = library.rename(project, name, window);
      new ExportPlaces(library.folder).followRename(project, path);
      new LinkPlaces(library.folder).copyProject(project, path);
      return path;
    },
    removeProject: ({ project }) => library.remove(project),
    listBackups: ({ project }) =>
      backupsOf(library.listed(project)).map((backup) => ({
        name: basename(backup.path),
        madeAt: backup.madeAt,
        documents: documentsInBackup(backup) ?? null,
      })),
    restoreBackup: ({ project, backup }) => library.restore(project, backup, window),
    async saveProjectAs({ project, name }) {
      const picked = desktop
        ? await desktop.pickFileToSave(`${safeFileName(name)}.${PROJECT_EXTENSION}`, PROJECT_FILTER)
        : library.freePath(name);
      if (picked === null) return null;
      const target = extensionOf(picked) === PROJECT_EXTENSION ? picked : `${picked}.${PROJECT_EXTENSION}`;
      const warning = copyOrRebuild(library.project(project), target);
      const path = library.admit(target);
      new LinkPlaces(library.folder).copyProject(project, path);
      return { path, warning };
    },
    offerRecovery: ({ project }) => recoveryOffer(library.listed(project)),
    recoverProject({ project, backupOnly }) {
      const target = library.freePath(`${stemOf(project)} (recovered)`);
      recover(library.listed(project), target, { backupOnly });
      return target;
    },
  };
}

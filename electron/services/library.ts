import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { DamagedProjectError, InputError, messageOf } from '../../core/base/errors.ts';
import { freeName } from '../../core/base/words.ts';
import { extensionOf, safeFileName, stemOf } from '../../core/formats/shared/file-names.ts';
import type { ProjectEntry } from '../api.ts';
import { makeFolder, writeFileSafely } from './files.ts';
import { OpenProjects } from './open-projects.ts';
import { changeSettings, readSettings } from './settings.ts';
import { isProjectPathTaken, moveProject } from './store/move.ts';
import { PROJECT_EXTENSION } from './store/new-file.ts';
import { Project, type NewDocument } from './store/project.ts';
import { restoreBackup } from './store/recovery/restore.ts';

const RECENT_PROJECTS = 20;
const REMOVED_FOLDER = 'Removed';
/** The host answers nothing while it waits, and the window tries again by itself. */
const LOCK_WAIT_MS = 1_000;

const pathOf = (folder: string, stem: string): string => join(folder, `${stem}.${PROJECT_EXTENSION}`);

export function defaultLibraryFolder(): string {
  return process.env.LEVELWRIGHT_LIBRARY ?? join(homedir(), 'Levelwright');
}

/** The folder where new projects go, and the gate to all projects: the window reaches only those that it lists. */
export class Library {
  readonly folder: string;
  readonly open = new OpenProjects();
  /** Newest first. The settings may be impossible to write. */
  #admitted: string[] = [];

  constructor(folder: string) {
    this.folder = resolve(folder);
    makeFolder(this.folder);
  }

  /** Recent projects first, then the others in the folder. */
  list(): ProjectEntry[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
    const inFolder = names
      .filter((name) => extensionOf(name) === PROJECT_EXTENSION)
      .map((name) => join(this.folder, name));
    return [
      ...new Set([...this.#admitted, ...readSettings(this.folder).recentProjects, ...inFolder]),
    ].flatMap((path) => {
      const stats = existsSync(path) ? statSync(path) : undefined;
      return stats?.isFile() ? [{ path, name: stemOf(path), modifiedAt: stats.mtimeMs }] : [];
    });
  }

  /** Passes a path from the window only if it is one of ours. */
  listed(path: string): string {
    if (this.open.has(path) || this.list().some((entry) => entry.path === path)) return path;
    throw new InputError(`${path}: this project is not in the library. Open it from the list of projects.`);
  }

  /** A project that the window asks for. */
  project(path: string): Project {
    return this.#opened(this.listed(path));
  }

  /** Lets the window reach a project that the user named. A damaged one is let in too, so that it can be recovered. */
  admit(named: string): string {
    const path = resolve(named);
    try {
      this.#opened(path);
    } catch (error) {
      if (!(error instanceof DamagedProjectError)) throw error;
    }
    this.remember(path);
    return path;
  }

  create(name: string, documents: readonly NewDocument[] = []): string {
    return Project.openOrCreate(this.freePath(name), documents).closeAfter(({ path }) => path);
  }

  /** Takes in a copy of a project, for browsers, which give a file's bytes but not its path. */
  addCopy(name: string, bytes: Uint8Array): string {
    const path = this.freePath(stemOf(name));
    writeFileSafely(path, bytes);
    try {
      return this.admit(path);
    } catch (error) {
      rmSync(path);
      throw new InputError(messageOf(error).replace(path, () => name));
    }
  }

  remember(path: string): void {
    if (this.#admitted[0] === path) return;
    this.#admitted = [...new Set([path, ...this.#admitted])];
    changeSettings(this.folder, (settings) => {
      settings.recentProjects = [...new Set([path, ...settings.recentProjects])].slice(0, RECENT_PROJECTS);
    });
  }

  freePath(name: string, folder = this.folder): string {
    mkdirSync(folder, { recursive: true });
    const isTaken = (stem: string): boolean =>
      this.open.has(pathOf(folder, stem)) || isProjectPathTaken(pathOf(folder, stem));
    return pathOf(folder, freeName(safeFileName(name), isTaken));
  }

  /** Renames its file, where it lies, and gives the new path. `window` is the one that asks. */
  rename(path: string, name: string, window: object): string {
    const target = pathOf(dirname(this.listed(path)), safeFileName(name));
    if (target === path) return path;
    // Where letter case makes no difference, a change of case finds the project itself there.
    const isItself =
      statSync(target, { bigint: true, throwIfNoEntry: false })?.ino === statSync(path, { bigint: true }).ino;
    if (isProjectPathTaken(target) && !isItself)
      throw new InputError(
        `There is a project "${stemOf(target)}" already, or the backups of one. Choose another name.`,
      );
    this.#release(path, window);
    moveProject(path, target);
    this.#relist(path, target);
    return target;
  }

  /** Takes a project off the list, and deletes nothing: one in the library moves to a folder there. Gives where it lies. */
  remove(path: string): string {
    this.#release(this.listed(path));
    const target =
      dirname(path) === this.folder ? this.freePath(stemOf(path), join(this.folder, REMOVED_FOLDER)) : path;
    if (target !== path) moveProject(path, target);
    this.#relist(path);
    return target;
  }

  /** Puts one of a project's backups in its place. */
  restore(path: string, backup: string, window: object): void {
    this.#release(this.listed(path), window);
    restoreBackup(path, backup);
  }

  close(): void {
    this.open.closeAll();
  }

  #release(path: string, window?: object): void {
    if (this.open.isShown(path, window))
      throw new InputError(`"${stemOf(path)}" is open in another window. Close it there first.`);
    this.open.close(path);
  }

  #relist(path: string, newPath?: string): void {
    const changed = (paths: string[]): string[] =>
      paths.flatMap((one) => (one === path ? (newPath ?? []) : one));
    this.#admitted = changed(this.#admitted);
    changeSettings(this.folder, (settings) => (settings.recentProjects = changed(settings.recentProjects)));
  }

  #opened(path: string): Project {
    const rescuePath = (): string => this.freePath(`${stemOf(path)} (before it was replaced)`);
    return this.open.get(path, () => Project.open(path, { lockWaitMs: LOCK_WAIT_MS, rescuePath }));
  }
}

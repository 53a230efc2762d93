import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { DamagedProjectError, InputError, messageOf } from '../../core/base/errors.ts';
import { freeName } from '../../core/base/words.ts';
import { extensionOf, safeFileName, stemOf } from '../../core/formats/shared/file-names.ts';
import type { ProjectEntry } from '../api.ts';
import { makeFolder, writeFileSafely } from './files.ts';
import { changeSettings, readSettings } from './settings.ts';
import { PROJECT_EXTENSION } from './store/new-file.ts';
import { Project, type NewDocument } from './store/project.ts';

const RECENT_PROJECTS = 20;
/** The host answers nothing while it waits, and the window tries again by itself. */
const LOCK_WAIT_MS = 1_000;

export function defaultLibraryFolder(): string {
  return process.env.LEVELWRIGHT_LIBRARY ?? join(homedir(), 'Levelwright');
}

/** The folder where new projects go, and the gate to all projects: the window reaches only those that it lists. */
export class Library {
  readonly folder: string;
  readonly #open = new Map<string, Project>();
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
    if (this.#open.has(path) || this.list().some((entry) => entry.path === path)) return path;
    throw new InputError(`${path}: this project is not in the library. Open it from the list of projects.`);
  }

  /** A project that the window asks for. */
  project(path: string): Project {
    return this.#open.get(path) ?? this.#openAt(this.listed(path));
  }

  /** Lets the window reach a project that the user named. A damaged one is let in too, so that it can be recovered. */
  admit(named: string): string {
    const path = resolve(named);
    try {
      if (!this.#open.has(path)) this.#openAt(path);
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

  freePath(name: string): string {
    mkdirSync(this.folder, { recursive: true });
    const pathOf = (stem: string): string => join(this.folder, `${stem}.${PROJECT_EXTENSION}`);
    return pathOf(
      freeName(safeFileName(name), (stem) => this.#open.has(pathOf(stem)) || existsSync(pathOf(stem))),
    );
  }

  close(): void {
    for (const project of this.#open.values()) project.close();
    this.#open.clear();
  }

  #openAt(path: string): Project {
    const project = Project.open(path, {
      lockWaitMs: LOCK_WAIT_MS,
      rescuePath: () => this.freePath(`${stemOf(path)} (before it was replaced)`),
    });
    this.#open.set(path, project);
    return project;
  }
}

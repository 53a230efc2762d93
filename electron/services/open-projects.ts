import type { Project } from './store/project.ts';

/** Long enough for a page to reload, or for one dialog's calls to follow each other. */
const LINGER_MS = 3_000;

/** The projects that are open. One that no window shows is closed, since Windows lets nobody move an open file. */
export class OpenProjects {
  readonly #projects = new Map<string, Project>();
  /** Each window's project. */
  readonly #shown = new Map<object, string>();
  #timer?: NodeJS.Timeout;

  has(path: string): boolean {
    return this.#projects.has(path);
  }

  /** Unless a window shows it, it must be asked for again after any wait. */
  get(path: string, open: () => Project): Project {
    const project = this.#projects.get(path) ?? open();
    this.#projects.set(path, project);
    if (!this.isShown(path)) this.#planClosing();
    return project;
  }

  /** Null when the window has gone. */
  show(window: object, path: string | null): void {
    if (path === (this.#shown.get(window) ?? null)) return;
    if (path === null) this.#shown.delete(window);
    else this.#shown.set(window, path);
    this.#planClosing();
  }

  isKnown(window: object): boolean {
    return this.#shown.has(window);
  }

  isShown(path: string, except?: object): boolean {
    return [...this.#shown].some(([window, shown]) => shown === path && window !== except);
  }

  close(path: string): void {
    this.#projects.get(path)?.close();
    this.#projects.delete(path);
  }

  closeAll(): void {
    clearTimeout(this.#timer);
    for (const path of this.#projects.keys()) this.close(path);
  }

  #planClosing(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      for (const path of this.#projects.keys()) if (!this.isShown(path)) this.close(path);
    }, LINGER_MS).unref();
  }
}

import { resolve } from 'node:path';

/** The Tiled and LDtk files that the user named on the command line. */
export class NamedFiles {
  readonly all: string[] = [];
  /** Those that no window has been told of yet. */
  readonly unopened: string[] = [];

  constructor(paths: readonly string[] = []) {
    this.add(paths);
  }

  add(paths: readonly string[]): void {
    const full = paths.map((path) => resolve(path));
    this.all.push(...full);
    this.unopened.push(...full);
  }
}

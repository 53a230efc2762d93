import type { Desktop } from './desktop.ts';
import type { JobRunner } from './jobs/runner.ts';
import type { Library } from './library.ts';
import type { NamedFiles } from './links/named-files.ts';

/** The services that all windows of one process share. */
export interface Host {
  readonly library: Library;
  readonly runner: JobRunner;
  readonly named?: NamedFiles;
  /** Absent when the window is a browser's. */
  readonly desktop?: Desktop;
}

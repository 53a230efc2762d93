import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { exportChoiceSchema } from '../file-api.ts';
import { writeFileSafely } from './files.ts';

const MOST_KEPT = 5_000;

const recordSchema = exportChoiceSchema.extend({
  project: z.string(),
  id: z.string().optional(),
  path: z.string().optional(),
});

export type ExportRecord = z.output<typeof recordSchema>;

/**
 * How and where each document was last exported. Only the host writes this file, so a path in it is one that the user
 * picked on this computer. A project file or a preference could name any path at all.
 */
export class ExportPlaces {
  readonly #path: string;

  constructor(libraryFolder: string) {
    this.#path = join(libraryFolder, 'export-places.json');
  }

  /** Read afresh, since another window may have exported. A broken file only means that the user is asked again. */
  all(): ExportRecord[] {
    try {
      return z.array(recordSchema).parse(JSON.parse(readFileSync(this.#path, 'utf8')));
    } catch {
      return [];
    }
  }

  find(project: string, id?: string): ExportRecord | undefined {
    return this.all().find((record) => record.project === project && record.id === id);
  }

  /** Gives whether it could be written. */
  keep(record: ExportRecord): boolean {
    const others = this.all().filter(({ project, id }) => project !== record.project || id !== record.id);
    return this.#write([record, ...others].slice(0, MOST_KEPT));
  }

  followRename(from: string, to: string): void {
    this.#write(this.all().map((record) => (record.project === from ? { ...record, project: to } : record)));
  }

  #write(records: readonly ExportRecord[]): boolean {
    try {
      writeFileSafely(this.#path, `${JSON.stringify(records, null, 2)}\n`);
      return true;
    } catch {
      return false;
    }
  }
}

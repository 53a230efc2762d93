import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeFileSafely } from '../files.ts';

const MOST_KEPT = 20_000;

const recordSchema = z.object({ project: z.string(), id: z.string(), path: z.string() });
export type LinkRecord = z.output<typeof recordSchema>;

/** Which file each document is linked to. Only the host writes this list, and no project brings an entry with it. */
export class LinkPlaces {
  readonly #path: string;

  constructor(libraryFolder: string) {
    this.#path = join(libraryFolder, 'link-places.json');
  }

  /** Read afresh, since another window may have linked a file. A broken list only means that the user picks again. */
  all(): LinkRecord[] {
    try {
      return z.array(recordSchema).parse(JSON.parse(readFileSync(this.#path, 'utf8')));
    } catch {
      return [];
    }
  }

  find(project: string, id: string): string | undefined {
    return this.all().find((record) => record.project === project && record.id === id)?.path;
  }

  keep(record: LinkRecord): void {
    this.#write([
      record,
      ...this.all().filter(({ project, id }) => project !== record.project || id !== record.id),
    ]);
  }

  /** For a project that the user renamed or saved under another name. */
  copyProject(from: string, to: string): void {
    const all = this.all();
    const copied = all
      .filter(({ project }) => project === from)
      .map((record) => ({ ...record, project: to }));
    if (copied.length > 0) this.#write([...copied, ...all.filter(({ project }) => project !== to)]);
  }

  #write(records: readonly LinkRecord[]): void {
    writeFileSafely(this.#path, `${JSON.stringify(records.slice(0, MOST_KEPT), null, 2)}\n`);
  }
}

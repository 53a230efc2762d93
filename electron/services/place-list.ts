import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { writeFileSafely } from './files.ts';

interface Place {
  readonly project: string;
  readonly id?: string;
}

/**
 * A record for each document, newest first, in a file that only the host writes. So a path in it is one that the user
 * picked on this computer, where a project file or a preference could name any path at all.
 */
export class PlaceList<Entry extends Place> {
  readonly #path: string;
  readonly #schema: z.ZodType<Entry>;
  readonly #mostKept: number;

  constructor(path: string, schema: z.ZodType<Entry>, mostKept: number) {
    this.#path = path;
    this.#schema = schema;
    this.#mostKept = mostKept;
  }

  /** Read afresh, since another window may have written it. A broken file only means that the user is asked again. */
  all(): Entry[] {
    try {
      return z.array(this.#schema).parse(JSON.parse(readFileSync(this.#path, 'utf8')));
    } catch {
      return [];
    }
  }

  find(project: string, id?: string): Entry | undefined {
    return this.all().find((record) => record.project === project && record.id === id);
  }

  put(record: Entry): void {
    this.write([
      record,
      ...this.all().filter(({ project, id }) => project !== record.project || id !== record.id),
    ]);
  }

  protected write(records: readonly Entry[]): void {
    writeFileSafely(this.#path, `${JSON.stringify(records.slice(0, this.#mostKept), null, 2)}\n`);
  }
}

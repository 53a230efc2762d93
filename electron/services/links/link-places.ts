import { join } from 'node:path';
import { z } from 'zod';
import { PlaceList } from '../place-list.ts';

const MOST_KEPT = 20_000;

const recordSchema = z.object({ project: z.string(), id: z.string(), path: z.string() });
export type LinkRecord = z.output<typeof recordSchema>;

/** Which file each document is linked to. No project brings an entry with it. */
export class LinkPlaces extends PlaceList<LinkRecord> {
  constructor(libraryFolder: string) {
    super(join(libraryFolder, 'link-places.json'), recordSchema, MOST_KEPT);
  }

  /** For a project that the user renamed or saved under another name. */
  copyProject(from: string, to: string): void {
    const all = this.all();
    const copied = all
      .filter(({ project }) => project === from)
      .map((record) => ({ ...record, project: to }));
    if (copied.length > 0) this.write([...copied, ...all.filter(({ project }) => project !== to)]);
  }
}

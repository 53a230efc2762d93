import { join } from 'node:path';
import { z } from 'zod';
import { exportChoiceSchema } from '../file-api.ts';
import { PlaceList } from './place-list.ts';

const MOST_KEPT = 5_000;

const recordSchema = exportChoiceSchema.extend({
  project: z.string(),
  id: z.string().optional(),
  path: z.string().optional(),
});

export type ExportRecord = z.output<typeof recordSchema>;

function succeeds(write: () => void): boolean {
  try {
    write();
    return true;
  } catch {
    return false;
  }
}

/** How and where each document was last exported. An export or a rename stands even if this cannot be written. */
export class ExportPlaces extends PlaceList<ExportRecord> {
  constructor(libraryFolder: string) {
    super(join(libraryFolder, 'export-places.json'), recordSchema, MOST_KEPT);
  }

  /** Gives whether it could be written. */
  keep(record: ExportRecord): boolean {
    return succeeds(() => this.put(record));
  }

  followRename(from: string, to: string): void {
    const renamed = this.all().map((record) =>
      record.project === from ? { ...record, project: to } : record,
    );
    succeeds(() => this.write(renamed));
  }
}

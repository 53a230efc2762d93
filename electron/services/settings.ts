import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeFileSafely } from './files.ts';

const settingsSchema = z.object({
  /** Paths, newest first. */
  recentProjects: z.array(z.string()).catch([]),
  /** What the window remembers between launches: theme, panel sizes, the open document. */
  preferences: z.record(z.string(), z.json()).catch({}),
  /** Where the user last picked something in one of the system's dialogs. */
  dialogFolder: z.string().optional().catch(undefined),
  /** Where the window was last served to a browser. */
  lastPort: z.int().min(1).max(65_535).optional().catch(undefined),
});

export type Settings = z.output<typeof settingsSchema>;

const pathIn = (folder: string): string => join(folder, 'settings.json');

/** Settings are a convenience: a missing or broken file must not keep anyone from their work. */
export function readSettings(folder: string): Settings {
  try {
    return settingsSchema.parse(JSON.parse(readFileSync(pathIn(folder), 'utf8')));
  } catch {
    return { recentProjects: [], preferences: {} };
  }
}

/** Reads the file afresh, because another window may have written it. Returns whether it could be written. */
export function changeSettings(folder: string, change: (settings: Settings) => void): boolean {
  const settings = readSettings(folder);
  change(settings);
  try {
    writeFileSafely(pathIn(folder), `${JSON.stringify(settings, null, 2)}\n`);
    return true;
  } catch {
    return false;
  }
}

import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GAME_ENDINGS } from '../../core/formats/links/endings.ts';
import { extensionOf } from '../../core/formats/shared/file-names.ts';
import { PROJECT_EXTENSION } from '../services/store/new-file.ts';

/** Chromium adds switches of its own, and Linux may give a URL. */
function pathsIn(argv: readonly string[], folder: string, endings: readonly string[]): string[] {
  return argv
    .filter((argument) => !argument.startsWith('--') && endings.includes(extensionOf(argument)))
    .map((named) => (named.startsWith('file://') ? fileURLToPath(named) : resolve(folder, named)));
}

/** The project that a double click put on the command line. */
export function projectIn(argv: readonly string[], folder: string): string | undefined {
  return pathsIn(argv, folder, [PROJECT_EXTENSION]).at(-1);
}

export function gameFilesIn(argv: readonly string[], folder: string): string[] {
  return pathsIn(argv, folder, GAME_ENDINGS);
}

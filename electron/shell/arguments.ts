import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { extensionOf } from '../../core/formats/shared/file-names.ts';
import { PROJECT_EXTENSION } from '../services/store/new-file.ts';

/** The project that a double click put on the command line. Chromium adds switches of its own, and Linux may give a URL. */
export function projectIn(argv: readonly string[], folder: string): string | undefined {
  const named = argv.findLast(
    (argument) => !argument.startsWith('--') && extensionOf(argument) === PROJECT_EXTENSION,
  );
  return named?.startsWith('file://') ? fileURLToPath(named) : named && resolve(folder, named);
}

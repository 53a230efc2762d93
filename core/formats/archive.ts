import { unzipSync } from 'fflate/browser';
import { InputError } from '../base/errors.ts';
import { MAX_FILE_BYTES } from '../base/limits.ts';
import type { OutputFile, SourceFile } from './shared/format.ts';
import { checkFileSize, overLimit } from './shared/limits.ts';

export const MAX_ARCHIVE_FILES = 2_000;
const MAX_ARCHIVE_BYTES = 4 * MAX_FILE_BYTES;

/** The wanted files of a ZIP archive, each named by its path inside it. */
export function filesInArchive(
  { name, bytes }: SourceFile,
  isWanted: (path: string) => boolean,
): OutputFile[] {
  checkFileSize(name, bytes.length);
  let count = 0;
  let total = 0;
  try {
    const files = unzipSync(bytes, {
      // Nothing is unpacked beyond the size that it declares.
      filter({ name: path, originalSize }) {
        if (path.endsWith('/') || !isWanted(path)) return false;
        if (++count > MAX_ARCHIVE_FILES) throw overLimit(name, MAX_ARCHIVE_FILES, 'files');
        if ((total += originalSize) > MAX_ARCHIVE_BYTES)
          throw overLimit(name, MAX_ARCHIVE_BYTES, 'bytes once unpacked');
        return true;
      },
    });
    return Object.entries(files).map(([path, content]) => ({
      name: path.replaceAll('\\', '/'),
      bytes: content,
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name}: this archive is damaged or encrypted, or is no ZIP file.`);
  }
}

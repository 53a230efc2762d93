import { InputError } from '../../base/errors.ts';
import { MAX_FILE_BYTES } from '../../base/limits.ts';
import { listed } from '../../base/words.ts';
import { quoted } from './decode.ts';
import { extensionOf } from './file-names.ts';
import type { SourceFile } from './format.ts';
import { MAX_REFERENCES, overLimit } from './limits.ts';

/** What a browser can draw. */
export const IMAGE_ENDINGS = ['png', 'jpg', 'jpeg', 'gif', 'webp', 'bmp'];

/** A file that another names cannot be had. The reader decides whether it can do without. */
export class MissingFileError extends InputError {}

/** Opens the files that one file names, and keeps them all within one budget. */
export class References {
  #files = 0;
  #bytes = 0;

  /** Opens only files with one of the format's own endings, and nothing on another computer. */
  open(from: SourceFile, path: string, extensions: readonly string[]): SourceFile {
    const plain = path.replaceAll('\\', '/');
    const refusal = (cause: string): InputError => new MissingFileError(`${quoted(path)} ${cause}`);
    if (/^(\/[/?]|[a-z][\w+.-]+:)/i.test(plain)) throw refusal('is not on this computer, so it was not read');
    if (!extensions.includes(extensionOf(plain)))
      throw refusal(
        `was not read, since it does not end in ${listed(
          extensions.map((end) => `.${end}`),
          'or',
        )}`,
      );
    if (++this.#files > MAX_REFERENCES)
      throw overLimit(from.name, MAX_REFERENCES, 'references to other files');
    const file = from.beside?.(plain);
    if (!file) throw refusal('was not found');
    this.#bytes += file.bytes.length;
    if (this.#bytes > 4 * MAX_FILE_BYTES)
      throw overLimit(from.name, 4 * MAX_FILE_BYTES, 'bytes in the files it names');
    return file;
  }
}

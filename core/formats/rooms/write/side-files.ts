import { freeName } from '../../../base/words.ts';
import { assetHashOf } from '../../../model/asset.ts';
import { extensionOf, safeFileName, stemOf } from '../../shared/file-names.ts';
import type { OutputFile } from '../../shared/format.ts';

/** The tilesets and images that go beside an export, each once, under names that do not clash. */
export class SideFiles {
  readonly #byHash = new Map<string, OutputFile>();

  get files(): OutputFile[] {
    return [...this.#byHash.values()];
  }

  /** Gives the name that the file gets. */
  add(path: string, bytes: Uint8Array, hash = assetHashOf(bytes)): string {
    const known = this.#byHash.get(hash);
    if (known) return known.name;
    const ending = `.${extensionOf(path)}`;
    const isTaken = (stem: string): boolean =>
      this.files.some(({ name }) => name.toLowerCase() === (stem + ending).toLowerCase());
    const name = freeName(safeFileName(stemOf(path)), isTaken) + ending;
    this.#byHash.set(hash, { name, bytes });
    return name;
  }
}

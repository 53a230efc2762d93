import { baseNameOf, pathFrom } from './file-names.ts';
import type { SourceFile } from './format.ts';

/** The first of `files`, which finds the others by their paths from its folder. */
export function fileAmong(
  files: readonly { readonly path: string; readonly bytes: Uint8Array }[],
): SourceFile {
  const bytesAt = new Map(files.map(({ path, bytes }) => [pathFrom('', path), bytes]));
  const open = (name: string, bytes: Uint8Array): SourceFile => ({
    name,
    bytes,
    namesIn: (folder) =>
      [...bytesAt.keys()]
        .filter((path) => path === pathFrom(name, folder + baseNameOf(path)))
        .map(baseNameOf),
    beside(path) {
      const wanted = pathFrom(name, path);
      const found = bytesAt.get(wanted);
      return found && open(wanted, found);
    },
  });
  return open(files[0].path, files[0].bytes);
}

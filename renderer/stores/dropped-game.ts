import { fileAmong } from '../../core/formats/game-maps.ts';
import { gameFilesOf, type GameFile } from '../../core/formats/links/game-files.ts';
import { pathFrom } from '../../core/formats/shared/file-names.ts';
import type { SourceFile } from '../../core/formats/shared/format.ts';
import { checkFileSize } from '../../core/formats/shared/limits.ts';
import { CLASS_FILES } from '../../core/formats/tiled/file/classes.ts';

export async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.name, file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/**
 * A game's file and all that it names, from files that have no place on disk. Only the readers know which they need,
 * so they run again with those that they missed. `find` takes a path from the first file's folder.
 * No map names the file with its Tiled classes, so that must be among the `offered` paths.
 */
export async function gatherGameFiles(
  main: GameFile,
  find: (path: string) => Promise<Uint8Array | null | undefined>,
  offered: readonly string[] = [],
): Promise<GameFile[]> {
  const known = [main];
  for (const path of offered.filter((one) => CLASS_FILES.test(one))) {
    const bytes = await find(path);
    if (bytes) known.push({ path, bytes });
  }
  const asked = new Set<string>();
  for (;;) {
    const missed = new Set<string>();
    const watched = (file: SourceFile): SourceFile => ({
      ...file,
      beside(path) {
        const found = file.beside?.(path);
        if (!found) missed.add(pathFrom(file.name, path));
        return found && watched(found);
      },
    });
    const [outcome] = await Promise.allSettled([
      Promise.resolve().then(() => gameFilesOf(watched(fileAmong(known)))),
    ]);
    const count = known.length;
    for (const path of [...missed].filter((one) => !asked.has(one))) {
      asked.add(path);
      const bytes = await find(path);
      if (bytes) known.push({ path, bytes });
    }
    if (known.length > count) continue;
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }
}

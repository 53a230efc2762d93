import { InputError } from '../../base/errors.ts';
import { MAX_LINKED_FILES } from '../../model/link.ts';
import { openFile } from '../formats.ts';
import { recordingFile } from '../game-maps.ts';
import { baseNameOf } from '../shared/file-names.ts';
import type { SourceFile } from '../shared/format.ts';
import { overLimit } from '../shared/limits.ts';
import { MissingFileError, References } from '../shared/references.ts';
import { IMAGE_ENDINGS } from './endings.ts';

/** One of a link's files, by its path from the first one's folder. */
export interface GameFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** A Tiled map or an LDtk project, and then the level files, tilesets and images of all its levels that can be had. */
export function gameFilesOf(source: SourceFile): GameFile[] {
  const { file, opened } = recordingFile(source, baseNameOf(source.name));
  const images = new Set<string>();
  const failures: InputError[] = [];
  const levels = openFile(file);
  for (const { gameMap } of levels) {
    if (!gameMap) throw new InputError(`${source.name}: this is neither a Tiled map nor an LDtk project.`);
    try {
      for (const image of gameMap({ guess: true }).images) images.add(image);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push(error);
    }
  }
  if (failures.length === levels.length) throw failures[0];
  const references = new References();
  for (const image of images)
    try {
      references.open(file, image, IMAGE_ENDINGS);
    } catch (error) {
      // The map then shows its logic, and says what it lacks.
      if (!(error instanceof MissingFileError)) throw error;
    }
  if (opened.size > MAX_LINKED_FILES) throw overLimit(source.name, MAX_LINKED_FILES, 'files');
  return [...opened].map(([path, bytes]) => ({ path, bytes }));
}

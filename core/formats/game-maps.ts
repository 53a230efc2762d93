import { InputError } from '../base/errors.ts';
import { genreOf } from '../kinds/sketch/sketch.ts';
import type { Assets } from '../model/asset.ts';
import type { Genre } from '../model/genre.ts';
import type { Link } from '../model/link.ts';
import { levelIn, type ReadOptions } from './formats.ts';
import { fileAmong } from './shared/file-among.ts';
import { pathFrom } from './shared/file-names.ts';
import type { SourceFile } from './shared/format.ts';
import type { GameMap } from './shared/game-map.ts';

/** Opens one level of a designer's own Tiled or LDtk file, to draw it, write edits back or make others like it. */
export function openGameMap(file: SourceFile, options: ReadOptions = {}): GameMap {
  const { gameMap } = levelIn(file, options.level);
  if (!gameMap) throw new InputError(`${file.name}: this is neither a Tiled map nor an LDtk project.`);
  return gameMap(options);
}

export { fileAmong };

/** A file that notes which others are opened through it, as a link lists them: itself first, under `name`. */
export function recordingFile(
  file: SourceFile,
  name: string,
): { file: SourceFile; opened: Map<string, Uint8Array> } {
  const opened = new Map<string, Uint8Array>();
  const record = (source: SourceFile, from: string): SourceFile => {
    opened.set(from, source.bytes);
    const beside = (path: string): SourceFile | undefined => {
      const other = source.beside?.(path);
      return other && record(other, pathFrom(from, path));
    };
    return { ...source, beside };
  };
  return { file: record(file, name), opened };
}

export function readOptionsOf({ level, layers, legend }: Omit<Link, 'files'>, genre: Genre): ReadOptions {
  return { genre, level, layers, legend: legend && new Map(legend), guess: true };
}

/** A linked file as it was when it was last read or written, from the project's copies. It opens nothing else. */
export function reopenLink(link: Link, assets: Assets, genre: Genre): GameMap {
  const [main] = link.files;
  if (!assets.has(main.asset))
    throw new InputError(`${main.path}: the project's copy of this file is missing. Link it again.`);
  const files = link.files.flatMap(({ path, asset }) => {
    const bytes = assets.get(asset);
    return bytes ? [{ path, bytes }] : [];
  });
  return openGameMap(fileAmong(files), readOptionsOf(link, genre));
}

/** The genre that the types of entity in a game's Tiled map or LDtk project make. It serves all the game's maps. */
export function genreOfGame(file: SourceFile): Genre {
  const genre = genreOf(openGameMap(file).sketch);
  if (!genre.fileTypes)
    throw new InputError(`${file.name}: this file defines no types of entity to make a genre of.`);
  // Its sprites are part of a link's files, which a map in this genre alone does not have.
  return { ...genre, tiles: genre.tiles.map(({ sprite, ...tile }) => tile) };
}

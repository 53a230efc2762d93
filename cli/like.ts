import { dirname, relative, resolve, sep } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../core/base/errors.ts';
import type { DocumentBody } from '../core/documents/documents.ts';
import { openGameMap } from '../core/formats/game-maps.ts';
import { baseNameOf } from '../core/formats/shared/file-names.ts';
import { liesFlat, mapsToWrite } from '../core/formats/shared/flat.ts';
import type { WriteOptions } from '../core/formats/shared/format.ts';
import { readSourceFile } from '../electron/services/files.ts';
import { warn } from './output.ts';
import { gameFileOptions, readOptionsFrom, type ReadingOptions } from './reading.ts';
import { writeAnyFile, writeInto } from './writing.ts';

/** Writes a document to a path, and gives the paths written. */
export type DocumentWriter = (path: string, body: DocumentBody) => string[];

export function withLike(command: Command): Command {
  return command.option(
    '--like <model>',
    "write it in the art and with the entities of your game's Tiled map or LDtk project",
  );
}

/** Gives every command that has `--like` the options that say how the model is read, unless it has them already. */
export function addModelOptions(command: Command): void {
  const has = (flag?: string): boolean => command.options.some(({ long }) => long === flag);
  if (has('--like')) for (const option of gameFileOptions()) if (!has(option.long)) command.addOption(option);
  command.commands.forEach(addModelOptions);
}

/** The way from the folder of one file to that of another, with forward slashes. */
export function folderBetween(from: string, to: string): string {
  return relative(dirname(resolve(from)), dirname(resolve(to))).replaceAll(sep, '/');
}

/** The model is opened at once, so that a fault in it is found before any search. */
export function writerFor(options: ReadingOptions & WriteOptions): DocumentWriter {
  const { like } = options;
  if (like === undefined) return (path, body) => writeAnyFile(path, body, options);
  // The game's own types serve best, unless a legend turns them into a genre's symbols.
  const reading = readOptionsFrom({ ...options, genre: options.legend && options.genre });
  const model = openGameMap(readSourceFile(like), { ...reading, guess: true });
  if (model.isGuessed && model.walls) warn(`${like}: ${model.walls.sentence}`);
  return (path, body) => {
    if (!liesFlat(body))
      throw new InputError(`${path}: a ${body.kind} has no tiles, so it cannot be made like a map.`);
    const { files, notes } = model.like(mapsToWrite(body, path), baseNameOf(path), folderBetween(path, like));
    for (const note of notes) warn(`${path}: ${note}`);
    // A new level adds to an LDtk project, but a new Tiled map would replace its model.
    return writeInto(dirname(path), files, /\.ldtk$/i.test(like) ? like : undefined);
  };
}

import type { DocumentBody } from '../../documents/documents.ts';
import { type KitSettings } from '../../kinds/kit/settings.ts';
import type { Assets } from '../../model/asset.ts';
import type { Genre } from '../../model/genre.ts';
import type { GameMap } from './game-map.ts';
import type { OutputFile } from './output-file.ts';
import type { SymbolGrid } from './symbol-grid.ts';

export interface SourceFile {
  /** As the user knows it. Errors start with it, and its extension picks the format. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Opens a file that this one names, by a path with forward slashes. Gives nothing if there is none. */
  readonly beside?: (path: string) => SourceFile | undefined;
  /** The names of the files in a folder, such as `../`, as seen from this file. */
  readonly namesIn?: (folder: string) => string[];
  /** Hears what had to be assumed to read the file at all. */
  readonly note?: (sentence: string) => void;
}

export type { OutputFile };

/** Which part of a file to read. */
export interface Choice {
  /** By default, all that show. */
  readonly layers?: readonly string[];
  /** The pixels along a tile's side in an image. By default it is found from the image. */
  readonly tileSize?: number;
  /** From the file's symbols to ours. Where tiles lie on each other, a reader needs it to tell which one counts. */
  readonly legend?: ReadonlyMap<string, string>;
}

export interface GameMapOptions extends Choice {
  /** Guessed if it is not given. */
  readonly genre?: Genre;
  readonly guess?: boolean;
}

export interface Imported {
  readonly body: DocumentBody;
  /** What was assumed or could not be carried over, as sentences. */
  readonly notes: string[];
  /** Those that came with it, in base64 by hash, since a job's results travel as JSON. */
  readonly assets?: Readonly<Record<string, string>>;
}

/** A finished document, or a map whose symbols are still the file's own. */
export type Reading = Imported | SymbolGrid;

/** One level of a file. Most formats hold one, which has no name. */
export interface FileLevel {
  readonly name: string;
  /** Other names that pick it. */
  readonly aliases?: readonly string[];
  read(choice: Choice): Reading;
  /** For the formats that a game's own maps are kept in. */
  readonly gameMap?: (options: GameMapOptions) => GameMap;
}

export interface WriteOptions {
  /** The pixels along a tile's side, for formats that have pixels. */
  readonly tileSize?: number;
  /** At least those that the document refers to, as far as they are to be had. */
  readonly assets?: Assets;
  /** For 3D formats: the look to build with, and for a flat map the measurements too. A kit will do. */
  readonly style?: Pick<KitSettings, 'look' | 'measurements'>;
  /** Hears what could not be written as it was asked for. */
  readonly note?: (sentence: string) => void;
}

export interface Writer {
  /** What the format is good for, in a few words. */
  readonly purpose: string;
  accepts(body: DocumentBody): boolean;
  /** It is offered last for such a document, and a list of endings for many kinds does not pick it. */
  isSecondChoice?(body: DocumentBody): boolean;
  /** For formats that have pixels: the side of a tile unless another is asked for. */
  tileSizeFor?(body: DocumentBody): number;
  /** The file `name` comes first, then any that belong beside it. Only names may depend on `name`. */
  write(body: DocumentBody, name: string, options: WriteOptions): OutputFile[];
}

/** One file format: bytes in, bytes out. */
export interface Format {
  readonly name: string;
  /** In lower case, without the dot. The first is used for new files. */
  readonly extensions: readonly string[];
  /** Knows the format by how a file starts, for pasted text and for endings that say little. */
  readonly signature?: RegExp;
  readonly open?: (file: SourceFile) => FileLevel[];
  /** For formats written in JSON, which share the ending `.json`. Gives nothing for another format's file. */
  readonly openJson?: (json: object, file: SourceFile) => FileLevel[] | undefined;
  readonly writer?: Writer;
}

export function oneLevel(read: FileLevel['read']): FileLevel[] {
  return [{ name: '', read }];
}

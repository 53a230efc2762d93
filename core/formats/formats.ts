import { InputError } from '../base/errors.ts';
import { isRecord } from '../base/is-record.ts';
import { listed } from '../base/words.ts';
import { parseDocument, type DocumentBody } from '../documents/documents.ts';
import { dotFormat } from './dot/format.ts';
import { readMap } from './entities/read.ts';
import { withEntityTypes } from './entities/types.ts';
import { gltfFormat } from './gltf/format.ts';
import type { MappingOptions } from './import/mapping.ts';
import { jsonFormat } from './json/format.ts';
import { ldtkFormat } from './ldtk/format.ts';
import { TILE_LISTS } from './ldtk/schema.ts';
import { movingAiFormat } from './moving-ai/format.ts';
import { pngFormat } from './png/format.ts';
import { flatLevelFiles, worldFormat } from './rooms/write/flat-writers.ts';
import { quoted, someOf, startOf } from './shared/decode.ts';
import { baseNameOf, extensionOf } from './shared/file-names.ts';
import type {
  Choice,
  FileLevel,
  Format,
  Imported,
  OutputFile,
  SourceFile,
  WriteOptions,
  Writer,
} from './shared/format.ts';
import { checkFileSize } from './shared/limits.ts';
import type { SymbolGrid } from './shared/symbol-grid.ts';
import { svgFormat } from './svg/format.ts';
import { parseJson } from './syntax/parse-json.ts';
import { csvFormat, textFormat, tsvFormat } from './text/format.ts';
import { tmjFormat, tmxFormat } from './tiled/format.ts';

/** In the order in which they are offered. */
export const formats: readonly Format[] = [
  gltfFormat,
  tmxFormat,
  tmjFormat,
  worldFormat,
  ldtkFormat,
  dotFormat,
  pngFormat,
  svgFormat,
  csvFormat,
  tsvFormat,
  textFormat,
  movingAiFormat,
  jsonFormat,
];

export interface ReadOptions extends Choice, MappingOptions {
  /** By default, the first. */
  readonly level?: string;
}

export type WritableFormat = Format & { readonly writer: Writer };

function openJson(file: SourceFile, expected?: Format): FileLevel[] {
  const json = parseJson(file, {
    telltale: /"(kind|tilewidth|layerInstances|externalRelPath)"/,
    deferred: TILE_LISTS,
  });
  for (const format of [jsonFormat, ...formats]) {
    const levels = isRecord(json) ? format.openJson?.(json, file) : undefined;
    if (levels) return levels;
  }
  if (expected && expected !== jsonFormat)
    throw new InputError(`${file.name}: line 1: this is JSON, but not a map in the ${expected.name} format.`);
  return [{ name: '', read: () => ({ body: parseDocument(json, file.name), notes: [] }) }];
}

/** Maps are kept as text under many endings, so the content counts where the ending says little. */
function levelsOf(file: SourceFile): FileLevel[] {
  checkFileSize(file.name, file.bytes.length);
  const named = formats.find(({ extensions }) => extensions.includes(extensionOf(file.name)));
  if (named?.openJson) return openJson(file, named);
  const start = startOf(file.bytes);
  const format = named?.signature
    ? named
    : (formats.find(({ signature }) => signature?.test(start)) ?? named);
  if (!format?.signature && /^\s*\{\s*"\w+"\s*:/.test(start)) return openJson(file);
  const { name, open } = format ?? textFormat;
  if (!open) throw new InputError(`${file.name}: ${name} files are written, but not read.`);
  return open(file);
}

/** The levels of a file, each with the notes on the file as a whole. */
export function openFile(file: SourceFile): FileLevel[] {
  const notes = new Set<string>();
  return levelsOf({ ...file, note: (sentence) => notes.add(sentence) }).map((level) => ({
    ...level,
    read(choice) {
      const reading = level.read(choice);
      return {
        ...('body' in reading ? reading : withEntityTypes(reading)),
        notes: [...notes, ...reading.notes],
      };
    },
  }));
}

function levelNamed(file: SourceFile, levels: readonly FileLevel[], wanted: string): FileLevel {
  const namesOf = ({ name, aliases = [] }: FileLevel): string[] => [name, ...aliases];
  const level =
    levels.find((one) => namesOf(one).includes(wanted)) ??
    levels.find((one) => namesOf(one).some((name) => name.toLowerCase() === wanted.toLowerCase()));
  if (level) return level;
  const others = levels[0].name
    ? `It has ${someOf(
        levels.map(({ name }) => quoted(name)),
        20,
      )}.`
    : 'It holds one map.';
  throw new InputError(`${file.name}: there is no level ${quoted(wanted)}. ${others}`);
}

/** The level of that name, or else the first. */
export function levelIn(file: SourceFile, name?: string): FileLevel {
  const levels = openFile(file);
  return name === undefined ? levels[0] : levelNamed(file, levels, name);
}

function toSketch(grid: SymbolGrid, options: MappingOptions): Imported {
  const { sketch, notes } = readMap(grid, options);
  return { body: sketch, notes };
}

export function readDocument(file: SourceFile, options: ReadOptions = {}): Imported {
  const levels = openFile(file);
  const level = options.level === undefined ? levels[0] : levelNamed(file, levels, options.level);
  const reading = level.read(options);
  if (options.layers?.length && !('layers' in reading && reading.layers))
    throw new InputError(
      `${file.name}: there is no layer ${quoted(options.layers[0])}. This file has no layers.`,
    );
  const { body, notes, ...rest } = 'body' in reading ? reading : toSketch(reading, options);
  if (options.level === undefined && levels.length > 1) {
    const others = someOf(levels.slice(1).map(({ name }) => quoted(name)));
    notes.unshift(`Only the first level, ${quoted(level.name)}, was read, and not ${others}.`);
  }
  return { body, notes, ...rest };
}

export function formatsFor(body: DocumentBody): WritableFormat[] {
  const possible = formats.filter(
    (format): format is WritableFormat => format.writer?.accepts(body) ?? false,
  );
  const rank = ({ writer }: WritableFormat): number => Number(writer.isSecondChoice?.(body) ?? false);
  return possible.sort((a, b) => rank(a) - rank(b));
}

/** The files for `body` in the format that the ending of `path` picks: the one named, then those that go beside it. */
export function writeFiles(body: DocumentBody, path: string, options: WriteOptions = {}): OutputFile[] {
  const possible = formatsFor(body);
  const format = possible.find(({ extensions }) => extensions.includes(extensionOf(path)));
  const name = baseNameOf(path);
  if (format) return flatLevelFiles(body, name, options) ?? format.writer.write(body, name, options);
  const endings = possible.map(({ extensions }) => `.${extensions[0]}`);
  throw new InputError(
    `${path}: a ${body.kind} cannot be written with this ending. Use ${listed(endings, 'or')}.`,
  );
}

/** The first of `writeFiles`. */
export function writeDocument(body: DocumentBody, name: string, options?: WriteOptions): Uint8Array {
  return writeFiles(body, name, options)[0].bytes;
}

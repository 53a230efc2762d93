import { Option, type Command } from 'commander';
import { InputError } from '../core/base/errors.ts';
import { expectKind, type BodyOf, type DocumentBody, type KindName } from '../core/documents/documents.ts';
import { readDocument, type ReadOptions } from '../core/formats/formats.ts';
import { LEGEND_PRESETS, parseLegend, readLegend, type Legend } from '../core/formats/import/legend.ts';
import { isMapPath } from '../core/formats/links/endings.ts';
import { extensionOf } from '../core/formats/shared/file-names.ts';
import { MAX_TILE_SIZE } from '../core/formats/shared/limits.ts';
import { gameOf } from '../core/kinds/stage/games.ts';
import { genres } from '../core/model/genre.ts';
import { readSourceFile } from '../electron/services/files.ts';
import { noteAssets } from './assets.ts';
import { jumping, sketchJumping, withJump, type Jump } from './jump.ts';
import { wholeNumber } from './options.ts';
import { warn } from './output.ts';
import { genreFrom } from './steering.ts';

export interface ReadingOptions {
  readonly genre?: string;
  readonly legend?: string;
  readonly layer?: string[];
  readonly level?: string;
  readonly blockSize?: number;
  readonly guess?: boolean;
  readonly jump?: Jump;
  /** With a model, the legend, the layers and the level are the model's. */
  readonly like?: string;
}

export function gameFileOptions(): Option[] {
  const presets = LEGEND_PRESETS.map(({ id }) => id).join(', ');
  return [
    new Option('--legend <legend>', `a JSON file, pairs such as E=X,*=. or a preset: ${presets}`),
    new Option('--layer <name>', 'read only this layer of a Tiled or LDtk map; may be repeated').argParser(
      addLayer,
    ),
    new Option('--level <name>', 'read this level of an LDtk project (default: the first)'),
  ];
}

export function withReading(command: Command): Command {
  const [legend, layer, level] = gameFileOptions();
  return withJump(command)
    .option(
      '--genre <genre>',
      `${genres.map(({ id }) => id).join(', ')}, a JSON file, or a map of your game (default: guessed)`,
    )
    .addOption(legend)
    .addOption(layer)
    .addOption(level)
    .option(
      '--block-size <pixels>',
      "a tile's side in an image (default: found from the image)",
      wholeNumber(1, MAX_TILE_SIZE),
    )
    .option('--guess', 'guess at symbols that the genre and the legend lack, and say so');
}

function addLayer(name: string, earlier: string[] = []): string[] {
  return [...earlier, name];
}

function legendFrom(argument: string): Legend {
  return extensionOf(argument) === 'json' ? readLegend(readSourceFile(argument)) : parseLegend(argument);
}

export function readOptionsFrom({
  genre,
  legend,
  layer: layers,
  level,
  blockSize: tileSize,
  guess,
}: ReadingOptions): ReadOptions {
  return {
    genre: genre === undefined ? undefined : genreFrom(genre),
    legend: legend === undefined ? undefined : legendFrom(legend),
    layers,
    level,
    tileSize,
    guess,
  };
}

/** Reads a document in any format, and tells the user what could not be carried over. */
export function readAnyFile(path: string, options: ReadingOptions = {}): DocumentBody {
  const isOurs = options.like !== undefined && (!isMapPath(path) || extensionOf(path) === 'json');
  const {
    body,
    notes,
    assets = {},
  } = readDocument(
    readSourceFile(path),
    readOptionsFrom(isOurs ? { ...options, legend: undefined, layer: undefined, level: undefined } : options),
  );
  for (const note of notes) warn(`${path}: ${note}`);
  noteAssets(Object.entries(assets).map(([hash, base64]) => [hash, Buffer.from(base64, 'base64')]));
  if (body.kind === 'sketch') return sketchJumping(body, options.jump, path);
  if (!options.jump) return body;
  if (body.kind !== 'stage' || !gameOf(body).isSideView)
    throw new InputError(`${path}: --jump is for side views.`);
  return { ...body, movement: jumping(options.jump, body.movement) };
}

export function readFileOf<Name extends KindName>(
  kind: Name,
  path: string,
  options?: ReadingOptions,
): BodyOf<Name> {
  return expectKind(readAnyFile(path, options), kind, path);
}

import { Argument, InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../core/base/errors.ts';
import { listed } from '../../core/base/words.ts';
import { kindNames, type KindName } from '../../core/documents/documents.ts';
import { bundleOf } from '../../core/formats/bundle.ts';
import { jsonSchemaOf } from '../../core/formats/schemas.ts';
import { scoresCsv } from '../../core/formats/scores.ts';
import { extensionOf, stemOf } from '../../core/formats/shared/file-names.ts';
import type { WriteOptions } from '../../core/formats/shared/format.ts';
import { MAX_TILE_SIZE } from '../../core/formats/shared/limits.ts';
import { jsonBytes } from '../../core/formats/syntax/write-json.ts';
import { makeFolder, writeFileSafely, writeFilesSafely } from '../../electron/services/files.ts';
import { PROJECT_EXTENSION } from '../../electron/services/store/new-file.ts';
import { assetsRead } from '../assets.ts';
import { withLike, writerFor } from '../like.ts';
import { wholeNumber, withExamples, withJson } from '../options.ts';
import { print, report, warn } from '../output.ts';
import { readAnyFile, withReading, type ReadingOptions } from '../reading.ts';
import { documentsIn } from '../stored-documents.ts';
import { ENDINGS, lookOption, styleOf, writeInto } from '../writing.ts';

interface Options {
  readonly json?: boolean;
  readonly out?: string;
}

function reportWritten(options: Options, paths: readonly string[]): void {
  for (const file of paths) report(options, { file }, () => `Wrote ${file}`);
}

function parseEndings(text: string, earlier: string[] = []): string[] {
  const endings = text.split(',').map((ending) => ending.trim().replace(/^\./, '').toLowerCase());
  const kind = new RegExp(`^(map|${kindNames.join('|')})=`);
  if (endings.every((ending) => ENDINGS.includes(ending.replace(kind, '')))) return [...earlier, ...endings];
  throw new InvalidArgumentError(
    `Give one or more of ${listed(ENDINGS)}, with commas between them. One such as mission=dot holds for one kind.`,
  );
}

function exportAll(
  path: string,
  folder: string,
  options: Options & WriteOptions & { format?: string[]; scores?: boolean },
): void {
  const { files, notes } = bundleOf(documentsIn(path), {
    ...options,
    assets: assetsRead,
    formats: options.format ?? ['json'],
  });
  for (const note of notes) warn(note);
  makeFolder(folder);
  reportWritten(options, writeInto(folder, files));
}

function writeScores(paths: string[], options: Options & ReadingOptions): void {
  const { out } = options;
  if (out !== undefined && extensionOf(out) !== 'csv')
    throw new InputError(`${out}: scores are written as .csv.`);
  const table = scoresCsv(
    paths.flatMap((path) =>
      extensionOf(path) === PROJECT_EXTENSION
        ? documentsIn(path)
        : { name: stemOf(path), body: readAnyFile(path, options) },
    ),
  );
  if (out === undefined) return print(table.trim());
  writeFileSafely(out, table);
  reportWritten(options, [out]);
}

function writeSchemas(kind: KindName | undefined, options: Options): void {
  const kinds = kind ? [kind] : kindNames;
  if (options.out === undefined) {
    const all = Object.fromEntries(kinds.map((name) => [name, jsonSchemaOf(name)]));
    return print(JSON.stringify(kind ? all[kind] : all, null, 2));
  }
  makeFolder(options.out);
  const files = kinds.map((name) => ({ name: `${name}.schema.json`, bytes: jsonBytes(jsonSchemaOf(name)) }));
  reportWritten(options, writeFilesSafely(options.out, files));
}

function withTileSize(command: Command): Command {
  return withJson(command).option(
    '--tile-size <pixels>',
    "a tile's side in what is written (default: 32)",
    wholeNumber(1, MAX_TILE_SIZE),
  );
}

export function addConvertCommands(program: Command): void {
  const converting = program
    .command('convert')
    .description('read a file in one format and write it in another')
    .argument('<in>', 'text, CSV, Tiled, LDtk, PNG, Moving AI, DOT or our JSON')
    .argument('<out>', `its ending picks the format: ${ENDINGS.join(', ')}`);
  withExamples(
    withLike(withTileSize(withReading(converting))).addOption(lookOption()),
    'convert duel.txt duel.tmx',
    'convert cave.tmx cave.txt --genre dungeon --layer Walls --legend "35=#,*=."',
    'convert world.ldtk cellar.json --level Cellar',
    'convert crypt.json crypt.tmx --like cave.tmx',
    'convert duel.json duel.png --tile-size 1',
  ).action((from: string, to: string, options: Options & ReadingOptions & WriteOptions & { look?: string }) =>
    reportWritten(
      options,
      writerFor({ ...options, style: styleOf(options.look) })(to, readAnyFile(from, options)),
    ),
  );

  const exporting = program
    .command('export')
    .description('write every document of a project into a folder')
    .argument('<project>')
    .argument('<folder>')
    .option(
      '--format <endings>',
      'each document takes the first of these that suits it, or else JSON',
      parseEndings,
    )
    .option('--scores', 'add scores.csv');
  withExamples(
    withTileSize(exporting),
    'export pack.levelwright levels --format glb,tmj,dot --scores',
  ).action(exportAll);

  const scoring = program
    .command('scores')
    .description('make a CSV table of the scores of files and projects')
    .argument('<file...>')
    .option('--out <file>', 'write the table, and do not print it');
  withExamples(withReading(scoring), 'scores maps/*.txt', 'scores pack.levelwright --out scores.csv').action(
    writeScores,
  );

  const describing = program
    .command('schema')
    .description('print the JSON Schema of a kind of document, or of all kinds by name')
    .addArgument(new Argument('[kind]').choices(kindNames))
    .option('--out <folder>', 'write KIND.schema.json files, and do not print');
  withExamples(describing, 'schema mission', 'schema --out schemas').action(writeSchemas);
}

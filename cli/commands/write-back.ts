import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { InputError, UnmetError } from '../../core/base/errors.ts';
import { fromRows } from '../../core/base/grid/grid.ts';
import { expectKind } from '../../core/documents/documents.ts';
import { readDocument } from '../../core/formats/formats.ts';
import { openGameMap, readOptionsOf } from '../../core/formats/game-maps.ts';
import { isMapPath } from '../../core/formats/links/endings.ts';
import { likeliestShift } from '../../core/formats/links/merge.ts';
import { savedAs } from '../../core/formats/links/saved-as.ts';
import { someOf } from '../../core/formats/shared/decode.ts';
import { baseNameOf, extensionOf } from '../../core/formats/shared/file-names.ts';
import type { SourceFile } from '../../core/formats/shared/format.ts';
import type { GameMap, WriteBack } from '../../core/formats/shared/game-map.ts';
import { genreOf, type Sketch } from '../../core/kinds/sketch/sketch.ts';
import { makeFolder, readSourceFile, writeFilesSafely } from '../../electron/services/files.ts';
import { folderBetween } from '../like.ts';
import { withExamples, withJson } from '../options.ts';
import { report, warn } from '../output.ts';
import { readOptionsFrom, withReading, type ReadingOptions } from '../reading.ts';
import { writeInto } from '../writing.ts';

/** The map is in the symbols that `convert` gives the original, unless it names a genre of its own. */
function openBoth(
  mapPath: string,
  original: SourceFile,
  options: ReadingOptions,
): { map: Sketch; game: GameMap } {
  const given = readOptionsFrom(options);
  const sketchIn = (file: SourceFile, reading: typeof given): Sketch =>
    expectKind(readDocument(file, reading).body, 'sketch', file.name);
  const isGameFile = isMapPath(mapPath) && extensionOf(mapPath) !== 'json';
  const genre =
    given.genre ?? (extensionOf(mapPath) === 'json' ? undefined : genreOf(sketchIn(original, given)));
  const map = sketchIn(readSourceFile(mapPath), isGameFile ? { ...given, genre } : { genre });
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  const reading = {
    ...(map.link && readOptionsOf(map.link, genreOf(map))),
    ...Object.fromEntries(stated),
    genre: genreOf(map),
  };
  return { map, game: openGameMap(original, reading) };
}

function refusalOf(original: string, { obstacles }: WriteBack): UnmetError {
  const lines = obstacles.map(({ sentence, cells }) =>
    cells.length > 0
      ? `  At ${someOf(
          cells.map(({ x, y }) => `${x},${y}`),
          4,
        )}: ${sentence}`
      : `  ${sentence}`,
  );
  return new UnmetError(
    [`${original}: the file cannot hold these edits, so nothing was written.`, ...lines].join('\n'),
  );
}

function writeBack(
  mapPath: string,
  originalPath: string,
  options: ReadingOptions & { out: string; json?: boolean },
): void {
  const { out } = options;
  if (extensionOf(out) !== extensionOf(originalPath))
    throw new InputError(
      `${out}: edits go back in the original's format, so end this name in .${extensionOf(originalPath)}.`,
    );
  if (!existsSync(dirname(out)))
    throw new InputError(`${out}: there is no folder "${dirname(out)}". Make it first.`);
  const original = readSourceFile(originalPath);
  const { map, game } = openBoth(mapPath, original, options);
  if (game.isGuessed && game.walls) warn(`${originalPath}: ${game.walls.sentence}`);
  const origin = map.link?.origin ?? likeliestShift(fromRows(game.sketch.rows), fromRows(map.rows));
  const result = game.writeBack({ rows: map.rows, entities: map.entities, origin });
  if (result.obstacles.length > 0) throw refusalOf(originalPath, result);

  let paths: string[];
  if (existsSync(out) && realpathSync(out) === realpathSync(originalPath)) {
    const files = result.files.map(({ path, bytes }) => ({ name: path, bytes }));
    paths = writeFilesSafely(dirname(originalPath), files);
  } else {
    const folder = folderBetween(out, originalPath);
    const files = savedAs(original, result, baseNameOf(out), folder);
    for (const { name } of files.slice(1)) makeFolder(dirname(join(dirname(out), name)));
    paths = writeInto(dirname(out), files, originalPath);
    if (folder !== '')
      warn(`${out}: it names its tilesets as the original does, so it finds them only from that folder.`);
  }
  const { changes } = result;
  report(options, { file: out, files: paths, changes }, () =>
    [...(changes.length > 0 ? changes : ['Nothing differs.']), ...paths.map((path) => `Wrote ${path}`)].join(
      '\n',
    ),
  );
}

export function addWriteBackCommand(program: Command): void {
  const command = program
    .command('write-back')
    .description("put a map's edits into your Tiled or LDtk file, and change nothing else")
    .argument('<map>', 'the edited map, in our own symbols')
    .argument('<original>', 'the file that it was read from')
    .requiredOption('--out <file>', 'where to write; this may be the original');
  withExamples(
    withJson(withReading(command)),
    'write-back cave.txt cave.tmx --out cave.tmx',
    'write-back cellar.json world.ldtk --level Cellar --out world.ldtk',
  ).action(writeBack);
}

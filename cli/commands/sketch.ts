import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../core/base/errors.ts';
import { fromRows, pointOf, type Rect, type Size } from '../../core/base/grid/grid.ts';
import { clipRect, fillRect } from '../../core/base/grid/shapes.ts';
import { counted } from '../../core/base/words.ts';
import { redrawn } from '../../core/kinds/sketch/editing/redraw.ts';
import {
  genreOf,
  LOCKED,
  locksOf,
  sketchOf,
  toLockRows,
  type Sketch,
} from '../../core/kinds/sketch/sketch.ts';
import { MAX_SUGGESTIONS } from '../../core/kinds/sketch/suggest/job.ts';
import { scoresOf, type Genre } from '../../core/model/genre.ts';
import { evaluate, type Scores } from '../../core/scoring/evaluate.ts';
import { describeMissing, missingTiles } from '../../core/scoring/missing-tiles.ts';
import { describeLockedKey } from '../../core/scoring/playability.ts';
import { generate, withGenerator, type GeneratorOptions } from '../generator.ts';
import { parseSize, wholeNumber, withExamples, withJson } from '../options.ts';
import { beside, report, table } from '../output.ts';
import { readFileOf, withReading, type ReadingOptions } from '../reading.ts';
import {
  genreFrom,
  parseCounts,
  steered,
  withCloseness,
  withSteering,
  type SteeringOptions,
  type TileCount,
} from '../steering.ts';

/** A search's time grows with the square of a small map's area. This much of it is over before threads are warm. */
const BRIEF_WORK = 250_000;

export function scoreTable(genre: Genre, scores: Scores): string {
  return table(scoresOf(genre).map(({ id, name }) => [name, scores[id].toFixed(2)]));
}

function evaluateFiles(paths: string[], options: ReadingOptions & { json?: boolean }): void {
  for (const file of paths) {
    const sketch = readFileOf('sketch', file, options);
    const { rows, genre: id } = sketch;
    const genre = genreOf(sketch);
    const grid = fromRows(rows);
    const { cutOff: indices, lockedKeys, ...evaluation } = evaluate(genre, grid);
    const cutOff = indices.map((index) => pointOf(grid, index));
    const faults = lockedKeys.map((locked) => describeLockedKey(genre, grid, locked));
    const missing = missingTiles(genre, evaluation.counts);
    const lacks = Object.fromEntries(missing.map(({ tile, count }) => [tile.symbol, count]));
    report(options, { file, genre: id, rows, ...evaluation, cutOff, faults, lacks }, () => {
      const places = cutOff
        .slice(0, 6)
        .map(({ x, y }) => `${x},${y}`)
        .join('  ');
      const verdict = evaluation.playable
        ? missing.length > 0
          ? `Not ready to play. ${describeMissing(missing)}`
          : 'Playable'
        : `Not playable: ${counted(cutOff.length, 'tile')} cut off, at ${places}`;
      return `${file} (${id})\n${beside(rows, [verdict, ...faults, ...evaluation.warnings, '', scoreTable(genre, evaluation.scores)].join('\n'))}\n`;
    });
  }
}

function parseRect(text: string): Rect {
  const [x, y, width, height] =
    /^(\d+),(\d+),(\d+),(\d+)$/.exec(text.replaceAll(' ', ''))?.slice(1).map(Number) ?? [];
  if (!(width > 0 && height > 0))
    throw new InvalidArgumentError('Give left, top, width and height, such as 0,0,5,4.');
  return { x, y, width, height };
}

function withLocks(sketch: Sketch, rects: readonly Rect[], file: string): Sketch {
  const locks = locksOf(sketch);
  for (const rect of rects) {
    if (!clipRect(rect, locks))
      throw new InputError(
        `${file}: the lock at ${rect.x},${rect.y} lies outside this ${locks.width} × ${locks.height} map.`,
      );
    fillRect(locks, rect, LOCKED);
  }
  return { ...sketch, locks: toLockRows(locks) };
}

async function suggest(
  file: string,
  options: ReadingOptions &
    GeneratorOptions &
    SteeringOptions & { count: number; lock?: Rect[]; within?: Rect },
): Promise<void> {
  const sketch = withLocks(steered(readFileOf('sketch', file, options), options), options.lock ?? [], file);
  await generate(options, async (seed, run) => {
    const suggestions = await run('sketch.suggest', {
      sketch,
      seed,
      count: options.count,
      within: options.within,
      method: options.method,
    });
    return suggestions.map((suggestion) => ({
      document: redrawn(sketch, suggestion.rows),
      fields: suggestion,
      text: () =>
        `${suggestion.reason}\n${beside(suggestion.rows, scoreTable(genreOf(sketch), suggestion.scores))}`,
    }));
  });
}

async function generateSketch(
  options: GeneratorOptions & SteeringOptions & { genre: string; size?: Size; tiles?: TileCount[] },
): Promise<void> {
  const genre = genreFrom(options.genre);
  const sketch = steered(sketchOf(genre, ['.']), { tidiness: 0, ...options });
  const size = options.size ?? { width: genre.template[0].length, height: genre.template.length };
  const { method, tiles: counts = [] } = options;
  const brief =
    method === 'default' && genre.jump === 0 && options.runs * (size.width * size.height) ** 2 <= BRIEF_WORK;
  const planned = { ...options, brief };
  await generate(planned, async (seed, run) => {
    const [{ rows, scores }] = await run('sketch.generate', { sketch, size, counts, seed, method });
    const recipe = {
      generator: 'Generate',
      seed,
      settings: { ...sketch.steering, counts, method },
      sources: [],
    };
    return [
      {
        document: { ...sketch, rows, recipe },
        fields: { rows, scores },
        text: () => beside(rows, scoreTable(genre, scores)),
      },
    ];
  });
}

export function addSketchCommands(program: Command): void {
  const evaluating = program
    .command('evaluate')
    .description('score maps, and say whether they are playable')
    .argument('<file...>');
  withExamples(
    withJson(withReading(evaluating)),
    'evaluate duel.txt',
    'evaluate maps/*.txt --legend minidungeons --json',
  ).action(evaluateFiles);

  const suggesting = withReading(
    program
      .command('suggest')
      .description('evolve better and different versions of a map')
      .argument('<file>'),
  )
    .option('--count <n>', 'how many suggestions', wholeNumber(1, MAX_SUGGESTIONS), 12)
    .option('--lock <x,y,w,h>', 'leave these tiles alone; may be repeated', (text, earlier: Rect[] = []) => [
      ...earlier,
      parseRect(text),
    ])
    .option('--within <x,y,w,h>', 'change only these tiles', parseRect);
  withExamples(
    withGenerator(withSteering(withCloseness(suggesting))),
    'suggest duel.txt',
    'suggest crypt.txt --genre dungeon --lock 0,0,5,4 --seed 7 --out better.txt',
  ).action(suggest);

  const sketching = program
    .command('sketch')
    .description('generate a map from nothing; by default it maximises the plain sum of the scores')
    .option('--genre <genre>', 'a genre that ships, or a JSON file of your own', 'strategy')
    .option('--size <WxH>', "(default: that of the genre's template)", parseSize)
    .option('--tiles <counts>', 'counts or ranges of special tiles, such as B=2,R=4-10', parseCounts);
  withExamples(
    withGenerator(withSteering(sketching)),
    'sketch --genre strategy --size 16x16 --tiles B=4,R=8',
    'sketch --genre strategy --preset Rush --symmetry halfTurn --tidiness 0.7 --out rush.tmx',
    'sketch --genre dungeon --goal exploration=0.6:2 --goal areaBalance=ignore --runs 20',
  ).action(generateSketch);
}

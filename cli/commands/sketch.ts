import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../core/base/errors.ts';
import { fromRows, type Rect, type Size } from '../../core/base/grid/grid.ts';
import { clipRect, fillRect } from '../../core/base/grid/shapes.ts';
import { rowsInGenre } from '../../core/kinds/sketch/editing/genre-change.ts';
import { redrawn } from '../../core/kinds/sketch/editing/redraw.ts';
import type { FoundMap } from '../../core/kinds/sketch/problem/results.ts';
import { rulesFor, type DesignOptions } from '../../core/kinds/sketch/problem/setup.ts';
import {
  genreOf,
  LOCKED,
  locksOf,
  sketchOf,
  toLockRows,
  type Sketch,
} from '../../core/kinds/sketch/sketch.ts';
import { MAX_SUGGESTIONS } from '../../core/kinds/sketch/suggest/job.ts';
import type { Genre } from '../../core/model/genre.ts';
import type { PlayGoals } from '../../core/model/play-goals.ts';
import { tileCounts } from '../../core/scoring/evaluate.ts';
import { describeMissing, missingTiles } from '../../core/scoring/missing-tiles.ts';
import { describeBreaks } from '../../core/scoring/rules/words.ts';
import { withFigures, withGoalsGiven, withPlayGoalFlags } from '../difficulty.ts';
import { generate, withGenerator, type GeneratorOptions } from '../generator.ts';
import { sketchJumping, withJump, type Jump } from '../jump.ts';
import { parseSize, wholeNumber, withExamples } from '../options.ts';
import { beside, EXIT, warn } from '../output.ts';
import { readFileOf, withReading, type ReadingOptions } from '../reading.ts';
import { rulesGiven, withRules, type RuleOptions } from '../rules.ts';
import {
  genreFrom,
  parseCounts,
  steered,
  withCloseness,
  withSteering,
  type SteeringOptions,
  type TileCount,
} from '../steering.ts';
import { scoreTable } from './evaluate.ts';

/** A search's time grows with the square of a small map's area. This much of it is over before threads are warm. */
const BRIEF_WORK = 250_000;

interface DesignFlags extends RuleOptions, PlayGoals {
  readonly drawn?: boolean;
  readonly manner?: string[];
}

function withDesign(command: Command): Command {
  return withPlayGoalFlags(withRules(command))
    .option('--drawn', "work as the window does: with the genre's rules, and for maps that look drawn")
    .option(
      '--manner <file>',
      'follow the manner of this map; may be repeated',
      (file, earlier: string[] = []) => [...earlier, file],
    );
}

/** The job settings for the flags. Examples are read as `reading` says. */
function designOf(
  options: DesignFlags,
  genre: Genre,
  reading: ReadingOptions,
): Omit<DesignOptions, 'examples'> & { examples?: string[][] } {
  const examples = options.manner?.map((file) => rowsInGenre(readFileOf('sketch', file, reading), genre));
  return { drawn: options.drawn, rules: rulesGiven(options, genre), examples };
}

/** The map beside its scores. One that breaks a rule is only the nearest to the request, which is then not met. */
function shown(genre: Genre, { rows, scores, likeness, breaks }: FoundMap): () => string {
  if (breaks.length > 0) {
    warn(`no map was found that keeps every rule, so this is the nearest. ${describeBreaks(breaks)}`);
    process.exitCode = EXIT.negative;
  }
  return () =>
    beside(
      rows,
      scoreTable(genre, scores) + (likeness === undefined ? '' : `\n\nLikeness ${likeness.toFixed(2)}`),
    );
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
    DesignFlags &
    SteeringOptions & { count: number; lock?: Rect[]; within?: Rect },
): Promise<void> {
  const read = withGoalsGiven(steered(readFileOf('sketch', file, options), options), options);
  const sketch = withLocks(read, options.lock ?? [], file);
  const genre = genreOf(sketch);
  const design = designOf(options, genre, options);
  const missing = missingTiles(genre, tileCounts(genre, fromRows(sketch.rows)));
  if (missing.length > 0)
    warn(`${file}: ${describeMissing(missing)} No suggestion adds that, so the scores say little.`);
  const { count, within, method } = options;
  await generate(options, async (seed, run, show) => {
    await run('sketch.suggest', { sketch, ...design, seed, count, within, method }, (suggestion) => {
      const map = shown(genre, suggestion);
      const { played, ...fields } = suggestion;
      const text = (): string => `${suggestion.reason}\n${map()}`;
      show(withFigures({ document: redrawn(sketch, suggestion.rows), fields, text }, suggestion, seed));
    });
    return [];
  });
}

async function generateSketch(
  options: GeneratorOptions &
    SteeringOptions &
    DesignFlags & { genre: string; size?: Size; jump?: Jump; tiles?: TileCount[] },
): Promise<void> {
  const genre = genreFrom(options.genre);
  const sketch = steered(
    withGoalsGiven(sketchJumping(sketchOf(genre, ['.']), options.jump, options.genre), options),
    options.drawn ? options : { tidiness: 0, ...options },
  );
  const design = designOf(options, genre, { genre: options.genre });
  const size = options.size ?? { width: genre.template[0].length, height: genre.template.length };
  const { method, tiles: counts = [] } = options;
  const brief =
    method === 'default' &&
    !sketch.playGoals &&
    genre.jump === 0 &&
    options.runs * (size.width * size.height) ** 2 <= BRIEF_WORK;
  const planned = { ...options, brief };
  await generate(planned, async (seed, run) => {
    const [found] = await run('sketch.generate', { sketch, ...design, size, counts, seed, method });
    const { drawn = false, rule: rules = {} } = options;
    const recipe = {
      generator: 'Generate',
      seed,
      settings: {
        ...sketch.steering,
        counts,
        method,
        drawn,
        rules,
      },
      sources: [],
    };
    const { rows, scores, likeness, breaks } = found;
    const document = { ...sketch, ...(options.rule && { rules: rulesFor(sketch, design) }), rows, recipe };
    const made = { document, fields: { rows, scores, likeness, breaks }, text: shown(genre, found) };
    return [withFigures(made, found, seed)];
  });
}

export function addSketchCommands(program: Command): void {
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
    withGenerator(withSteering(withCloseness(withDesign(suggesting)))),
    'suggest duel.txt',
    'suggest crypt.txt --genre dungeon --lock 0,0,5,4 --seed 7 --out better.txt',
  ).action(suggest);

  const sketching = withJump(program.command('sketch'))
    .description('generate a map from nothing; by default it maximises the plain sum of the scores')
    .option('--genre <genre>', 'a genre that ships, or a JSON file of your own', 'strategy')
    .option('--size <WxH>', "(default: that of the genre's template)", parseSize)
    .option('--tiles <counts>', 'counts or ranges of special tiles, such as B=2,R=4-10', parseCounts);
  withExamples(
    withGenerator(withSteering(withDesign(sketching))),
    'sketch --genre strategy --size 16x16 --tiles B=4,R=8',
    'sketch --genre strategy --size 128x128 --drawn --rule width=3',
    'sketch --genre strategy --preset Rush --symmetry halfTurn --tidiness 0.7 --out rush.tmx',
    'sketch --genre dungeon --goal exploration=0.6:2 --goal areaBalance=ignore --runs 20',
  ).action(generateSketch);
}

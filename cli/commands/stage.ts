import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../../core/base/errors.ts';
import type { Size } from '../../core/base/grid/grid.ts';
import { counted, listed } from '../../core/base/words.ts';
import { drawnStage } from '../../core/kinds/stage/composition/draw.ts';
import type { Range } from '../../core/kinds/stage/element.ts';
import { MAX_EVALUATIONS } from '../../core/kinds/stage/fill-job.ts';
import type { Game } from '../../core/kinds/stage/game.ts';
import { gameNamed, gameOf, games } from '../../core/kinds/stage/games.ts';
import { handWorkOf } from '../../core/kinds/stage/hand-work.ts';
import { plainRows, review } from '../../core/kinds/stage/review.ts';
import { countRules } from '../../core/kinds/stage/rules/faults.ts';
import { pinnedBlockages } from '../../core/kinds/stage/rules/impassable.ts';
import { MAX_ELEMENTS } from '../../core/kinds/stage/rules/schema.ts';
import { countedElements } from '../../core/kinds/stage/rules/words.ts';
import type { Stretch } from '../../core/kinds/stage/search/request.ts';
import { emptyStage, resized, sizeProblem, typeProblem, type Stage } from '../../core/kinds/stage/stage.ts';
import { lostWork } from '../../core/model/hand-work.ts';
import type { PlayGoals } from '../../core/model/play-goals.ts';
import { withFigures, withGoalsGiven, withPlayGoalFlags } from '../difficulty.ts';
import { generate, withGenerator, type GeneratorOptions, type Made } from '../generator.ts';
import { jumping, withJump, type Jump } from '../jump.ts';
import { sizeBetween, wholeNumber, withExamples } from '../options.ts';
import { EXIT, warn } from '../output.ts';
import { readFileOf } from '../reading.ts';

type Counts = ReadonlyMap<string, Range>;

interface StageOptions extends GeneratorOptions, PlayGoals {
  readonly size?: Size;
  readonly count?: Counts;
  readonly stretch?: Stretch;
  readonly evaluations?: number;
  readonly jump?: Jump;
  readonly drawn?: boolean;
}

/** Each game has limits of its own, which are checked once it is known. */
const parseStageSize = sizeBetween(1, Math.max(...games.map(({ size }) => size.most.width)), '200x15');

function addCounts(text: string, earlier: Counts = new Map()): Counts {
  const counts = new Map(earlier);
  for (const part of text.split(',')) {
    const [, type, least, most = least] = /^([^=]+)=(\d+)(?:-(\d+))?$/.exec(part.replaceAll(' ', '')) ?? [];
    if (!type) throw new InvalidArgumentError(`"${part}" is no count. Give them like enemy=8,hole=3-5.`);
    if (Number(least) > Number(most))
      throw new InvalidArgumentError(`In "${part}" the smaller number must come first.`);
    if (Number(most) > MAX_ELEMENTS)
      throw new InvalidArgumentError(`A stage holds at most ${MAX_ELEMENTS} elements.`);
    if (counts.has(type.toLowerCase())) throw new InvalidArgumentError(`"${type}" is counted twice.`);
    counts.set(type.toLowerCase(), [Number(least), Number(most)]);
  }
  return counts;
}

function parseStretch(text: string): Stretch {
  const [from, to] = /^(\d{1,6})-(\d{1,6})$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (!(from <= to)) throw new InvalidArgumentError('Give the first and the last column, such as 40-90.');
  return { from, to };
}

/** The designer's own elements go by their names. */
function countsByType(game: Game, counts: Counts): Counts {
  const idOf = (name: string): string =>
    game.types.find(({ own }) => own?.name.toLowerCase().replaceAll(' ', '') === name)?.id ?? name;
  return new Map([...counts].map(([name, range]) => [idOf(name), range]));
}

function stageFrom(subject: string, { size, count, jump, drawn }: StageOptions): Stage {
  const stored = /[./\\]/.test(subject) ? readFileOf('stage', subject) : null;
  const game = stored ? gameOf(stored) : gameNamed(subject);
  const counts = count && countsByType(game, count);
  const problems = [
    size && sizeProblem(game, size),
    jump && !game.isSideView && `--jump is for side views, and ${game.name} is seen from above`,
    ...[...(counts?.keys() ?? [])].map((id) => typeProblem(game, id)),
  ];
  for (const problem of problems) if (problem) throw new InputError(`${problem}.`);
  const movement = jump && { movement: jumping(jump, stored?.movement) };
  if (!stored && !drawn) return { ...emptyStage(game, size ?? game.size.usual, counts), ...movement };
  const base = stored ?? drawnStage(game, size ?? game.size.usual);
  const sized = stored && size ? resized(stored, size) : base;
  for (const lost of lostWork(handWorkOf(base), handWorkOf(sized)))
    warn(`${lost} lies outside the new size, and is left out.`);
  const kept = base.rules.filter((rule) => !('count' in rule && counts?.has(rule.type)));
  const rules = [...[...(counts ?? [])].flatMap(([type, range]) => countRules(type, range)), ...kept];
  return { ...sized, rules, ...movement };
}

function contentsOf(stage: Stage): string {
  const game = gameOf(stage);
  const counts = game.types.map(
    ({ id }) => [id, stage.elements.filter(({ type }) => type === id).length] as const,
  );
  return listed(
    counts.filter(([, count]) => count > 0).map(([id, count]) => countedElements(game, id, count)),
  );
}

function stageResult(document: Stage, broken: readonly string[]): Made {
  const { game, elements } = document;
  const { rhythm, match } = review(document);
  const { fun, peaks } = rhythm;
  const rows = plainRows(document);
  const feasible = broken.length === 0;
  const verdict = feasible ? `Fun ${fun.toFixed(1)}, ${counted(peaks, 'peak')}` : 'Breaks the rules';
  return {
    document,
    fields: { game, feasible, rows, elements, fun, peaks, match, broken },
    text: () => `${rows.join('\n')}\n${verdict}: ${contentsOf(document) || 'no elements'}`,
  };
}

async function makeStages(subject: string, options: StageOptions): Promise<void> {
  const stage = withGoalsGiven(stageFrom(subject, options), options);
  const { stretch, method, evaluations, drawn } = options;
  for (const { message } of pinnedBlockages(gameOf(stage), stage)) warn(message);
  await generate(options, async (seed, run) => {
    const [{ elements, broken, ...figures }] = await run('stage.fill', {
      stage,
      stretch,
      seed,
      method,
      drawn,
      evaluations,
    });
    const settings = {
      method,
      ...(drawn && { drawn }),
      ...(stretch && { stretch: { ...stretch } }),
      ...(evaluations && { evaluations }),
    };
    const recipe = { generator: 'Fill in', seed, settings, sources: [] };
    if (broken.length > 0) {
      warn(
        `seed ${seed} found no stage that meets every rule. In the nearest: ${broken.slice(0, 5).join(' ')}`,
      );
      process.exitCode = EXIT.negative;
    }
    return [withFigures(stageResult({ ...stage, elements, recipe }, broken), figures, seed)];
  });
}

export function addStageCommands(program: Command): void {
  const command = program
    .command('stage')
    .description('evolve a stage from design elements')
    .argument(
      '<game>',
      `${listed(
        games.map(({ id }) => id),
        'or',
      )}; or a stage file, to fill in round its pinned elements`,
    )
    .option(
      '--size <WxH>',
      `in tiles (default: ${games.map(({ size }) => `${size.usual.width}x${size.usual.height}`).join(', ')})`,
      parseStageSize,
    )
    .option('--count <counts>', 'how many of each element, such as enemy=8,hole=3-5', addCounts)
    .option('--drawn', "the window's defaults: a composed platformer, or an adventure with loops and rewards")
    .option('--stretch <from-to>', 'change only these columns', parseStretch)
    .option('--evaluations <n>', 'how many stages the search may try', wholeNumber(1, MAX_EVALUATIONS));
  withExamples(
    withGenerator(withPlayGoalFlags(withJump(command))),
    'stage platformer --count enemy=8,hole=3-5',
    'stage platformer --drawn --jump 3,6',
    'stage adventure --size 60x40 --seed 7 --out cave.json',
    'stage meadow.json --stretch 40-90',
  ).action(makeStages);
}

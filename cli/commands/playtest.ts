import type { Command } from 'commander';
import { InputError } from '../../core/base/errors.ts';
import { MAX_SEED } from '../../core/base/random.ts';
import { runHere } from '../../core/catalogue/registry.ts';
import { isPlayable } from '../../core/documents/playable.ts';
import { MAX_PLAYTEST_RUNS } from '../../core/documents/playtest.ts';
import { HABITS } from '../../core/play/playtest/personas.ts';
import type { PersonaResult } from '../../core/play/playtest/summary.ts';
import { parseShare, wholeNumber, withExamples, withJson } from '../options.ts';
import { print, report, table } from '../output.ts';
import { readAnyFile, withReading, type ReadingOptions } from '../reading.ts';

const PLACES_SHOWN = 6;

interface Options extends ReadingOptions {
  readonly runs: number;
  readonly seed: number;
  readonly skill?: number;
  readonly json?: boolean;
}

function rowOf(result: PersonaResult): string[] {
  const { persona, wins, runs, margins } = result;
  return [
    HABITS[persona].name,
    `${Math.round((100 * wins) / runs)}% ± ${Math.ceil(100 * margins.wins)}`,
    ...(['steps', 'kills', 'treasure'] as const).map(
      (key) => `${result[key].toFixed(1)} ± ${margins[key].toFixed(1)}`,
    ),
  ];
}

async function playtest(path: string, options: Options): Promise<void> {
  const document = readAnyFile(path, options);
  if (!isPlayable(document))
    throw new InputError(
      `${path}: a ${document.kind} cannot be played. Give a map, dungeon, level or stage.`,
    );
  const [{ personas, difficulty, routeDifference, findings }] = await runHere('play.test', {
    document,
    runs: options.runs,
    seed: options.seed,
    skill: options.skill,
  });
  if (options.json) for (const { traces, ...result } of personas) report(options, result, () => '');
  else {
    print(table([['Player', 'Wins', 'Steps', 'Kills', 'Treasure'], ...personas.map(rowOf)]));
    print(`Difficulty: ${difficulty.toFixed(2)}`);
    print(`Routes differ: ${routeDifference.toFixed(2)}`);
    for (const { sentence, places } of findings)
      print(
        `${sentence} ${places
          .slice(0, PLACES_SHOWN)
          .map(({ x, y }) => `(${Math.floor(x)}, ${Math.floor(y)})`)
          .join(' ')}`,
      );
  }
}

export function addPlaytestCommand(program: Command): void {
  const command = withReading(program.command('playtest').argument('<file>'))
    .description('let four simulated players try a level')
    .option('--runs <n>', 'how often each plays', wholeNumber(1, MAX_PLAYTEST_RUNS), 200)
    .option(
      '--skill <share>',
      'in a side view: from 0 to 1, at which no jump is mistimed (default: 0.8)',
      parseShare,
    )
    .option('--seed <n>', 'the same seed rolls the same dice', wholeNumber(0, MAX_SEED), 1);
  withExamples(withJson(command), 'playtest crypt.txt --genre crawl').action(playtest);
}

import type { Command } from 'commander';
import { InputError } from '../../core/base/errors.ts';
import { counted } from '../../core/base/words.ts';
import { MAX_ROUNDS } from '../../core/kinds/grammar/grammar.ts';
import { describeProblem, problemsOf, requireLegal } from '../../core/kinds/grammar/problems.ts';
import { generate, withGenerator, type GeneratorOptions } from '../generator.ts';
import { wholeNumber, withExamples, withJson } from '../options.ts';
import { EXIT, report, warn } from '../output.ts';
import { readFileOf } from '../reading.ts';
import { missionText } from './mission-text.ts';

function check(file: string, options: { json?: boolean }): void {
  const grammar = readFileOf('grammar', file);
  const problems = problemsOf(grammar);
  if (problems.length > 0) process.exitCode = EXIT.negative;
  report(options, { file, problems }, () =>
    [
      `${file}: ${counted(grammar.rules.length, 'rule')}, ${problems.length > 0 ? counted(problems.length, 'problem') : 'no problems'}`,
      ...problems.map((problem) => `  ${describeProblem(problem)} [${problem.code}]`),
    ].join('\n'),
  );
}

async function runGrammar(
  file: string | undefined,
  options: GeneratorOptions & { from?: string; rounds: number },
): Promise<void> {
  const grammar = file === undefined ? undefined : readFileOf('grammar', file);
  const from = options.from === undefined ? undefined : readFileOf('mission', options.from);
  if (grammar) requireLegal(grammar, file);
  if (grammar?.start === '' && !from)
    throw new InputError(
      `${file}: at start: the grammar has no start symbol. Name one, or give a mission with --from.`,
    );
  await generate(options, async (seed, run) => {
    const { rounds, method } = options;
    const [{ mission, retries, warnings }] = await run('grammar.run', {
      grammar,
      from,
      seed,
      rounds,
      method,
    });
    for (const warning of warnings) warn(`seed ${seed}: ${warning}`);
    const heading = `Seed ${seed}: ${counted(mission.nodes.length, 'task')}${retries > 0 ? `, after ${counted(retries, 'retry', 'retries')}` : ''}`;
    return [
      {
        document: mission,
        fields: { ...mission, retries },
        text: () => `${heading}\n${missionText(mission)}`,
      },
    ];
  });
}

export function addGrammarCommands(program: Command): void {
  const grammar = program
    .command('grammar')
    .description('check a mission grammar, or derive missions from it');
  const checking = grammar
    .command('check')
    .description('list illegal rules and other problems')
    .argument('<file>');
  withExamples(withJson(checking), 'grammar check temple.json').action(check);

  const running = grammar
    .command('run')
    .description('derive missions that meet the requirements')
    .argument('[file]', 'a grammar (default: the starter grammar)')
    .option('--from <mission>', 'start from this mission in place of the start symbol')
    .option(
      '--rounds <n>',
      'go over the finished mission this many more times',
      wholeNumber(0, MAX_ROUNDS),
      0,
    );
  withExamples(
    withGenerator(running),
    'grammar run --seed 7',
    'grammar run temple.json --runs 100 --out raid.json',
    'grammar run guards.json --from evolved.json --rounds 1',
  ).action(runGrammar);
}

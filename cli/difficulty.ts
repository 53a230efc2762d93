import { InvalidArgumentError, Option } from 'commander';
import type { JobInput } from '../core/catalogue/registry.ts';
import type { Playable } from '../core/kinds/pack/pack.ts';
import type { Made, RunJob } from './generator.ts';
import { EXIT, warn } from './output.ts';

export function parseDifficulty(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text.trim()) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('A difficulty is a number from 0 to 1, such as 0.4.');
}

export function difficultyOption(): Option {
  return new Option(
    '--difficulty <d>',
    'aim at this share of simulated runs being lost, from 0 to 1',
  ).argParser(parseDifficulty);
}

/** What `describe` makes of the level, after it was brought to `--difficulty` if that was given. */
export async function aimed<Level extends Playable>(
  level: Level,
  { wanted, ...request }: Omit<JobInput<'pack.aim'>, 'level' | 'wanted'> & { wanted?: number },
  run: RunJob,
  describe: (level: Level) => Made,
): Promise<Made> {
  if (wanted === undefined) return describe(level);
  const [reached] = await run('pack.aim', { level, wanted, ...request });
  if (reached.advice) {
    warn(`seed ${request.seed}: ${reached.advice}`);
    process.exitCode = EXIT.negative;
  }
  const { document, fields, text } = describe(reached.level as Level);
  return {
    document,
    fields: { ...fields, ...reached.measured },
    text: () => `${text()}\nDifficulty ${reached.measured.difficulty.toFixed(2)}`,
  };
}

import { InputError } from '../base/errors.ts';
import { listed } from '../base/words.ts';
import { runHere, type JobInput, type JobName, type JobResult } from './registry.ts';

/** The jobs that other programs may rely on. The rest serve the window, and are free to change. */
const GENERATORS = [
  'sketch.suggest',
  'sketch.generate',
  'sketch.detail',
  'dungeon.create',
  'grammar.run',
  'mission.evolve',
  'level.build',
  'stage.fill',
] as const satisfies readonly JobName[];

export type GeneratorName = (typeof GENERATORS)[number];
export type GeneratorInput<Name extends GeneratorName> = JobInput<Name>;
export type GeneratorResult<Name extends GeneratorName> = JobResult<Name>;

export async function generate<Name extends GeneratorName>(
  name: Name,
  input: GeneratorInput<Name>,
): Promise<GeneratorResult<Name>[]> {
  if (!GENERATORS.includes(name))
    throw new InputError(`There is no generator "${name}". Choose ${listed(GENERATORS, 'or')}.`);
  return runHere(name, input);
}

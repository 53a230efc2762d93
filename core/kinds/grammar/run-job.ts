import { z } from 'zod';
import { UnmetError } from '../../base/errors.ts';
import { methodSchema, seedSchema, type Job, type Task } from '../../base/job.ts';
import { missionSchema, type Mission } from '../mission/mission.ts';
import type { RewriteStep } from './attempt.ts';
import { Deriver } from './derive.ts';
import { grammarSchema, MAX_ROUNDS } from './grammar.ts';
import { starterGrammar } from './starters.ts';

const runInput = z.object({
  /** The starter grammar if left out. */
  grammar: grammarSchema.optional(),
  from: missionSchema.optional(),
  rounds: z.int().min(0).max(MAX_ROUNDS).default(0),
  seed: seedSchema,
  method: methodSchema,
});

export interface Derived {
  /** Without positions, unless the mission that it started from had some. */
  readonly mission: Mission;
  readonly steps: readonly RewriteStep[];
  readonly retries: number;
  /** Requirements that the mission misses, which only the `paper` method lets pass. */
  readonly warnings: readonly string[];
}

const runTask: Task<z.output<typeof runInput>, Derived> = {
  name: 'grammar.run',
  run({ grammar = starterGrammar(), seed, ...options }, { checkpoint }) {
    const deriver = new Deriver(grammar, options);
    const { mission, steps, failures } = deriver.derive(seed, checkpoint);
    if (!mission) throw new UnmetError(deriver.explain(failures));
    const settings = { rounds: options.rounds, method: options.method };
    const missed = failures.filter((failure) => failure.mission === mission);
    return {
      mission: { ...mission, recipe: { generator: 'Grammar', seed, settings, sources: [] } },
      steps,
      retries: options.method === 'paper' ? 0 : failures.length,
      warnings: missed.map(({ title }) => `This mission is one of those that ${title}.`),
    };
  },
};

export const runJob: Job<typeof runInput, Derived> = {
  input: runInput,
  tasks: [runTask],
  run: async (input, { run, emit }) => emit(await run(runTask, input)),
};

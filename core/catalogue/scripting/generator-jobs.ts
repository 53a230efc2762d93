import type { z } from 'zod';
import type { Job } from '../../base/job.ts';
import { runJob } from '../../kinds/grammar/run-job.ts';
import { evolveJob } from '../../kinds/mission/evolution/jobs/evolve-job.ts';
import { detailJob } from '../../kinds/sketch/detail/job.ts';
import { createJob } from '../difficulty/jobs/dungeons.ts';
import { buildJob } from '../difficulty/jobs/levels.ts';
import { generateJob } from '../difficulty/jobs/sketches.ts';
import { fillJob } from '../difficulty/jobs/stages.ts';
import { suggestJob } from '../difficulty/jobs/suggestions.ts';
import { packJob } from '../packs/jobs.ts';

/** The jobs that other programs may rely on. The rest serve the window, and are free to change. */
export const generatorJobs = {
  'sketch.suggest': suggestJob,
  'sketch.generate': generateJob,
  'sketch.detail': detailJob,
  'dungeon.create': createJob,
  'grammar.run': runJob,
  'mission.evolve': evolveJob,
  'level.build': buildJob,
  'stage.fill': fillJob,
  'pack.fill': packJob,
};

type Jobs = typeof generatorJobs;
export type GeneratorName = keyof Jobs;
export type GeneratorInput<Name extends GeneratorName> = z.input<Jobs[Name]['input']>;
export type CheckedInput<Name extends GeneratorName> = z.output<Jobs[Name]['input']>;
export type Emitted<Name extends GeneratorName> =
  Jobs[Name] extends Job<z.ZodType, infer Result> ? Result : never;

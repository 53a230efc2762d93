import type { z } from 'zod';
import type { Job, Task } from '../base/job.ts';
import { readSchema, writeSchema } from './requests.ts';
import type { FileReport, Written } from './tasks.ts';

// The tasks load the formats when they first run, so that no worker and no window starts with them.

function oneTaskJob<Schema extends z.ZodType, Result>(
  input: Schema,
  task: Task<z.output<Schema>, Promise<Result>>,
): Job<Schema, Result> {
  return { input, tasks: [task], run: async (request, { run, emit }) => emit(await run(task, request)) };
}

const readJob = oneTaskJob<typeof readSchema, FileReport>(readSchema, {
  name: 'files.read',
  run: async (request, { checkpoint }) => (await import('./tasks.ts')).reportOn(request, checkpoint),
});

const writeJob = oneTaskJob<typeof writeSchema, Written>(writeSchema, {
  name: 'files.write',
  run: async (request, { checkpoint }) => (await import('./tasks.ts')).write(request, checkpoint),
});

export const fileJobs = { 'files.read': readJob, 'files.write': writeJob };

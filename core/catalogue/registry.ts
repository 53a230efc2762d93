import type { z } from 'zod';
import { runInline, type AnyTask, type Job } from '../base/job.ts';
import { jobs } from './jobs.ts';

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = z.input<(typeof jobs)[Name]['input']>;
export type JobResult<Name extends JobName> =
  (typeof jobs)[Name] extends Job<z.ZodType, infer Result> ? Result : never;

export const jobNames = Object.keys(jobs) as JobName[];

export function jobNamed(name: JobName): Job<z.ZodType, unknown> {
  return jobs[name];
}

export const tasksByName: ReadonlyMap<string, AnyTask> = new Map(
  jobNames.flatMap((name) => jobNamed(name).tasks.map((task) => [task.name, task] as const)),
);

/** Runs a job on the calling thread, with the same results as on workers. */
export async function runHere<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
): Promise<JobResult<Name>[]> {
  return (await runInline(jobNamed(name), input)) as JobResult<Name>[];
}

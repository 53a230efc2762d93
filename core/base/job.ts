import { z } from 'zod';
import { MAX_SEED } from './random.ts';
import { validated } from './validate.ts';

export interface TaskContext<Interim = never> {
  /** Throws once the job is cancelled. Long tasks call it often. */
  readonly checkpoint: () => void;
  /** Shows work in progress, such as the best result so far. It may be dropped, so nothing may depend on it. */
  readonly interim: (value: Interim) => void;
}

/** One pure piece of work for one worker. Its input and output must survive structured cloning. */
export interface Task<Input, Output, Interim = never> {
  readonly name: string;
  run(input: Input, context: TaskContext<Interim>): Output;
}

export type AnyTask = Task<never, unknown, unknown>;

export interface JobContext<Result> {
  run<Input, Output, Interim>(
    task: Task<Input, Output, Interim>,
    input: Input,
    onInterim?: (value: Interim) => void,
  ): Promise<Output>;
  /** Hands one result to whoever started the job. Results must survive JSON. */
  emit(result: Result): void;
  progress(done: number, total: number): void;
}

/** Splits a request into tasks and puts their results in order. It does no heavy work itself. */
export interface Job<Schema extends z.ZodType, Result> {
  readonly input: Schema;
  readonly tasks: readonly AnyTask[];
  run(input: z.output<Schema>, context: JobContext<Result>): Promise<void>;
}

export const seedSchema = z.int().min(0).max(MAX_SEED).default(1);
export const methodSchema = z.enum(['default', 'paper']).default('default');
export type Method = z.output<typeof methodSchema>;

/** Waits for work that runs side by side, and handles the results in order, so that timing never shows in them. */
export async function inOrder<Output>(
  pending: readonly Promise<Output>[],
  handle: (output: Output, position: number) => void | Promise<void>,
): Promise<void> {
  // A later failure is thrown when its turn comes. Until then it must not count as unhandled.
  for (const promise of pending) promise.catch(() => undefined);
  for (const [position, promise] of pending.entries()) await handle(await promise, position);
}

/**
 * Runs a job on the calling thread and collects its results: for scripts and tests.
 * Tasks' inputs and outputs are copied as they are between threads, so that a job behaves here as it does there.
 */
export async function runInline<Schema extends z.ZodType, Result>(
  job: Job<Schema, Result>,
  input: z.input<Schema>,
): Promise<Result[]> {
  const results: Result[] = [];
  await job.run(validated(job.input, input, 'The request'), {
    run: (task, taskInput, interim = () => undefined) =>
      Promise.resolve()
        .then(() => task.run(structuredClone(taskInput), { checkpoint: () => undefined, interim }))
        .then((output) => structuredClone(output)),
    emit: (result) => results.push(result),
    progress: () => undefined,
  });
  return results;
}

import { z } from 'zod';
import { seedSchema, type Job, type JobContext } from '../../../base/job.ts';
import { playableSchema, type Playable } from '../../../kinds/pack/pack.ts';
import { targetsOf } from '../advice.ts';
import { missOf } from '../miss.ts';
import { steerTask, type Steered, type SteeringRequest } from '../steer.ts';

export type Runner = Pick<JobContext<never>, 'run'>;

export function steered<Level extends Playable>(
  request: SteeringRequest & { readonly level: Level },
  { run }: Runner,
): Promise<Steered<Level>> {
  return run(steerTask, request) as Promise<Steered<Level>>;
}

/** How far a result is from its level's goals, for choosing among several. */
export function shortfallOf({ level, played }: Steered): number {
  return played ? missOf(targetsOf(level), played) : Infinity;
}

/** All that a job gives, for another job to work on. */
export async function resultsOf<Schema extends z.ZodType, Result>(
  job: Job<Schema, Result>,
  input: z.output<Schema>,
  { run }: Runner,
): Promise<Result[]> {
  const results: Result[] = [];
  await job.run(input, { run, emit: (result) => results.push(result), progress: () => undefined });
  return results;
}

/** Runs a job, and hands on what `finish` makes of each result as it comes, in the job's own order. */
export async function finishEach<Result, Finished>(
  start: (context: JobContext<Result>) => Promise<void>,
  { run, emit, progress }: JobContext<Finished>,
  finish: (result: Result) => Promise<Finished> | Finished,
): Promise<void> {
  let turn = Promise.resolve();
  const after = <Value>(pending: Promise<Value> | Value, act: (value: Value) => void): void => {
    const value = Promise.resolve(pending);
    turn = turn.then(() => value).then(act);
    // A failure is thrown at the end. Until then it must not count as unhandled.
    for (const promise of [value, turn]) promise.catch(() => undefined);
  };
  await start({
    run,
    emit: (result) => after(finish(result), emit),
    progress: (done, total) => after(undefined, () => progress(done, total)),
  });
  await turn;
}

const steerSchema = z.object({
  level: playableSchema,
  seed: seedSchema,
  leavesAlone: z.boolean().optional(),
});

/** Brings a level that exists to its own play goals. */
export const steerJob: Job<typeof steerSchema, Steered> = {
  input: steerSchema,
  tasks: [steerTask],
  run: async (request, context) => context.emit(await steered(request, context)),
};

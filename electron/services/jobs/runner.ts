import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { CancelledError, fromErrorData, messageOf } from '../../../core/base/errors.ts';
import type { Task } from '../../../core/base/job.ts';
import { validated } from '../../../core/base/validate.ts';
import { jobNamed, type JobInput, type JobName, type JobResult } from '../../../core/catalogue/registry.ts';
import { RankedQueue } from './ranked-queue.ts';
import type { Answer, Assignment, InterimMessage } from './worker.ts';

export interface JobListener<Result> {
  readonly signal?: AbortSignal;
  onResult?(result: Result): void;
  onProgress?(done: number, total: number): void;
  /** A worker died on this job. Its task is being run again on a new one. */
  onWorkerLost?(cause: string): void;
}

/** Threads cannot start from inside Electron's archive, and piscina starts them from its own folder. */
const HERE = import.meta.url.replace('/app.asar/', '/app.asar.unpacked/');
const Pool = (createRequire(HERE)('piscina') as { Piscina: typeof Piscina }).Piscina;
type PoolOptions = NonNullable<ConstructorParameters<typeof Piscina>[0]>;
/** The worker lies beside this file both in the source and in the build. */
const WORKER = new URL(HERE.endsWith('.ts') ? 'worker.ts' : 'worker.mjs', HERE).href;

export function defaultThreads(): number {
  const asked = Number(process.env.LEVELWRIGHT_THREADS);
  return Number.isInteger(asked) && asked > 0 ? asked : Math.min(16, availableParallelism());
}

const causeOf = (death: unknown): string => messageOf(death) || 'it gave no reason';

/** Runs every generator's jobs on one pool of threads. */
export class JobRunner {
  readonly threads: number;
  readonly #pool: Piscina<Assignment, Answer>;
  readonly #interimListeners = new Map<number, (value: never) => void>();
  #assignments = 0;

  constructor(threads = defaultThreads()) {
    this.threads = threads;
    this.#pool = new Pool({
      filename: WORKER,
      minThreads: threads,
      maxThreads: threads,
      recordTiming: false,
      taskQueue: new RankedQueue<object>((task) =>
        Number(Reflect.get(task, Pool.queueOptionsSymbol)),
      ) as PoolOptions['taskQueue'],
    });
    this.#pool.on('message', ({ assignment, value }: InterimMessage) =>
      this.#interimListeners.get(assignment)?.(value as never),
    );
    // The pool replaces a worker that dies while idle, and no work is lost with it.
    this.#pool.on('error', () => undefined);
  }

  /** Settles when the job ends. It rejects with a `CancelledError` once the signal is aborted. */
  async run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    listener: JobListener<JobResult<Name>>,
  ): Promise<void> {
    const job = jobNamed(name);
    const cancelled = new Int32Array(new SharedArrayBuffer(4));
    const cancel = (): void => void Atomics.store(cancelled, 0, 1);
    const isLive = (): boolean => cancelled[0] === 0;
    // Tasks rank by their place in their own job, so that a new job never waits for all of an older one.
    let rank = 0;
    if (listener.signal?.aborted) cancel();
    listener.signal?.addEventListener('abort', cancel);
    try {
      await job.run(validated(job.input, input, 'The request'), {
        run: (task, taskInput, onInterim) =>
          this.#assign(task, taskInput, rank++, cancelled, listener, onInterim),
        emit: (result) => isLive() && listener.onResult?.(result as JobResult<Name>),
        progress: (done, total) => isLive() && listener.onProgress?.(done, total),
      });
      if (!isLive()) throw new CancelledError('The work was cancelled.');
    } finally {
      // A job that failed may still have tasks waiting.
      cancel();
      listener.signal?.removeEventListener('abort', cancel);
    }
  }

  async collect<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    listener: JobListener<never> = {},
  ): Promise<JobResult<Name>[]> {
    const results: JobResult<Name>[] = [];
    await this.run(name, input, { ...listener, onResult: (result) => results.push(result) });
    return results;
  }

  async close(): Promise<void> {
    await this.#pool.destroy();
  }

  async #assign<Input, Output, Interim>(
    task: Task<Input, Output, Interim>,
    input: Input,
    rank: number,
    cancelled: Int32Array,
    listener: JobListener<never>,
    onInterim?: (value: Interim) => void,
  ): Promise<Output> {
    const assignment = {
      id: this.#assignments++,
      task: task.name,
      input,
      cancelled,
      [Pool.queueOptionsSymbol]: rank,
    };
    if (onInterim) this.#interimListeners.set(assignment.id, onInterim);
    try {
      // Tasks are pure, so one that lost its worker can simply run again.
      const answer = await this.#pool.run(assignment).catch((death: unknown) => {
        if (cancelled[0] !== 0) throw new CancelledError('The work was cancelled.');
        listener.onWorkerLost?.(causeOf(death));
        return this.#pool.run(assignment).catch((again: unknown) => {
          throw new Error(`The same work stopped two background workers in turn (${causeOf(again)}).`);
        });
      });
      if ('error' in answer) throw fromErrorData(answer.error);
      return answer.output as Output;
    } finally {
      this.#interimListeners.delete(assignment.id);
    }
  }
}

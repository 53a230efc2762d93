import { CancelledError } from '../../core/base/errors.ts';
import type { JobInput, JobName, JobResult } from '../../core/catalogue/registry.ts';
import { api, hostEvents } from './connection.ts';

export interface JobWatcher<Result> {
  readonly signal?: AbortSignal;
  onResult?(result: Result): void;
  onProgress?(done: number, total: number): void;
}

const watchers = new Map<number, JobWatcher<never>>();
// The host may still run a job from before a reload, whose id must not come up again.
let nextId = Date.now();

hostEvents.jobResult = (id, result) => watchers.get(id)?.onResult?.(result as never);
hostEvents.jobProgress = (id, done, total) => watchers.get(id)?.onProgress?.(done, total);

/** Runs a job on the host's workers. Nothing more is heard from it once the signal is aborted. */
export async function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  watcher: JobWatcher<JobResult<Name>>,
): Promise<void> {
  const id = nextId++;
  const { signal } = watcher;
  const cancel = (): void => {
    watchers.delete(id);
    api.cancelJob({ id }).catch(() => undefined);
  };
  watchers.set(id, watcher);
  signal?.addEventListener('abort', cancel);
  try {
    if (!signal?.aborted) await api.runJob({ id, name, input });
    if (signal?.aborted) throw new CancelledError('The work was cancelled.');
  } finally {
    watchers.delete(id);
    signal?.removeEventListener('abort', cancel);
  }
}

export async function collectJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  signal?: AbortSignal,
): Promise<JobResult<Name>[]> {
  const results: JobResult<Name>[] = [];
  await runJob(name, input, { signal, onResult: (result) => results.push(result) });
  return results;
}

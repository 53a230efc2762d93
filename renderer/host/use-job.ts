import { onScopeDispose, shallowReactive } from 'vue';
import { messageOf } from '../../core/base/errors.ts';
import type { JobInput, JobName, JobResult } from '../../core/catalogue/registry.ts';
import { runJob } from './jobs.ts';
import { useRunningJobs } from './running-jobs.ts';

/** What a results panel shows of a job. */
export interface JobStatus {
  readonly state: 'idle' | 'running' | 'done' | 'stopped' | 'failed';
  /** From 0 to 1. */
  readonly progress: number;
  /** Why it failed, as a sentence. */
  readonly error: string | null;
}

export interface JobHandle<Name extends JobName> extends JobStatus {
  /** Of the latest start, as they come. */
  readonly results: readonly JobResult<Name>[];
  /** Replaces the run before. Gives all results, or null if it was stopped or failed. */
  start(
    input: JobInput<Name>,
    onResult?: (result: JobResult<Name>) => void,
  ): Promise<readonly JobResult<Name>[] | null>;
  stop(): void;
}

/**
 * One job at a time for a component, which ends with it. Unless it is only bookkeeping, Escape stops it too,
 * and the designer is told if it ends in that way.
 */
export function useJob<Name extends JobName>(
  name: Name,
  {
    stopsOnEscape = true,
    saysWhenLeft = stopsOnEscape,
  }: { stopsOnEscape?: boolean; saysWhenLeft?: boolean } = {},
): JobHandle<Name> {
  const running = useRunningJobs();
  let controller: AbortController | undefined;

  const end = (state: JobStatus['state']): void => {
    running.stoppers.delete(stop);
    handle.state = state;
  };
  const stop = (): void => {
    if (handle.state !== 'running') return;
    controller?.abort();
    end('stopped');
  };
  const start: JobHandle<Name>['start'] = async (input, onResult) => {
    stop();
    const { signal } = (controller = new AbortController());
    Object.assign(handle, { state: 'running', progress: 0, error: null, results: [] });
    if (stopsOnEscape) running.stoppers.add(stop);
    try {
      await runJob(name, input, {
        signal,
        onProgress: (done, total) => (handle.progress = done / total),
        onResult(result) {
          handle.results = [...handle.results, result];
          onResult?.(result);
        },
      });
      end('done');
      return handle.results;
    } catch (error) {
      if (signal.aborted) return null;
      handle.error = messageOf(error);
      end('failed');
      return null;
    }
  };

  const handle = shallowReactive<{ -readonly [Key in keyof JobHandle<Name>]: JobHandle<Name>[Key] }>({
    state: 'idle',
    progress: 0,
    error: null,
    results: [],
    start,
    stop,
  });
  onScopeDispose(() => {
    if (saysWhenLeft && handle.state === 'running') running.abandoned++;
    stop();
  });
  return handle;
}

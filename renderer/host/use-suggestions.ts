import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { JobInput, JobName, JobResult } from '../../core/catalogue/registry.ts';
import { connected } from './connection.ts';
import { useRunningJobs } from './running-jobs.ts';
import { useJob, type JobHandle } from './use-job.ts';

const PAUSE_MS = 300;

export interface Suggestions<Name extends JobName> {
  readonly job: JobHandle<Name>;
  /** The last results stay up until new ones come, so that the strip does not flicker. */
  readonly shown: Readonly<Ref<readonly JobResult<Name>[]>>;
  /** Stale results were made for an older document. Applying one would undo the edits since. */
  readonly stale: Readonly<Ref<boolean>>;
  readonly hovered: Ref<number | null>;
  readonly previewed: ComputedRef<JobResult<Name> | null>;
}

/**
 * Runs a job a moment after its input last changed. While the input is null, as during a gesture, nothing runs.
 * A long search that has a tab of its own gives `isShown`, so that the designer is told when leaving cuts it short.
 */
export function useSuggestions<Name extends JobName>(
  name: Name,
  input: () => JobInput<Name> | null,
  isShown?: () => boolean,
): Suggestions<Name> {
  const job = useJob(name, { saysWhenLeft: isShown !== undefined });
  const running = useRunningJobs();
  const shown = shallowRef<readonly JobResult<Name>[]>([]);
  const stale = shallowRef(false);
  const hovered = shallowRef<number | null>(null);
  let timer: ReturnType<typeof setTimeout> | undefined;

  const show = (): void => {
    shown.value = job.results;
    stale.value = false;
  };
  watch(
    [input, connected],
    ([request, online], before) => {
      clearTimeout(timer);
      if (job.state === 'running' && isShown?.() === false) running.abandoned++;
      job.stop();
      stale.value = true;
      hovered.value = null;
      if (request === null || !online) return;
      const begin = (): void =>
        void job.start(request, show).then((results) => (results || job.state === 'failed') && show());
      timer = setTimeout(begin, before.length > 0 ? PAUSE_MS : 0);
    },
    { immediate: true, flush: 'sync' },
  );
  onScopeDispose(() => clearTimeout(timer));

  const previewed = computed(() =>
    stale.value || hovered.value === null ? null : (shown.value[hovered.value] ?? null),
  );
  return { job, shown, stale, hovered, previewed };
}

import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { analyse } from '../../../core/kinds/mission/analysis/analyse.ts';
import { reportOn, type MissionReport } from '../../../core/kinds/mission/analysis/report.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import { useJob } from '../../host/use-job.ts';

/** What can be analysed between two frames. */
const INSTANT = { tasks: 120, budget: 20_000 };

/** The verdict on a small mission at once, and on a large one from a worker. Null until that arrives. */
export function useReport(mission: () => Mission): ComputedRef<MissionReport | null> {
  const job = useJob('mission.report', { stopsOnEscape: false });
  const instant = computed(() =>
    mission().nodes.length <= INSTANT.tasks && analyse(mission(), INSTANT.budget).proven
      ? reportOn(mission())
      : null,
  );
  const late = shallowRef<MissionReport | null>(null);
  watch(
    mission,
    (next) => {
      late.value = null;
      if (instant.value) job.stop();
      else void job.start({ mission: next }, (report) => (late.value = report));
    },
    { immediate: true },
  );
  return computed(() => instant.value ?? late.value);
}

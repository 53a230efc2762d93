import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import { toRows, type Grid } from '../../../core/base/grid/grid.ts';
import { report, type Report, type Standards } from '../../../core/kinds/sketch/report-job.ts';
import { sketchOf } from '../../../core/kinds/sketch/sketch.ts';
import type { Genre } from '../../../core/model/genre.ts';
import { evaluationCost, INSTANT_COST } from '../../../core/scoring/evaluate.ts';
import type { ViewRequest } from '../../../core/scoring/views/view.ts';
import { useJob } from '../../host/use-job.ts';

/** The facts of a larger map take too much of a frame, however few floods its scores need. */
const INSTANT_AREA = 100 * 100;

export interface LiveReport {
  /** Null until a large map's first scores arrive. */
  readonly report: Report | null;
  /** Whether it describes the map as it was a moment ago. */
  readonly stale: boolean;
}

/** Scores a small map in the frame of the stroke, and a large one on a worker. */
export function useReport(
  genre: () => Genre,
  grid: () => Grid,
  view: () => ViewRequest | undefined = () => undefined,
  standards: () => Standards | undefined = () => undefined,
): ComputedRef<LiveReport> {
  const job = useJob('sketch.report', { stopsOnEscape: false });
  const asked = computed(() => ({ genre: genre(), grid: grid(), view: view(), standards: standards() }));
  const isSmall = computed(
    () => grid().cells.length <= INSTANT_AREA && evaluationCost(genre(), grid()) <= 2 * INSTANT_COST,
  );
  const late = shallowRef<{ asked: typeof asked.value; report: Report } | null>(null);

  // A run is left to finish, or a long stroke would never see any scores.
  async function catchUp(): Promise<void> {
    while (!isSmall.value && job.state !== 'running' && late.value?.asked !== asked.value) {
      const now = asked.value;
      const results = await job.start({
        sketch: sketchOf(now.genre, toRows(now.grid)),
        view: now.view,
        standards: now.standards,
      });
      if (!results) return;
      late.value = { asked: now, report: results[0] };
    }
  }
  watch(asked, catchUp, { immediate: true });

  return computed(() => {
    if (isSmall.value) return { report: report(genre(), grid(), view(), standards()), stale: false };
    const scored = late.value?.asked;
    const alike =
      scored?.genre === genre() && scored.grid.width === grid().width && scored.grid.height === grid().height;
    return {
      report: alike ? (late.value?.report ?? null) : null,
      stale: scored?.grid !== grid() || scored.standards !== standards(),
    };
  });
}

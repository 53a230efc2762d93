import { computed, type ComputedRef } from 'vue';
import { newId } from '../../../../core/base/ids.ts';
import type { Steered } from '../../../../core/catalogue/difficulty/steer.ts';
import type { Playable } from '../../../../core/kinds/pack/pack.ts';
import { hasPlayGoals } from '../../../../core/model/play-goals.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { useJob } from '../../../host/use-job.ts';
import { useSuggestions } from '../../../host/use-suggestions.ts';
import { useNotices } from '../../../stores/notices.ts';

export interface Steering<Level> {
  /** The document as it was last played. It is played only while it has a goal. */
  readonly measured: ComputedRef<Steered | undefined>;
  /** Whether the document has changed since. */
  readonly isStale: ComputedRef<boolean>;
  readonly isAdjusting: ComputedRef<boolean>;
  /** Brings the document to its goals. With `first`, that edit comes before, in the same undo step. */
  adjust(label: string, first?: Level): Promise<void>;
}

export function useSteering<Level extends Playable>(session: DocumentSession<Level>): Steering<Level> {
  const notices = useNotices();
  const job = useJob('play.steer');
  const { shown, stale } = useSuggestions('play.steer', () =>
    hasPlayGoals(session.body.playGoals) ? { level: session.body, leavesAlone: true } : null,
  );
  let tries = 0;

  async function adjust(label: string, first?: Level): Promise<void> {
    const mergeKey = newId();
    if (first) session.replace(label, first, mergeKey);
    const before = session.body;
    if (!hasPlayGoals(before.playGoals)) return job.stop();
    const [result] = (await job.start({ level: before, seed: ++tries })) ?? [];
    if (job.error) notices.warn(job.error);
    if (!result) return;
    if (session.body !== before)
      return notices.warn(`The level was edited meanwhile, so "${label}" was not finished.`);
    session.replace(label, result.level as Level, mergeKey);
    if (result.advice && !first) notices.say(result.advice);
  }

  return {
    measured: computed(() => shown.value.at(0)),
    isStale: computed(() => stale.value),
    isAdjusting: computed(() => job.state === 'running'),
    adjust,
  };
}

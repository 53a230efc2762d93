import { computed, ref, shallowRef, watch } from 'vue';
import type { Method } from '../../../core/base/job.ts';
import { seedAfter } from '../../../core/base/random.ts';
import type { Played } from '../../../core/catalogue/difficulty/steer.ts';
import type { Filling } from '../../../core/kinds/stage/fill-job.ts';
import { adopted } from '../../../core/kinds/stage/own-edits.ts';
import { fillRequestOf } from '../../../core/kinds/stage/search/request.ts';
import type { Stage } from '../../../core/kinds/stage/stage.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useJob } from '../../host/use-job.ts';
import { useSuggestions } from '../../host/use-suggestions.ts';
import { useNotices } from '../../stores/notices.ts';
import { replaceOrAsk } from '../../stores/replace-or-ask.ts';
import { steady } from '../shared/steady.ts';
import type { StageController } from './stage-controller.ts';

/** "Fill in", and the alternatives that arrive by themselves. */
export function useFilling(session: DocumentSession<Stage>, controller: StageController) {
  const notices = useNotices();
  const seed = ref(1);
  const method = ref<Method>('default');
  const drawn = ref(true);
  const count = computed(() => (session.body.width > 2 * controller.game.size.usual.width ? 2 : 6));
  const stretch = shallowRef(controller.stretch.value ?? undefined);
  watch(
    [controller.stretch, controller.gesture],
    ([chosen, gesture]) => gesture || (stretch.value = chosen ?? undefined),
  );

  // The loose elements are no part of the request, so the alternatives stay up while they are tried one after another.
  const request = steady((): Stage => {
    const { recipe, keptCurve, ...stage } = fillRequestOf(controller.game, session.body, stretch.value).stage;
    return stage;
  });
  // A stretch is joined to what lies beside it by the elements that it had when the request was made.
  const former = shallowRef(session.body.elements);
  watch([request, stretch], () => (former.value = session.body.elements), { flush: 'sync' });
  const input = computed(() => ({
    stage: stretch.value ? { ...request.value, elements: former.value } : request.value,
    stretch: stretch.value,
    method: method.value,
    drawn: drawn.value,
  }));
  const wanted = computed(() => ({ ...input.value, seed: seed.value, count: count.value }));
  const job = useJob('stage.fill');
  const alternatives = useSuggestions('stage.fill', () => wanted.value);
  watch(input, () => job.stop());

  async function apply(
    label: string,
    { elements, broken, advice }: Filling & Played,
    usedSeed: number,
    alternative: number,
  ): Promise<void> {
    const settings = {
      method: method.value,
      drawn: drawn.value,
      alternative,
      ...(stretch.value && { stretch: { ...stretch.value } }),
    };
    const recipe = { generator: 'Fill in', seed: usedSeed, settings, sources: [] };
    controller.selected.value = [];
    const next = { ...session.body, elements: adopted(session.body, elements), recipe };
    if (!(await replaceOrAsk(session, label, next))) return;
    if (broken.length > 0)
      notices.warn(`This is the nearest that was found, and it breaks a rule. ${broken[0]}`);
    else if (advice) notices.say(advice);
  }

  async function fillIn(): Promise<void> {
    // Each press tries the seed after the last, so that it gives something new.
    const next = seedAfter(Math.max(seed.value, session.body.recipe?.seed ?? 0));
    const wasSearching = alternatives.job.state === 'running';
    alternatives.job.stop();
    const [filling] = (await job.start({ ...input.value, seed: next })) ?? [];
    if (filling) await apply('Fill in', filling, next, 0);
    else if (job.error) notices.warn(job.error);
    if (wasSearching && job.state === 'done') seed.value = seedAfter(next);
  }

  const choose = (index: number): Promise<void> =>
    apply('Apply alternative', alternatives.shown.value[index], seed.value, index);
  return { seed, method, drawn, count, job, alternatives, fillIn, choose };
}

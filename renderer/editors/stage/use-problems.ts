import { computed, ref, type Ref } from 'vue';
import { describeFault, type Review } from '../../../core/kinds/stage/review.ts';
import { conflictsOf } from '../../../core/kinds/stage/rules/conflicts.ts';
import type { Stage } from '../../../core/kinds/stage/stage.ts';

/** What is wrong with a stage, with the rules that are broken and the elements to mark. */
export function useProblems(stage: Readonly<Ref<Stage>>, review: Readonly<Ref<Review>>) {
  const conflicts = computed(() => conflictsOf(stage.value));

  /** What no search can mend comes first, and then the faults that it does not already account for. */
  const problems = computed(() => {
    const explained = new Set<number | null>(conflicts.value.flatMap(({ rules }) => rules));
    const faults = review.value.faults.filter(({ rule }) => !explained.has(rule));
    return [
      ...conflicts.value.map((conflict) => ({ ...conflict, at: undefined })),
      ...faults.map((fault) => ({
        ...fault,
        rules: [fault.rule],
        message: describeFault(stage.value, review.value, fault),
      })),
    ].map((problem) => ({
      ...problem,
      column: problem.at?.x ?? stage.value.elements[problem.elements[0]]?.x,
    }));
  });
  const broken = computed(
    () => new Set(problems.value.flatMap(({ rules }): readonly (number | null)[] => rules)),
  );
  const pointedRule = ref<number | null>(null);
  const faulty = computed(() => {
    const pointed = problems.value.filter(({ rules }) =>
      rules.some((rule) => rule !== null && rule === pointedRule.value),
    );
    return [...new Set((pointed.length > 0 ? pointed : problems.value).flatMap(({ elements }) => elements))];
  });

  return { problems, broken, pointedRule, faulty };
}

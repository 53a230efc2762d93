<script setup lang="ts">
import { computed } from 'vue';
import { withCurve } from '../../../../core/kinds/stage/edits.ts';
import type { Review } from '../../../../core/kinds/stage/review.ts';
import { MAX_LEVEL, MAX_WINDOW, type Stage } from '../../../../core/kinds/stage/stage.ts';
import FactList from '../../../widgets/FactList.vue';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import { curveFrom } from '../chart.ts';

const { stage, review } = defineProps<{ stage: Stage; review: Review }>();
const emit = defineEmits<{ change: [label: string, stage: Stage] }>();

const AIMS = [
  {
    value: 'fun',
    label: 'Peaks and rests',
    hint: 'Challenge is fun until there is too much of it, and again after a rest.',
  },
  {
    value: 'curve',
    label: 'My own curve',
    hint: 'Draw the challenge that you want on the chart under the stage.',
  },
];
const aim = computed({
  get: (): string => (stage.curve ? 'curve' : 'fun'),
  set(next: string) {
    const curve = stage.curve ?? stage.keptCurve ?? curveFrom(stage, review);
    emit('change', 'Change the rhythm', withCurve(stage, next === 'curve' ? curve : undefined));
  },
});
const facts = computed((): [string, string | number][] =>
  review.match === null
    ? [
        ['Fun', review.rhythm.fun.toFixed(1)],
        ['Peaks', review.rhythm.peaks],
      ]
    : [['Follows your curve', `${Math.round(100 * review.match)}%`]],
);
const fields = computed(() => {
  const { upper, lower } = stage.pacing;
  const window = { key: 'window', name: 'Felt over (tiles)', min: 1, max: MAX_WINDOW, step: 1 } as const;
  const thresholds = [
    { key: 'upper', name: 'Too much above', min: lower, max: MAX_LEVEL, step: 0.25 },
    { key: 'lower', name: 'Rested below', min: 0, max: upper, step: 0.25 },
  ] as const;
  return stage.curve ? [window] : [window, ...thresholds];
});
</script>

<template>
  <InspectorSection title="Rhythm">
    <ChoiceBar v-model="aim" label="Aim for" :options="AIMS" />
    <p class="muted">{{ AIMS.find(({ value }) => value === aim)?.hint }} One enemy counts&nbsp;1.</p>
    <FactList :facts="facts" />
    <label v-for="{ key, name, ...range } in fields" :key="key" class="field">
      <span>{{ name }}</span>
      <NumberInput
        v-bind="range"
        :model-value="stage.pacing[key]"
        @update:model-value="
          emit('change', 'Change the rhythm', { ...stage, pacing: { ...stage.pacing, [key]: $event } })
        "
      />
    </label>
  </InspectorSection>
</template>

<script setup lang="ts">
import { computed } from 'vue';
import { fingerprint } from '../../../core/base/fingerprint.ts';
import {
  MAX_COUNT,
  MAX_MEASURE_WEIGHT,
  PRESETS,
  type Counts,
  type Furnishing,
} from '../../../core/kinds/kit/furnishing.ts';
import NumberInput from './NumberInput.vue';
import RangeField from './RangeField.vue';

/** With `countsOnly`, for a tile room, whose spawn points say where things go. */
defineProps<{ countsOnly?: boolean }>();
const furnishing = defineModel<Furnishing>({ required: true });

const COUNTS = [
  ['enemy', 'Enemies'],
  ['treasure', 'Treasure'],
  ['trap', 'Traps'],
  ['total', 'In all'],
] as const;
const WEIGHTS = [
  ['guard', 'Guard', 'Enemies stand near treasure and exits. Below 0, they keep away.'],
  ['block', 'Block', 'Enemies stand on the main path. Below 0, they leave it clear.'],
  ['patrol', 'Patrol', 'Enemies have open floor round them. Below 0, they hide in corners.'],
  ['intercept', 'Intercept', 'Enemies wait just off the main path. Below 0, they do not.'],
] as const;
const preset = computed(() =>
  PRESETS.find((one) => fingerprint(one.furnishing) === fingerprint(furnishing.value)),
);

function choose(event: Event): void {
  const chosen = PRESETS.find(({ name }) => name === (event.target as HTMLSelectElement).value);
  if (chosen) furnishing.value = chosen.furnishing;
}

/** The range that is typed wins, and the total gives way to it. */
function setCount(key: keyof Counts, range: [number, number]): void {
  const counts = { ...furnishing.value.counts, [key]: range };
  const sum = (side: 0 | 1): number =>
    Math.min(MAX_COUNT, counts.enemy[side] + counts.treasure[side] + counts.trap[side]);
  if (key !== 'total')
    counts.total = [Math.min(counts.total[0], sum(1)), Math.max(counts.total[1], sum(0), range[1])];
  furnishing.value = { ...furnishing.value, counts };
}

function setWeight(key: keyof Furnishing['weights'], weight: number): void {
  furnishing.value = { ...furnishing.value, weights: { ...furnishing.value.weights, [key]: weight } };
}
</script>

<template>
  <div class="stack fields">
    <label v-if="!countsOnly" class="field" :title="preset?.purpose">
      <span>Preset</span>
      <select :value="preset?.name ?? ''" @change="choose">
        <option value="" disabled>Custom</option>
        <option v-for="{ name, purpose } in PRESETS" :key="name" :title="purpose">{{ name }}</option>
      </select>
    </label>
    <RangeField
      v-for="[key, name] in COUNTS"
      :key="key"
      :label="name"
      :max="MAX_COUNT"
      :model-value="furnishing.counts[key]"
      @update:model-value="setCount(key, $event)"
    />
    <template v-if="!countsOnly">
      <p class="muted lead">How much enemies do each of these. Below 0, they do the opposite.</p>
      <label v-for="[key, name, meaning] in WEIGHTS" :key="key" class="field" :title="meaning">
        <span>{{ name }}</span>
        <NumberInput
          :model-value="furnishing.weights[key]"
          :min="-MAX_MEASURE_WEIGHT"
          :max="MAX_MEASURE_WEIGHT"
          :step="0.25"
          :aria-description="meaning"
          @update:model-value="setWeight(key, $event)"
        />
      </label>
      <details>
        <summary>Advanced</summary>
        <label
          class="field"
          title="How much the paper's search minds the counts. Levelwright's always keeps them."
        >
          <span>Density</span>
          <NumberInput
            :model-value="furnishing.weights.density"
            :min="-MAX_MEASURE_WEIGHT"
            :max="MAX_MEASURE_WEIGHT"
            :step="0.25"
            @update:model-value="setWeight('density', $event)"
          />
        </label>
      </details>
    </template>
  </div>
</template>

<style scoped>
.fields {
  gap: 5px;
}
.lead {
  margin-top: 4px;
  font-size: 12px;
}
</style>

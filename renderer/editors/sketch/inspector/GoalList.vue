<script setup lang="ts">
import { type ScoreInfo } from '../../../../core/model/genre.ts';
import { AIMS, MAX_WEIGHT, type Goal } from '../../../../core/model/goal-schema.ts';
import NumberInput from '../../../widgets/fields/NumberInput.vue';

/** The model has one goal for each score, in their order. */
defineProps<{ scores: readonly ScoreInfo[] }>();
const goals = defineModel<Goal[]>({ required: true });
const AIM_NAMES = { raise: 'Raise', lower: 'Lower', hold: 'Hold near', ignore: 'Ignore' };

function change(at: number, fields: Partial<Goal>): void {
  goals.value = goals.value.with(at, { ...goals.value[at], ...fields });
}
</script>

<template>
  <div v-for="({ id, name, meaning }, at) in scores" :key="id" class="goal" role="group" :aria-label="name">
    <span class="muted ellipsis name" :title="meaning">{{ name }}</span>
    <select
      :value="goals[at].aim"
      :aria-label="`Goal for ${name}`"
      @change="change(at, { aim: AIMS[($event.target as HTMLSelectElement).selectedIndex] })"
    >
      <option v-for="aim in AIMS" :key="aim" :value="aim">{{ AIM_NAMES[aim] }}</option>
    </select>
    <NumberInput
      v-if="goals[at].aim === 'hold'"
      aria-label="Value"
      :model-value="goals[at].value"
      :min="0"
      :max="1"
      :step="0.05"
      @update:model-value="change(at, { value: $event })"
    />
    <label v-if="goals[at].aim !== 'ignore'" class="row weight" title="Weight">
      <span class="muted" aria-hidden="true">×</span>
      <NumberInput
        aria-label="Weight"
        :model-value="goals[at].weight"
        :min="0"
        :max="MAX_WEIGHT"
        :step="0.5"
        @update:model-value="change(at, { weight: $event })"
      />
    </label>
  </div>
</template>

<style scoped>
.goal {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 6px;
  margin-top: 6px;
}
.name {
  width: 100%;
}
.goal select {
  flex: 1;
}
.goal input {
  width: 62px;
}
.weight {
  gap: 4px;
}
</style>

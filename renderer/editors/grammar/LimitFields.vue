<script setup lang="ts">
import { MAX_REWRITES } from '../../../core/kinds/grammar/grammar.ts';
import NumberInput from '../../widgets/fields/NumberInput.vue';

interface Limits {
  min: number;
  max: number | null;
}

/** A least and a most, of which the most may be left empty. Each pushes the other, so they never cross. */
const props = defineProps<{ limits: Limits; of: string }>();
const emit = defineEmits<{ change: [limits: Limits] }>();

function setMost(event: Event): void {
  const field = event.target as HTMLInputElement;
  const max = Number.isNaN(field.valueAsNumber)
    ? null
    : Math.max(0, Math.min(MAX_REWRITES, Math.round(field.valueAsNumber)));
  field.value = `${max ?? ''}`;
  emit('change', { min: Math.min(props.limits.min, max ?? Infinity), max });
}

function setLeast(min: number): void {
  const { max } = props.limits;
  emit('change', { min, max: max === null ? null : Math.max(min, max) });
}
</script>

<template>
  <span class="row limits">
    <NumberInput
      :aria-label="`Least ${of}`"
      :min="0"
      :max="MAX_REWRITES"
      :model-value="limits.min"
      @update:model-value="setLeast"
    />
    to
    <input
      type="number"
      :aria-label="`Most ${of}`"
      min="0"
      placeholder="any"
      :value="limits.max"
      @change="setMost"
    />
  </span>
</template>

<style scoped>
.limits {
  gap: 5px;
}
.limits > input {
  width: 58px;
  padding-right: 2px;
}
</style>

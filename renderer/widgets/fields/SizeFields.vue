<script setup lang="ts">
import { MAX_SIDE, type Size } from '../../../core/base/grid/grid.ts';
import NumberInput from './NumberInput.vue';

withDefaults(defineProps<{ label?: string; min?: number; max?: number }>(), {
  label: 'Size',
  min: 1,
  max: MAX_SIDE,
});
const size = defineModel<Size>({ required: true });
</script>

<template>
  <div class="field" role="group" :aria-label="label">
    <span>{{ label }}</span>
    <span class="row">
      <NumberInput
        aria-label="Width"
        :model-value="size.width"
        :min="min"
        :max="max"
        @update:model-value="size = { ...size, width: $event }"
      />
      ×
      <NumberInput
        aria-label="Height"
        :model-value="size.height"
        :min="min"
        :max="max"
        @update:model-value="size = { ...size, height: $event }"
      />
    </span>
  </div>
</template>

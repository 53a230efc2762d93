<script setup lang="ts">
import NumberInput from './NumberInput.vue';

/** A range of counts. Moving one end past the other takes that along. */
defineProps<{ label: string; min?: number; max: number }>();
const count = defineModel<[number, number]>({ required: true });
</script>

<template>
  <div class="field" role="group" :aria-label="label">
    <span class="ellipsis">{{ label }}</span>
    <span class="row">
      <NumberInput
        aria-label="At least"
        :model-value="count[0]"
        :min="min ?? 0"
        :max="max"
        @update:model-value="count = [$event, Math.max($event, count[1])]"
      />
      to
      <NumberInput
        aria-label="At most"
        :model-value="count[1]"
        :min="min ?? 0"
        :max="max"
        @update:model-value="count = [Math.min($event, count[0]), $event]"
      />
    </span>
  </div>
</template>

<style scoped>
.row > input.number {
  width: 60px;
}
</style>

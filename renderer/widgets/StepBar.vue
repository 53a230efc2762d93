<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { useCommands } from '../commands/commands.ts';
import IconButton from './basics/IconButton.vue';

/** Steps through a sequence, from 0 to `last`. The slot says what the step does. */
const props = defineProps<{ label: string; last: number }>();
const step = defineModel<number>({ required: true });

const go = (by: number): void => void (step.value = Math.max(0, Math.min(props.last, step.value + by)));
useCommands(() => [
  { id: 'step.back', title: 'Step back', menu: 'View', keys: [','], run: () => go(-1) },
  { id: 'step.forward', title: 'Step forward', menu: 'View', keys: ['.'], run: () => go(1) },
]);
</script>

<template>
  <div class="floating step-bar" role="group" :aria-label="label">
    <IconButton :icon="ChevronLeft" label="Step back" keys="," data-repeats @click="go(-1)" />
    <input v-model.number="step" type="range" aria-label="Step" min="0" :max="last" />
    <IconButton :icon="ChevronRight" label="Step forward" keys="." data-repeats @click="go(1)" />
    <p class="grow" role="status"><slot /></p>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.step-bar {
  position: absolute;
  inset: auto 12px 10px;
  align-items: center;
  gap: 6px;
  min-height: 46px;
}
input {
  flex: none;
  width: 16%;
}
p {
  line-height: 1.3;
}
</style>

<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { useCommands } from '../../commands/commands.ts';
import IconButton from '../../widgets/basics/IconButton.vue';

/** Steps through storeys, which count from 0. */
const props = defineProps<{ count: number }>();
const storey = defineModel<number>({ required: true });

useCommands(() => [
  {
    id: 'view.storeyUp',
    title: 'Go up a storey',
    menu: 'View',
    keys: ['PageUp', ']'],
    enabled: storey.value < props.count - 1,
    run: () => storey.value++,
  },
  {
    id: 'view.storeyDown',
    title: 'Go down a storey',
    menu: 'View',
    keys: ['PageDown', '['],
    enabled: storey.value > 0,
    run: () => storey.value--,
  },
]);
</script>

<template>
  <div class="floating storeys" role="group" aria-label="Storey" data-repeats>
    <IconButton
      :icon="ChevronDown"
      label="Go down a storey"
      keys="["
      :disabled="storey === 0"
      @click="storey--"
    />
    <span aria-live="polite"
      >Storey {{ storey + 1 }} <span class="muted">of {{ count }}</span></span
    >
    <IconButton
      :icon="ChevronUp"
      label="Go up a storey"
      keys="]"
      :disabled="storey >= count - 1"
      @click="storey++"
    />
  </div>
</template>

<style scoped>
.storeys {
  align-items: center;
  gap: 4px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
</style>

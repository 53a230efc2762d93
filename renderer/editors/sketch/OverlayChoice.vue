<script setup lang="ts">
import { useCommands } from '../../commands/commands.ts';
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';
import type { Overlay } from './use-overlay.ts';

/** The commonest overlays are buttons where there is room. The list always holds them all. */
const props = defineProps<{ options: Overlay['options']; compact?: boolean }>();
const chosen = defineModel<string>({ required: true });
const BUTTONS = 5;

useCommands(() =>
  props.options.map(({ value, label }) => ({
    id: `view.show.${value}`,
    title: `Show: ${label}`,
    menu: 'View',
    run: () => (chosen.value = value),
  })),
);
</script>

<template>
  <div class="floating" :class="{ compact }">
    <ChoiceBar v-model="chosen" class="buttons" label="View" :options="options.slice(0, BUTTONS)" />
    <select
      v-model="chosen"
      aria-label="All views"
      title="All views"
      :class="{ other: options.findIndex(({ value }) => value === chosen) >= BUTTONS }"
    >
      <option v-for="{ value, label } in options" :key="value" :value="value">{{ label }}</option>
    </select>
  </div>
</template>

<style scoped>
select {
  max-width: 130px;
  border: 0;
  background: var(--panel);
}
.floating .buttons {
  display: none;
}
@container (width >= 860px) {
  .floating:not(.compact) .buttons {
    display: flex;
    flex-wrap: nowrap;
  }
  .floating:not(.compact) select {
    width: 20px;
    padding: 0;
    /* Only the arrow is to show, but Firefox has room for a letter. */
    text-indent: 20px;
  }
  .floating:not(.compact) .other {
    background: var(--accent-soft);
  }
}
</style>

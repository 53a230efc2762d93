<script setup lang="ts">
import type { Component } from 'vue';
import { useCommands } from '../commands/commands.ts';
import IconButton from './basics/IconButton.vue';

/** A column of tools, and their keys. The model is the chosen tool's id. */
const props = withDefaults(
  defineProps<{
    tools: readonly { id: string; name: string; key: string; icon: Component }[];
    hasKeys?: boolean;
  }>(),
  { hasKeys: true },
);
const chosen = defineModel<string>({ required: true });

useCommands(() =>
  props.tools.map(({ id, name, key }) => ({
    id: `tool.${id}`,
    title: `${name} tool`,
    menu: 'Tools',
    keys: [key],
    enabled: props.hasKeys,
    run: () => (chosen.value = id),
  })),
);
</script>

<template>
  <div class="floating rail" role="group" aria-label="Tools">
    <IconButton
      v-for="tool in tools"
      :key="tool.id"
      :icon="tool.icon"
      :label="tool.name"
      :keys="tool.key"
      :pressed="tool.id === chosen"
      @click="chosen = tool.id"
    />
    <slot />
  </div>
</template>

<style scoped>
.rail {
  flex-direction: column;
  max-height: 100%;
  overflow: hidden auto;
  scrollbar-width: none;
}
</style>

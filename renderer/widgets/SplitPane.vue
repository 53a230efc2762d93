<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
import { useTemplateRef } from 'vue';
import { z } from 'zod';
import { useCommands } from '../commands/commands.ts';
import { readPreference, writePreference } from '../host/preferences.ts';

/** Below this, panels start smaller, to leave room for the canvas. */
const SMALL_WINDOW = { width: 1200, height: 700 };

/** A main area and a panel beside it that resizes, collapses and remembers its size, in pixels. */
const props = defineProps<{
  name: string;
  side: 'left' | 'right' | 'bottom';
  size: number;
  least: number;
  keys?: string;
}>();
const panel = useTemplateRef<InstanceType<typeof SplitterPanel>[]>('panel');
const key = `panel:${props.name}`;
const isWindowSmall =
  props.side === 'bottom' ? innerHeight < SMALL_WINDOW.height : innerWidth < SMALL_WINDOW.width;
const usualSize = isWindowSmall ? (props.size + props.least) / 2 : props.size;
const startSize = readPreference(key, z.number().min(0).max(1_000), usualSize);
const parts = props.side === 'left' ? ['panel', 'handle', 'main'] : ['main', 'handle', 'panel'];

function toggle(): void {
  const [splitter] = panel.value ?? [];
  if (splitter.isCollapsed) splitter.resize(usualSize);
  else splitter.collapse();
}

useCommands(() => [
  {
    id: `view.${props.name}`,
    title: `Show or hide the ${props.name}`,
    menu: 'View',
    keys: props.keys ? [props.keys] : [],
    run: toggle,
  },
]);
</script>

<template>
  <SplitterGroup :direction="side === 'bottom' ? 'vertical' : 'horizontal'">
    <template v-for="(part, order) in parts" :key="part">
      <SplitterResizeHandle
        v-if="part === 'handle'"
        class="handle"
        :aria-label="`Resize the ${name}`"
        @dblclick="toggle"
      />
      <SplitterPanel v-else-if="part === 'main'" class="part" :order="order" :min-size="25"
        ><slot
      /></SplitterPanel>
      <SplitterPanel
        v-else
        ref="panel"
        v-slot="{ isCollapsed }"
        class="part"
        :order="order"
        size-unit="px"
        :default-size="startSize"
        :min-size="least"
        :collapsed-size="0"
        collapsible
        @resize="writePreference(key, Math.round($event))"
      >
        <div class="content" :inert="isCollapsed"><slot name="panel" /></div>
      </SplitterPanel>
    </template>
  </SplitterGroup>
</template>

<style scoped>
.part {
  position: relative;
}
.content {
  height: 100%;
}
.handle {
  flex: 0 0 1px;
  background: var(--border);
}
.handle:is([data-state='hover'], [data-state='drag']) {
  z-index: 1;
  background: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
</style>

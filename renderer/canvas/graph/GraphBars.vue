<script setup lang="ts">
import { Network } from '@lucide/vue';
import type { MissionSymbol } from '../../../core/kinds/mission/symbols.ts';
import { runCommand, useCommands } from '../../commands/commands.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import ToolRail from '../../widgets/ToolRail.vue';
import CanvasBars from '../CanvasBars.vue';
import SymbolSwatch from './SymbolSwatch.vue';
import { GRAPH_TOOLS, SYMBOL_TYPE } from './tools.ts';

/** The alphabet and the tools that float over an editable graph. */
const props = defineProps<{ symbols: readonly MissionSymbol[] }>();
const tool = defineModel<string>('tool', { required: true });
const chosen = defineModel<string>('symbol', { required: true });

function choose(name: string): void {
  chosen.value = name;
  if (tool.value === 'select') tool.value = 'node';
}

function pickUp(event: DragEvent, name: string): void {
  const picture = (event.currentTarget as HTMLElement).querySelector('img');
  event.dataTransfer?.setData(SYMBOL_TYPE, name);
  if (picture) event.dataTransfer?.setDragImage(picture, picture.width / 2, picture.height / 2);
  chosen.value = name;
}

/** Most mice have no wheel for scrolling sideways. */
function scroll({ currentTarget, deltaY }: WheelEvent): void {
  (currentTarget as HTMLElement).scrollLeft += deltaY;
}

useCommands(() =>
  props.symbols.slice(0, 9).map(({ name }, at) => ({
    id: `graph.symbol${at + 1}`,
    title: `Symbol: ${name}`,
    menu: 'Tools',
    keys: [`${at + 1}`],
    run: () => choose(name),
  })),
);
</script>

<template>
  <CanvasBars>
    <template #start>
      <div class="floating alphabet" role="group" aria-label="Symbols to draw with" @wheel.passive="scroll">
        <button
          v-for="one in symbols"
          :key="one.name"
          type="button"
          class="choice"
          draggable="true"
          :aria-label="one.name"
          :aria-pressed="one.name === chosen"
          :title="`${one.name}${one.description ? `: ${one.description}` : ''}\nDrag it onto the canvas.`"
          @click="choose(one.name)"
          @dragstart="pickUp($event, one.name)"
        >
          <SymbolSwatch :symbol="one" :size="28" />
          <span v-if="one.name === chosen" class="ellipsis name">{{ one.name }}</span>
        </button>
      </div>
    </template>
    <template #end><slot name="views" /></template>
    <template #side>
      <ToolRail v-model="tool" :tools="GRAPH_TOOLS">
        <IconButton :icon="Network" label="Lay out the graph" keys="G" @click="runCommand('graph.layOut')" />
      </ToolRail>
    </template>
  </CanvasBars>
</template>

<style scoped>
.alphabet {
  /* One row, so that it never grows over the graph. */
  flex-wrap: nowrap;
  gap: 0;
  padding: 2px;
  overflow: auto hidden;
  scrollbar-width: thin;
}
.alphabet > .choice {
  flex: none;
  padding: 2px;
}
.name {
  max-width: 110px;
  padding-right: 6px;
}
</style>

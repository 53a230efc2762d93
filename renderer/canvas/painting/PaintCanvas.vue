<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { pointOf, type Grid } from '../../../core/base/grid/grid.ts';
import { rectContains } from '../../../core/base/grid/shapes.ts';
import { LOCKED } from '../../../core/kinds/sketch/sketch.ts';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import { useStatus } from '../../stores/status.ts';
import ToolRail from '../../widgets/ToolRail.vue';
import CanvasBars from '../CanvasBars.vue';
import { MARK, type Drawing } from '../tiles/pen.ts';
import TileCanvas from '../tiles/TileCanvas.vue';
import TileSwatch from '../tiles/TileSwatch.vue';
import type { Insets } from '../viewport.ts';
import { drawAxes } from './axes.ts';
import { selectionCommands } from './selection-commands.ts';
import type { TileController } from './tile-controller.ts';
import { brush, eraser, lock, pick, select } from './tools.ts';

/** A tile canvas with its tools, tile bar and keys. `preview` is shown in place of the controller's tiles. */
const props = defineProps<{
  label: string;
  controller: TileController;
  preview?: Grid;
  iconColours?: ReadonlyMap<number, string>;
  ground?: Drawing;
  underlay?: Drawing;
  overlay?: Drawing;
  insets?: Insets;
}>();
const status = useStatus();
const canvas = useTemplateRef('canvas');
const looks = computed(() => props.controller.options.looks());

const marks = computed((): Drawing => {
  const { selection, board, symmetry } = props.controller;
  const { cells } = board.locks;
  const first = cells.indexOf(LOCKED);
  return (pen) => {
    if (pen.size.width !== board.tiles.width || pen.size.height !== board.tiles.height) return;
    drawAxes(pen, symmetry);
    if (first >= 0) {
      const { x, y } = pointOf(board.locks, first);
      pen.tint((index) => (cells[index] === LOCKED ? '#5a6b96' : null), 0.2);
      pen.outline((index) => cells[index] === LOCKED, MARK.ink, { dashed: true, width: 1.5 });
      pen.label('Locked', { x: x + 28 / pen.tile, y });
    }
    if (selection) pen.frame(selection, MARK.change, { dashed: true });
  };
});

const cursor = computed(() => {
  const { tool, selection } = props.controller;
  return tool === select && selection && status.tile && rectContains(selection, status.tile)
    ? 'move'
    : tool.cursor;
});

function chooseTool(id: string): void {
  const { controller } = props;
  controller.tool = controller.options.tools.find((tool) => tool.id === id) ?? controller.tool;
}

function chooseTile(symbol: string): void {
  const { controller } = props;
  controller.symbol = symbol;
  // Choosing a tile means wanting to paint it.
  if ([eraser, pick, select, lock].includes(controller.tool)) chooseTool(brush.id);
}

useCommands(() => {
  const { controller } = props;
  if (!canvas.value?.active) return [];
  return [
    ...looks.value.map(({ name, symbol }, i) => ({
      id: `tile.${i}`,
      title: `Paint with: ${name}`,
      menu: 'Tools' as const,
      keys: i < 9 ? [`${i + 1}`] : [],
      run: () => chooseTile(symbol),
    })),
    ...(controller.options.tools.includes(select) ? selectionCommands(controller, () => status.tile) : []),
    standard('edit.cancel', () => controller.cancel(), { enabled: controller.painting }),
  ];
});
</script>

<template>
  <TileCanvas
    ref="canvas"
    :label="label"
    :grid="preview ?? controller.board.tiles"
    :looks="looks"
    :icon-colours="iconColours"
    :ground="ground"
    :underlay="underlay"
    :overlay="overlay"
    :marks="marks"
    :insets="insets"
    :cursor="cursor"
    :hint="`${controller.tool.name}: ${controller.tool.hint}`"
    @press="controller.press($event)"
    @move="controller.move($event)"
    @release="controller.release($event)"
    @cancel="controller.cancel()"
  />
  <CanvasBars>
    <template #start>
      <div class="floating tiles" :class="{ many: looks.length > 6 }" role="group" aria-label="Tiles">
        <button
          v-for="(look, i) in looks"
          :key="look.symbol"
          type="button"
          class="choice"
          :title="look.name"
          :aria-pressed="look.symbol === controller.symbol"
          @click="chooseTile(look.symbol)"
        >
          <TileSwatch :look="look" />
          <span class="name" :class="{ crowded: looks.length > 5 }">{{ look.name }}</span>
          <kbd v-if="i < 9" aria-hidden="true">{{ i + 1 }}</kbd>
        </button>
      </div>
    </template>
    <template #end><slot name="views" /></template>
    <template #side>
      <ToolRail
        :tools="controller.options.tools"
        :model-value="controller.tool.id"
        :has-keys="canvas?.active"
        @update:model-value="chooseTool"
        ><slot name="tools"
      /></ToolRail>
    </template>
  </CanvasBars>
</template>

<style scoped>
.tiles {
  flex-wrap: wrap;
}
.tiles .choice {
  padding: 0 7px;
}
[aria-pressed='false'] .crowded {
  display: none;
}
@container (width < 860px) {
  [aria-pressed='false'] .name,
  .many [aria-pressed='false'] kbd {
    display: none;
  }
  .many [aria-pressed='false'].choice {
    padding: 0 4px;
  }
}
</style>

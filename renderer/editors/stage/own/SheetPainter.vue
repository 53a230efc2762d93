<script setup lang="ts">
import { computed, ref } from 'vue';
import { codeOf, contains, copyGrid, indexOf, type Point } from '../../../../core/base/grid/grid.ts';
import { linePoints } from '../../../../core/base/grid/shapes.ts';
import type { Game } from '../../../../core/kinds/stage/game.ts';
import { bareTiles, type ElementSheet } from '../../../../core/kinds/stage/own-edits.ts';
import { paintableTiles } from '../../../../core/kinds/stage/stage.ts';
import { tileUnder, type CanvasPointer } from '../../../canvas/pointer.ts';
import { MARK, type Drawing } from '../../../canvas/tiles/pen.ts';
import TileCanvas from '../../../canvas/tiles/TileCanvas.vue';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';
import { artOf } from '../art.ts';
import StagePicture from '../StagePicture.vue';

const { game } = defineProps<{ game: Game }>();
const sheet = defineModel<ElementSheet>({ required: true });

const INSETS = { top: 8, right: 8, bottom: 8, left: 8 };
const MODES = [
  {
    value: 'paint',
    label: 'Paint',
    hint: 'Drag to paint, and right-drag to erase. What you leave alone stays as the stage has it.',
  },
  {
    value: 'stretchColumns',
    label: 'Stretch columns',
    hint: 'Click the columns that repeat when the element is made wider.',
  },
  {
    value: 'stretchRows',
    label: 'Stretch rows',
    hint: 'Click the rows that repeat when the element is made taller.',
  },
] as const;
const mode = ref<(typeof MODES)[number]['value']>('paint');
const brushes = paintableTiles(game)
  .filter(({ role }) => role !== 'key' && role !== 'door')
  .map((tile) => ({ ...tile, swatch: { width: 1, height: 1, cells: Uint8Array.of(codeOf(tile.symbol)) } }));
const symbol = ref(game.isSideView ? 'B' : '.');
const art = computed(() => artOf(game, sheet.value.tiles));
let stroke: { last: Point; erases: boolean } | null = null;

const marks = computed((): Drawing => {
  const { tiles, stretchColumns, stretchRows } = sheet.value;
  const bands = [
    ...stretchColumns.map((x) => ({ x, y: 0, width: 1, height: tiles.height })),
    ...stretchRows.map((y) => ({ x: 0, y, width: tiles.width, height: 1 })),
  ];
  return (pen) => {
    pen.context.fillStyle = 'rgb(130 80 245 / 0.22)';
    for (const band of bands) pen.context.fillRect(...pen.box(band));
    for (const band of bands) pen.frame(band, MARK.change, { width: 1, dashed: true });
  };
});

function paintTo(pointer: Point): void {
  if (!stroke) return;
  const tiles = copyGrid(sheet.value.tiles);
  const bare = bareTiles(game, tiles).cells;
  for (const point of linePoints(stroke.last, (stroke.last = tileUnder(pointer)))) {
    const at = indexOf(tiles, point);
    if (contains(tiles, point)) tiles.cells[at] = stroke.erases ? bare[at] : codeOf(symbol.value);
  }
  sheet.value = { ...sheet.value, tiles };
}

function press(pointer: CanvasPointer): void {
  const tile = tileUnder(pointer);
  if (mode.value === 'paint') {
    stroke = { last: tile, erases: pointer.secondary };
    return paintTo(pointer);
  }
  if (!contains(sheet.value.tiles, tile)) return;
  const line = mode.value === 'stretchColumns' ? tile.x : tile.y;
  const lines = sheet.value[mode.value];
  sheet.value = {
    ...sheet.value,
    [mode.value]: lines.includes(line) ? lines.filter((one) => one !== line) : [...lines, line],
  };
}

function choose(next: string): void {
  symbol.value = next;
  mode.value = 'paint';
}
</script>

<template>
  <div class="row">
    <ChoiceBar v-model="mode" label="Tool" :options="MODES" />
    <span class="grow" />
    <slot />
  </div>
  <div class="row brushes" role="group" aria-label="Tiles">
    <button
      v-for="brush in brushes"
      :key="brush.symbol"
      type="button"
      class="choice"
      :aria-label="brush.name"
      :title="brush.name"
      :aria-pressed="mode === 'paint' && symbol === brush.symbol"
      @click="choose(brush.symbol)"
    >
      <StagePicture :game="game" :tiles="brush.swatch" :pixels="44" />
    </button>
  </div>
  <div class="sheet">
    <TileCanvas
      label="Element"
      cursor="crosshair"
      :grid="sheet.tiles"
      :looks="art.looks"
      :ground="art.ground"
      :marks="marks"
      :insets="INSETS"
      @press="press"
      @move="paintTo"
      @release="stroke = null"
      @cancel="stroke = null"
    />
  </div>
  <p class="muted">{{ MODES.find(({ value }) => value === mode)?.hint }}</p>
</template>

<style scoped>
.sheet {
  position: relative;
  height: min(320px, 40vh);
}
.brushes {
  flex-wrap: wrap;
  gap: 2px;
}
.brushes button {
  padding: 0 5px;
}
.brushes canvas {
  width: 22px;
  height: 22px;
  border-radius: 3px;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import { fromRows, type Grid } from '../../../../core/base/grid/grid.ts';
import { ATLAS_COLUMNS, ATLAS_ROWS, type AtlasCell } from '../../../../core/kinds/sketch/atlas/job.ts';
import { bandMiddle, type Trait } from '../../../../core/kinds/sketch/atlas/traits.ts';
import type { TileLook } from '../../../../core/model/tile-map.ts';
import TilePicture from '../../../canvas/tiles/TilePicture.vue';

const props = defineProps<{
  cells: ReadonlyMap<number, AtlasCell>;
  axes: readonly Trait[];
  looks: readonly TileLook[];
  describe: (cell: AtlasCell) => string;
}>();
const emit = defineEmits<{ apply: [cell: number] }>();
const hovered = defineModel<number | null>('hovered', { required: true });

/** A picture is drawn again only when its grid is a new object. */
const grids = new WeakMap<AtlasCell, Grid>();
function gridOf(cell: AtlasCell): Grid {
  const grid = grids.get(cell) ?? fromRows(cell.rows);
  grids.set(cell, grid);
  return grid;
}

const labels = (trait: Trait, bands: number): string[] =>
  Array.from({ length: bands }, (_, band) => trait.label(bandMiddle(trait, band, bands)));
const columns = computed(() => labels(props.axes[0], ATLAS_COLUMNS));
const rows = computed(() =>
  labels(props.axes[1], ATLAS_ROWS)
    .map((label, row) => ({
      label,
      cells: columns.value.map((_, column) => props.cells.get(row * ATLAS_COLUMNS + column)),
    }))
    .reverse(),
);
</script>

<template>
  <div
    class="grid"
    :style="{ '--columns': ATLAS_COLUMNS, '--rows': ATLAS_ROWS }"
    @pointerleave="hovered = null"
  >
    <template v-for="(row, y) in rows" :key="y">
      <span class="muted">{{ row.label }}</span>
      <template v-for="(cell, x) in row.cells" :key="x">
        <button
          v-if="cell"
          type="button"
          class="cell"
          :class="{ hovered: cell.cell === hovered }"
          :aria-label="describe(cell)"
          @pointermove="hovered = cell.cell"
          @focus="hovered = cell.cell"
          @blur="hovered = null"
          @click="emit('apply', cell.cell)"
        >
          <TilePicture :grid="gridOf(cell)" :looks="looks" :pixels="160" />
          <span class="merit" :style="{ width: `${100 * cell.merit}%` }" />
        </button>
        <span v-else class="cell vacant" @pointerenter="hovered = null" />
      </template>
    </template>
    <span />
    <span v-for="(label, x) in columns" :key="x" class="muted">{{ label }}</span>
  </div>
</template>

<style scoped>
.grid {
  display: grid;
  flex: 1;
  grid-template: repeat(var(--rows), minmax(0, 1fr)) auto / auto repeat(var(--columns), minmax(0, 1fr));
  gap: 3px;
  place-items: center;
  min-height: 0;
  font-size: 11px;
}
.cell {
  display: flex;
  flex-direction: column;
  gap: 2px;
  width: 100%;
  height: 100%;
  padding: 2px;
  border: 1px solid var(--border);
  border-radius: 5px;
  background: var(--raised);
}
.hovered {
  border-color: var(--accent-text);
}
.vacant {
  border-style: dashed;
  background: none;
}
canvas {
  flex: 1;
  width: 100%;
  min-height: 0;
  object-fit: contain;
}
.merit {
  height: 3px;
  border-radius: 2px;
  background: var(--bar);
}
</style>

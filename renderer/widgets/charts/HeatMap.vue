<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../../core/base/grid/grid.ts';
import { counted } from '../../../core/base/words.ts';

export interface HeatAxis {
  readonly name: string;
  /** The narrowest cell. Cells widen in whole steps until the points fit. */
  readonly step: number;
}

/** How many points fall in each cell of a plane. A click gives the positions of a cell's points. */
const props = defineProps<{
  points: readonly Point[];
  x: HeatAxis;
  y: HeatAxis;
  noun: string;
  chosen?: number;
}>();
const emit = defineEmits<{ pick: [positions: number[]]; point: [positions: number[] | null] }>();

function scaleOf(values: readonly number[], { step }: HeatAxis, most: number) {
  const steps = values.map((value) => Math.floor(value / step + 1e-9));
  const [least, greatest] = steps.length > 0 ? [Math.min(...steps), Math.max(...steps)] : [0, 0];
  const width = Math.ceil((greatest - least + 1) / most);
  const words = (cell: number): string => `${Number(((least + cell * width) * step).toFixed(2))}`;
  const cells = steps.map((one) => Math.floor((one - least) / width));
  return { cells, count: Math.floor((greatest - least) / width) + 1, words };
}

const columns = computed(() =>
  scaleOf(
    props.points.map(({ x }) => x),
    props.x,
    16,
  ),
);
const rows = computed(() =>
  scaleOf(
    props.points.map(({ y }) => y),
    props.y,
    7,
  ),
);
const cells = computed(() => {
  const groups = [
    ...Map.groupBy(props.points.keys(), (at) => `${columns.value.cells[at]} ${rows.value.cells[at]}`),
  ];
  const fullest = Math.max(...groups.map(([, { length }]) => length));
  return groups.map(([key, positions]) => {
    const [column, row] = key.split(' ').map(Number);
    const where = `${props.x.name} from ${columns.value.words(column)}, ${props.y.name.toLowerCase()} from ${rows.value.words(row)}`;
    return {
      key,
      positions,
      label: `${counted(positions.length, props.noun)}. ${where}`,
      style: {
        gridColumn: column + 1,
        gridRow: rows.value.count - row,
        '--heat': `${25 + 75 * Math.sqrt(positions.length / fullest)}%`,
      },
    };
  });
});
const ticks = ({ count, words }: ReturnType<typeof scaleOf>, most: number): string[] =>
  Array.from({ length: count }, (_, cell) => (cell % Math.ceil(count / most) === 0 ? words(cell) : ''));
</script>

<template>
  <div class="heat-map muted" role="group" :aria-label="`${x.name} against ${y.name.toLowerCase()}`">
    <span class="y-name">{{ y.name }}</span>
    <div class="ticks y-ticks" aria-hidden="true">
      <span v-for="(tick, at) in ticks(rows, 7)" :key="at">{{ tick }}</span>
    </div>
    <div
      class="cells"
      :style="{ grid: `repeat(${rows.count}, minmax(0, 1fr)) / repeat(${columns.count}, minmax(0, 1fr))` }"
      @pointerleave="emit('point', null)"
    >
      <button
        v-for="{ key, label, style, positions } in cells"
        :key="key"
        type="button"
        :aria-label="label"
        :aria-pressed="chosen !== undefined && positions.includes(chosen)"
        :title="label"
        :style="style"
        @pointerenter="emit('point', positions)"
        @click="emit('pick', positions)"
      />
    </div>
    <div class="ticks x-ticks" aria-hidden="true">
      <span v-for="(tick, at) in ticks(columns, 8)" :key="at">{{ tick }}</span>
    </div>
    <span class="x-name">{{ x.name }}</span>
  </div>
</template>

<style scoped>
.heat-map {
  display: grid;
  grid: minmax(0, 1fr) auto auto / auto auto minmax(0, 1fr);
  gap: 0 4px;
  font-size: 10px;
}
.y-name {
  text-align: center;
  writing-mode: vertical-rl;
  rotate: 180deg;
}
.x-name {
  grid-area: 3 / 3;
  text-align: center;
}
.ticks {
  display: flex;
}
.ticks > span {
  display: grid;
  flex: 1 1 0;
  place-content: center;
  min-width: 0;
  min-height: 0;
}
.y-ticks {
  flex-direction: column-reverse;
}
.x-ticks {
  grid-area: 2 / 3;
}
.cells {
  display: grid;
  gap: 1px;
  padding: 2px;
  border-radius: 4px;
  background: var(--canvas);
}
.cells > button {
  border-radius: 2px;
  background: color-mix(in oklab, var(--accent-text) var(--heat), var(--canvas));
}
.cells > button:is(:hover, [aria-pressed='true']) {
  outline: 2px solid var(--text);
  outline-offset: -1px;
}
</style>

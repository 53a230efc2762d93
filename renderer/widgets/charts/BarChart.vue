<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../../core/base/words.ts';

/** How often each whole number comes up among the values. */
const props = defineProps<{ name: string; values: readonly number[]; noun: string }>();

const MOST_BARS = 16;
const chart = computed(() => {
  const least = Math.min(...props.values);
  const most = Math.max(...props.values);
  const width = Math.ceil((most - least + 1) / MOST_BARS);
  const groups = Map.groupBy(props.values, (value) => Math.floor((value - least) / width));
  const counts = Array.from(
    { length: Math.floor((most - least) / width) + 1 },
    (_, at) => groups.get(at)?.length ?? 0,
  );
  const mean = props.values.reduce((sum, value) => sum + value, 0) / props.values.length;
  const bars = counts.map((count, at) => ({
    title: `${least + at * width}${width > 1 ? ` to ${least + at * width + width - 1}` : ''}: ${counted(count, props.noun)}`,
    height: count === 0 ? '0' : `max(2px, ${(100 * count) / Math.max(...counts)}%)`,
  }));
  return { bars, range: least === most ? `always ${least}` : `${least} to ${most}, mean ${mean.toFixed(1)}` };
});
</script>

<template>
  <figure v-if="values.length > 0" class="chart">
    <div class="bars" aria-hidden="true">
      <div v-for="{ title, height } in chart.bars" :key="title" :title="title" :style="{ height }" />
    </div>
    <figcaption>
      {{ name }} <span class="muted">{{ chart.range }}</span>
    </figcaption>
  </figure>
</template>

<style scoped>
.chart {
  display: grid;
  grid-template-rows: minmax(0, 1fr) auto;
  gap: 4px;
  margin: 0;
  font-size: 11px;
}
.bars {
  display: flex;
  align-items: flex-end;
  justify-content: center;
  gap: 2px;
  border-bottom: 1px solid var(--border-strong);
}
.bars > div {
  flex: 1;
  max-width: 36px;
  border-radius: 2px 2px 0 0;
  background: var(--bar);
}
</style>

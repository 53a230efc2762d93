<script setup lang="ts">
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue';
import { useTheme } from '../../stores/theme.ts';

/** Lines between 0 and 1 over a count, such as the progress of a search. The legend gives the values under the pointer. */
const props = defineProps<{
  label: string;
  xName: string;
  x: readonly number[];
  lines: readonly { name: string; values: readonly number[] }[];
}>();

const COLOURS = [
  '#4f8ff0',
  '#e8792b',
  '#22a866',
  '#c45ad8',
  '#c9a50a',
  '#14a9bb',
  '#e8558a',
  '#8878ee',
  '#8a9a3a',
  '#9a8c84',
];
const theme = useTheme();
const element = useTemplateRef('element');
const pointed = ref<number | null>(null);
const legend = computed(() =>
  props.lines.map(({ name, values }, at) => ({
    name,
    colour: COLOURS[at % COLOURS.length],
    value: values.at(pointed.value ?? -1) ?? 0,
  })),
);
let plot: UPlot | undefined;

const sizeOf = ({ clientWidth, clientHeight }: HTMLElement): { width: number; height: number } => ({
  width: clientWidth,
  height: clientHeight,
});

function draw(): void {
  plot?.destroy();
  if (!element.value) return;
  const axis = {
    stroke: theme.colour('muted'),
    font: '10px "Inter Variable"',
    grid: { stroke: theme.colour('border'), width: 1 },
    ticks: { show: false },
    gap: 2,
  };
  const options: UPlot.Options = {
    ...sizeOf(element.value),
    legend: { show: false },
    padding: [6, 26, 0, 0],
    cursor: { y: false, drag: { x: false } },
    scales: {
      x: { time: false },
      y: { range: (_, least) => [Math.min(0.9, Math.floor(10 * (least ?? 0)) / 10), 1] },
    },
    axes: [
      { ...axis, size: 16, label: props.xName, labelSize: 14, labelFont: axis.font },
      { ...axis, size: 28, space: 20 },
    ],
    series: [
      {},
      ...legend.value.map(({ colour }) => ({ stroke: colour, width: 1.6, points: { show: false } })),
    ],
    hooks: { setCursor: [({ cursor }) => (pointed.value = cursor.idx ?? null)] },
  };
  plot = new UPlot(options, [[...props.x], ...props.lines.map(({ values }) => [...values])], element.value);
}

const resizes = new ResizeObserver(() => element.value && plot?.setSize(sizeOf(element.value)));
onMounted(() => {
  draw();
  if (element.value) resizes.observe(element.value);
});
watch(() => [props.x, props.lines, theme.colour], draw);
onBeforeUnmount(() => {
  resizes.disconnect();
  plot?.destroy();
});
</script>

<template>
  <figure class="line-plot" :aria-label="label">
    <div ref="element" class="grow plot" />
    <ul v-if="lines.length > 1" tabindex="0" aria-label="Values">
      <li v-for="{ name, colour, value } in legend" :key="name" class="row">
        <span class="key" :style="{ background: colour }" /><span class="grow ellipsis">{{ name }}</span
        >{{ value.toFixed(2) }}
      </li>
    </ul>
  </figure>
</template>

<style scoped>
.line-plot {
  display: flex;
  height: 100%;
  margin: 0;
}
.plot {
  overflow: hidden;
}
ul {
  width: 150px;
  overflow: hidden auto;
  font-size: 11px;
  font-variant-numeric: tabular-nums;
  line-height: 1.3;
}
.key {
  width: 10px;
  height: 3px;
}
</style>

<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef } from 'vue';
import { missesItsDifficulty, type PackPlace } from '../../../core/kinds/pack/pack.ts';

/** Wanted and measured difficulty over the bars of length. Dragging across it draws the wanted curve. */
const { places } = defineProps<{ places: readonly PackPlace[] }>();
const emit = defineEmits<{ draw: [curve: number[], mergeKey?: string] }>();

const HEIGHT = 170;
const MARGIN = { left: 38, right: 8, top: 10, bottom: 22 };
const PLOT = HEIGHT - MARGIN.top - MARGIN.bottom;
const KEY_STEPS: Readonly<Record<string, number>> = { ArrowUp: 0.05, ArrowDown: -0.05 };
/** The longest level's bar, as a share of the plot. */
const TALLEST_BAR = 0.6;
/** A narrower column has no room for its figures. */
const LABELLED_COLUMN = 26;

const svg = useTemplateRef('svg');
const width = ref(600);
const observer = new ResizeObserver(([{ contentRect }]) => (width.value = contentRect.width));
onMounted(() => svg.value?.parentElement && observer.observe(svg.value.parentElement));
onBeforeUnmount(() => observer.disconnect());

const stroke = shallowRef<{ curve: number[]; position: number; value: number } | null>(null);
const curve = computed(() => stroke.value?.curve ?? places.map(({ wanted }) => wanted));
const column = computed(() => Math.max(1, width.value - MARGIN.left - MARGIN.right) / places.length);
const longest = computed(() => Math.max(1, ...places.map(({ measured }) => measured?.length ?? 0)));
const xOf = (position: number): number => MARGIN.left + (position + 0.5) * column.value;
const yOf = (value: number): number => MARGIN.top + (1 - value) * PLOT;
const barOf = (length: number): number => (TALLEST_BAR * length) / longest.value;
const tidy = (value: number): number => Math.round(100 * Math.min(1, Math.max(0, value))) / 100;

function draw(event: PointerEvent): void {
  if (!svg.value) return;
  const { left, top } = svg.value.getBoundingClientRect();
  const across = Math.floor((event.clientX - left - MARGIN.left) / column.value);
  const position = Math.min(places.length - 1, Math.max(0, across));
  const value = tidy(1 - (event.clientY - top - MARGIN.top) / PLOT);
  const from = stroke.value ?? { position, value };
  const next = curve.value.with(position, value);
  // A quick stroke skips columns.
  for (let at = Math.min(from.position, position) + 1; at < Math.max(from.position, position); at++)
    next[at] = tidy(from.value + ((value - from.value) * (at - from.position)) / (position - from.position));
  stroke.value = { curve: next, position, value };
}

function begin(event: PointerEvent): void {
  if (event.button !== 0) return;
  svg.value?.setPointerCapture(event.pointerId);
  draw(event);
}

function end(): void {
  if (stroke.value?.curve.length === places.length) emit('draw', stroke.value.curve);
  stroke.value = null;
}

function nudge(event: KeyboardEvent, position: number): void {
  if (!Object.hasOwn(KEY_STEPS, event.key)) return;
  event.preventDefault();
  emit(
    'draw',
    curve.value.with(position, tidy(curve.value[position] + KEY_STEPS[event.key])),
    `wanted ${position}`,
  );
}
</script>

<template>
  <div class="chart">
    <div class="row muted legend">
      <span class="grow ellipsis">Drag to draw the difficulty.</span>
      <span><i class="key wanted" />Wanted</span><span><i class="key measured" />Measured</span
      ><span><i class="key length" />Steps</span>
    </div>
    <svg
      ref="svg"
      role="group"
      aria-label="Difficulty curve"
      :height="HEIGHT"
      @pointerdown="begin"
      @pointermove="stroke && draw($event)"
      @pointerup="end"
      @pointercancel="stroke = null"
    >
      <g v-for="value in [0, 0.25, 0.5, 0.75, 1]" :key="value" aria-hidden="true">
        <line :x1="MARGIN.left" :x2="width - MARGIN.right" :y1="yOf(value)" :y2="yOf(value)" />
        <text :x="MARGIN.left - 6" :y="yOf(value) + 4" text-anchor="end">{{ value.toFixed(2) }}</text>
      </g>
      <g v-for="({ id, measured }, position) in places" :key="id" aria-hidden="true">
        <rect
          v-if="measured"
          class="length"
          :x="xOf(position) - 0.3 * column"
          :y="yOf(barOf(measured.length))"
          :width="0.6 * column"
          :height="PLOT * barOf(measured.length)"
        />
        <text
          v-if="column >= LABELLED_COLUMN || position % 5 === 4"
          :x="xOf(position)"
          :y="HEIGHT - 6"
          text-anchor="middle"
        >
          {{ position + 1 }}
        </text>
      </g>
      <polyline :points="curve.map((value, position) => `${xOf(position)},${yOf(value)}`).join(' ')" />
      <template v-for="(place, position) in places" :key="place.id">
        <circle
          class="wanted"
          role="slider"
          tabindex="0"
          :aria-label="`Wanted difficulty of level ${position + 1}`"
          aria-valuemin="0"
          aria-valuemax="1"
          :aria-valuenow="curve[position]"
          :cx="xOf(position)"
          :cy="yOf(curve[position])"
          r="7"
          @keydown="nudge($event, position)"
        />
        <circle
          v-if="place.measured"
          class="measured"
          :class="{ misses: missesItsDifficulty(place) }"
          :cx="xOf(position)"
          :cy="yOf(place.measured.difficulty)"
          r="4"
        />
      </template>
    </svg>
  </div>
</template>

<style scoped>
.chart {
  flex: none;
  padding: 10px 14px 4px;
  border-bottom: 1px solid var(--border);
  background: var(--panel);
}
.legend {
  gap: 14px;
  white-space: nowrap;
}
.key {
  display: inline-block;
  box-sizing: border-box;
  width: 10px;
  height: 10px;
  margin-right: 5px;
  border-radius: 50%;
}
.key.wanted {
  border: 2px solid var(--accent);
}
.key.measured {
  background: var(--text);
}
.key.length {
  border-radius: 2px;
  background: var(--border);
}
svg {
  display: block;
  width: 100%;
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}
line {
  stroke: var(--border);
}
text {
  fill: var(--muted);
  font-size: 11px;
}
rect.length {
  fill: var(--border);
}
polyline {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
}
circle.wanted {
  fill: var(--panel);
  stroke: var(--accent);
  stroke-width: 2;
}
circle.measured {
  fill: var(--text);
  pointer-events: none;
}
circle.misses {
  fill: var(--warn);
}
</style>

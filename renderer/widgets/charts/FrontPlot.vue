<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../../core/base/grid/grid.ts';
import { dominates } from '../../../core/base/search/nsga2.ts';

export interface FrontPoint extends Point {
  readonly label: string;
  /** How good it is on all else. Better ones are drawn larger. */
  readonly merit: number;
}

/** Results by two scores. A line joins those that no other beats on both, and a cross marks `own`. */
const props = defineProps<{
  points: readonly FrontPoint[];
  own?: Point;
  xName: string;
  yName: string;
  stale?: boolean;
}>();
const emit = defineEmits<{ point: [position: number | null]; pick: [position: number] }>();

function rangeOf(values: readonly number[]): {
  least: number;
  most: number;
  share: (value: number) => number;
} {
  const most = Math.ceil(20 * Math.max(0.1, ...values)) / 20;
  const least = Math.floor(20 * Math.min(most - 0.1, ...values)) / 20;
  return { least, most, share: (value) => (100 * (value - least)) / (most - least) };
}

const all = computed(() => [...props.points, ...(props.own ? [props.own] : [])]);
const xs = computed(() => rangeOf(all.value.map(({ x }) => x)));
const ys = computed(() => rangeOf(all.value.map(({ y }) => y)));
const placeOf = ({ x, y }: Point): { left: string; bottom: string } => ({
  left: `${xs.value.share(x)}%`,
  bottom: `${ys.value.share(y)}%`,
});
const dots = computed(() => {
  const merits = rangeOf(props.points.map(({ merit }) => merit));
  return props.points
    .map((point, at) => ({
      ...point,
      at,
      isBest: !props.points.some(({ x, y }) => dominates([x, y], [point.x, point.y])),
      style: { ...placeOf(point), '--size': `${8 + merits.share(point.merit) / 14}px` },
    }))
    .sort((a, b) => Number(a.isBest) - Number(b.isBest) || a.x - b.x || a.merit - b.merit);
});
const line = computed(() =>
  dots.value
    .filter(({ isBest }) => isBest)
    .map(({ x, y }) => `${xs.value.share(x)},${100 - ys.value.share(y)}`)
    .join(' '),
);
</script>

<template>
  <div class="front-plot muted" role="group" :aria-label="`${xName} against ${yName.toLowerCase()}`">
    <div class="axis y" aria-hidden="true">
      <span>{{ ys.least.toFixed(2) }}</span><span>{{ ys.most.toFixed(2) }}</span>
    </div>
    <div class="area" @pointerleave="emit('point', null)">
      <div class="inner">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <polyline :points="line" />
        </svg>
        <span v-if="own" class="own" :style="placeOf(own)" aria-hidden="true">✕</span>
        <button
          v-for="{ at, label, style, isBest } in dots"
          :key="at"
          type="button"
          :class="{ best: isBest }"
          :style="style"
          :aria-label="label"
          :disabled="stale"
          @pointermove="emit('point', at)"
          @focus="emit('point', at)"
          @blur="emit('point', null)"
          @click="emit('pick', at)"
        />
      </div>
    </div>
    <div class="axis x" aria-hidden="true">
      <span>{{ xs.least.toFixed(2) }}</span><span>{{ xName }}</span
      ><span>{{ xs.most.toFixed(2) }}</span>
    </div>
  </div>
</template>

<style scoped>
.front-plot {
  display: grid;
  grid: minmax(0, 1fr) auto / auto minmax(0, 1fr);
  gap: 2px 4px;
  font-size: 10px;
}
.axis {
  display: flex;
  justify-content: space-between;
}
.y {
  flex-direction: column-reverse;
  padding: 3px 0;
}
.x {
  grid-column: 2;
}
.area {
  position: relative;
  border-radius: 4px;
  background: var(--canvas);
}
.inner {
  position: absolute;
  inset: 10px;
}
svg {
  width: 100%;
  height: 100%;
  overflow: visible;
}
polyline {
  fill: none;
  stroke: var(--accent-text);
  vector-effect: non-scaling-stroke;
}
.own,
button {
  position: absolute;
  translate: -50% 50%;
}
.own {
  z-index: 1;
  color: var(--text);
  font-size: 15px;
  font-weight: 700;
  pointer-events: none;
}
button {
  width: var(--size);
  height: var(--size);
  border: 1px solid var(--canvas);
  border-radius: 50%;
  background: var(--bar);
}
button.best {
  background: var(--accent-text);
}
button:enabled:hover {
  outline: 2px solid var(--text);
}
</style>

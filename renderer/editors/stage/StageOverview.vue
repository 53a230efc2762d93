<script setup lang="ts">
import type { Game } from '../../../core/kinds/stage/game.ts';
import type { Review } from '../../../core/kinds/stage/review.ts';
import StagePicture from './StagePicture.vue';

/** The whole of a long stage, as a scroll bar. `from` and `to` are the columns in view, and `alerts` those with faults. */
const { review, from, to } = defineProps<{
  game: Game;
  review: Review;
  from: number;
  to: number;
  alerts: readonly number[];
}>();
const emit = defineEmits<{ centre: [column: number] }>();
const share = (column: number): string =>
  `${100 * Math.max(0, Math.min(1, column / review.layout.tiles.width))}%`;

function onPointer(event: PointerEvent): void {
  const strip = event.currentTarget as HTMLElement;
  if (event.type === 'pointerdown') strip.setPointerCapture(event.pointerId);
  if (!strip.hasPointerCapture(event.pointerId)) return;
  const { x, width } = strip.getBoundingClientRect();
  emit('centre', ((event.clientX - x) / width) * review.layout.tiles.width);
}
const page = (side: number): void => emit('centre', (from + to) / 2 + (side * (to - from)) / 3);
</script>

<template>
  <div
    class="overview"
    role="slider"
    tabindex="0"
    aria-label="Part of the stage in view"
    :aria-valuemax="review.layout.tiles.width"
    :aria-valuenow="Math.max(0, Math.round(from))"
    @pointerdown="onPointer"
    @pointermove="onPointer"
    @keydown.left.prevent="page(-1)"
    @keydown.right.prevent="page(1)"
  >
    <StagePicture :game="game" :tiles="review.layout.tiles" :pixels="800" />
    <span v-for="column in alerts" :key="column" class="alert" :style="{ left: share(column) }" />
    <span class="window" :style="{ left: share(from), right: `calc(100% - ${share(to)})` }" />
  </div>
</template>

<style scoped>
.overview {
  position: absolute;
  inset: auto 12px 10px;
  height: 50px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 6px;
  cursor: ew-resize;
  touch-action: none;
}
canvas {
  width: 100%;
  height: 100%;
}
.window,
.alert {
  position: absolute;
  inset-block: 0;
}
.window {
  border: 2px solid var(--accent);
  border-radius: 5px;
  box-shadow: 0 0 0 100vw rgb(20 22 30 / 0.4);
}
.alert {
  width: 3px;
  background: #e5283c;
}
</style>

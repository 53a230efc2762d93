<script setup lang="ts">
import { computed } from 'vue';

/** The pacing curve, as a row of upright sliders. */
const curve = defineModel<number[]>({ required: true });
const line = computed(() => curve.value.map((tension, at) => `${at + 0.5},${1 - tension}`).join(' '));
const set = (at: number, event: Event): void =>
  void (curve.value = curve.value.with(at, (event.target as HTMLInputElement).valueAsNumber));
</script>

<template>
  <div class="curve-field" role="group" aria-label="Tension on the way to the goal">
    <div class="muted levels" aria-hidden="true">
      <span>Boss</span><span>Fight</span><span>Puzzle</span><span>&nbsp;</span><span>Rest</span>
    </div>
    <div class="curve">
      <svg :viewBox="`0 0 ${curve.length} 1`" preserveAspectRatio="none" aria-hidden="true">
        <polyline :points="line" />
      </svg>
      <input
        v-for="(tension, at) in curve"
        :key="at"
        type="range"
        min="0"
        max="1"
        step="0.25"
        :aria-label="`Tension ${at + 1} of ${curve.length}`"
        :value="tension"
        @input="set(at, $event)"
      />
    </div>
  </div>
</template>

<style scoped>
.curve-field {
  display: flex;
  gap: 6px;
  height: 84px;
}
.levels {
  display: flex;
  flex-direction: column;
  justify-content: space-between;
  font-size: 11px;
}
.curve {
  position: relative;
  display: flex;
  flex: 1;
  min-width: 0;
  border-radius: var(--radius);
  background: var(--canvas);
}
svg {
  position: absolute;
  inset: 7px 0;
  width: 100%;
  height: calc(100% - 14px);
  overflow: visible;
  pointer-events: none;
}
polyline {
  fill: none;
  stroke: var(--accent-text);
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}
.curve > input[type='range'] {
  flex: 1;
  width: 0;
  height: 100%;
  background: none;
  writing-mode: vertical-lr;
  direction: rtl;
  cursor: ns-resize;
  appearance: none;
}
.curve > input::-webkit-slider-runnable-track {
  background: none;
}
.curve > input::-webkit-slider-thumb {
  width: 14px;
  height: 14px;
  margin: 0;
  border-radius: 50%;
  background: var(--accent-text);
  appearance: none;
}
/* A browser drops a whole rule that names another browser's part, so Firefox has its own. */
.curve > input::-moz-range-thumb {
  width: 14px;
  height: 14px;
  border: 0;
  border-radius: 50%;
  background: var(--accent-text);
}
</style>

<script setup lang="ts">
import { computed } from 'vue';

/** Shares from 0 to 1 at even points of a way, as a small chart that fills its cell. */
const { values } = defineProps<{ values: readonly number[]; colour: string; label: string }>();

const points = computed(() =>
  values.map((value, at) => `${(100 * at) / (values.length - 1)},${(1 - value) * 100}`).join(' '),
);
</script>

<template>
  <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" :aria-label="label">
    <title>{{ label }}</title>
    <polygon :points="`0,100 ${points} 100,100`" :fill="colour" opacity="0.25" />
    <polyline :points="points" :stroke="colour" />
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  height: 22px;
  overflow: visible;
  background: var(--canvas);
  border-radius: 2px;
}
polyline {
  fill: none;
  stroke-width: 1.5;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}
</style>

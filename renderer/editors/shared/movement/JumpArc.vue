<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../../../core/base/grid/grid.ts';
import { ABILITIES, type MovementProfile } from '../../../../core/model/movement-profile.ts';
import { measureJump } from '../../../../core/play/side/measure.ts';
import { ABILITY_BITS } from '../../../../core/play/side/physics.ts';

/** The widest gap and the highest cliff, each with the jump that gets past it. */
const { profile } = defineProps<{ profile: MovementProfile }>();

const jump = computed(() => measureJump(profile));
const best = computed(() => {
  const held = ABILITIES.reduce((all, one) => (profile[one] === 'no' ? all : all | ABILITY_BITS[one]), 0);
  const { height, distance } = measureJump(profile, held);
  return height > jump.value.height || distance > jump.value.distance ? { height, distance } : null;
});
/** The column from which the cliff is jumped. The gap begins in column 2, and the ground's top is row 0. */
const foot = computed(() => jump.value.distance + 4);
const box = computed(() => {
  const top = -(jump.value.height + profile.bodyHeight + 0.7);
  return { x: 0, y: top, width: foot.value + 4, height: 1 - top };
});
const line = (points: readonly Point[], x: number): string =>
  points.map((point) => `${(point.x + x).toFixed(2)},${(point.y - 0.5).toFixed(2)}`).join(' ');
</script>

<template>
  <svg
    class="arc"
    role="img"
    :aria-label="`A jump clears a gap of ${jump.distance} and climbs a cliff of ${jump.height}`"
    :viewBox="`${box.x} ${box.y} ${box.width} ${box.height}`"
  >
    <path class="grid" :d="Array.from({ length: box.width }, (_, x) => `M${x} ${box.y}V1`).join('')" />
    <path
      class="grid"
      :d="Array.from({ length: Math.floor(box.height) }, (_, y) => `M0 ${-y}H${box.width}`).join('')"
    />
    <path
      class="ground"
      :d="`M0 0H2V1H0zM${2 + jump.distance} 0H${foot + 1}V${-jump.height}H${box.width}V1H${2 + jump.distance}z`"
    />
    <rect
      class="body"
      x="1.12"
      :y="0.1 - profile.bodyHeight"
      width="0.76"
      :height="profile.bodyHeight - 0.1"
      rx="0.3"
    />
    <polyline :points="line(jump.overGap, 1)" />
    <polyline :points="line(jump.upCliff, foot)" />
  </svg>
  <p v-if="best" class="muted">With its abilities: {{ best.height }} up, or {{ best.distance }} across.</p>
</template>

<style scoped>
.arc {
  width: 100%;
  height: 96px;
}
.grid,
polyline {
  fill: none;
  vector-effect: non-scaling-stroke;
}
.grid {
  stroke: var(--border);
}
.ground {
  fill: #8a6244;
}
.body {
  fill: #8250f5;
}
polyline {
  stroke: var(--accent-text);
  stroke-width: 2;
}
</style>

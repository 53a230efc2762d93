<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Facts } from '../../../core/kinds/mission/facts.ts';
import HeatMap from '../../widgets/charts/HeatMap.vue';

/** A heat map of size against branching. Once a cell is clicked, the slot shows its missions beside it. */
const props = defineProps<{ samples: readonly Facts[] }>();
const emit = defineEmits<{ open: [positions: number[]] }>();

const chosen = ref<number>();
const points = computed(() => props.samples.map(({ tasks, branching }) => ({ x: tasks, y: branching })));
watch(
  () => props.samples[0],
  () => (chosen.value = undefined),
);

function open(positions: number[]): void {
  [chosen.value] = positions;
  emit('open', positions);
}
</script>

<template>
  <div class="range">
    <HeatMap
      class="map"
      noun="mission"
      :points="points"
      :chosen="chosen"
      :x="{ name: 'Tasks', step: 1 }"
      :y="{ name: 'Doors per task', step: 0.02 }"
      @pick="open"
    />
    <div class="grow">
      <slot v-if="chosen !== undefined" />
      <slot v-else name="unopened"><p class="muted">Click a cell to see its missions.</p></slot>
    </div>
  </div>
</template>

<style scoped>
.range {
  display: flex;
  height: 100%;
}
.map {
  flex: none;
  width: 40%;
  padding: 0 0 4px 12px;
}
p {
  padding: 8px 16px;
}
</style>

<script setup lang="ts">
import { onBeforeUnmount, ref, watch } from 'vue';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import ResultCards, { type ResultCard } from '../../widgets/results/ResultCards.vue';
import MissionPicture from './MissionPicture.vue';

export interface MissionCard extends ResultCard {
  readonly mission: Mission;
}

/** A strip of missions, which tells which one is pointed at and which one is clicked. */
const props = defineProps<{ cards: readonly MissionCard[]; stale?: boolean; expected?: number }>();
const emit = defineEmits<{ point: [position: number | null]; pick: [position: number] }>();

const hovered = ref<number | null>(null);
watch(hovered, (position) => emit('point', props.stale ? null : position), { flush: 'sync' });
watch(
  () => props.stale,
  () => (hovered.value = null),
);
onBeforeUnmount(() => hovered.value !== null && emit('point', null));

function pick(position: number): void {
  hovered.value = null;
  emit('pick', position);
}
</script>

<template>
  <ResultCards
    v-slot="{ index }"
    v-model:hovered="hovered"
    :cards="cards"
    :stale="stale"
    :expected="expected"
    @apply="pick"
  >
    <MissionPicture :mission="cards[index].mission" />
  </ResultCards>
</template>

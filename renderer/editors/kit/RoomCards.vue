<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import { counted } from '../../../core/base/words.ts';
import SvgPicture from '../../widgets/basics/SvgPicture.vue';
import ResultCards from '../../widgets/results/ResultCards.vue';

/** The volumes or tile rooms of a kit. `picture` is an SVG image, shown unless the slot draws a better one. */
const props = defineProps<{
  rooms: readonly { name: string; note: string; faults: number; picture: string }[];
  current: string;
}>();
const emit = defineEmits<{ open: [name: string] }>();
defineSlots<{ default?(props: { index: number }): unknown }>();
const strip = useTemplateRef('strip');

const cards = computed(() =>
  props.rooms.map(({ name, note, faults }) => ({
    title: name,
    note: faults > 0 ? `⚠ ${counted(faults, 'fault')}` : note,
  })),
);

watch(
  () => props.current,
  () =>
    nextTick(() =>
      strip.value
        ?.querySelector('.current')
        ?.closest('li')
        ?.scrollIntoView({ inline: 'nearest', block: 'nearest' }),
    ),
  { immediate: true },
);
</script>

<template>
  <div ref="strip" class="strip">
    <ResultCards v-slot="{ index }" :cards="cards" :aspect="0.8" @apply="emit('open', rooms[$event].name)">
      <span class="room" :class="{ current: rooms[index].name === current, faulty: rooms[index].faults > 0 }">
        <slot :index="index"><SvgPicture :svg="rooms[index].picture" /></slot>
      </span>
    </ResultCards>
  </div>
</template>

<style scoped>
.strip {
  height: 100%;
}
.room > :deep(*) {
  display: block;
  width: 100%;
  height: 100%;
  object-fit: contain;
}
.strip :deep(.card:has(.current)) {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}
.strip :deep(.card:has(.faulty) > :last-child) {
  color: var(--bad);
}
</style>

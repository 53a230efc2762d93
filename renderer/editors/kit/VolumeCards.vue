<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { volumeFitFaults } from '../../../core/kinds/kit/building/fit.ts';
import { faultsOf } from '../../../core/kinds/kit/faults.ts';
import { type KitSettings } from '../../../core/kinds/kit/settings.ts';
import { shapeOf } from '../../../core/kinds/kit/shape.ts';
import { planThumbnail } from '../../../core/kinds/kit/thumbnail.ts';
import type { Volume } from '../../../core/kinds/kit/volume.ts';
import ResultCards from '../../widgets/ResultCards.vue';
import SvgPicture from '../../widgets/SvgPicture.vue';

const props = defineProps<{ volumes: readonly Volume[]; current: string; kit: KitSettings }>();
const emit = defineEmits<{ open: [name: string] }>();
const strip = useTemplateRef('strip');

const faultCounts = computed(() =>
  props.volumes.map((volume) => faultsOf(volume).length + volumeFitFaults(volume, props.kit).length),
);
const cards = computed(() =>
  props.volumes.map((volume, at) => {
    const faults = faultCounts.value[at];
    return {
      title: volume.name,
      note: faults > 0 ? `⚠ ${counted(faults, 'fault')}` : counted(volume.markers.length, 'door'),
    };
  }),
);
const pictures = computed(() =>
  props.volumes.map((volume) => planThumbnail([{ pose: shapeOf(volume).pose(0), at: [0, 0, 0] }], true)),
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
    <ResultCards v-slot="{ index }" :cards="cards" :aspect="0.8" @apply="emit('open', volumes[$event].name)">
      <SvgPicture
        :svg="pictures[index]"
        :class="{ current: volumes[index].name === current, faulty: faultCounts[index] > 0 }"
      />
    </ResultCards>
  </div>
</template>

<style scoped>
.strip {
  height: 100%;
}
.strip :deep(.card:has(.current)) {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}
.strip :deep(.card:has(.faulty) > :last-child) {
  color: var(--bad);
}
</style>

<script setup lang="ts">
import {
  characterWords,
  HUMAN_MEASUREMENTS,
  inMetres,
  SMALL_MEASUREMENTS,
} from '../../../core/kinds/kit/building/measurements.ts';
import type { KitSettings } from '../../../core/kinds/kit/settings.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';

/** For a kit or a level that states no measurements: says who fits, and offers those of a person. */
const emit = defineEmits<{ resize: [label: string, settings: KitSettings] }>();
</script>

<template>
  <VerdictBox class="note" tone="warn">
    Its doorways are {{ inMetres(SMALL_MEASUREMENTS.doorHeight) }} high. It fits
    {{ characterWords(SMALL_MEASUREMENTS) }}.
    <button
      type="button"
      class="link"
      @click="emit('resize', 'Resize', { measurements: HUMAN_MEASUREMENTS })"
    >
      Resize for one of {{ inMetres(HUMAN_MEASUREMENTS.characterHeight) }}
    </button>
    or
    <button
      type="button"
      class="link"
      @click="emit('resize', 'Keep the size', { measurements: SMALL_MEASUREMENTS })"
    >
      keep this size</button
    >.
  </VerdictBox>
</template>

<style scoped>
.note {
  flex: none;
}
</style>

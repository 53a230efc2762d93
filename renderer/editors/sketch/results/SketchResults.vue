<script setup lang="ts">
import { toRef } from 'vue';
import ResultsPanel from '../../../widgets/results/ResultsPanel.vue';
import { TABS, type SketchView } from '../sketch-view.ts';

/** The results panel with the sketch editor's tabs. Its other attributes go to the panel. */
const props = defineProps<{ view: SketchView }>();
const shared = toRef(props, 'view');
</script>

<template>
  <ResultsPanel v-model:tab="shared.tab" :tabs="TABS">
    <template #actions><slot name="actions" /></template>
    <slot />
  </ResultsPanel>
</template>

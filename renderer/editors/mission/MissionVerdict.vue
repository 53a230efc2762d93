<script setup lang="ts">
import { Footprints } from '@lucide/vue';
import { computed } from 'vue';
import { counted } from '../../../core/base/words.ts';
import type { MissionReport } from '../../../core/kinds/mission/analysis/report.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';

/** `lacksEnds` is for a mission without a start or a goal. */
const props = defineProps<{ report: MissionReport | null; lacksEnds: boolean }>();
const stepping = defineModel<boolean>('stepping', { required: true });
const pointed = defineModel<number | null>('pointed', { required: true });

const tone = computed(() => {
  const { report } = props;
  if (!report) return 'plain';
  return report.sound ? 'good' : report.completable === false || report.strandable ? 'bad' : 'warn';
});
const invitation = computed(() => {
  const witness = props.report?.witness;
  if (witness?.outcome !== 'strands') return 'Step through a winning order';
  return `Step through ${witness.shortest ? 'the shortest' : 'a short'} way to be stranded`;
});
</script>

<template>
  <div class="stack verdict">
    <VerdictBox :tone="tone">
      {{ report?.headline ?? 'Trying the orders of the tasks…' }}
      <template v-if="lacksEnds">Drag one in from the bar, or select a task and make it one.</template>
    </VerdictBox>
    <ul v-if="report?.faults.length" aria-label="Faults" @pointerleave="pointed = null">
      <li v-for="({ message }, at) in report.faults" :key="at">
        <button
          type="button"
          class="choice fault"
          @pointerenter="pointed = at"
          @focus="pointed = at"
          @blur="pointed = null"
        >
          {{ message }}
        </button>
      </li>
    </ul>
    <VerdictBox v-if="report?.unfinished.length" tone="plain">
      {{ counted(report.unfinished.length, 'task is a placeholder', 'tasks are placeholders') }} for a grammar
      to rewrite.
    </VerdictBox>
    <button
      v-if="report?.witness"
      type="button"
      class="choice link"
      :aria-pressed="stepping"
      @click="stepping = !stepping"
    >
      <Footprints /> {{ invitation }}
    </button>
  </div>
</template>

<style scoped>
.verdict {
  gap: 4px;
}
.choice {
  width: 100%;
  padding: 4px 9px;
  overflow-wrap: anywhere;
  white-space: normal;
}
</style>

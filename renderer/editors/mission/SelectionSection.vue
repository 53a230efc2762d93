<script setup lang="ts">
import { Pin } from '@lucide/vue';
import { computed } from 'vue';
import { counted, listed } from '../../../core/base/words.ts';
import SelectionFields from '../../canvas/graph/fields/SelectionFields.vue';
import IconButton from '../../widgets/IconButton.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import type { MissionDesk } from './mission-desk.ts';

const { desk } = defineProps<{ desk: MissionDesk }>();
const selection = computed(() => desk.view.selection);
const only = computed(() => (selection.value.nodes.length === 1 ? selection.value.nodes[0] : null));
const title = computed(() => {
  const { nodes, edges } = selection.value;
  if (only.value !== null && edges.length === 0) return `Task ${only.value}`;
  return listed([
    ...(nodes.length > 0 ? [counted(nodes.length, 'task')] : []),
    ...(edges.length > 0 ? [counted(edges.length, 'edge')] : []),
  ]);
});
</script>

<template>
  <InspectorSection :title="title">
    <template #actions>
      <IconButton
        :icon="Pin"
        label="Pin, so that suggestions keep it"
        keys="K"
        :pressed="desk.isPinned"
        @click="desk.togglePin()"
      />
    </template>
    <SelectionFields
      :graph="desk.mission"
      :selection="selection"
      :editing="desk.editing"
      :symbols="desk.alphabet"
    />
    <div v-if="only !== null" class="row">
      <button
        v-for="end in ['start', 'goal'] as const"
        :key="end"
        type="button"
        class="button ends"
        :disabled="desk.mission[end] === only"
        @click="desk.change(`Set the ${end}`, { [end]: only })"
      >
        Make it the {{ end }}
      </button>
    </div>
  </InspectorSection>
</template>

<style scoped>
.ends {
  flex: 1;
  padding: 0;
}
</style>

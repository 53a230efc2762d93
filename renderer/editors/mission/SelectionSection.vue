<script setup lang="ts">
import { Pin } from '@lucide/vue';
import { computed } from 'vue';
import { counted, listed } from '../../../core/base/words.ts';
import SelectionFields from '../../canvas/graph/fields/SelectionFields.vue';
import IconButton from '../../widgets/basics/IconButton.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import type { MissionEditorState } from './editor-state.ts';

const { editor } = defineProps<{ editor: MissionEditorState }>();
const selection = computed(() => editor.view.selection);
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
        :pressed="editor.isPinned"
        @click="editor.togglePin()"
      />
    </template>
    <SelectionFields
      :graph="editor.mission"
      :selection="selection"
      :editing="editor.editing"
      :symbols="editor.alphabet"
    />
    <div v-if="only !== null" class="row">
      <button
        v-for="end in ['start', 'goal'] as const"
        :key="end"
        type="button"
        class="button ends"
        :disabled="editor.mission[end] === only"
        @click="editor.change(`Set the ${end}`, { [end]: only })"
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

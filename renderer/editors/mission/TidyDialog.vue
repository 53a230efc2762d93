<script setup lang="ts">
import { computed, ref } from 'vue';
import { tidied, TIDY_STEPS } from '../../../core/kinds/mission/evolution/tidy.ts';
import BeforeAfterDialog from './BeforeAfterDialog.vue';
import type { MissionEditorState } from './editor-state.ts';

const { editor } = defineProps<{ editor: MissionEditorState }>();
const emit = defineEmits<{ close: [] }>();
const isOn = ref(TIDY_STEPS.map(() => true));
const after = computed(() =>
  tidied(
    editor.mission,
    TIDY_STEPS.filter((_, at) => isOn.value[at]),
  ),
);
</script>

<template>
  <BeforeAfterDialog
    title="Tidy for strict rooms"
    :before="editor.mission"
    :after="after"
    @close="emit('close')"
    @apply="editor.apply('Tidy', $event)"
  >
    <p class="muted">
      Some games put limits on their rooms. Levelwright's own level builder needs none of these steps.
    </p>
    <label v-for="({ name, meaning }, at) in TIDY_STEPS" :key="name" class="row">
      <input v-model="isOn[at]" type="checkbox" /> {{ name }} <span class="muted">{{ meaning }}</span>
    </label>
  </BeforeAfterDialog>
</template>

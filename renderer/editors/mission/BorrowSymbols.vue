<script setup lang="ts">
import { ref, watch } from 'vue';
import { MAX_SYMBOLS } from '../../../core/kinds/mission/mission.ts';
import { usePickedDocument } from '../../stores/picked.ts';
import DocumentPicker from '../../widgets/DocumentPicker.vue';
import type { MissionEditorState } from './editor-state.ts';

/** Copies a grammar's symbols, its placeholders too, so that a mission can be half drawn for that grammar to finish. */
const { editor } = defineProps<{ editor: MissionEditorState }>();
const id = ref('');

watch(usePickedDocument('grammar', id), (grammar) => {
  if (!grammar) return;
  const { symbols } = grammar.body;
  const own =
    editor.mission.symbols?.filter(({ name }) => !symbols.some((symbol) => symbol.name === name)) ?? [];
  editor.change('Add symbols', { symbols: [...own, ...symbols].slice(0, MAX_SYMBOLS) });
  id.value = '';
});
</script>

<template>
  <DocumentPicker
    v-model="id"
    aria-label="Add the symbols of a grammar"
    :kinds="['grammar']"
    none="Add the symbols of…"
  />
</template>

<script setup lang="ts">
import { ref, watch } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { withSymbolsAdded } from '../../../core/kinds/mission/alphabet.ts';
import { MAX_SYMBOLS } from '../../../core/kinds/mission/mission.ts';
import { useNotices } from '../../stores/notices.ts';
import { usePickedDocument } from '../../stores/picked.ts';
import DocumentPicker from '../../widgets/fields/DocumentPicker.vue';
import type { MissionEditorState } from './editor-state.ts';

/** Copies a grammar's symbols, its placeholders too, so that a mission can be half drawn for that grammar to finish. */
const { editor } = defineProps<{ editor: MissionEditorState }>();
const id = ref('');

watch(usePickedDocument('grammar', id), (grammar) => {
  if (!grammar) return;
  const own = editor.mission.symbols ?? [];
  const symbols = withSymbolsAdded(own, grammar.body.symbols);
  const added = symbols.length - own.length;
  const left = grammar.body.symbols.length - added;
  if (added > 0) editor.change('Add symbols', { symbols });
  const cause =
    symbols.length < MAX_SYMBOLS
      ? 'the mission has its own of that name'
      : 'the alphabet has them or is full';
  useNotices().say(`Added ${counted(added, 'symbol')}.${left > 0 ? ` Left out ${left}, as ${cause}.` : ''}`);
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

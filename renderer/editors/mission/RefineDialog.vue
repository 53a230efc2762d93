<script setup lang="ts">
import { computed, ref } from 'vue';
import { MAX_ROUNDS } from '../../../core/kinds/grammar/grammar.ts';
import { REFINING_GRAMMAR } from '../../../core/kinds/grammar/starters.ts';
import { refined } from '../../../core/kinds/mission/edits.ts';
import { symbolNamed } from '../../../core/kinds/mission/symbols.ts';
import { useSuggestions } from '../../host/use-suggestions.ts';
import { usePickedDocument } from '../../stores/picked.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import DocumentPicker from '../../widgets/fields/DocumentPicker.vue';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import SeedField from '../../widgets/fields/SeedField.vue';
import BeforeAfterDialog from './BeforeAfterDialog.vue';
import type { MissionEditorState } from './editor-state.ts';

const { editor } = defineProps<{ editor: MissionEditorState }>();
const emit = defineEmits<{ close: [] }>();

const { nodes, symbols = [], recipe } = editor.mission;
const grammars = useWorkspace().documents.filter(({ kind }) => kind === 'grammar');
const isUnfinished = nodes.some(({ symbol }) => !symbolNamed(symbols, symbol).terminal);
const own = grammars.find(({ id }) => recipe?.sources.some((source) => source.id === id));
const id = ref((own ?? (isUnfinished ? grammars.at(0) : undefined))?.id ?? '');
const picked = usePickedDocument('grammar', id);
const rounds = ref(isUnfinished ? 0 : 1);
const seed = ref(1);

const { job, shown, stale } = useSuggestions('grammar.run', () => {
  const grammar = id.value === '' ? REFINING_GRAMMAR.grammar() : picked.value?.body;
  return grammar ? { grammar, from: editor.mission, rounds: rounds.value, seed: seed.value } : null;
});
const after = computed(() => {
  const [derived] = stale.value ? [] : shown.value;
  return derived ? refined(editor.mission, derived.mission) : null;
});
</script>

<template>
  <BeforeAfterDialog
    title="Refine with a grammar"
    :before="editor.mission"
    :after="after"
    :failure="job.error"
    @close="emit('close')"
    @apply="editor.apply('Refine', $event)"
  >
    <p class="muted">
      The grammar rewrites every placeholder. Each round then goes over the mission once more, wherever a rule
      matches.
    </p>
    <div class="row settings">
      <label class="field"
        ><span>Grammar</span
        ><DocumentPicker v-model="id" :kinds="['grammar']" :none="`${REFINING_GRAMMAR.name} (built in)`"
      /></label>
      <label class="field"
        ><span>Rounds</span><NumberInput v-model="rounds" :min="0" :max="MAX_ROUNDS"
      /></label>
      <SeedField v-model="seed" />
    </div>
  </BeforeAfterDialog>
</template>

<style scoped>
.settings {
  gap: 24px;
}
select {
  max-width: 320px;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { OBJECTIVES, PAPER_OBJECTIVES } from '../../../core/kinds/mission/evolution/objectives.ts';
import { scoresOf } from '../../../core/kinds/mission/evolution/scorer.ts';
import { wantedOf } from '../../../core/kinds/mission/evolution/wishes.ts';
import { factsOf } from '../../../core/kinds/mission/facts.ts';
import FactList from '../../widgets/FactList.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import ScoreList from '../../widgets/ScoreList.vue';
import type { MissionEditorState } from './editor-state.ts';

const { editor } = defineProps<{ editor: MissionEditorState }>();
const pointed = defineModel<string | null>('pointed', { required: true });

const own = computed(() => scoresOf(editor.mission, editor.wishes));
const rows = computed(() => {
  const offered = editor.view.offer && scoresOf(editor.view.offer, editor.wishes);
  return [...new Set([...PAPER_OBJECTIVES, ...wantedOf(editor.wishes)])].map((id) => ({
    id,
    ...OBJECTIVES[id],
    value: (offered ?? own.value)[id],
    before: offered ? own.value[id] : undefined,
  }));
});
const facts = computed(() => {
  const { tasks, shortestPath, branching, fights, puzzles, rewards } = factsOf(
    editor.view.offer ?? editor.mission,
  );
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  return [
    ['Tasks', tasks],
    ['Shortest path', shortestPath > 0 ? counted(shortestPath, 'task') : 'none'],
    ['Doors per task', branching.toFixed(2)],
    ['Fights', percent(fights)],
    ['Puzzles', percent(puzzles)],
    ['Rewards', percent(rewards)],
  ] as const;
});
</script>

<template>
  <InspectorSection :title="editor.view.offer ? 'Scores · previewing a suggestion' : 'Scores'">
    <ScoreList v-model:pointed="pointed" :scores="rows" />
  </InspectorSection>
  <InspectorSection title="Facts"><FactList :facts="facts" /></InspectorSection>
</template>

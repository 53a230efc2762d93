<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import type { Method } from '../../../core/base/job.ts';
import { seedAfter } from '../../../core/base/random.ts';
import { counted } from '../../../core/base/words.ts';
import { LEAST_GAIN, purposesOf } from '../../../core/kinds/mission/evolution/jobs/suggest-job.ts';
import {
  OBJECTIVE_IDS,
  OBJECTIVES,
  type Objective,
} from '../../../core/kinds/mission/evolution/objectives.ts';
import type { Evolved } from '../../../core/kinds/mission/evolution/result.ts';
import { scoresOf } from '../../../core/kinds/mission/evolution/scorer.ts';
import MissionCards, { type MissionCard } from '../../canvas/graph/MissionCards.vue';
import MissionRange from '../../canvas/graph/MissionRange.vue';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import { useSuggestions } from '../../host/use-suggestions.ts';
import FrontPlot from '../../widgets/charts/FrontPlot.vue';
import LinePlot from '../../widgets/charts/LinePlot.vue';
import ResultsPanel from '../../widgets/results/ResultsPanel.vue';
import type { MissionEditorState } from './editor-state.ts';

/** Nothing is searched for while the designer is `drafting`. */
const props = defineProps<{ editor: MissionEditorState; method: Method; drafting: boolean }>();
const seed = defineModel<number>('seed', { required: true });
const { editor } = props;

const TABS = ['Suggestions', 'Trade-offs', 'Progress', 'Range'] as const;
type Tab = (typeof TABS)[number];
const MOST_CARDS = 40;
const HINTS: Record<Tab, string> = {
  Suggestions: 'Hover to preview, click to apply. K pins the selection',
  'Trade-offs':
    'Hover to preview, click to keep. ✕ is your mission, and larger dots meet your other wishes better',
  Progress: 'The scores of the best mission so far, while a new one evolves around your pins',
  Range: 'What many short searches make of your wishes',
};

const tab = ref<string>(TABS[0]);
const axes = ref<[Objective, Objective]>(['fights', 'dispersal']);
const request = computed(() => ({
  from: editor.mission,
  wishes: editor.wishes,
  seed: seed.value,
  method: props.method,
}));
const requestOn = (name: Tab): typeof request.value | null =>
  tab.value === name && !props.drafting ? request.value : null;
const suggestions = useSuggestions('mission.suggest', () => requestOn('Suggestions'));
const front = useSuggestions(
  'mission.front',
  () => requestOn('Trade-offs') && { ...request.value, axes: [axes.value[0], axes.value[1]] },
  () => tab.value === 'Trade-offs',
);
const evolution = useSuggestions(
  'mission.evolve',
  () => requestOn('Progress') && { ...request.value, afresh: true },
  () => tab.value === 'Progress',
);
const range = useSuggestions(
  'mission.range',
  () => requestOn('Range'),
  () => tab.value === 'Range',
);
const current = computed(() => [suggestions, front, evolution, range][TABS.indexOf(tab.value as Tab)]);

const samples = computed(() => range.shown.value.flat());
const opened = shallowRef<readonly Evolved[]>([]);
const described = ({ mission, facts }: Evolved): MissionCard => ({
  mission,
  title: counted(facts.tasks, 'task'),
  note: `Shortest path ${facts.shortestPath}`,
});
const cards = computed((): MissionCard[] => {
  if (tab.value === 'Trade-offs') return front.shown.value.flat().map(described);
  if (tab.value === 'Progress')
    return evolution.shown.value.map((result) => ({
      ...described(result),
      title: 'The result',
      note: counted(result.facts.tasks, 'task'),
    }));
  if (tab.value === 'Range') return opened.value.map(described);
  return suggestions.shown.value.map(({ mission, title, reason, gain, isNew, facts }) => {
    const good = gain !== null && gain >= LEAST_GAIN;
    return {
      mission,
      title,
      description: reason,
      good,
      note: good ? `▲ ${gain.toFixed(2)}${isNew ? ', new' : ''}` : `New, ${counted(facts.tasks, 'task')}`,
    };
  });
});

const pointed = ref<number | null>(null);
watch(pointed, (at) => editor.preview(at === null ? null : cards.value[at].mission));
watch([tab, () => current.value.stale.value], () => (pointed.value = null));
const apply = (at: number): void => editor.apply('Apply suggestion', cards.value[at].mission);
const hint = computed(() => cards.value[pointed.value ?? -1]?.description ?? HINTS[tab.value as Tab]);

const names = computed(() => axes.value.map((id) => OBJECTIVES[id].name));
const placeOf = (scores: Evolved['scores']): { x: number; y: number } => ({
  x: scores[axes.value[0]],
  y: scores[axes.value[1]],
});
const points = computed(() =>
  front.shown.value.flat().map(({ scores, others }) => ({
    ...placeOf(scores),
    merit: others,
    label: axes.value.map((id) => `${OBJECTIVES[id].name} ${scores[id].toFixed(2)}`).join(', '),
  })),
);
const progress = computed(() => {
  const { tried = [], lines = [] } = evolution.shown.value.at(0)?.progress ?? {};
  return {
    x: tried,
    lines: lines.map(({ objective, scores }) => ({ name: OBJECTIVES[objective].name, values: scores })),
  };
});

function evolve(): void {
  if (tab.value === 'Progress') seed.value = seedAfter(seed.value);
  tab.value = 'Progress';
}
useCommands(() => [
  standard('generate.run', evolve, {
    title: 'Evolve a mission to the wishes',
    button: { order: 30, label: 'Evolve' },
  }),
]);
</script>

<template>
  <ResultsPanel v-model:tab="tab" :tabs="TABS" :job="current.job" :hint="hint" @more="seed = seedAfter(seed)">
    <div v-if="tab === 'Trade-offs'" class="beside">
      <div class="stack axes">
        <label
          v-for="[at, name] in [
            [1, 'Up'],
            [0, 'Across'],
          ] as const"
          :key="name"
          class="axis"
        >
          <span class="muted">{{ name }}</span>
          <select v-model="axes[at]">
            <option v-for="id in OBJECTIVE_IDS" :key="id" :value="id" :disabled="id === axes[1 - at]">
              {{ OBJECTIVES[id].name }}
            </option>
          </select>
        </label>
      </div>
      <FrontPlot
        class="grow plot"
        :points="points"
        :own="placeOf(scoresOf(editor.mission, editor.wishes))"
        :x-name="names[0]"
        :y-name="names[1]"
        :stale="front.stale.value"
        @point="pointed = front.stale.value ? null : $event"
        @pick="apply"
      />
    </div>
    <MissionRange
      v-else-if="tab === 'Range'"
      :samples="samples.map(({ facts }) => facts)"
      @open="opened = $event.slice(0, MOST_CARDS).map((at) => samples[at])"
    >
      <MissionCards :cards="cards" :stale="range.stale.value" @point="pointed = $event" @pick="apply" />
    </MissionRange>
    <div v-else class="beside">
      <LinePlot
        v-if="tab === 'Progress'"
        class="grow progress"
        label="Progress of the search"
        x-name="Missions tried"
        v-bind="progress"
      />
      <div :class="tab === 'Progress' ? 'result' : 'grow'">
        <MissionCards
          :cards="cards"
          :stale="current.stale.value"
          :expected="
            current.job.state !== 'running' ? 0 : tab === 'Progress' ? 1 : purposesOf(editor.wishes).length
          "
          @point="pointed = $event"
          @pick="apply"
        />
      </div>
    </div>
  </ResultsPanel>
</template>

<style scoped>
.beside {
  display: flex;
  height: 100%;
}
.axes {
  padding: 0 10px 0 12px;
  overflow: hidden auto;
}
.axis {
  display: grid;
  gap: 2px;
}
.plot {
  padding: 0 12px 4px 0;
}
.progress {
  padding: 0 0 4px 12px;
}
.result {
  width: 150px;
}
</style>

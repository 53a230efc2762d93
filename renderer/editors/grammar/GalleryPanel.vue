<script setup lang="ts">
import { computed, ref } from 'vue';
import { seedAfter } from '../../../core/base/random.ts';
import { capitalised, counted } from '../../../core/base/words.ts';
import { GALLERY_SEEDS, wholeGallery, type Sample } from '../../../core/kinds/grammar/gallery-job.ts';
import type { Grammar } from '../../../core/kinds/grammar/grammar.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import MissionCards, { type MissionCard } from '../../canvas/graph/MissionCards.vue';
import MissionRange from '../../canvas/graph/MissionRange.vue';
import { useJob } from '../../host/use-job.ts';
import { useSuggestions } from '../../host/use-suggestions.ts';
import BarChart from '../../widgets/charts/BarChart.vue';
import ResultsPanel from '../../widgets/results/ResultsPanel.vue';

/** A mission to show over the canvas, with the tasks to mark in it. */
export interface MissionPreview {
  readonly mission: Mission;
  readonly caption: string;
  readonly faults?: readonly string[];
}

/** `blocked` says why the grammar cannot run. */
const props = defineProps<{ grammar: Grammar; from?: Mission; rounds: number; blocked: string | null }>();
const emit = defineEmits<{
  preview: [preview: MissionPreview | null];
  keep: [mission: Mission, seed: number];
  showRule: [position: number];
}>();
const seed = defineModel<number>('seed', { required: true });

const PICTURED = 40;
const tab = ref('Gallery');
const request = computed(() => ({
  grammar: props.grammar,
  from: props.from,
  rounds: props.rounds,
  pictured: PICTURED,
}));
const seeds = computed(() => Array.from({ length: GALLERY_SEEDS }, (_, at) => seedAfter(seed.value, at)));
const { job, shown, stale } = useSuggestions('grammar.gallery', () =>
  props.blocked ? null : { ...request.value, seeds: seeds.value },
);
const cell = useJob('grammar.gallery');
const gallery = computed(() => wholeGallery(shown.value));
const percent = (count: number, of: number): string =>
  `${Number(((100 * count) / (of || 1)).toPrecision(2))}%`;

type SampleCard = MissionCard & { seed: number };
const cardsOf = (samples: readonly Sample[]): SampleCard[] =>
  samples.flatMap(({ mission, seed, tasks, shortestPath }) =>
    mission
      ? [{ mission, seed, title: `Seed ${seed}`, note: `${counted(tasks, 'task')}, path ${shortestPath}` }]
      : [],
  );
const cards = computed(() =>
  cardsOf(tab.value === 'Gallery' ? gallery.value.samples : wholeGallery(cell.results).samples),
);
const point = (at: number | null): void =>
  emit(
    'preview',
    at === null
      ? null
      : { mission: cards.value[at].mission, caption: `${cards.value[at].title}. Click to keep it.` },
  );
const keep = (at: number): void => emit('keep', cards.value[at].mission, cards.value[at].seed);
const openCell = (positions: number[]): unknown =>
  cell.start({
    ...request.value,
    seeds: positions.slice(0, PICTURED).map((at) => gallery.value.samples[at].seed),
  });

const uses = computed(() => {
  const { samples, uses } = gallery.value;
  return uses.slice(0, props.grammar.rules.length).map(({ total, missions }, at) => ({
    name: props.grammar.rules[at].name,
    share: percent(missions, samples.length),
    each: (total / (samples.length || 1)).toFixed(2),
  }));
});

const causes = computed(() =>
  gallery.value.causes.map(({ title, seeds, rule, example, nodes }) => {
    const blamed = props.grammar.rules[rule ?? -1]?.name;
    const caption = `${percent(seeds, gallery.value.seeds)} of the seeds had attempts that ${title}.`;
    return {
      rule,
      blamed,
      title: capitalised(title),
      share: percent(seeds, gallery.value.seeds),
      preview: { mission: example, faults: nodes, caption },
    };
  }),
);

const hint = computed(() => {
  const { seeds, samples, retried } = gallery.value;
  if (seeds === 0 || props.blocked || job.error) return '';
  const lost =
    seeds > samples.length ? `, and ${percent(seeds - samples.length, seeds)} gave no mission` : '';
  return `${counted(seeds, 'seed')}: ${percent(retried, seeds)} had to be retried${lost}`;
});
</script>

<template>
  <ResultsPanel
    v-model:tab="tab"
    :tabs="['Gallery', 'Rule use', 'Spread', 'Retries']"
    :job="blocked ? undefined : job"
    :hint="hint"
    @more="seed = seedAfter(seed, GALLERY_SEEDS)"
  >
    <p v-if="blocked" class="muted note">{{ blocked }}</p>
    <MissionCards
      v-else-if="tab === 'Gallery'"
      :cards="cards"
      :stale="stale"
      :expected="job.state === 'running' ? 8 : 0"
      @point="point"
      @pick="keep"
    />
    <div v-else-if="tab === 'Rule use'" class="list uses">
      <button
        v-for="({ name, share, each }, at) in uses"
        :key="at"
        type="button"
        class="choice"
        :title="`Used in ${share} of the missions, ${each} times per mission`"
        @click="emit('showRule', at)"
      >
        <span class="grow ellipsis">{{ name }}</span>
        <span class="track"><span :style="{ width: share }" /></span>
        <span class="figure">{{ share }}</span><span class="figure muted">{{ each }} ×</span>
      </button>
    </div>
    <MissionRange v-else-if="tab === 'Spread'" :samples="gallery.samples" @open="openCell">
      <MissionCards :cards="cards" :stale="stale" @point="point" @pick="keep" />
      <template #unopened>
        <div class="charts">
          <BarChart name="Tasks" noun="mission" :values="gallery.samples.map(({ tasks }) => tasks)" />
          <BarChart
            name="Shortest path"
            noun="mission"
            :values="gallery.samples.map(({ shortestPath }) => shortestPath)"
          />
        </div>
      </template>
    </MissionRange>
    <div v-else class="list" @pointerleave="emit('preview', null)">
      <p class="muted note">
        {{
          causes.length > 0
            ? 'Attempts that were thrown away. Point at a cause for an example, and click for the rule.'
            : 'No attempt had to be thrown away.'
        }}
      </p>
      <button
        v-for="{ title, share, rule, blamed, preview } in causes"
        :key="title"
        type="button"
        class="choice"
        @pointerenter="emit('preview', preview)"
        @focus="emit('preview', preview)"
        @blur="emit('preview', null)"
        @click="rule !== undefined && emit('showRule', rule)"
      >
        <strong class="figure">{{ share }}</strong><span class="grow ellipsis">{{ title }}</span>
        <span v-if="blamed" class="muted ellipsis">Most likely “{{ blamed }}”</span>
      </button>
    </div>
  </ResultsPanel>
</template>

<style scoped>
.note {
  padding: 2px 21px;
}
.list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  height: 100%;
  padding: 0 12px 8px;
  overflow: auto;
}
.list > .note {
  padding: 2px 9px;
}
.uses {
  grid-template-columns: repeat(auto-fill, minmax(290px, 1fr));
}
.track {
  width: 26%;
  height: 6px;
  border-radius: 3px;
  background: var(--border);
}
.track > span {
  display: block;
  height: 100%;
  border-radius: inherit;
  background: var(--bar);
}
.figure {
  min-width: 38px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.charts {
  display: grid;
  grid: 100% / 1fr 1fr;
  gap: 20px;
  height: 100%;
  padding: 4px 16px 8px 24px;
}
</style>

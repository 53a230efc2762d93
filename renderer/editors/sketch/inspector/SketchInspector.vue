<script setup lang="ts">
import { computed, toRef } from 'vue';
import { codeOf, pointOf, type Grid } from '../../../../core/base/grid/grid.ts';
import { counted } from '../../../../core/base/words.ts';
import type { Report } from '../../../../core/kinds/sketch/report-job.ts';
import { LIKENESS_SCORE } from '../../../../core/kinds/sketch/steering.ts';
import type { Doubt } from '../../../../core/model/doubts.ts';
import { scoresOf, type Genre, type SpecialTile } from '../../../../core/model/genre.ts';
import { type Goal } from '../../../../core/model/goal-schema.ts';
import { goalsFor, isSteered } from '../../../../core/scoring/goals.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import FactList from '../../../widgets/FactList.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import ScoreList from '../../../widgets/ScoreList.vue';
import { STRUCTURES, type Overlay } from '../use-overlay.ts';
import type { LiveReport } from '../use-report.ts';
import SketchVerdict from './SketchVerdict.vue';

/** `before` holds the sketch's own report while a suggestion is previewed. The slot lies under the verdict. */
const props = defineProps<{
  genre: Genre;
  grid: Grid;
  live: LiveReport;
  overlay: Overlay;
  goals?: readonly Goal[];
  likenessGoal?: Goal;
  before?: Report;
  doubts?: readonly Doubt[];
  onPlace?: () => void;
}>();
const shown = toRef(props, 'overlay');

/** In a longer list, optional scores show only once they have a goal. */
const MOST_SCORES = 8;
/** A game's map can hold dozens of kinds of decoration, which are then counted together. */
const MOST_SCENERY_ROWS = 3;
const report = computed(() => props.live.report);

function goalWords({ aim, value }: Goal): string {
  return { raise: '', lower: ' · lower', hold: ` · near ${value.toFixed(2)}`, ignore: ' · ignored' }[aim];
}

const scores = computed(() => {
  const { genre } = props;
  const goals = goalsFor(genre, props.goals ?? []);
  return scoresOf(genre).flatMap((score, at) => {
    const idle = genre.measures[at >> 1].optional && !isSteered(goals[at]);
    if (idle && props.goals && goals.length > MOST_SCORES) return [];
    const name = score.name + (idle ? '' : goalWords(goals[at]));
    return [
      { ...score, name, value: report.value?.scores[score.id] ?? 0, before: props.before?.scores[score.id] },
    ];
  });
});

const likeness = computed(() => {
  const value = report.value?.likeness ?? null;
  if (value === null) return [];
  const name = LIKENESS_SCORE.name + (props.likenessGoal ? goalWords(props.likenessGoal) : '');
  return [{ ...LIKENESS_SCORE, name, value, before: props.before?.likeness ?? undefined }];
});

const counts = computed(() => {
  const { genre } = props;
  const countOf = ({ symbol }: SpecialTile): number | undefined => report.value?.counts[symbol];
  const present = genre.tiles.filter((tile) => tile.count[0] > 0 || countOf(tile));
  const scenery = present.filter((tile) => tile.role === 'scenery');
  const joined = scenery.length > MOST_SCENERY_ROWS ? scenery : [];
  const rows = present
    .filter((tile) => !joined.includes(tile))
    .map((tile) => [tile.plural, countOf(tile) ?? '…'] as const);
  return joined.length > 0
    ? [...rows, ['Scenery', joined.reduce((sum, tile) => sum + (countOf(tile) ?? 0), 0)] as const]
    : rows;
});

const nameAt = (index: number): string =>
  props.genre.tiles.find(({ symbol }) => codeOf(symbol) === props.grid.cells[index])?.name ?? 'Tile';
const placeOf = (index: number): string => Object.values(pointOf(props.grid, index)).join(',');

const structure = computed(() => {
  if (!report.value) return [];
  const { distances, chokePoints, deadEnds, unusedFloor } = report.value;
  const names = distances.map(({ from, to }) => `${nameAt(from)} to ${nameAt(to).toLowerCase()}`);
  const routes = distances.map(({ from, to, steps }, i) => ({
    id: 'routes' as const,
    name:
      names.indexOf(names[i]) === names.lastIndexOf(names[i])
        ? names[i]
        : `${nameAt(from)} ${placeOf(from)} to ${placeOf(to)}`,
    value: counted(steps, 'step'),
  }));
  const [least, most] = [Math.min, Math.max].map((end) => end(...distances.map(({ steps }) => steps)));
  return [
    ...(routes.length > 6
      ? [{ id: 'routes' as const, name: 'Routes', value: `${least} to ${most} steps` }]
      : routes),
    { id: 'chokes' as const, name: 'Choke points', value: chokePoints },
    { id: 'deadEnds' as const, name: 'Dead ends', value: deadEnds },
    { id: 'unused' as const, name: 'Unused floor', value: `${Math.round(100 * unusedFloor)}%` },
  ];
});
</script>

<template>
  <SketchVerdict
    :genre="genre"
    :grid="grid"
    :report="report"
    :is-stale="live.stale"
    :doubts="doubts"
    :on-place="onPlace"
  />
  <slot />
  <InspectorSection
    :title="`Scores${before ? ' · previewing a suggestion' : live.stale ? ' · updating' : ''}`"
  >
    <p v-if="scores.length + likeness.length === 0" class="muted">
      This map's genre has no scores. Add some to it, or choose another genre below.
    </p>
    <ScoreList
      v-else
      v-model:pointed="shown.pointed"
      :scores="[...scores, ...likeness]"
      :stale="live.stale"
      @activate="shown.floodFrom++"
    />
  </InspectorSection>
  <slot name="rules" />
  <InspectorSection title="Facts">
    <div>
      <FactList :facts="counts" />
      <button
        v-for="({ id, name, value }, i) in structure"
        :key="i"
        type="button"
        class="field fact"
        :title="STRUCTURES[id].hint"
        :aria-pressed="shown.chosen === `:${id}`"
        @pointerenter="shown.pointed = `:${id}`"
        @pointerleave="shown.pointed = null"
        @click="shown.chosen = shown.chosen === `:${id}` ? 'plain' : `:${id}`"
      >
        <span class="ellipsis">{{ name }}</span>
        <span>{{ value }}</span>
      </button>
    </div>
    <VerdictBox v-for="warning in report?.warnings" :key="warning" tone="warn">{{ warning }}</VerdictBox>
  </InspectorSection>
</template>

<style scoped>
.fact {
  width: calc(100% + 12px);
  min-height: 24px;
  margin: 0 -6px;
  padding: 0 6px;
  border-radius: var(--radius);
  white-space: nowrap;
}
.fact:first-of-type {
  margin-top: 3px;
}
.fact:hover,
.fact[aria-pressed='true'] {
  background: var(--hover);
}
</style>

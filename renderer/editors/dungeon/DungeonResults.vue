<script setup lang="ts">
import { computed, ref, watch, watchEffect } from 'vue';
import { fromRows, toRows, WALL } from '../../../core/base/grid/grid.ts';
import { grown } from '../../../core/base/grid/shapes.ts';
import { crop } from '../../../core/base/grid/transform.ts';
import { seedAfter } from '../../../core/base/random.ts';
import { counted } from '../../../core/base/words.ts';
import { isComposed, overviewSize, roomRect, tileRect } from '../../../core/kinds/dungeon/dungeon.ts';
import { ALTERNATIVES } from '../../../core/kinds/dungeon/jobs.ts';
import {
  overviewSketch,
  roleGrid,
  suggestedOverview,
} from '../../../core/kinds/dungeon/overview/overview.ts';
import { inspectSegment } from '../../../core/kinds/dungeon/segment/faults.ts';
import { stitched } from '../../../core/kinds/dungeon/stitch.ts';
import { STYLE_NAMES } from '../../../core/kinds/dungeon/style-names.ts';
import { genreNamed, tilesOf } from '../../../core/model/genre.ts';
import { evaluate, totalOf } from '../../../core/scoring/evaluate.ts';
import TilePicture from '../../canvas/tiles/TilePicture.vue';
import { useSuggestions } from '../../host/use-suggestions.ts';
import ResultCards, { type ResultCard } from '../../widgets/results/ResultCards.vue';
import ResultsPanel from '../../widgets/results/ResultsPanel.vue';
import { steady } from '../shared/steady.ts';
import { SEGMENT_LOOKS } from './state/use-controllers.ts';
import { injectDungeonView } from './state/use-dungeon-view.ts';

const TABS = { suggestions: 'Suggestions', evolved: 'New overviews', alternatives: 'Alternatives' };

const DUNGEON_LOOKS = tilesOf(genreNamed('dungeon'));

const view = injectDungeonView();
const tab = ref(TABS.suggestions);
const seed = ref(1);
const tabs = computed(() => [TABS.suggestions, TABS.evolved, ...(view.selected ? [TABS.alternatives] : [])]);
watch([() => view.selectedIndex, () => view.scores.subject], ([, subject]) => {
  if (subject === 'segment') tab.value = TABS.alternatives;
  else if (tab.value === TABS.alternatives) tab.value = TABS.suggestions;
});

const isIdle = computed(
  () => !view.overviewController.painting && !view.segmentController.painting && view.growth.waiting === 0,
);
const sketch = steady(() => overviewSketch(view.dungeon));
const evolving = steady(() => ({
  size: overviewSize(view.dungeon),
  segmentSize: view.dungeon.segmentSize,
  types: view.dungeon.types,
  method: view.dungeon.method,
  layout: view.dungeon.layout,
  dungeonSeed: view.dungeon.seed,
  seed: seed.value,
}));
const suggestions = useSuggestions('sketch.suggest', () =>
  tab.value === TABS.suggestions && isIdle.value
    ? { sketch: sketch.value, count: ALTERNATIVES, seed: seed.value }
    : null,
);
const evolved = useSuggestions(
  'dungeon.overviews',
  () => (tab.value === TABS.evolved ? evolving.value : null),
  () => tab.value === TABS.evolved,
);
const composed = computed(() => isComposed(view.dungeon));
const selection = computed(() =>
  tab.value === TABS.alternatives && isIdle.value && view.selected
    ? { dungeon: view.dungeon, index: view.selected.index, seed: seed.value }
    : null,
);
const alternatives = useSuggestions('dungeon.alternatives', () => (composed.value ? null : selection.value));
const rooms = useSuggestions('dungeon.rooms', () => (composed.value ? selection.value : null));
/** In tiles. A room may reach into the segments beside it, so its card shows a little of them. */
const ROOM_MARGIN = 3;
const roomTiles = computed(() =>
  grown(tileRect(view.dungeon, roomRect(view.dungeon, view.selected?.index ?? 0)), ROOM_MARGIN),
);
const looks = computed(() =>
  tab.value !== TABS.alternatives
    ? view.overviewController.options.looks()
    : composed.value
      ? DUNGEON_LOOKS
      : SEGMENT_LOOKS,
);
const active = computed(() =>
  tab.value === TABS.alternatives
    ? composed.value
      ? rooms
      : alternatives
    : tab.value === TABS.evolved
      ? evolved
      : suggestions,
);

function gainNote(value: number, before: number): Pick<ResultCard, 'note' | 'good'> {
  const gain = value - before;
  return { note: `${value.toFixed(2)}${gain >= 0.005 ? ` ▲ ${gain.toFixed(2)}` : ''}`, good: gain >= 0.005 };
}

function overviewTotal(overview: string[]): number {
  return totalOf(evaluate(genreNamed('overview'), roleGrid({ overview, types: view.dungeon.types })).scores);
}

const ownTotal = computed(() => overviewTotal(view.dungeon.overview));

const cards = computed((): (ResultCard & { rows: string[] })[] => {
  if (tab.value === TABS.suggestions)
    return suggestions.shown.value.map(({ rows, title, reason, raises, changed }) => ({
      rows: suggestions.stale.value ? rows : suggestedOverview(view.dungeon, rows),
      title,
      description: reason,
      good: raises !== null,
      note: raises ? `▲ ${raises.by.toFixed(2)}` : counted(changed, 'tile differs', 'tiles differ'),
    }));
  if (tab.value === TABS.evolved)
    return evolved.shown.value.map(({ rows }, k) => ({
      rows,
      title: `Overview ${k + 1}`,
      description:
        'A new overview with two each of exits, high challenges and high rewards. Its number is the sum of its six scores.',
      ...gainNote(overviewTotal(rows), ownTotal.value),
    }));
  if (composed.value)
    return rooms.shown.value.map(({ rows, name }) => ({
      rows: toRows(crop(fromRows(rows), roomTiles.value, WALL)),
      title: name,
      description: 'Another room for this place, with the same neighbours.',
      note: '',
    }));
  const own = view.selected ? inspectSegment(view.selected.slot, view.selected.grid.cells).fitness : 0;
  return alternatives.shown.value.map(({ rows, style, fitness }) => ({
    rows,
    title: STYLE_NAMES[style],
    description: 'Another segment with the same connections. Its number is how well it suits its type.',
    ...gainNote(fitness, own),
  }));
});
const grids = computed(() => cards.value.map(({ rows }) => fromRows(rows)));
const hoveredCard = computed(() =>
  active.value.previewed.value ? cards.value[active.value.hovered.value ?? -1] : undefined,
);
watchEffect(() => {
  view.suggested = tab.value === TABS.alternatives ? null : (hoveredCard.value?.rows ?? null);
  view.alternative = alternatives.previewed.value;
  view.alternativeRows = rooms.previewed.value?.rows ?? null;
});

function apply(position: number): void {
  const { growth, selected } = view;
  const { rows } = cards.value[position];
  active.value.hovered.value = null;
  if (tab.value !== TABS.alternatives) growth.change('Apply overview', { overview: rows });
  else if (selected && composed.value) growth.roll(selected.index, rooms.shown.value[position].rolls);
  else if (selected) {
    const { style } = alternatives.shown.value[position];
    const hold = view.dungeon.segments[selected.index].hold === 'free' ? 'free' : 'locked';
    growth.edit('Pick alternative', (before) =>
      stitched(before, [{ index: selected.index, grid: fromRows(rows), style, hold }]),
    );
  }
}
</script>

<template>
  <ResultsPanel
    v-model:tab="tab"
    :tabs="tabs"
    :job="active.job"
    :hint="hoveredCard?.description ?? 'Hover to preview, click to apply'"
    @more="seed = seedAfter(seed)"
  >
    <ResultCards
      v-slot="{ index }"
      v-model:hovered="active.hovered.value"
      :cards="cards"
      :stale="active.stale.value"
      :expected="active.job.state === 'running' ? ALTERNATIVES : 0"
      @apply="apply"
    >
      <TilePicture :grid="grids[index]" :looks="looks" />
    </ResultCards>
  </ResultsPanel>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { fromRows } from '../../../../core/base/grid/grid.ts';
import type { Report } from '../../../../core/kinds/sketch/report-job.ts';
import { genreOf } from '../../../../core/kinds/sketch/sketch.ts';
import { scoresOf, tilesOf } from '../../../../core/model/genre.ts';
import TileCanvas from '../../../canvas/tiles/TileCanvas.vue';
import { usePickedDocument } from '../../../stores/picked.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import type { SketchView } from '../sketch-view.ts';
import { useOverlaidReport } from '../use-overlay.ts';
import ScoreTable, { type TableRow } from './ScoreTable.vue';
import SketchResults from './SketchResults.vue';

const { view } = defineProps<{ view: SketchView }>();
const workspace = useWorkspace();

const others = computed(() =>
  workspace.documents.filter(({ kind, id }) => kind === 'sketch' && id !== view.session.id),
);
const source = others.value.find(({ id }) => view.session.body.recipe?.sources.some((one) => one.id === id));
const chosen = ref(source?.id);
const id = computed({
  get: () => (others.value.find((one) => one.id === chosen.value) ?? others.value.at(0))?.id ?? '',
  set: (value) => (chosen.value = value),
});
const entry = computed(() => others.value.find((one) => one.id === id.value));
const picked = usePickedDocument('sketch', id);
const other = computed(() => picked.value?.body);

const genre = computed(() => (other.value ? genreOf(other.value) : view.genre));
const grid = computed(() => fromRows(other.value?.rows ?? ['.']));
const looks = computed(() => tilesOf(genre.value));
const { live, layers } = useOverlaidReport(
  () => genre.value,
  () => grid.value,
  view.overlay,
);

function row(name: string, read: (report: Report) => number | null | undefined, digits = 2): TableRow {
  const own = view.own.report;
  const theirs = live.value.report;
  return { name, digits, values: [theirs && read(theirs), own && read(own)] };
}
const scores = computed(() =>
  scoresOf(view.genre)
    .filter((_, at) => !view.genre.measures[at >> 1].optional)
    .map(({ id: score, name }) =>
      row(name, ({ scores: all }) => (Object.hasOwn(all, score) ? all[score] : null)),
    ),
);
const facts = computed(() => [
  row('Route length', ({ routeLength }) => routeLength, 0),
  row('Choke points', ({ chokePoints }) => chokePoints, 0),
  row('Dead ends', ({ deadEnds }) => deadEnds, 0),
  row('Unused floor, %', ({ unusedFloor }) => 100 * unusedFloor, 0),
]);
const names = computed((): [string, string] => [entry.value?.name ?? '', 'This map']);
</script>

<template>
  <SketchResults
    :view="view"
    :hint="
      other && genre.name !== view.genre.name
        ? 'The genres differ, so scores may mean different things.'
        : undefined
    "
  >
    <template v-if="others.length > 0" #actions>
      <select v-model="id" aria-label="Compare with" class="picker">
        <option v-for="one in others" :key="one.id" :value="one.id">{{ one.name }}</option>
      </select>
    </template>
    <div v-if="other" class="tables" tabindex="0">
      <ScoreTable :names="names" :rows="scores" />
      <ScoreTable :names="names" :rows="facts" />
    </div>
    <p v-else-if="others.length === 0" class="muted tables">
      There is no other sketch in this project. Duplicate this one to try a variant.
    </p>
  </SketchResults>
  <Teleport defer to="#beside-sketch">
    <div v-if="other">
      <TileCanvas
        label="Compared map"
        hint="Only for comparison. Open it from the list to paint on it"
        :grid="grid"
        :looks="looks"
        :underlay="layers.under"
        :overlay="layers.over"
        :icon-colours="layers.iconColours"
        :insets="{ top: 60, right: 40, bottom: 20, left: 40 }"
      />
      <p class="floating name">
        <span class="ellipsis">{{ entry?.name }}</span>
      </p>
    </div>
  </Teleport>
</template>

<style scoped>
.picker {
  max-width: 200px;
}
.tables {
  display: flex;
  align-items: flex-start;
  gap: 32px;
  height: 100%;
  padding: 0 17px 6px;
  overflow: auto;
}
.name {
  position: absolute;
  top: 10px;
  left: 12px;
  max-width: 80%;
  padding: 9px 12px;
}
</style>

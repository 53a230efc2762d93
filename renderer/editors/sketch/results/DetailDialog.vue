<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { fromRows, MAX_SIDE, type Size } from '../../../../core/base/grid/grid.ts';
import { sourceOf } from '../../../../core/documents/documents.ts';
import { type Detailed } from '../../../../core/kinds/sketch/detail/job.ts';
import { derivedFrom } from '../../../../core/kinds/sketch/editing/redraw.ts';
import type { Style } from '../../../../core/model/genre-schema.ts';
import { scoresOf } from '../../../../core/model/genre.ts';
import { describeBreaks } from '../../../../core/scoring/rules/words.ts';
import TilePicture from '../../../canvas/tiles/TilePicture.vue';
import { useJob } from '../../../host/use-job.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../../widgets/dialogs/AppDialog.vue';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';
import SeedField from '../../../widgets/fields/SeedField.vue';
import SizeFields from '../../../widgets/fields/SizeFields.vue';
import type { SketchView } from '../sketch-view.ts';
import { STYLE_OPTIONS } from '../style-options.ts';
import ScoreTable, { type TableRow } from './ScoreTable.vue';

const { view } = defineProps<{ view: SketchView }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const notices = useNotices();

const style = ref<Style>(view.genre.style);
const sizeAt = (times: number): Size => ({
  width: times * view.tiles.width,
  height: times * view.tiles.height,
});
const longest = Math.max(view.tiles.width, view.tiles.height);
const size = ref(sizeAt(Math.min(longest > 40 ? 3 : 5, Math.floor(MAX_SIDE / longest))));
const scale = computed({
  get: () =>
    size.value.height * view.tiles.width === size.value.width * view.tiles.height
      ? size.value.width / view.tiles.width
      : 0,
  set: (times) => (size.value = sizeAt(times)),
});
const SCALES = [3, 5, 7, 9]
  .filter((times) => times * longest <= MAX_SIDE)
  .map((value) => ({ value, label: `× ${value}` }));
const seed = ref(1);
const job = useJob('sketch.detail', { stopsOnEscape: false });
const result = shallowRef<Detailed | null>(null);
watch(
  () => ({
    sketch: view.session.body,
    style: style.value,
    size: { ...size.value },
    drawn: true,
    seed: seed.value,
  }),
  (request) => job.start(request, (found) => (result.value = found)),
  { immediate: true },
);

const grid = computed(() => (result.value && !job.error ? fromRows(result.value.rows) : null));
const rows = computed(() =>
  scoresOf(view.genre).map(({ id, name }): TableRow => ({
    name,
    values: [view.own.report?.scores[id], grid.value && result.value?.scores[id]],
  })),
);

async function create(): Promise<void> {
  const { session } = view;
  if (job.state !== 'done' || !result.value) return;
  const recipe = {
    generator: 'Add detail',
    seed: seed.value,
    settings: { style: style.value, size: { ...size.value } },
    sources: [sourceOf(session)],
  };
  const body = { ...derivedFrom(session.body, result.value.rows), recipe };
  emit('close');
  await workspace.addAndOpen(`${session.name}, detailed`, body).catch(notices.fail);
}
</script>

<template>
  <AppDialog title="Add detail" :width="860" @close="emit('close')" @submit="create">
    <div class="columns">
      <div class="picture" :aria-busy="job.state === 'running'">
        <TilePicture v-if="grid" :grid="grid" :looks="view.looks" :pixels="500" />
      </div>
      <div class="stack">
        <p v-if="view.genre.jump > 0" class="muted">
          A side view keeps its size, since a jump does not scale. Bare ground gets knolls, blocks and guards,
          and long jumps get coins.
        </p>
        <template v-else>
          <ChoiceBar v-model="style" label="Style" :options="STYLE_OPTIONS" />
          <p class="muted">{{ STYLE_OPTIONS.find(({ value }) => value === style)?.hint }}</p>
          <SizeFields v-model="size" />
          <ChoiceBar v-model="scale" label="Times the size of the sketch" :options="SCALES" />
        </template>
        <SeedField v-model="seed" />
        <VerdictBox v-if="job.error" tone="bad">{{ job.error }}</VerdictBox>
        <VerdictBox v-else-if="result && !result.playable" tone="warn"
          >The sketch is not playable, so neither is this map.</VerdictBox
        >
        <VerdictBox v-else-if="result?.breaks.length" tone="warn"
          >This is the nearest map. {{ describeBreaks(result.breaks) }}</VerdictBox
        >
        <ScoreTable :names="['Sketch', 'Detailed']" :rows="rows" />
        <p class="muted">
          Every {{ view.genre.jump > 0 ? 'jump' : 'route' }} stays and no wall opens. The result is a new map
          that you can paint on.
        </p>
      </div>
    </div>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="job.state !== 'done'">Create the map</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 340px;
  gap: 20px;
}
.picture {
  position: relative;
  min-height: 440px;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  object-fit: contain;
}
</style>

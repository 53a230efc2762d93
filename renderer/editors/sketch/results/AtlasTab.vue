<script setup lang="ts">
import { computed, onScopeDispose, ref, shallowReactive, watch } from 'vue';
import { fromRows } from '../../../../core/base/grid/grid.ts';
import { counted } from '../../../../core/base/words.ts';
import type { AtlasCell } from '../../../../core/kinds/sketch/atlas/job.ts';
import { traitsOf } from '../../../../core/kinds/sketch/atlas/traits.ts';
import type { Sketch } from '../../../../core/kinds/sketch/sketch.ts';
import { describeBreaks } from '../../../../core/scoring/rules/words.ts';
import TilePicture from '../../../canvas/tiles/TilePicture.vue';
import { useJob } from '../../../host/use-job.ts';
import ResultCards from '../../../widgets/results/ResultCards.vue';
import { usePreview, type SketchView } from '../sketch-view.ts';
import AtlasGrid from './AtlasGrid.vue';
import MissingNote from './MissingNote.vue';
import SketchResults from './SketchResults.vue';

const { view } = defineProps<{ view: SketchView }>();
const PAUSE_MS = 300;
const BEST = 12;

const traits = computed(() => traitsOf(view.genre, view.tiles, view.standards.manner));
const ids = ref<[string, string]>([traits.value[0].id, traits.value[1].id]);
const axes = computed(() =>
  ids.value.map((id, axis) => traits.value.find((trait) => trait.id === id) ?? traits.value[axis]),
);
// A trait can go, as likeness does with the last example.
watch(traits, (all) => {
  if (!ids.value.every((id) => all.some((trait) => trait.id === id))) ids.value = [all[0].id, all[1].id];
});

const job = useJob('sketch.atlas');
const cells = shallowReactive(new Map<number, AtlasCell>());
const hovered = ref<number | null>(null);
/** Applying a cell leaves the atlas as it is, so that the designer can try one after another. */
let picking = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function restart(sketch: Sketch): void {
  clearTimeout(timer);
  job.stop();
  cells.clear();
  const [across, up] = axes.value;
  const input = {
    sketch,
    ...view.design,
    traits: [across.id, up.id] as [string, string],
    within: view.within,
    seed: view.seed,
  };
  if (view.controller.painting || view.missing.length > 0) return;
  timer = setTimeout(
    () => void job.start(input, (found) => found.forEach((one) => cells.set(one.cell, one))),
    PAUSE_MS,
  );
}
watch(
  () => [view.session.body, view.design, view.within, view.seed, view.controller.painting, ...ids.value],
  () => picking || restart(view.session.body),
  { immediate: true, flush: 'sync' },
);
onScopeDispose(() => clearTimeout(timer));

function apply(cell: number): void {
  const found = cells.get(cell);
  picking = true;
  if (found) void view.pick('Apply atlas map', 'Atlas', found);
  picking = false;
  hovered.value = null;
}

const previewed = computed(() => (hovered.value === null ? null : cells.get(hovered.value)));
usePreview(view, previewed);

const describe = ({ traits: values, breaks }: AtlasCell): string =>
  axes.value.map((trait, axis) => `${trait.name} ${trait.label(values[axis])}`).join(', ') +
  (breaks.length > 0 ? `. ${describeBreaks(breaks)}` : '');
const best = computed(() => [...cells.values()].sort((a, b) => b.merit - a.merit).slice(0, BEST));
const cards = computed(() =>
  best.value.map((cell) => ({
    title: axes.value.map((trait, axis) => trait.label(cell.traits[axis])).join(' · '),
    note:
      cell.breaks.length > 0
        ? `Breaks ${counted(cell.breaks.length, 'rule')}`
        : `${Math.round(100 * cell.merit)}% of goals`,
    description: describe(cell),
  })),
);
const hint = computed(() => {
  if (previewed.value) return describe(previewed.value);
  const isNearest = cells.size > 0 && [...cells.values()].every(({ breaks }) => breaks.length > 0);
  return isNearest
    ? `No map keeps every rule. ${describeBreaks(best.value[0].breaks)}`
    : 'The best of the atlas. Hover to preview, click to apply';
});
</script>

<template>
  <SketchResults :view="view" :job="job" :hint="hint" @more="view.nextSeed()">
    <MissingNote v-if="view.missing.length > 0" :view="view" />
    <ResultCards
      v-else
      v-slot="{ index }"
      :cards="cards"
      :hovered="best.findIndex(({ cell }) => cell === hovered)"
      @update:hovered="hovered = $event === null ? null : best[$event].cell"
      @apply="apply(best[$event].cell)"
    >
      <TilePicture :grid="fromRows(best[index].rows)" :looks="view.looks" />
    </ResultCards>
  </SketchResults>
  <Teleport defer to="#beside-sketch">
    <section class="stack atlas" aria-label="Atlas">
      <div class="row">
        <label v-for="(name, axis) in ['Across', 'Up']" :key="name" class="row grow">
          <span class="muted">{{ name }}</span>
          <select v-model="ids[axis]" class="grow">
            <option
              v-for="trait in traits"
              :key="trait.id"
              :value="trait.id"
              :disabled="trait.id === ids[1 - axis]"
            >
              {{ trait.name }}
            </option>
          </select>
        </label>
      </div>
      <AtlasGrid
        v-model:hovered="hovered"
        :cells="cells"
        :axes="axes"
        :looks="view.looks"
        :describe="describe"
        @apply="apply"
      />
    </section>
  </Teleport>
</template>

<style scoped>
.atlas {
  position: absolute;
  inset: 0;
  padding: 12px;
  background: var(--panel);
}
:global(#beside-sketch:has(> .atlas)) {
  flex-grow: 1.2;
}
</style>

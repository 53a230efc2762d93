<script setup lang="ts">
import { Sparkles } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { fromRows, type Size } from '../../../../core/base/grid/grid.ts';
import { counted } from '../../../../core/base/words.ts';
import type { Generated } from '../../../../core/kinds/sketch/generate/job.ts';
import { usualCounts, withTemplateFrom } from '../../../../core/kinds/sketch/generate/usual-counts.ts';
import { keepsLocks } from '../../../../core/kinds/sketch/hand-work.ts';
import { MAX_COUNT } from '../../../../core/model/genre-schema.ts';
import { describeBreaks } from '../../../../core/scoring/rules/words.ts';
import TilePicture from '../../../canvas/tiles/TilePicture.vue';
import { useCommands } from '../../../commands/commands.ts';
import { standard } from '../../../commands/standard.ts';
import { useJob } from '../../../host/use-job.ts';
import LinePlot from '../../../widgets/charts/LinePlot.vue';
import RangeField from '../../../widgets/fields/RangeField.vue';
import SizeFields from '../../../widgets/fields/SizeFields.vue';
import ResultCards from '../../../widgets/results/ResultCards.vue';
import { withFigures } from '../../shared/difficulty/cards.ts';
import { usePreview, type SketchView } from '../sketch-view.ts';
import { generationOf } from './generation.ts';
import SketchResults from './SketchResults.vue';

const { view } = defineProps<{ view: SketchView }>();
const MAPS = 6;

const generation = generationOf(view);
const { typedSize, typed, latest, points } = generation;
const sketchSize = computed(() => ({ width: view.tiles.width, height: view.tiles.height }));
const isSketchSize = ({ width, height }: Size): boolean =>
  width === view.tiles.width && height === view.tiles.height;
const size = computed({
  get: () =>
    typedSize.value && isSketchSize(typedSize.value.sketchSize) ? typedSize.value.size : sketchSize.value,
  set: (wanted) => (typedSize.value = { size: wanted, sketchSize: sketchSize.value }),
});
const counts = computed(() =>
  [
    ...usualCounts(
      withTemplateFrom(view.genre, view.session.body.rows),
      size.value,
      view.design.examples,
      view.design.drawn,
      view.steering.symmetry,
    ).values(),
  ].map((usual, at) => {
    const tile = view.genre.tiles[at];
    return { tile, symbol: tile.symbol, count: typed.get(tile.symbol) ?? usual };
  }),
);

const job = useJob('sketch.generate');
const maps = computed(() => latest.value.filter((map) => map !== undefined));
const hovered = ref<number | null>(null);

function take(map: Generated): void {
  if (latest.value[map.position]?.final) return;
  latest.value = latest.value.with(map.position, map);
  const spent = maps.value.reduce((sum, { evaluations }) => sum + evaluations, 0);
  const [before, best] = points.value.at(-1) ?? [0, 0];
  if (spent > before) points.value = [...points.value, [spent, Math.max(best, map.merit)]];
}

function forget(): void {
  job.stop();
  latest.value = Array.from({ length: MAPS }, () => undefined);
  points.value = [];
  hovered.value = null;
}
watch(
  () => [view.genre, view.tiles],
  () => (view.genre === generation.used?.genre && generation.used.sizes.some(isSketchSize)) || forget(),
  { immediate: true },
);

async function generate(): Promise<void> {
  if (generation.used?.seed === view.seed) view.nextSeed();
  generation.used = {
    seed: view.seed,
    genre: view.genre,
    rules: view.standards.rules,
    playGoals: view.session.body.playGoals,
    sizes: [sketchSize.value, size.value],
  };
  forget();
  // The others get their usual counts too, but a difficulty that is held may then change those.
  const wanted = counts.value
    .filter(({ symbol }) => typed.has(symbol))
    .map(({ symbol, count }) => ({ symbol, count }));
  const { seed, method } = view;
  const results = await job.start(
    {
      sketch: view.session.body,
      ...view.design,
      size: { ...size.value },
      counts: wanted,
      maps: MAPS,
      watched: true,
      seed,
      method,
    },
    take,
  );
  if (results) latest.value = latest.value.map((map) => (map?.final ? map : undefined));
}
useCommands(() => [standard('generate.run', generate)]);

usePreview(
  view,
  computed(() => (hovered.value === null ? null : maps.value[hovered.value])),
);

/** A card that was made before a lock or a change of the rules may no longer suit the sketch. */
function objectionTo({ rows, breaks }: Generated): string | null {
  if (!keepsLocks(view.session.body, rows)) return 'Ignores your locks';
  if (view.standards.rules !== generation.used?.rules && Object.keys(view.standards.rules).length > 0)
    return 'Made for other rules';
  return breaks.length > 0 ? `Breaks ${counted(breaks.length, 'rule')}` : null;
}
const cards = computed(() =>
  maps.value.map((map) => {
    const objection = objectionTo(map);
    const card = {
      title: map.final ? `Map ${map.position + 1}` : 'Best so far',
      note: objection ?? `${Math.round(100 * map.merit)}% of goals`,
      good: !objection && maps.value.every(({ merit }) => merit <= map.merit),
    };
    return withFigures(card, map, generation.used?.playGoals, objection !== null);
  }),
);
const hint = computed(() => {
  const { breaks, advice } = maps.value.at(hovered.value ?? 0) ?? {};
  return breaks?.length
    ? `No map keeps every rule. ${describeBreaks(breaks)}`
    : breaks && ((hovered.value !== null && advice) || 'Hover to preview, click to apply');
});
</script>

<template>
  <SketchResults :view="view" :job="job" :hint="hint">
    <p v-if="maps.length === 0 && job.state !== 'running'" class="muted empty">
      Choose a size and the tile counts, then Generate. Your sketch changes only if you click a result.
    </p>
    <ResultCards
      v-else
      v-slot="{ index }"
      v-model:hovered="hovered"
      :cards="cards"
      :expected="job.state === 'running' ? MAPS : 0"
      @apply="view.pick('Apply generated map', 'Generate', maps[$event], generation.used?.seed)"
    >
      <TilePicture :grid="fromRows(maps[index].rows)" :looks="view.looks" />
    </ResultCards>
  </SketchResults>
  <Teleport defer to="#beside-sketch">
    <form class="stack form" aria-label="Generate from nothing" @submit.prevent="generate">
      <div class="row">
        <h2 class="heading grow">From nothing</h2>
        <button class="button primary"><Sparkles /> Generate</button>
      </div>
      <SizeFields v-model="size" />
      <p v-if="view.session.body.locks.length > 0 && !isSketchSize(size)" class="muted">
        Locked tiles stay only at the sketch's own size, {{ sketchSize.width }} × {{ sketchSize.height }}.
      </p>
      <RangeField
        v-for="{ tile, symbol, count } in counts"
        :key="symbol"
        :label="tile.plural"
        :max="MAX_COUNT"
        :model-value="count"
        @update:model-value="typed.set(symbol, $event)"
      />
      <p v-if="view.session.body.playGoals" class="muted">
        For the difficulty, the numbers of enemies and potions may change, unless you have typed them.
      </p>
      <template v-if="points.length > 0">
        <h2 class="heading">Share of the goals met</h2>
        <div class="progress">
          <LinePlot
            label="Goals met by the best map so far"
            x-name="Maps tried"
            :x="points.map(([spent]) => spent)"
            :lines="[{ name: 'Best', values: points.map(([, best]) => best) }]"
          />
        </div>
      </template>
    </form>
  </Teleport>
</template>

<style scoped>
.empty {
  padding: 12px 21px;
}
.form {
  height: 100%;
  padding: 16px;
  overflow: auto;
  background: var(--panel);
}
:global(#beside-sketch:has(> form)) {
  flex: 0 0 min(310px, 50%);
}
.form :deep(.number) {
  width: 62px;
}
.progress {
  flex: none;
  height: clamp(110px, 100vh - 610px, 220px);
}
.progress :deep(ul) {
  display: none;
}
</style>

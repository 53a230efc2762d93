<script setup lang="ts">
import { computed, toRef } from 'vue';
import { fromRows } from '../../../../core/base/grid/grid.ts';
import { counted } from '../../../../core/base/words.ts';
import { describeBreaks } from '../../../../core/scoring/rules/words.ts';
import TilePicture from '../../../canvas/tiles/TilePicture.vue';
import { useSuggestions } from '../../../host/use-suggestions.ts';
import ResultCards from '../../../widgets/results/ResultCards.vue';
import { withFigures } from '../../shared/difficulty/cards.ts';
import { usePreview, type SketchView } from '../sketch-view.ts';
import MissingNote from './MissingNote.vue';
import SketchResults from './SketchResults.vue';

const props = defineProps<{ view: SketchView }>();
const { view } = props;
const SUGGESTIONS = 12;
/** On a larger map a search would take the cores from the scores for seconds, so it waits to be asked. */
const AUTOMATIC_AREA = 256 * 256;

const shared = toRef(props, 'view');
const waiting = computed(
  () => view.tiles.cells.length > AUTOMATIC_AREA && view.askedFor !== view.session.body,
);
const { job, shown, stale, hovered, previewed } = useSuggestions('sketch.suggest', () =>
  view.controller.painting || waiting.value || view.missing.length > 0
    ? null
    : {
        sketch: view.session.body,
        ...view.design,
        count: SUGGESTIONS,
        within: view.within,
        seed: view.seed,
        method: view.method,
      },
);
usePreview(view, previewed);

const grids = computed(() => shown.value.map(({ rows }) => fromRows(rows)));
const cards = computed(() =>
  shown.value.map(({ title, reason, raises, changed, breaks, ...figures }) =>
    withFigures(
      {
        title,
        description: reason,
        good: raises !== null && breaks.length === 0,
        note:
          breaks.length > 0
            ? `Breaks ${counted(breaks.length, 'rule')}`
            : raises
              ? `${raises.by > 0 ? '▲' : '▼'} ${Math.abs(raises.by).toFixed(2)}`
              : counted(changed, 'tile differs', 'tiles differ'),
      },
      figures,
      view.session.body.playGoals,
      breaks.length > 0,
    ),
  ),
);
const hint = computed(() => {
  if (view.missing.length > 0) return undefined;
  if (waiting.value) return 'This map is large. Press More to search it.';
  const breaks = shown.value.at(0)?.breaks ?? [];
  return (
    previewed.value?.advice ??
    // The canvas shows the edits, so the sentence that lists them is left to the card's tooltip.
    previewed.value?.reason.replace(/ It (moves|adds|removes) [^.]*\./, '') ??
    (breaks.length > 0 && !stale.value ? `No map keeps every rule. ${describeBreaks(breaks)}` : undefined) ??
    `${view.within ? 'Within the selection only. ' : ''}Hover to preview, click to apply`
  );
});

function more(): void {
  if (!waiting.value) view.nextSeed();
  shared.value.askedFor = view.session.body;
}
</script>

<template>
  <SketchResults :view="view" :job="job" :hint="hint" @more="more">
    <MissingNote v-if="view.missing.length > 0" :view="view" />
    <ResultCards
      v-else
      v-slot="{ index }"
      v-model:hovered="hovered"
      :cards="cards"
      :stale="stale"
      :aspect="Math.min(2, Math.max(1, view.tiles.width / view.tiles.height))"
      :expected="job.state === 'running' ? SUGGESTIONS : 0"
      @apply="view.pick('Apply suggestion', 'Suggestion', shown[$event])"
    >
      <TilePicture :grid="grids[index]" :looks="view.looks" />
    </ResultCards>
  </SketchResults>
</template>

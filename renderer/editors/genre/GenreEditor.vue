<script setup lang="ts">
import { Scaling } from '@lucide/vue';
import { computed, ref } from 'vue';
import { filledGrid, fromRows, toRows, type Point, type Size } from '../../../core/base/grid/grid.ts';
import { sourceOf } from '../../../core/documents/documents.ts';
import { genreWarnings } from '../../../core/kinds/genre/edits.ts';
import { genreFromDocument, type GenreDocument } from '../../../core/kinds/genre/kind.ts';
import { resized } from '../../../core/kinds/sketch/editing/redraw.ts';
import { sketchOf, UNLOCKED } from '../../../core/kinds/sketch/sketch.ts';
import { MAX_TEMPLATE_SIDE } from '../../../core/model/genre-schema.ts';
import { tilesOf } from '../../../core/model/genre.ts';
import PaintCanvas from '../../canvas/painting/PaintCanvas.vue';
import { TileController } from '../../canvas/painting/tile-controller.ts';
import { lock, PAINTING_TOOLS } from '../../canvas/painting/tools.ts';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useNotices } from '../../stores/notices.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import ResizeDialog from '../../widgets/dialogs/ResizeDialog.vue';
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';
import SidePanes from '../../widgets/SidePanes.vue';
import EditorLayout from '../shared/EditorLayout.vue';
import SketchInspector from '../sketch/inspector/SketchInspector.vue';
import { useOverlaidReport, useOverlay } from '../sketch/use-overlay.ts';
import MovementForm from './MovementForm.vue';
import PresetsForm from './PresetsForm.vue';
import RulesForm from './RulesForm.vue';
import ScoresForm from './ScoresForm.vue';
import TilesForm from './TilesForm.vue';

const { session } = defineProps<{ session: DocumentSession<GenreDocument> }>();
const workspace = useWorkspace();
const notices = useNotices();

const FORMS = [
  { value: 0, label: 'Tiles', form: TilesForm },
  { value: 1, label: 'Scores', form: ScoresForm },
  { value: 2, label: 'Movement', form: MovementForm },
  { value: 3, label: 'Rules', form: RulesForm },
  { value: 4, label: 'Presets', form: PresetsForm },
];
const tab = ref(0);

const genre = computed(() => genreFromDocument(session.body, session.name));
const looks = computed(() => tilesOf(genre.value));
const board = computed(() => {
  const tiles = fromRows(session.body.template);
  return { tiles, locks: filledGrid(tiles, UNLOCKED) };
});
const controller = new TileController({
  board: () => board.value,
  looks: () => looks.value,
  tools: PAINTING_TOOLS.filter((tool) => tool !== lock),
  commit: (label, { tiles }) => session.replace(label, { ...session.body, template: toRows(tiles) }),
});
const standards = computed(() => ({ rules: genre.value.rules ?? {} }));
const overlay = useOverlay(() => genre.value);
const { live, layers } = useOverlaidReport(
  () => genre.value,
  () => controller.board.tiles,
  overlay,
  () => standards.value,
);

const resizing = ref(false);
function resize({ width, height }: Size, anchor: Point): void {
  if (Math.max(width, height) > MAX_TEMPLATE_SIDE)
    return notices.warn(
      `An example map is at most ${MAX_TEMPLATE_SIDE} × ${MAX_TEMPLATE_SIDE}. Sketches made from it can be larger.`,
    );
  const { rows } = resized(sketchOf(genre.value, session.body.template), { width, height }, anchor);
  session.replace('Resize', { ...session.body, template: rows });
}

function newSketch(): Promise<void> {
  const sketch = { ...sketchOf(genre.value, session.body.template), genreSource: sourceOf(session) };
  return workspace.addAndOpen(`${session.name} sketch`, sketch);
}

useCommands(() => [
  standard('edit.resize', () => (resizing.value = true)),
  {
    id: 'genre.sketch',
    title: 'New sketch in this genre',
    menu: 'File',
    button: { order: 50, label: 'Sketch in it' },
    run: newSketch,
  },
]);
</script>

<template>
  <EditorLayout>
    <SidePanes>
      <section class="stack forms" aria-label="Genre">
        <ChoiceBar v-model="tab" label="Part of the genre" :options="FORMS" />
        <VerdictBox v-for="warning in genreWarnings(genre)" :key="warning" tone="warn">{{
          warning
        }}</VerdictBox>
        <component :is="FORMS[tab].form" :session="session" />
      </section>
      <div class="pane">
        <PaintCanvas
          label="Example map"
          :controller="controller"
          :underlay="layers.under"
          :overlay="layers.over"
          :icon-colours="layers.iconColours"
          :insets="{ top: 90, right: 16, bottom: 40, left: 60 }"
        >
          <template #tools><IconButton :icon="Scaling" label="Resize…" @click="resizing = true" /></template>
        </PaintCanvas>
        <p class="muted caption">Try your tiles here. New sketches start from this map.</p>
      </div>
    </SidePanes>
    <ResizeDialog v-if="resizing" :size="board.tiles" @close="resizing = false" @resize="resize" />

    <template #inspector>
      <SketchInspector :genre="genre" :grid="controller.board.tiles" :live="live" :overlay="overlay" />
    </template>
  </EditorLayout>
</template>

<style scoped>
.forms {
  flex: 0 0 350px;
  padding: 12px 16px;
  overflow: auto;
  border-right: 1px solid var(--border);
  background: var(--panel);
}
.forms > * {
  flex: none;
}
.caption {
  position: absolute;
  inset: auto 12px 10px;
  text-align: center;
  pointer-events: none;
}
</style>

<script setup lang="ts">
import { Scaling } from '@lucide/vue';
import { computed, defineAsyncComponent, ref } from 'vue';
import { fromRows } from '../../../core/base/grid/grid.ts';
import { resized } from '../../../core/kinds/sketch/editing/redraw.ts';
import { type Sketch } from '../../../core/kinds/sketch/sketch.ts';
import { likenessGoalOf } from '../../../core/kinds/sketch/steering.ts';
import { useArt } from '../../canvas/art/use-art.ts';
import PaintCanvas from '../../canvas/painting/PaintCanvas.vue';
import { provideArt } from '../../canvas/tiles/map-look.ts';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { replaceOrAsk } from '../../stores/replace-or-ask.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import ResizeDialog from '../../widgets/dialogs/ResizeDialog.vue';
import SidePanes from '../../widgets/SidePanes.vue';
import DifficultySection from '../shared/difficulty/DifficultySection.vue';
import EditorLayout from '../shared/EditorLayout.vue';
import GenreSection from './genres/GenreSection.vue';
import EntitySection from './inspector/EntitySection.vue';
import GuessedWalls from './inspector/GuessedWalls.vue';
import RulesSection from './inspector/RulesSection.vue';
import SketchInspector from './inspector/SketchInspector.vue';
import SteeringSection from './inspector/SteeringSection.vue';
import { clashLayers } from './link/clash-layers.ts';
import { useLink } from './link/use-link.ts';
import OverlayChoice from './OverlayChoice.vue';
import { changeLayers, combined } from './overlays.ts';
import AtlasTab from './results/AtlasTab.vue';
import CompareTab from './results/CompareTab.vue';
import DetailDialog from './results/DetailDialog.vue';
import SuggestionsTab from './results/SuggestionsTab.vue';
import { TABS, useSketchView } from './sketch-view.ts';
import { useOverlaidReport } from './use-overlay.ts';
import { useSideView } from './use-side-view.ts';

const GenerateTab = defineAsyncComponent(() => import('./results/GenerateTab.vue'));
const MovementSection = defineAsyncComponent(() => import('./inspector/MovementSection.vue'));
const LinkSection = defineAsyncComponent(() => import('./link/LinkSection.vue'));

const { session } = defineProps<{ session: DocumentSession<Sketch> }>();
const view = useSketchView(session);
const { controller, overlay } = view;
const art = useArt(() => session.body);
provideArt(art.view);
const linkState = useLink(session, () => controller.painting);

const shownGrid = computed(() => (view.previewed ? fromRows(view.previewed.rows) : controller.board.tiles));
const { live, layers: overlaid } = useOverlaidReport(
  () => view.genre,
  () => shownGrid.value,
  overlay,
  () => view.standards,
);
const side = useSideView(view);
const layers = computed(() =>
  combined([
    overlaid.value,
    side.layers,
    view.previewed ? changeLayers(view.tiles, shownGrid.value) : {},
    clashLayers(linkState.incoming),
  ]),
);

const dialog = ref<'resize' | 'detail' | null>(null);
useCommands(() => [
  standard('edit.resize', () => (dialog.value = 'resize')),
  {
    id: 'sketch.detail',
    title: 'Add detail…',
    menu: 'Generate',
    button: { order: 50, label: 'Add detail' },
    run: () => (dialog.value = 'detail'),
  },
  ...TABS.map((tab) => ({
    id: `sketch.tab.${tab}`,
    title: `Show the ${tab} tab`,
    menu: 'View' as const,
    run: () => (view.tab = tab),
  })),
]);
</script>

<template>
  <EditorLayout>
    <SidePanes>
      <div class="pane">
        <PaintCanvas
          label="Map"
          :controller="controller"
          :insets="view.tab === 'Suggestions' ? undefined : { top: 60, right: 20, bottom: 20, left: 60 }"
          :preview="shownGrid"
          :underlay="layers.under"
          :overlay="layers.over"
          :icon-colours="layers.iconColours"
        >
          <template #views>
            <div class="views">
              <OverlayChoice
                v-model="overlay.chosen"
                :options="overlay.options"
                :compact="view.looks.length > 5"
              />
            </div>
          </template>
          <template #tools
            ><IconButton :icon="Scaling" label="Resize…" @click="dialog = 'resize'"
          /></template>
        </PaintCanvas>
      </div>
      <div id="beside-sketch" class="pane beside" />
    </SidePanes>
    <ResizeDialog
      v-if="dialog === 'resize'"
      :size="view.tiles"
      :centred="view.steering.symmetry !== 'none'"
      @close="dialog = null"
      @resize="(size, anchor) => replaceOrAsk(session, 'Resize', resized(session.body, size, anchor))"
    />
    <DetailDialog v-if="dialog === 'detail'" :view="view" @close="dialog = null" />

    <template #inspector>
      <GenreSection :session="session" notice />
      <LinkSection
        v-if="session.body.link"
        :session="session"
        :link="session.body.link"
        :state="linkState"
        :art="art"
      />
      <SketchInspector
        :genre="view.genre"
        :grid="shownGrid"
        :live="live"
        :overlay="overlay"
        :goals="view.steering.goals"
        :before="view.previewed ? (view.own.report ?? undefined) : undefined"
        :likeness-goal="likenessGoalOf(view.steering)"
        :doubts="session.body.doubts"
        @place="view.placeMissing"
      >
        <GuessedWalls v-if="session.body.doubts?.includes('guessedWalls')" :session="session" />
        <EntitySection :view="view" />
        <template #rules
          ><RulesSection v-if="live.report" :view="view" :broken="live.report.broken"
        /></template>
      </SketchInspector>
      <MovementSection
        v-if="view.genre.jump > 0"
        v-model:shows-reach="side.showsReach"
        :view="view"
        :reach="side.reach"
      />
      <SteeringSection :view="view" />
      <DifficultySection :session="session"
        ><GenreSection :session="session" label="Set damage in the genre"
      /></DifficultySection>
      <GenreSection :session="session" />
    </template>

    <template #results>
      <SuggestionsTab v-if="view.tab === 'Suggestions'" :view="view" />
      <GenerateTab v-else-if="view.tab === 'Generate'" :view="view" />
      <AtlasTab v-else-if="view.tab === 'Atlas'" :view="view" />
      <CompareTab v-else :view="view" />
    </template>
  </EditorLayout>
</template>

<style scoped>
/* Beside a form or an atlas in a small window, the tiles need the whole bar. */
@container (width < 330px) {
  .views {
    display: none;
  }
}
.beside:empty {
  display: none;
}
</style>

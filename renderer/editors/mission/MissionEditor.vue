<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Method } from '../../../core/base/job.ts';
import { counted } from '../../../core/base/words.ts';
import { boundsOf } from '../../../core/kinds/mission/drawing/geometry.ts';
import { withAlphabet } from '../../../core/kinds/mission/edits.ts';
import { explain } from '../../../core/kinds/mission/evolution/explain.ts';
import { objectiveNamed } from '../../../core/kinds/mission/evolution/objectives.ts';
import { missingEnds, type Mission } from '../../../core/kinds/mission/mission.ts';
import AlphabetPanel, { type AlphabetEdit } from '../../canvas/graph/fields/AlphabetPanel.vue';
import GraphBars from '../../canvas/graph/GraphBars.vue';
import GraphCanvas from '../../canvas/graph/GraphCanvas.vue';
import { isEmpty, NOTHING } from '../../canvas/graph/selection.ts';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import type { DocumentSession } from '../../documents/session.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import StepBar from '../../widgets/StepBar.vue';
import EditorLayout from '../shared/EditorLayout.vue';
import BorrowSymbols from './BorrowSymbols.vue';
import { MissionEditorState } from './editor-state.ts';
import MissionResults from './MissionResults.vue';
import MissionVerdict from './MissionVerdict.vue';
import { differenceOverlay, faultOverlay, witnessOverlay, type MissionOverlay } from './overlays.ts';
import RefineDialog from './RefineDialog.vue';
import ScoresSection from './ScoresSection.vue';
import SelectionSection from './SelectionSection.vue';
import TidyDialog from './TidyDialog.vue';
import { useReport } from './use-report.ts';
import WishesPanel from './WishesPanel.vue';

const PANELS = ['Scores', 'Wishes', 'Alphabet'].map((value) => ({ value, label: value }));
const INSETS = { top: 56, right: 12, bottom: 50, left: 56 };

const { session } = defineProps<{ session: DocumentSession<Mission> }>();
const editor = new MissionEditorState(session);
const { pen, view } = editor;
const canvas = useTemplateRef('canvas');
const report = useReport(() => editor.mission);
const panel = ref('Scores');
const seed = ref(1);
const method = ref<Method>('default');
const dialog = ref<'tidy' | 'refine' | null>(null);
const pointedScore = ref<string | null>(null);
const pointedFault = ref<number | null>(null);
const stepping = ref(false);
const step = ref(0);
const witness = computed(() => (stepping.value && report.value?.witness) || null);
watch(stepping, () => (step.value = 0));

const overlay = computed((): MissionOverlay => {
  const { mission, wishes } = editor;
  if (view.offer) return differenceOverlay(mission, view.offer);
  const cause = pointedScore.value && explain(mission, wishes, objectiveNamed(pointedScore.value));
  if (cause) return cause;
  if (report.value && witness.value && pointedFault.value === null)
    return witnessOverlay(mission, report.value, witness.value, step.value);
  return faultOverlay(mission, report.value, pointedFault.value);
});
watch(overlay, ({ isOverhaul }) => isOverhaul && canvas.value?.fit());
const isStepping = computed(
  () => witness.value && !view.offer && !pointedScore.value && pointedFault.value === null,
);
/** A preview widens the view only if it must, so that tasks which stay keep their places on the screen. */
const bounds = computed(() =>
  boundsOf(
    { nodes: [...editor.mission.nodes, ...(view.offer?.nodes ?? [])] },
    editor.mission.nodes.length < 8 ? 110 : 12,
  ),
);

function usesOf(symbol: string): string[] {
  const { length } = editor.mission.nodes.filter((node) => node.symbol === symbol);
  return length > 0 ? [`${counted(length, 'task')}, with ${length === 1 ? 'its' : 'their'} edges`] : [];
}

function editAlphabet(edit: AlphabetEdit): void {
  editor.change(edit.label, withAlphabet(editor.mission, edit), edit.mergeKey);
}

useCommands(() => [
  standard('edit.pin', () => editor.togglePin(), { enabled: !isEmpty(view.selection) }),
  {
    id: 'mission.step',
    title: 'Step through the mission',
    menu: 'View',
    enabled: Boolean(report.value?.witness),
    run: () => (stepping.value = !stepping.value),
  },
  {
    id: 'mission.tidy',
    title: 'Tidy for strict rooms…',
    menu: 'Generate',
    run: () => (dialog.value = 'tidy'),
  },
  {
    id: 'mission.refine',
    title: 'Refine with a grammar…',
    menu: 'Generate',
    run: () => (dialog.value = 'refine'),
  },
]);
</script>

<template>
  <EditorLayout>
    <GraphCanvas
      ref="canvas"
      label="Mission"
      :drawing="overlay.drawing ?? editor.mission"
      :marks="overlay.marks"
      :bounds="bounds"
      :insets="INSETS"
      :hint="view.offer ? 'Click to apply it. Undo takes it back' : undefined"
      :editing="view.offer ? undefined : editor.editing"
      :selection="view.offer ? NOTHING : view.selection"
      @update:selection="view.selection = $event"
    />
    <GraphBars v-model:tool="pen.tool" v-model:symbol="pen.symbol" :symbols="editor.alphabet">
      <template #views>
        <div class="floating">
          <button type="button" class="choice" title="Refine with a grammar" @click="dialog = 'refine'">
            Refine…
          </button>
          <button
            type="button"
            class="choice"
            title="Tidy for games with strict rooms"
            @click="dialog = 'tidy'"
          >
            Tidy…
          </button>
        </div>
      </template>
    </GraphBars>
    <StepBar
      v-if="witness && isStepping"
      v-model="step"
      label="Order of tasks"
      :last="witness.order.length - 1"
    >
      {{ overlay.legend }}
      <template #actions><IconButton :icon="X" label="Stop stepping" @click="stepping = false" /></template>
    </StepBar>
    <p v-else-if="overlay.legend" class="floating legend">{{ overlay.legend }}</p>
    <TidyDialog v-if="dialog === 'tidy'" :editor="editor" @close="dialog = null" />
    <RefineDialog v-if="dialog === 'refine'" :editor="editor" @close="dialog = null" />

    <template #inspector>
      <MissionVerdict
        v-model:stepping="stepping"
        v-model:pointed="pointedFault"
        :report="report"
        :lacks-ends="missingEnds(editor.mission).length > 0"
      />
      <SelectionSection v-if="!isEmpty(view.selection)" :editor="editor" />
      <ChoiceBar v-model="panel" label="Panel" :options="PANELS" />
      <ScoresSection v-if="panel === 'Scores'" v-model:pointed="pointedScore" :editor="editor" />
      <WishesPanel
        v-else-if="panel === 'Wishes'"
        v-model:seed="seed"
        v-model:method="method"
        :editor="editor"
      />
      <template v-else>
        <AlphabetPanel
          v-model="pen.symbol"
          :alphabet="editor.alphabet"
          :listed="editor.mission.symbols ?? []"
          :uses-of="usesOf"
          @edit="editAlphabet"
        />
        <InspectorSection title="From a grammar"><BorrowSymbols :editor="editor" /></InspectorSection>
      </template>
    </template>

    <template #results>
      <MissionResults
        v-model:seed="seed"
        :editor="editor"
        :method="method"
        :drafting="canvas?.drafting ?? false"
      />
    </template>
  </EditorLayout>
</template>

<style scoped>
.legend {
  position: absolute;
  inset: auto auto 10px 12px;
  max-width: calc(100% - 24px);
  padding: 6px 12px;
  pointer-events: none;
}
</style>

<script setup lang="ts">
import { WandSparkles } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { z } from 'zod';
import type { Size } from '../../../core/base/grid/grid.ts';
import { seedAfter } from '../../../core/base/random.ts';
import { counted } from '../../../core/base/words.ts';
import { clamp } from '../../../core/kinds/stage/element.ts';
import { adopted } from '../../../core/kinds/stage/own-edits.ts';
import { stageMapOf } from '../../../core/kinds/stage/platformer/tiles.ts';
import { review as reviewOf } from '../../../core/kinds/stage/review.ts';
import { resized, type Stage } from '../../../core/kinds/stage/stage.ts';
import { DEFAULT_PROFILE } from '../../../core/model/movement-profile.ts';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { usePreference } from '../../host/preferences.ts';
import { replaceOrAsk } from '../../stores/replace-or-ask.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import MethodField from '../../widgets/fields/MethodField.vue';
import SeedField from '../../widgets/fields/SeedField.vue';
import SizeFields from '../../widgets/fields/SizeFields.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import ResultCards from '../../widgets/results/ResultCards.vue';
import ResultsPanel from '../../widgets/results/ResultsPanel.vue';
import { withFigures } from '../shared/difficulty/cards.ts';
import EditorLayout from '../shared/EditorLayout.vue';
import MovementFields from '../shared/movement/MovementFields.vue';
import MovementFindings from '../shared/movement/MovementFindings.vue';
import { useReach } from '../shared/movement/use-reach.ts';
import PacingFields from './inspector/PacingFields.vue';
import RuleList from './inspector/RuleList.vue';
import SelectionFields from './inspector/SelectionFields.vue';
import StageDifficulty from './inspector/StageDifficulty.vue';
import OwnElements from './own/OwnElements.vue';
import { StageController } from './stage-controller.ts';
import StageCanvas from './StageCanvas.vue';
import StagePicture from './StagePicture.vue';
import { useFilling } from './use-filling.ts';
import { useProblems } from './use-problems.ts';
import { useSelectionCommands } from './use-selection-commands.ts';

const MOST_PROBLEMS_SHOWN = 3;
/** Of the pictures in the results strip. */
const CARD_ASPECT = 1.6;

const { session } = defineProps<{ session: DocumentSession<Stage> }>();
const canvas = useTemplateRef('canvas');
const controller = new StageController(session);
const game = computed(() => controller.game);
const { seed, method, drawn, count, job, alternatives, fillIn, choose } = useFilling(session, controller);
const { shown, stale, hovered, previewed } = alternatives;
useSelectionCommands(controller);

const stage = computed(() =>
  previewed.value
    ? { ...session.body, elements: adopted(session.body, previewed.value.elements) }
    : controller.stage.value,
);
const review = computed(() => (previewed.value ? reviewOf(stage.value) : controller.review.value));
const { problems, broken, pointedRule, faulty } = useProblems(stage, review);
const refusals = ref(0);
const shows = usePreference('stage:view', z.string(), 'route');
const reach = useReach(
  () => {
    const built = game.value.isSideView && game.value.build(session.body);
    return built ? { map: stageMapOf(built), start: built.start, goals: [built.goal] } : null;
  },
  () => shows.value === 'reach',
);

const pictures = computed(() =>
  shown.value.map(
    ({ elements }) => game.value.build({ ...session.body, elements: adopted(session.body, elements) }).tiles,
  ),
);
const lines = computed(() =>
  Math.max(1, Math.round(Math.sqrt(session.body.width / session.body.height / CARD_ASPECT))),
);
// Fun falls below zero when most of the challenge comes before the player has rested.
const funTitle = (fun: number): string => (fun < 0 ? 'Too few rests' : `Fun ${fun.toFixed(1)}`);
const cards = computed(() =>
  shown.value.map(({ fun, peaks, match, broken: faults, ...figures }) =>
    faults.length > 0
      ? {
          title: 'Nearest found',
          note: `Breaks the rules in ${counted(faults.length, 'place')}`,
          description: faults.join(' '),
        }
      : withFigures(
          {
            title: match === null ? funTitle(fun) : `Follows your curve ${Math.round(100 * match)}%`,
            note: `Meets every rule${match === null ? ` · ${counted(peaks, 'peak')}` : ''}`,
            good: true,
          },
          figures,
          session.body.playGoals,
        ),
  ),
);

function show(column: number, elements: readonly number[]): void {
  canvas.value?.centre(column);
  if (!previewed.value) controller.selected.value = elements;
}

async function resize({ width, height }: Size): Promise<void> {
  const { least, most } = game.value.size;
  const size = {
    width: clamp(width, [least.width, most.width]),
    height: clamp(height, [least.height, most.height]),
  };
  // The fields are made anew, so that after a refusal they show the size that stays.
  if (!(await replaceOrAsk(session, 'Resize', resized(session.body, size)))) refusals.value++;
}

useCommands(() => [
  standard('generate.run', fillIn, {
    title: controller.stretch.value ? 'Fill in the stretch' : 'Fill in',
    button: { order: 20, icon: WandSparkles },
    enabled: job.state !== 'running',
  }),
  {
    id: 'stage.clear',
    title: 'Delete every element that is not pinned',
    menu: 'Edit',
    run: () =>
      replaceOrAsk(session, 'Delete', {
        ...session.body,
        elements: session.body.elements.filter(({ pinned }) => pinned),
      }),
  },
]);
</script>

<template>
  <EditorLayout>
    <StageCanvas
      ref="canvas"
      v-model:shows="shows"
      :reach="previewed ? undefined : reach.drawing"
      :tight-jumps="stage === session.body ? reach.survey.tightJumps : []"
      :controller="controller"
      :stage="stage"
      :review="review"
      :faulty="faulty"
    />

    <template #inspector>
      <VerdictBox v-if="problems.length > 0" tone="bad">
        <p
          v-for="{ message, column, elements } in problems.slice(0, MOST_PROBLEMS_SHOWN)"
          :key="message"
          class="problem"
        >
          {{ message }}
          <button v-if="column !== undefined" type="button" class="show" @click="show(column, elements)">
            Show
          </button>
        </p>
        <p v-if="problems.length > MOST_PROBLEMS_SHOWN" class="problem">
          And {{ problems.length - MOST_PROBLEMS_SHOWN }} more.
        </p>
      </VerdictBox>
      <VerdictBox v-else-if="review.crossing.blockages.length > 0" tone="warn"
        >Every rule is met, but none asks for a way through, and a player would be stuck.</VerdictBox
      >
      <VerdictBox v-else tone="good">Playable: every rule is met, and the goal can be reached</VerdictBox>
      <SelectionFields :controller="controller" />
      <StageDifficulty :session="session" />
      <RuleList
        :game="game"
        :stage="stage"
        :broken="broken"
        @point="pointedRule = $event"
        @change="(label, rules) => session.replace(label, { ...session.body, rules })"
      />
      <InspectorSection v-if="game.isSideView" title="Movement">
        <MovementFindings
          v-model:pointed="reach.pointed"
          :findings="reach.survey.findings.filter(({ kind }) => kind !== 'trap')"
          :tight-jumps="shows === 'route' ? reach.survey.tightJumps.length : 0"
        />
        <MovementFields
          :model-value="session.body.movement ?? DEFAULT_PROFILE"
          @update:model-value="session.replace('Change the movement', { ...session.body, movement: $event })"
        />
      </InspectorSection>
      <OwnElements :session="session" />
      <PacingFields
        :stage="stage"
        :review="review"
        @change="(label, next) => session.replace(label, { ...next, elements: session.body.elements })"
      />
      <InspectorSection title="Stage">
        <SizeFields
          :key="refusals"
          :model-value="session.body"
          :min="game.size.least.height"
          :max="game.size.most.width"
          @update:model-value="resize"
        />
        <SeedField v-model="seed" />
        <details class="stack">
          <summary>Advanced</summary>
          <MethodField v-model="method" />
          <label v-if="method === 'default'" class="field">
            <span>{{ game.isSideView ? 'Compose it from ideas' : 'Add loops and rewards' }}</span>
            <input v-model="drawn" type="checkbox" />
          </label>
        </details>
      </InspectorSection>
    </template>

    <template #results>
      <ResultsPanel
        :tabs="['Alternatives']"
        :job="job.state === 'running' ? job : alternatives.job"
        :hint="
          previewed?.broken[0] ??
          previewed?.advice ??
          `${controller.stretch.value ? 'Only the stretch changes' : 'Pinned elements stay'}. Hover to preview, click to apply`
        "
        @more="seed = seedAfter(seed)"
      >
        <ResultCards
          v-slot="{ index }"
          v-model:hovered="hovered"
          :cards="cards"
          :stale="stale"
          :aspect="CARD_ASPECT"
          :expected="alternatives.job.state === 'running' ? count : 0"
          @apply="choose"
        >
          <StagePicture :game="game" :tiles="pictures[index]" :lines="lines" />
        </ResultCards>
      </ResultsPanel>
    </template>
  </EditorLayout>
</template>

<style scoped>
.problem + .problem {
  margin-top: 6px;
}
.show {
  text-decoration: underline;
}
</style>

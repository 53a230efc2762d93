<script setup lang="ts">
import { computed, toRef } from 'vue';
import { copyGrid, toRows } from '../../../../core/base/grid/grid.ts';
import {
  isSymmetric,
  makeSymmetric,
  SYMMETRIES,
  SYMMETRY_NAMES,
  symmetryFits,
  twinLinks,
  type Symmetry,
} from '../../../../core/base/grid/symmetry.ts';
import { turnOf } from '../../../../core/base/grid/turning.ts';
import { painted } from '../../../../core/kinds/sketch/editing/redraw.ts';
import { leaningOf, weightFactor, withoutLeaning } from '../../../../core/kinds/sketch/problem/leaning.ts';
import { LOCKED } from '../../../../core/kinds/sketch/sketch.ts';
import { LIKENESS_SCORE, likenessGoalOf } from '../../../../core/kinds/sketch/steering.ts';
import { scoresOf } from '../../../../core/model/genre.ts';
import { type Goal } from '../../../../core/model/goal-schema.ts';
import { goalsFor, isSteered, onlyGoals } from '../../../../core/scoring/goals.ts';
import { useCommands } from '../../../commands/commands.ts';
import { replaceOrAsk } from '../../../stores/replace-or-ask.ts';
import MethodField from '../../../widgets/fields/MethodField.vue';
import SeedField from '../../../widgets/fields/SeedField.vue';
import SliderField from '../../../widgets/fields/SliderField.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import type { SketchView } from '../sketch-view.ts';
import ExamplesField from './ExamplesField.vue';
import GoalList from './GoalList.vue';

const props = defineProps<{ view: SketchView }>();
const sketch = toRef(props, 'view');
const { session, steer } = props.view;

const goals = computed(() => goalsFor(sketch.value.genre, sketch.value.steering.goals));
const presets = computed(() => {
  const { genre } = sketch.value;
  return [
    { name: 'Everything', meaning: 'Raise every main score.', goals: goalsFor(genre, []) },
    ...genre.presets.map((preset) => ({ ...preset, goals: onlyGoals(genre, preset.goals) })),
  ];
});
const essence = (all: readonly Goal[]): string =>
  JSON.stringify(
    all
      .filter(isSteered)
      .map(({ score, aim, value, weight }) => [score, aim, aim === 'hold' && value, weight]),
  );
const preset = computed({
  get: () => presets.value.findIndex((one) => essence(one.goals) === essence(goals.value)),
  set: (at) => steer('Choose goals', { goals: at === 0 ? [] : presets.value[at].goals }),
});

const symmetry = computed({
  get: () => sketch.value.steering.symmetry,
  set: (value: Symmetry) => steer('Change the symmetry', { symmetry: value }),
});
const turn = computed(() => turnOf(sketch.value.tiles, symmetry.value, sketch.value.controller.headings));
const lopsided = computed(() => !isSymmetric(sketch.value.tiles, symmetry.value, turn.value));

function evenOut(): void {
  const { tiles, locks } = sketch.value.controller.board;
  const even = copyGrid(tiles);
  makeSymmetric(
    even.cells,
    twinLinks(even, symmetry.value),
    locks.cells.map((lock) => Number(lock === LOCKED)),
    turn.value,
  );
  void replaceOrAsk(session, 'Make symmetric', painted(session.body, toRows(even)));
}

const leaning = computed(() => {
  const learnt = leaningOf(session.body);
  return scoresOf(sketch.value.genre)
    .map(({ id, name }) => ({ id, name, by: learnt.get(id) ?? 0 }))
    .filter(({ by }) => by > 0)
    .sort((a, b) => b.by - a.by);
});

useCommands(() => [
  ...SYMMETRIES.map((value) => ({
    id: `sketch.symmetry.${value}`,
    title: `Symmetry: ${SYMMETRY_NAMES[value]}`,
    menu: 'Tools' as const,
    enabled: symmetryFits(sketch.value.tiles, value),
    run: () => (symmetry.value = value),
  })),
  {
    id: 'sketch.evenOut',
    title: 'Make the map symmetric',
    menu: 'Tools',
    enabled: lopsided.value,
    run: evenOut,
  },
]);
</script>

<template>
  <InspectorSection title="Suggestions should">
    <label class="field" :title="presets[preset]?.meaning">
      <span>Aim for</span>
      <select v-model="preset">
        <option v-if="preset < 0" :value="-1" disabled>Your own goals</option>
        <option v-for="({ name, meaning }, at) in presets" :key="at" :value="at" :title="meaning">
          {{ name }}
        </option>
      </select>
    </label>
    <p v-if="preset > 0" class="muted">{{ presets[preset].meaning }}</p>
    <details>
      <summary>Goal for each score</summary>
      <GoalList
        :scores="scoresOf(sketch.genre)"
        :model-value="goals"
        @update:model-value="steer('Change a goal', { goals: $event })"
      />
      <GoalList
        v-if="sketch.standards.manner"
        :scores="[LIKENESS_SCORE]"
        :model-value="[likenessGoalOf(sketch.steering)]"
        @update:model-value="steer('Change a goal', { likeness: $event[0] })"
      />
    </details>
    <ExamplesField :view="view" />
    <SliderField
      label="How far suggestions roam"
      low="Stay close"
      high="Roam"
      :model-value="1 - sketch.steering.closeness"
      @update:model-value="steer('Change closeness', { closeness: Number((1 - $event).toFixed(2)) })"
    />
    <SliderField
      label="Tidiness"
      low="Be rugged"
      high="Be tidy"
      :model-value="sketch.steering.tidiness"
      @update:model-value="steer('Change tidiness', { tidiness: $event })"
    />
    <label class="field" title="Painting and suggestions both keep it.">
      <span>Symmetry</span>
      <select v-model="symmetry">
        <option
          v-for="one in SYMMETRIES"
          :key="one"
          :value="one"
          :disabled="!symmetryFits(sketch.tiles, one)"
        >
          {{ SYMMETRY_NAMES[one] }}
        </option>
      </select>
    </label>
    <p v-if="lopsided" class="muted">
      The map does not have it yet.
      <button type="button" class="link" @click="evenOut">Make it symmetric</button>
    </p>
    <div
      v-if="leaning.length > 0"
      role="group"
      aria-label="Leaning"
      title="Scores that your picks have raised count for more."
    >
      <div class="field">
        <span>Lean toward your picks</span>
        <button
          type="button"
          class="link"
          @click="session.replace('Reset the leaning', withoutLeaning(session.body))"
        >
          Reset
        </button>
      </div>
      <div v-for="{ id, name, by } in leaning" :key="id" class="row">
        <span class="grow ellipsis">{{ name }}</span>
        <span class="good">× {{ weightFactor(by).toFixed(1) }}</span>
      </div>
    </div>
    <SeedField v-model="sketch.seed" />
    <details class="stack">
      <summary>Advanced</summary>
      <MethodField v-model="sketch.method" />
    </details>
  </InspectorSection>
</template>

<script setup lang="ts">
import { computed } from 'vue';
import { fingerprint } from '../../../core/base/fingerprint.ts';
import type { Method } from '../../../core/base/job.ts';
import {
  OBJECTIVE_IDS,
  OBJECTIVES,
  type Objective,
} from '../../../core/kinds/mission/evolution/objectives.ts';
import {
  MAX_EVOLVED_TASKS,
  MAX_LOOPS,
  PRESETS,
  wishesOf,
  type Wishes,
} from '../../../core/kinds/mission/evolution/wishes.ts';
import MethodField from '../../widgets/fields/MethodField.vue';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import RangeField from '../../widgets/fields/RangeField.vue';
import SeedField from '../../widgets/fields/SeedField.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import CurveField from './CurveField.vue';
import type { MissionEditorState } from './editor-state.ts';

const { editor } = defineProps<{ editor: MissionEditorState }>();
const seed = defineModel<number>('seed', { required: true });
const method = defineModel<Method>('method', { required: true });

const RANGES = [
  { name: 'Tasks', low: 'minTasks', high: 'maxTasks', min: 2, max: MAX_EVOLVED_TASKS },
  { name: 'Loops', low: 'minLoops', high: 'maxLoops', min: 0, max: MAX_LOOPS },
] as const;

const preset = computed(() =>
  PRESETS.find((one) => fingerprint(wishesOf(one)) === fingerprint(editor.wishes)),
);

function wish(fields: Partial<Wishes>, mergeKey = Object.keys(fields).join()): void {
  editor.change('Change the wishes', { wishes: { ...editor.wishes, ...fields } }, mergeKey);
}

function choosePreset(event: Event): void {
  const chosen = PRESETS.find(({ id }) => id === (event.target as HTMLSelectElement).value);
  if (chosen) editor.change('Choose a preset', { wishes: wishesOf(chosen) });
}

function weigh(id: Objective, event: Event): void {
  wish({ weights: { ...editor.wishes.weights, [id]: (event.target as HTMLInputElement).valueAsNumber } }, id);
}
</script>

<template>
  <InspectorSection title="Missions should be">
    <label class="field" :title="preset?.purpose">
      <span>Like</span>
      <select :value="preset?.id ?? ''" @change="choosePreset">
        <option v-if="!preset" value="">Your own mix</option>
        <option v-for="{ id, name } in PRESETS" :key="id" :value="id">{{ name }}</option>
      </select>
    </label>
    <RangeField
      v-for="{ name, low, high, min, max } in RANGES"
      :key="name"
      :label="name"
      :min="min"
      :max="max"
      :model-value="[editor.wishes[low], editor.wishes[high]]"
      @update:model-value="wish({ [low]: $event[0], [high]: $event[1] })"
    />
    <label class="field" title="Rooms that a searching player sees, for each room on the shortest way.">
      <span>Rooms seen per room needed</span>
      <NumberInput
        :min="1"
        :max="10"
        :step="0.1"
        :model-value="editor.wishes.explorationRatio"
        @update:model-value="wish({ explorationRatio: $event })"
      />
    </label>
    <label class="field">
      <span>Fights, in percent</span>
      <NumberInput
        :min="0"
        :max="100"
        :step="5"
        :model-value="Math.round(100 * editor.wishes.fightShare)"
        @update:model-value="wish({ fightShare: $event / 100 })"
      />
    </label>
  </InspectorSection>
  <InspectorSection title="Pacing, from start to goal">
    <CurveField :model-value="editor.wishes.curve" @update:model-value="wish({ curve: $event })" />
  </InspectorSection>
  <InspectorSection title="How much each matters">
    <div class="weights">
      <label v-for="id in OBJECTIVE_IDS" :key="id" class="field" :title="OBJECTIVES[id].meaning">
        <span class="grow ellipsis">{{ OBJECTIVES[id].name }}</span>
        <input
          type="range"
          min="0"
          max="3"
          step="0.1"
          :value="editor.wishes.weights[id] ?? 0"
          @input="weigh(id, $event)"
        />
        <span class="weight" aria-hidden="true">{{
          editor.wishes.weights[id]?.toFixed(1).replace(/^0\.0$/, 'off') ?? 'off'
        }}</span>
      </label>
    </div>
    <SeedField v-model="seed" />
    <details class="stack">
      <summary>Advanced</summary>
      <MethodField v-model="method" />
    </details>
  </InspectorSection>
</template>

<style scoped>
.weights {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
}
.weights > .field {
  gap: 8px;
}
.weights > .field > input {
  width: 42%;
}
.weight {
  width: 22px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>

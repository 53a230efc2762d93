<script setup lang="ts">
import { computed, onScopeDispose, ref, shallowRef, watchEffect } from 'vue';
import { fromRows } from '../../../../core/base/grid/grid.ts';
import { tileMapsOf } from '../../../../core/documents/documents.ts';
import { beginRun, isPlayable } from '../../../../core/documents/playable.ts';
import { findingsOf, type Finding } from '../../../../core/play/playtest/findings.ts';
import { HABITS, PERSONAS, USUAL_SKILL, type Persona } from '../../../../core/play/playtest/personas.ts';
import { difficultyOf } from '../../../../core/play/playtest/summary.ts';
import { collectJob } from '../../../host/jobs.ts';
import { useSuggestions } from '../../../host/use-suggestions.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import LinePlot from '../../../widgets/LinePlot.vue';
import NumberInput from '../../../widgets/NumberInput.vue';
import { playtestDrawing } from './overlay.ts';
import { playtestOverlay, runToWatch } from './state.ts';

const RUNS = 200;
const workspace = useWorkspace();
const notices = useNotices();
const skill = ref(USUAL_SKILL);
const runNumber = ref(1);
const pointedPersona = ref<Persona | null>(null);
const pointedFinding = shallowRef<Finding | null>(null);

const request = computed(() => {
  const document = workspace.current?.body;
  return document && isPlayable(document) ? { document, runs: RUNS, skill: skill.value } : null;
});
const { job, shown, stale } = useSuggestions('play.test', () => request.value);
const isComplete = computed(() => !stale.value && shown.value.length === PERSONAS.length);
const level = computed(() => (isComplete.value && request.value ? beginRun(request.value.document) : null));
const findings = computed(() =>
  level.value ? findingsOf(level.value.simulation.entities, shown.value) : [],
);
const healthLines = computed(() =>
  shown.value
    .filter(({ traces }) => traces.health.length > 0)
    .map(({ persona, traces }) => ({ name: HABITS[persona].name, values: traces.health })),
);
const canBeLost = computed(() => level.value?.hasGravity || healthLines.value.length > 0);

watchEffect(() => {
  const document = request.value?.document;
  const [map] = document && level.value && document.kind !== 'level' ? tileMapsOf(document) : [];
  const grid = map && fromRows(map.rows);
  const results = shown.value.filter(({ persona }) => persona === (pointedPersona.value ?? persona));
  const pointed = pointedFinding.value?.places ?? [];
  playtestOverlay.value = grid
    ? { size: grid, draw: playtestDrawing(grid, results, pointed, level.value?.hasGravity ?? false) }
    : null;
});
onScopeDispose(() => (playtestOverlay.value = null));

async function watchRun(persona: Persona): Promise<void> {
  if (request.value)
    [runToWatch.value] = await collectJob('play.watch', {
      ...request.value,
      persona,
      run: runNumber.value - 1,
    });
}

const percent = (share: number): string => `${Math.round(100 * share)}%`;
</script>

<template>
  <p v-if="job.error" role="alert" class="muted problem">{{ job.error }}</p>
  <div v-else class="playtest" :class="{ stale }" role="group" aria-label="Playtest" tabindex="0">
    <table>
      <thead>
        <tr class="muted">
          <th scope="col">Player</th>
          <th v-for="title in ['Wins', 'Steps', 'Kills', 'Treasure']" :key="title" scope="col">
            {{ title }}
          </th>
          <th scope="col">
            <NumberInput
              v-model="runNumber"
              aria-label="Run to watch"
              title="Run to watch"
              :min="1"
              :max="RUNS"
            />
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="result in shown"
          :key="result.persona"
          @pointerenter="pointedPersona = result.persona"
          @pointerleave="pointedPersona = null"
        >
          <th scope="row" :title="HABITS[result.persona].meaning">{{ HABITS[result.persona].name }}</th>
          <td>
            {{ percent(result.wins / result.runs) }}
            <small class="muted">±{{ Math.ceil(100 * result.margins.wins) }}</small>
          </td>
          <td v-for="key in ['steps', 'kills', 'treasure'] as const" :key="key">
            {{ result[key].toFixed(key === 'steps' ? 0 : 1) }}
            <small v-if="result.margins[key] >= 0.05" class="muted"
              >±{{ result.margins[key].toFixed(1) }}</small
            >
          </td>
          <td>
            <button
              type="button"
              class="link"
              :aria-label="`Watch the ${result.persona}`"
              @click="watchRun(result.persona).catch(notices.fail)"
            >
              Watch
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <div v-if="level" class="stack findings">
      <p class="row">
        <strong class="grow">Difficulty {{ difficultyOf(shown).toFixed(2) }}</strong>
        <label v-if="level.hasGravity" class="row muted">
          Skill <input v-model.number="skill" type="range" min="0" max="1" step="0.05" />
        </label>
      </p>
      <p v-if="!canBeLost" class="muted">
        No fight here can be lost. Give your enemy types damage in their genre.
      </p>
      <button
        v-for="finding in findings"
        :key="finding.sentence"
        type="button"
        class="finding"
        @pointerenter="pointedFinding = finding"
        @focus="pointedFinding = finding"
        @pointerleave="pointedFinding = null"
        @blur="pointedFinding = null"
      >
        {{ finding.sentence }}
      </button>
    </div>
    <div v-if="level && healthLines.length > 0" class="health">
      <h3 class="heading">Health along the way</h3>
      <LinePlot
        label="Health along the way"
        x-name="% of the way"
        :x="healthLines[0].values.map((_, at, { length }) => (100 * at) / (length - 1))"
        :lines="healthLines"
      />
    </div>
  </div>
</template>

<style scoped>
.playtest {
  display: flex;
  flex: 1;
  gap: 12px;
  min-width: 0;
  height: 100%;
  padding: 0 14px 6px 21px;
  overflow: auto;
}
.stale {
  opacity: 0.75;
}
table {
  flex: none;
  align-self: start;
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
th,
td {
  padding: 3px 9px 3px 0;
  font-weight: inherit;
  text-align: left;
}
th .number {
  width: 54px;
  min-height: 22px;
  padding-block: 0;
}
tbody tr:hover,
.finding:hover {
  background: var(--hover);
}
.findings {
  flex: 1 0 130px;
  gap: 4px;
  overflow: auto;
}
.health {
  display: grid;
  flex: 1 0 190px;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
}
.health :deep(ul) {
  width: 100px;
}
.problem {
  padding: 12px 21px;
}
</style>

<script setup lang="ts">
import { computed, onScopeDispose, ref, shallowRef, watch, watchEffect } from 'vue';
import { z } from 'zod';
import { noDamageAdvice } from '../../../../core/catalogue/difficulty/advice.ts';
import { isPlayable } from '../../../../core/documents/playable.ts';
import type { Finding } from '../../../../core/play/playtest/finding.ts';
import { USUAL_SKILL, type Persona } from '../../../../core/play/playtest/personas.ts';
import { collectJob } from '../../../host/jobs.ts';
import { usePreference } from '../../../host/preferences.ts';
import { useSuggestions } from '../../../host/use-suggestions.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import FindingList from './FindingList.vue';
import PlayerTable from './PlayerTable.vue';
import { placeToShow, playtestView, runToWatch } from './state.ts';

const workspace = useWorkspace();
const notices = useNotices();
const skill = usePreference('playtest:skill', z.number().min(0).max(1), USUAL_SKILL);
const chosenPersona = ref<Persona | null>(null);
const pointedPersona = ref<Persona | null>(null);
const chosenFinding = shallowRef<Finding | null>(null);
const pointedFinding = shallowRef<Finding | null>(null);

const request = computed(() => {
  const document = workspace.current?.body;
  return document && isPlayable(document) ? { document, skill: skill.value } : null;
});
const { job, shown, stale } = useSuggestions('play.test', () => request.value);
const playtest = computed(() => shown.value.at(0));
watch(playtest, () => (chosenFinding.value = pointedFinding.value = null));

const advice = computed(() =>
  request.value && playtest.value && playtest.value.health === undefined && !playtest.value.isSideView
    ? noDamageAdvice(request.value.document)
    : null,
);

watchEffect(() => {
  const finding = pointedFinding.value ?? chosenFinding.value;
  playtestView.value =
    playtest.value && !stale.value && !job.error
      ? {
          playtest: playtest.value,
          persona: pointedPersona.value ?? chosenPersona.value,
          pointed: finding?.places ?? [],
        }
      : null;
});
onScopeDispose(() => (playtestView.value = null));

/** A finding about several places goes to the next with each click. */
let clicks = 0;
function choose(finding: Finding): void {
  clicks = finding === chosenFinding.value ? clicks + 1 : 0;
  chosenFinding.value = finding;
  const place = finding.places.at(clicks % finding.places.length);
  const plan = playtest.value?.plan;
  if (place && plan) placeToShow.value = { x: place.x - plan.x, y: place.y - plan.y, z: place.z - plan.z };
}

const shownTile = computed(() => {
  const place = chosenFinding.value?.places.length ? placeToShow.value : null;
  return place ? `At ${Math.floor(place.x)}, ${Math.floor(place.y)}` : '';
});

function watchRun(persona: Persona, run: number): void {
  const asked = request.value;
  if (!asked) return;
  collectJob('play.watch', { ...asked, persona, run })
    .then(([watched]) => asked === request.value && (runToWatch.value = watched))
    .catch(notices.fail);
}
</script>

<template>
  <p v-if="job.error" role="alert" class="muted problem">{{ job.error }}</p>
  <p v-else-if="!playtest" role="status" class="muted problem">
    Four simulated players are trying the level…
  </p>
  <div v-else class="playtest" :class="{ stale }" role="group" aria-label="Playtest" :aria-busy="stale">
    <div class="players">
      <PlayerTable
        v-model="chosenPersona"
        :playtest="playtest"
        @point="pointedPersona = $event"
        @watch="watchRun"
      />
    </div>
    <div class="verdict">
      <p class="figures">
        <span title="The share of all runs that are lost">
          <span class="muted">Difficulty</span> <strong>{{ playtest.difficulty.toFixed(2) }}</strong>
        </span>
        <span title="0 if all four take one way, and near 1 if no two of their ways meet">
          <span class="muted">Routes differ</span> <strong>{{ playtest.routeDifference.toFixed(2) }}</strong>
        </span>
      </p>
      <label v-if="playtest.isSideView" class="row skill" title="At 1, no jump is mistimed">
        <span class="muted">Skill</span>
        <input v-model.number="skill" class="grow" type="range" min="0" max="1" step="0.05" />
        {{ skill.toFixed(2) }}
      </label>
      <div class="findings">
        <FindingList
          v-if="playtest.findings.length > 0"
          :findings="playtest.findings"
          :chosen="chosenFinding"
          :shown-tile="shownTile"
          @point="pointedFinding = $event"
          @choose="choose"
          @watch="watchRun"
        />
        <p v-if="advice" class="muted">{{ advice }}</p>
        <p v-else-if="playtest.findings.length === 0" class="muted">
          Nobody dies, and no potion or treasure is wasted.
        </p>
        <p v-if="playtest.unvisited.length > 0" class="muted">Nobody comes near the hatched ground.</p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.playtest {
  container: playtest / inline-size;
  display: flex;
  gap: 2%;
  height: 100%;
  padding: 0 12px 6px;
  overflow: auto hidden;
}
.stale {
  opacity: 0.75;
}
.players {
  flex: none;
  overflow: hidden auto;
}
.verdict {
  display: flex;
  flex: 1 0 130px;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
}
.figures {
  display: flex;
  flex-wrap: wrap;
  align-content: center;
  gap: 0 16px;
  min-height: 24px;
  font-variant-numeric: tabular-nums;
}
.figures,
.skill {
  flex: none;
}
.skill input {
  min-width: 0;
  max-width: 180px;
}
.findings {
  display: grid;
  align-content: start;
  gap: 5px;
  overflow: hidden auto;
  font-size: 12px;
}
.problem {
  padding: 12px 21px;
}
@container playtest (width < 700px) {
  .verdict {
    font-size: 12px;
    line-height: 1.25;
  }
}
</style>

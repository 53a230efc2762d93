<script setup lang="ts" generic="Level extends Playable">
import { computed } from 'vue';
import {
  canBeLost,
  noDamageAdvice,
  reachableTargetsOf,
  remediesFor,
  targetsOf,
} from '../../../../core/catalogue/difficulty/advice.ts';
import { missesRoutes } from '../../../../core/catalogue/difficulty/miss.ts';
import type { Playable } from '../../../../core/kinds/pack/pack.ts';
import { genreOf } from '../../../../core/kinds/sketch/sketch.ts';
import {
  missesDifficulty,
  playGoalsOf,
  withPlayGoals,
  type PlayGoals,
} from '../../../../core/model/play-goals.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import { useSteering } from './use-steering.ts';

/**
 * The play goals of any level, and its true figures. With `adjustsAtOnce`, a new goal changes the level itself, and not
 * only what is generated next. The slot leads to where damage is set, and shows while no run can be lost.
 */
const { session, adjustsAtOnce, busy } = defineProps<{
  session: DocumentSession<Level>;
  adjustsAtOnce?: boolean;
  busy?: boolean;
}>();
defineSlots<{ default(props: { adjust: (label: string, first: Level) => Promise<void> }): unknown }>();
const USUAL_DIFFICULTY = 0.4;
const { measured, isStale, isAdjusting, adjust } = useSteering(session);

const goals = computed(() => session.body.playGoals ?? {});
const lacksDamage = computed(() => goals.value.difficulty !== undefined && !canBeLost(session.body));
const played = computed(() => (session.body.playGoals ? measured.value?.played : undefined));
const isSettled = computed(() => !isStale.value && !isAdjusting.value);
const remedies = computed(() => {
  const reachable = reachableTargetsOf(session.body);
  return played.value && isSettled.value ? remediesFor(session.body, reachable, played.value) : [];
});
const hasCounts = computed(() => {
  const level: Playable = session.body;
  if (level.kind === 'sketch')
    return (
      level.link !== undefined ||
      genreOf(level).tiles.some(({ keepCount, combat }) => keepCount && combat?.damage)
    );
  return level.kind === 'level' || level.kind === 'dungeon';
});
const toneOf = (misses: boolean): string => (!isSettled.value ? 'muted' : misses ? 'misses' : 'good');

function change(fields: PlayGoals): void {
  const next = withPlayGoals(session.body, playGoalsOf({ ...goals.value, ...fields }));
  if (adjustsAtOnce) void adjust('Change the difficulty', next);
  else session.replace('Change the difficulty', next);
}
</script>

<template>
  <InspectorSection title="Difficulty">
    <fieldset
      class="stack"
      aria-label="Difficulty"
      :disabled="busy"
      :aria-busy="Boolean(session.body.playGoals) && !isSettled"
    >
      <div class="field" title="The share of simulated runs that are lost, from 0 to 1.">
        <label class="row"
          ><input
            type="checkbox"
            :checked="goals.difficulty !== undefined"
            @change="change({ difficulty: goals.difficulty === undefined ? USUAL_DIFFICULTY : undefined })"
          />Hold difficulty near</label
        >
        <NumberInput
          aria-label="Wanted difficulty"
          :disabled="goals.difficulty === undefined"
          :model-value="goals.difficulty ?? USUAL_DIFFICULTY"
          :min="0"
          :max="1"
          :step="0.05"
          @update:model-value="change({ difficulty: $event })"
        />
      </div>
      <label
        class="row"
        title="The four simulated players should take different ways, so that there are real choices."
        ><input
          type="checkbox"
          :checked="goals.routesDiffer"
          @change="change({ routesDiffer: !goals.routesDiffer })"
        />Make the routes differ</label
      >
      <label
        v-if="hasCounts && (goals.beyondCounts || remedies.length > 0)"
        class="row"
        title="Enemies and potions may then come and go wherever they are needed, also off a room's spawn points."
        ><input
          type="checkbox"
          :checked="goals.beyondCounts"
          @change="change({ beyondCounts: !goals.beyondCounts })"
        />Go beyond the counts</label
      >
      <template v-if="lacksDamage">
        <p class="muted">{{ noDamageAdvice(session.body) }}</p>
        <slot :adjust="adjust" />
      </template>
      <p v-if="played && (!lacksDamage || goals.routesDiffer)" class="row figures" role="status">
        <span :class="toneOf(missesDifficulty(goals.difficulty, played.difficulty))"
          >Now {{ played.difficulty.toFixed(2) }}</span
        >
        <span
          v-if="goals.routesDiffer"
          :class="toneOf(missesRoutes(targetsOf(session.body), played.routeDifference))"
          >Routes differ {{ played.routeDifference.toFixed(2) }}</span
        >
      </p>
      <p v-else-if="session.body.playGoals && !played && isSettled" class="muted">{{ measured?.advice }}</p>
      <p v-if="adjustsAtOnce && remedies.length > 0" class="muted">{{ remedies.join(' ') }}</p>
      <button
        v-if="remedies.length > 0 || isAdjusting"
        type="button"
        class="button"
        title="Moves, adds and removes as little as it can. What you locked, pinned or edited stays."
        :disabled="isAdjusting"
        @click="adjust('Adjust the difficulty')"
      >
        {{ isAdjusting ? 'Adjusting…' : 'Adjust this level' }}
      </button>
    </fieldset>
  </InspectorSection>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
.figures {
  justify-content: space-between;
}
.misses {
  color: var(--warn);
}
</style>

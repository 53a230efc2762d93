<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import {
  ABILITIES,
  ABILITY_NAMES,
  MAX_BODY_HEIGHT,
  MAX_DASH,
  MAX_JUMP_DISTANCE,
  MAX_JUMP_HEIGHT,
  type Ability,
  type MovementProfile,
  type Speeds,
} from '../../../../core/model/movement-profile.ts';
import { speedsLike, withSpeeds } from '../../../../core/play/side/measure.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import JumpArc from './JumpArc.vue';
import TrialStrip from './TrialStrip.vue';

/** A movement profile, for stages, side-view sketches and genres. */
const profile = defineModel<MovementProfile>({ required: true });

const USUAL_TILE = 16;
const UNITS = [
  { value: 'tiles', label: 'In tiles' },
  { value: 'speeds', label: "My game's speeds" },
];
const JUMP = [
  { key: 'height', name: 'Jump height', max: MAX_JUMP_HEIGHT },
  { key: 'distance', name: 'Jump distance', max: MAX_JUMP_DISTANCE },
] as const;
const SPEEDS = {
  tile: 'Size of a tile',
  gravity: 'Gravity (per s²)',
  jumpSpeed: 'Jump speed (per s)',
  runSpeed: 'Run speed (per s)',
};
const AVAILABILITY = { no: 'No', yes: 'From the start', pickup: 'Pickup' };
const choicesFor = (ability: Ability) =>
  ability === 'stomp' ? { ...AVAILABILITY, optional: 'Never needed' } : AVAILABILITY;

/** Four numbers are typed one at a time, so those that give no jump yet are kept here. */
const typed = shallowRef<Speeds | undefined>(profile.value.speeds);
const fault = ref('');
/** Plain gravity gives another arc, so a look at these fields leaves the jump alone until one is changed. */
const showsSpeeds = ref(false);
const isOpen = ref({ abilities: false, trial: false });
watch(
  () => profile.value.speeds,
  (speeds) => {
    typed.value = speeds ?? typed.value;
    showsSpeeds.value = false;
    fault.value = '';
  },
);

function change(fields: Partial<MovementProfile>): void {
  profile.value = { ...profile.value, ...fields };
}

function setSpeeds(speeds: Speeds): void {
  const next = withSpeeds(profile.value, (typed.value = speeds));
  fault.value = typeof next === 'string' ? next : '';
  if (typeof next !== 'string') profile.value = next;
}

const units = computed({
  get: (): string => (profile.value.speeds || showsSpeeds.value ? 'speeds' : 'tiles'),
  set(next: string) {
    const { speeds, ...inTiles } = profile.value;
    fault.value = '';
    showsSpeeds.value = next === 'speeds';
    if (next === 'speeds') typed.value ??= speedsLike(inTiles, USUAL_TILE);
    else if (speeds) profile.value = inTiles;
  },
});
const opened = (event: Event): boolean => (event.target as HTMLDetailsElement).open;
</script>

<template>
  <JumpArc :profile="profile" />
  <ChoiceBar v-model="units" label="Enter the jump" :options="UNITS" />
  <template v-if="units === 'speeds' && typed">
    <label v-for="(name, key) in SPEEDS" :key="key" class="field">
      <span>{{ name }}</span>
      <NumberInput
        :min="0.01"
        :max="1e6"
        :step="0.01"
        :model-value="typed[key]"
        @update:model-value="setSpeeds({ ...typed, [key]: $event })"
      />
    </label>
    <VerdictBox v-if="fault" tone="warn">{{ fault }} The jump stays as it was.</VerdictBox>
    <p v-else-if="!profile.speeds" class="muted">
      Use one unit for all four, such as pixels. The jump stays as it is until you change one, or
      <button type="button" class="link" @click="setSpeeds(typed)">use these</button>.
    </p>
    <p v-else class="muted">
      Use one unit for all four, such as pixels. They give {{ profile.height }} up and
      {{ profile.distance }} across.
    </p>
  </template>
  <template v-else>
    <label v-for="{ key, name, max } in JUMP" :key="key" class="field">
      <span>{{ name }}</span>
      <NumberInput
        :min="1"
        :max="max"
        :model-value="profile[key]"
        @update:model-value="change({ [key]: $event })"
      />
    </label>
  </template>
  <details class="stack" @toggle="isOpen.abilities = opened($event)">
    <summary>Body and abilities</summary>
    <div v-if="isOpen.abilities" class="stack">
      <label class="field">
        <span>Body height</span>
        <NumberInput
          :min="1"
          :max="MAX_BODY_HEIGHT"
          :model-value="profile.bodyHeight"
          @update:model-value="change({ bodyHeight: $event })"
        />
      </label>
      <label v-for="ability in ABILITIES" :key="ability" class="field">
        <span>{{ ABILITY_NAMES[ability] }}</span>
        <select
          :value="profile[ability]"
          @change="change({ [ability]: ($event.target as HTMLSelectElement).value })"
        >
          <option v-for="(name, value) in choicesFor(ability)" :key="value" :value="value">{{ name }}</option>
        </select>
      </label>
      <label v-if="profile.dash !== 'no'" class="field">
        <span>Dash distance</span>
        <NumberInput
          :min="1"
          :max="MAX_DASH"
          :model-value="profile.dashDistance"
          @update:model-value="change({ dashDistance: $event })"
        />
      </label>
      <label class="field">
        <span>Jumps up through ledges</span>
        <input type="checkbox" :checked="profile.ledges" @change="change({ ledges: !profile.ledges })" />
      </label>
    </div>
  </details>
  <details class="stack" @toggle="isOpen.trial = opened($event)">
    <summary>Try it</summary>
    <div v-if="isOpen.trial" class="stack"><TrialStrip :profile="profile" /></div>
  </details>
</template>

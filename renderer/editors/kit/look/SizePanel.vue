<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../../../core/base/words.ts';
import { volumeFitFaults } from '../../../../core/kinds/kit/building/fit.ts';
import {
  characterWords,
  MEASUREMENT_RANGES,
  measurementsOf,
  type MeasurementName,
} from '../../../../core/kinds/kit/building/measurements.ts';
import type { Kit } from '../../../../core/kinds/kit/kit.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';

const { session } = defineProps<{ session: DocumentSession<Kit> }>();
const emit = defineEmits<{ show: [volume: string] }>();

const MOST_FAULTS = 4;
const GROUPS: Readonly<Record<string, Partial<Record<MeasurementName, string>>>> = {
  'Building, in metres': {
    cellWidth: 'Cell width',
    cellHeight: 'Cell height',
    wallThickness: 'Wall thickness',
    doorWidth: 'Door width',
    doorHeight: 'Door height',
  },
  'Character, in metres': { characterHeight: 'Height', characterRadius: 'Radius', stepHeight: 'Step height' },
};

const measurements = computed(() => measurementsOf(session.body));
const faults = computed(() => {
  const all = session.body.volumes.flatMap((volume) =>
    volumeFitFaults(volume, session.body).map(({ message }) => ({ message, name: volume.name })),
  );
  return [...Map.groupBy(all, ({ message }) => message)].slice(0, MOST_FAULTS);
});

function set(name: MeasurementName, metres: number): void {
  session.replace(
    'Change a measurement',
    { ...session.body, measurements: { ...measurements.value, [name]: metres } },
    name,
  );
}
</script>

<template>
  <VerdictBox v-if="faults.length === 0" class="verdict" tone="good"
    >Every volume fits {{ characterWords(measurements) }}</VerdictBox
  >
  <VerdictBox v-else class="verdict" tone="bad">
    <ul class="stack">
      <li v-for="[message, places] in faults" :key="message">
        <button type="button" title="Show the first of them" @click="emit('show', places[0].name)">
          {{ message }} ({{ places.length > 1 ? counted(places.length, 'volume') : places[0].name }})
        </button>
      </li>
    </ul>
  </VerdictBox>
  <InspectorSection v-for="(fields, title) in GROUPS" :key="title" :title="title">
    <label v-for="(label, name) in fields" :key="name" class="field">
      <span>{{ label }}</span>
      <NumberInput
        :min="MEASUREMENT_RANGES[name][0]"
        :max="MEASUREMENT_RANGES[name][1]"
        :step="0.01"
        :model-value="measurements[name]"
        @update:model-value="set(name, $event)"
      />
    </label>
  </InspectorSection>
</template>

<style scoped>
.verdict {
  flex: none;
}
button {
  text-align: left;
}
</style>

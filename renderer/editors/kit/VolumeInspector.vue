<script setup lang="ts">
import { computed } from 'vue';
import { MAX_NAME_LENGTH } from '../../../core/base/limits.ts';
import { counted } from '../../../core/base/words.ts';
import { volumeFitFaults } from '../../../core/kinds/kit/building/fit.ts';
import { chunksNeeded, withChunks } from '../../../core/kinds/kit/edit.ts';
import { faultsOf, isFlat } from '../../../core/kinds/kit/faults.ts';
import type { VolumeRole } from '../../../core/kinds/kit/kit-edits.ts';
import type { Kit } from '../../../core/kinds/kit/kit.ts';
import { shapeOf } from '../../../core/kinds/kit/shape.ts';
import { MAX_CHUNKS, type Volume } from '../../../core/kinds/kit/volume.ts';
import type { DocumentSession } from '../../documents/session.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import FurnishingFields from '../../widgets/fields/FurnishingFields.vue';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import RoomUses from './RoomUses.vue';

const { session, volume, symbols } = defineProps<{
  session: DocumentSession<Kit>;
  volume: Volume;
  symbols: ReadonlyMap<string, string>;
}>();
const emit = defineEmits<{
  change: [label: string, volume: Volume, mergeKey?: string];
  rename: [name: string];
  showStorey: [storey: number];
  showTable: [role: VolumeRole];
}>();

const MOST_FAULTS = 4;
const AXES = [
  { axis: 0, name: 'Chunks across', most: MAX_CHUNKS.across },
  { axis: 2, name: 'Chunks deep', most: MAX_CHUNKS.across },
  { axis: 1, name: 'Chunks high', most: MAX_CHUNKS.up },
];
const faults = computed(() => [...faultsOf(volume), ...volumeFitFaults(volume, session.body)]);
const shape = computed(() => shapeOf(volume));
const needed = computed(() => chunksNeeded(volume));
function onRename(event: Event): void {
  const field = event.target as HTMLInputElement;
  const name = field.value.trim();
  field.value = volume.name;
  if (name && name !== volume.name) emit('rename', name);
}

function setChunks(axis: number, count: number): void {
  const [across, up, deep] = volume.chunks.with(axis, count);
  emit('change', 'Resize', withChunks(volume, [across, up, deep]));
}
</script>

<template>
  <VerdictBox v-if="faults.length === 0" class="verdict" tone="good">
    <template v-if="isFlat(shape)">Ready as a plug: it closes a doorway, and takes up no room</template>
    <template v-else
      >Ready: {{ counted(shape.walkways.cells.length, 'walkable tile') }} and
      {{ counted(volume.markers.length, 'connection') }}, all joined</template
    >
  </VerdictBox>
  <VerdictBox v-else-if="volume.storeys.length === 0" class="verdict" tone="plain"
    >Drag on the plan to draw a room, then give it an entrance (6) and exits (7).</VerdictBox
  >
  <VerdictBox v-else class="verdict" tone="bad">
    <ul class="stack">
      <li v-for="{ message, cells } in faults.slice(0, MOST_FAULTS)" :key="message">
        <button
          v-if="cells.length > 0"
          type="button"
          title="Show its storey"
          @click="emit('showStorey', cells[0][1])"
        >
          {{ message }}
        </button>
        <template v-else>{{ message }}</template>
      </li>
      <li v-if="faults.length > MOST_FAULTS">And {{ faults.length - MOST_FAULTS }} more.</li>
    </ul>
  </VerdictBox>
  <InspectorSection title="Volume">
    <div class="row">
      <input
        type="text"
        class="grow"
        aria-label="Volume name"
        :value="volume.name"
        :maxlength="MAX_NAME_LENGTH"
        @change="onRename"
      />
      <input
        type="color"
        class="colour"
        aria-label="Floor colour"
        title="Floor colour"
        :value="volume.colour"
        @input="
          emit(
            'change',
            'Floor colour',
            { ...volume, colour: ($event.target as HTMLInputElement).value },
            'colour',
          )
        "
      />
    </div>
    <div class="field" title="A chunk is 9 × 9 × 9 cells.">
      <span>Chunks</span>
      <span class="row chunks">
        <NumberInput
          v-for="{ axis, name, most } in AXES"
          :key="name"
          :aria-label="name"
          :title="name"
          :model-value="volume.chunks[axis]"
          :min="needed[axis]"
          :max="most"
          @update:model-value="setChunks(axis, $event)"
        />
      </span>
    </div>
  </InspectorSection>
  <RoomUses
    :session="session"
    :name="volume.name"
    :symbols="symbols"
    @show-table="emit('showTable', $event)"
  />
  <InspectorSection v-if="!isFlat(shape)" title="Furnishing">
    <FurnishingFields
      :model-value="volume.furnishing"
      @update:model-value="emit('change', 'Furnishing', { ...volume, furnishing: $event })"
    />
  </InspectorSection>
</template>

<style scoped>
.verdict {
  flex: none;
  min-height: 55px;
}
.colour {
  width: 34px;
  height: 28px;
  padding: 1px 3px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--raised);
}
.chunks {
  gap: 4px;
}
.chunks > input.number {
  width: 50px;
}
</style>

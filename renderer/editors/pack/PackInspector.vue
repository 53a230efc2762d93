<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { fingerprint } from '../../../core/base/fingerprint.ts';
import { counted } from '../../../core/base/words.ts';
import { canBeLost } from '../../../core/catalogue/difficulty/advice.ts';
import {
  isFilled,
  isHeld,
  MAX_PLACES,
  MAX_SIZE_GROWTH,
  missesItsDifficulty,
  type Pack,
} from '../../../core/kinds/pack/pack.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import DocumentPicker from '../../widgets/fields/DocumentPicker.vue';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import SeedField from '../../widgets/fields/SeedField.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import { BUILT_IN_MODEL, LEVEL_KINDS, readModel } from './model.ts';
import type { PackFilling } from './use-pack-filling.ts';
import type { PackPlaces } from './use-pack-places.ts';

const { session, filling, edits } = defineProps<{
  session: DocumentSession<Pack>;
  filling: PackFilling;
  edits: PackPlaces;
}>();
const MOST_ADVICE = 3;
const ELEMENTS = { sketch: 'hazards and keys', dungeon: 'locks', level: 'traps', stage: 'elements' };
const workspace = useWorkspace();
const pack = computed(() => session.body);
const modelEntry = computed(() => workspace.documents.find(({ id }) => id === pack.value.modelSource?.id));
const hasModelChanged = ref(false);
// A document's own fingerprint leaves out its rules and its types, which new levels depend on.
watch(
  () => [modelEntry.value?.revision, pack.value.model],
  async () => {
    const stored = modelEntry.value && (await workspace.read(modelEntry.value.id));
    hasModelChanged.value =
      stored !== undefined && fingerprint(stored.body) !== fingerprint(pack.value.model);
  },
  { immediate: true },
);
const isFull = computed(() => pack.value.places.length >= MAX_PLACES);
const advice = computed(() =>
  pack.value.places.flatMap(({ advice: own, level }, position) =>
    own && (!level || canBeLost(level) || canBeLost(pack.value.model)) ? `Level ${position + 1}: ${own}` : [],
  ),
);
const verdict = computed(() => {
  const { places } = pack.value;
  const empty = places.filter((place) => !isFilled(place)).length;
  const off = places.filter((place) => !place.measured || missesItsDifficulty(place)).length;
  if (filling.job.state === 'running') return { tone: 'plain', text: 'Making and playing levels…' } as const;
  if (empty > 0)
    return { tone: 'plain', text: `${counted(empty, 'place is', 'places are')} empty.` } as const;
  if (off > 0)
    return { tone: 'warn', text: `${counted(off, 'level is', 'levels are')} off the curve.` } as const;
  return { tone: 'good', text: 'Every level follows the curve.' } as const;
});
const addedId = ref('');

async function setModel(id: string): Promise<void> {
  const read = await readModel(id);
  const { model, modelSource, kit, ...rest } = session.body;
  session.replace('Choose the model', { ...rest, ...read });
}

async function addDocument(): Promise<void> {
  await edits.addDocument(addedId.value);
  addedId.value = '';
}

function setGrowth(change: Partial<Pack['growth']>): void {
  session.replace('Set what grows', { ...pack.value, growth: { ...pack.value.growth, ...change } });
}
</script>

<template>
  <VerdictBox v-if="filling.job.error" tone="bad">{{ filling.job.error }}</VerdictBox>
  <VerdictBox v-else :tone="verdict.tone">{{ verdict.text }}</VerdictBox>
  <template v-if="!canBeLost(pack.model)">
    <p class="muted">
      No enemy of the model does damage, so every level is at 0. Tick "Hold difficulty near" in the model to
      give it numbers.
    </p>
    <button v-if="modelEntry" type="button" class="button" @click="workspace.open(modelEntry.id)">
      Open the model
    </button>
  </template>
  <p v-for="sentence in advice.slice(0, MOST_ADVICE)" :key="sentence" class="muted">{{ sentence }}</p>
  <InspectorSection title="New levels">
    <label class="field"
      ><span>Like</span
      ><DocumentPicker
        :model-value="modelEntry?.id ?? ''"
        :kinds="LEVEL_KINDS"
        :none="pack.modelSource && !modelEntry ? `${pack.modelSource.name} (deleted)` : BUILT_IN_MODEL"
        @update:model-value="setModel"
    /></label>
    <button
      v-if="modelEntry && hasModelChanged"
      type="button"
      class="button"
      @click="setModel(modelEntry.id)"
    >
      Take in the model's changes
    </button>
    <label
      class="field"
      title="How many times as wide as the first level the last one is, or how many times as many rooms it has."
      ><span>Size grows to ×</span
      ><NumberInput
        :model-value="pack.growth.size"
        :min="1"
        :max="MAX_SIZE_GROWTH"
        :step="0.1"
        @update:model-value="setGrowth({ size: $event })"
    /></label>
    <label class="row"
      ><input
        type="checkbox"
        :checked="pack.growth.types"
        @change="setGrowth({ types: !pack.growth.types })"
      />Bring in enemy types one by one</label
    >
    <label class="row"
      ><input
        type="checkbox"
        :checked="pack.growth.elements"
        @change="setGrowth({ elements: !pack.growth.elements })"
      />Bring in {{ ELEMENTS[pack.model.kind] }} one by one</label
    >
    <label
      class="row"
      title="The four simulated players should take different ways, so that there are real choices."
      ><input
        type="checkbox"
        :checked="pack.routesDiffer"
        @change="session.replace('Change the difficulty', { ...pack, routesDiffer: !pack.routesDiffer })"
      />Make the routes differ</label
    >
    <SeedField
      :model-value="pack.seed"
      @update:model-value="session.replace('Set the seed', { ...pack, seed: $event })"
    />
    <button
      type="button"
      class="button"
      :disabled="pack.places.every(isHeld)"
      @click="filling.roll(pack.places, 'Roll all again')"
    >
      Roll all that are not pinned
    </button>
  </InspectorSection>
  <InspectorSection title="Add">
    <div class="row">
      <DocumentPicker
        v-model="addedId"
        class="grow"
        aria-label="A level of the project"
        :kinds="LEVEL_KINDS"
        none="A level of the project…"
      />
      <button type="button" class="button" :disabled="!addedId || isFull" @click="addDocument">Add</button>
    </div>
    <button type="button" class="button" data-repeats :disabled="isFull" @click="edits.addEmpty()">
      Add an empty place
    </button>
  </InspectorSection>
</template>

<style scoped>
select.grow {
  width: 0;
}
</style>

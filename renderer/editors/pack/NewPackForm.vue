<script setup lang="ts">
import { ref } from 'vue';
import { emptyPlaces, MAX_PLACES, type Pack } from '../../../core/kinds/pack/pack.ts';
import DocumentPicker from '../../widgets/fields/DocumentPicker.vue';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import type { NewForm } from '../shared/editor-entry.ts';
import { BUILT_IN_MODEL, LEVEL_KINDS, readModel } from './model.ts';

const CURVE = [0.1, 0.8] as const;
const modelId = ref('');
const count = ref(10);

async function create(): Promise<Pack> {
  const places = emptyPlaces(count.value, ...CURVE);
  return {
    kind: 'pack',
    ...(await readModel(modelId.value)),
    seed: 1,
    growth: { size: 1, types: true, elements: true },
    places,
  };
}

defineExpose<NewForm>({ create });
</script>

<template>
  <div class="stack">
    <label class="field"
      ><span>Levels like</span><DocumentPicker v-model="modelId" :kinds="LEVEL_KINDS" :none="BUILT_IN_MODEL"
    /></label>
    <label class="field"
      ><span>How many</span><NumberInput v-model="count" :min="1" :max="MAX_PLACES"
    /></label>
  </div>
</template>

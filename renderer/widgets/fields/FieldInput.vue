<script setup lang="ts">
import { MAX_FIELD_TEXT, type Field, type FieldValue } from '../../../core/model/entity.ts';
import TextField from './TextField.vue';

/** One value of one field. `targets` are the entities that a link can lead to. */
const { targets = [] } = defineProps<{
  field: Field;
  label: string;
  targets?: readonly { id: string; label: string }[];
}>();
const value = defineModel<FieldValue>({ required: true });

function onNumber(event: Event): void {
  const input = event.target as HTMLInputElement;
  if (Number.isFinite(input.valueAsNumber)) value.value = input.valueAsNumber;
  else input.valueAsNumber = Number(value.value);
}
</script>

<template>
  <TextField
    v-if="field.type === 'text'"
    :label="label"
    :max-length="MAX_FIELD_TEXT"
    :model-value="String(value)"
    @update:model-value="value = $event"
  />
  <label v-else class="field">
    <span class="ellipsis">{{ label }}</span>
    <input v-if="field.type === 'number'" type="number" step="any" :value="value" @change="onNumber" />
    <input v-else-if="field.type === 'flag'" v-model="value" type="checkbox" />
    <select v-else-if="field.type === 'choice'" v-model="value">
      <option v-for="choice in field.choices" :key="choice">{{ choice }}</option>
    </select>
    <select v-else v-model="value">
      <option :value="null">Nothing</option>
      <option v-if="value !== null && !targets.some(({ id }) => id === value)" :value="value">
        An entity that is not on this map
      </option>
      <option v-for="target in targets" :key="target.id" :value="target.id">{{ target.label }}</option>
    </select>
  </label>
</template>

<style scoped>
select,
input[type='number'] {
  flex: none;
  width: 62%;
}
</style>

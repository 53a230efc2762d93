<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { MAX_SIDE } from '../../../core/base/grid/grid.ts';
import { newId } from '../../../core/base/ids.ts';
import { freeName } from '../../../core/base/words.ts';
import { MAX_FIELDS, type Field } from '../../../core/model/entity.ts';
import type { SpecialTile } from '../../../core/model/genre.ts';
import NumberInput from '../../widgets/fields/NumberInput.vue';
import FieldForm from './FieldForm.vue';

/** What an entity type has beyond a tile: its size, and the fields that each entity of it can be given. */
const { tile } = defineProps<{ tile: SpecialTile }>();
const emit = defineEmits<{ change: [changes: Partial<SpecialTile>] }>();

const size = computed(() => tile.size ?? { width: 1, height: 1 });
const fields = computed(() => tile.fields ?? []);

function freeFieldName(wanted: string, others: readonly Field[]): string {
  return freeName(wanted, (name) => others.some((other) => other.name === name));
}

function addField(): void {
  const field: Field = { id: newId(), name: freeFieldName('Field', fields.value), type: 'number' };
  emit('change', { fields: [...fields.value, field] });
}

/** Exports write fields by name, so no two may share one. */
function changeField(at: number, field: Field): void {
  const name = freeFieldName(field.name, fields.value.toSpliced(at, 1));
  emit('change', { fields: fields.value.with(at, { ...field, name }) });
}
</script>

<template>
  <div class="field" role="group" aria-label="Size in tiles">
    <span>Size in tiles</span>
    <span class="row">
      <NumberInput
        aria-label="Width"
        :min="0.25"
        :max="MAX_SIDE"
        :step="0.25"
        :model-value="size.width"
        @update:model-value="emit('change', { size: { ...size, width: $event } })"
      />
      ×
      <NumberInput
        aria-label="Height"
        :min="0.25"
        :max="MAX_SIDE"
        :step="0.25"
        :model-value="size.height"
        @update:model-value="emit('change', { size: { ...size, height: $event } })"
      />
    </span>
  </div>
  <FieldForm
    v-for="(field, at) in fields"
    :key="field.id"
    :model-value="field"
    @update:model-value="changeField(at, $event)"
    @remove="emit('change', { fields: fields.toSpliced(at, 1) })"
  />
  <button type="button" class="button" :disabled="fields.length >= MAX_FIELDS" @click="addField">
    <Plus /> Add a field
  </button>
</template>

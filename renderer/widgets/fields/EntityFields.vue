<script setup lang="ts">
import {
  fieldValuesOf,
  type EntityType,
  type Field,
  type FieldValue,
  type FieldValues,
} from '../../../core/model/entity.ts';
import FieldInput from './FieldInput.vue';

/** The fields of one entity, for any editor's inspector. */
defineProps<{ type: EntityType; values?: FieldValues; targets: readonly { id: string; label: string }[] }>();
const emit = defineEmits<{ set: [field: Field, value: FieldValue] }>();
</script>

<template>
  <FieldInput
    v-for="{ field, value } in fieldValuesOf(type, values)"
    :key="field.id"
    :field="field"
    :label="field.name"
    :targets="targets"
    :model-value="value"
    @update:model-value="emit('set', field, $event)"
  />
  <p v-if="type.fields.length === 0" class="muted">{{ type.name }} has no fields. Add some in its genre.</p>
</template>

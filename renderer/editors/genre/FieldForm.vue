<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { MAX_NAME_LENGTH } from '../../../core/base/limits.ts';
import { defaultValueOf, MAX_CHOICES, type Field, type FieldType } from '../../../core/model/entity.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import FieldInput from '../../widgets/fields/FieldInput.vue';
import TextField from '../../widgets/fields/TextField.vue';
import { valueOf } from './fields.ts';

const field = defineModel<Field>({ required: true });
const emit = defineEmits<{ remove: [] }>();

const TYPE_NAMES: Readonly<Record<FieldType, string>> = {
  number: 'Number',
  text: 'Text',
  flag: 'Yes or no',
  choice: 'Choice',
  link: 'Link to an entity',
};

function change(changes: Partial<Field>): void {
  field.value = { ...field.value, ...changes };
}

function setChoices(text: string): void {
  const lines = text.split('\n').map((line) => line.trim().slice(0, MAX_NAME_LENGTH));
  change({ choices: [...new Set(lines.filter(Boolean))].slice(0, MAX_CHOICES) });
}
</script>

<template>
  <div class="stack field-form" role="group" :aria-label="`Field ${field.name}`">
    <div class="row">
      <strong class="grow ellipsis">{{ field.name }}</strong>
      <IconButton :icon="Trash2" :label="`Remove the field ${field.name}`" @click="emit('remove')" />
    </div>
    <TextField
      label="Name"
      :model-value="field.name"
      @update:model-value="$event && change({ name: $event })"
    />
    <label class="field">
      <span>Holds</span>
      <select :value="field.type" @change="change({ type: valueOf($event) as FieldType })">
        <option v-for="(name, type) in TYPE_NAMES" :key="type" :value="type">{{ name }}</option>
      </select>
    </label>
    <textarea
      v-if="field.type === 'choice'"
      rows="3"
      aria-label="Choices, one to a line"
      placeholder="Choices, one to a line"
      :value="field.choices?.join('\n')"
      @change="setChoices(valueOf($event))"
    />
    <FieldInput
      v-if="field.type !== 'link'"
      label="Default"
      :field="field"
      :model-value="defaultValueOf(field)"
      @update:model-value="change({ default: $event })"
    />
  </div>
</template>

<style scoped>
.field-form {
  gap: 6px;
  padding-top: 4px;
  border-top: 1px solid var(--border);
}
textarea {
  resize: vertical;
}
</style>

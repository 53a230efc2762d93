<script setup lang="ts">
import { MAX_NAME_LENGTH } from '../../../core/base/limits.ts';

/** A labelled line of text that reports when it is left. It then shows the model again, so a refused value goes. */
const { maxLength = MAX_NAME_LENGTH } = defineProps<{
  label: string;
  placeholder?: string;
  maxLength?: number;
  list?: string;
  disabled?: boolean;
}>();
const value = defineModel<string>({ default: '' });

function onChange(event: Event): void {
  const field = event.target as HTMLInputElement;
  const typed = field.value.trim();
  field.value = value.value;
  if (typed !== value.value) value.value = typed;
}
</script>

<template>
  <label class="field">
    <span>{{ label }}</span>
    <input
      type="text"
      :value="value"
      :placeholder="placeholder"
      :maxlength="maxLength"
      :list="list"
      :disabled="disabled"
      @change="onChange"
    />
  </label>
</template>

<style scoped>
input {
  width: 62%;
}
</style>

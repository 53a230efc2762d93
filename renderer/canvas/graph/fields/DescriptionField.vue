<script setup lang="ts">
import { MAX_DESCRIPTION_LENGTH } from '../../../../core/kinds/mission/symbols.ts';

/** It grows with its text, and reports when it is left. */
const text = defineModel<string>({ default: '' });
</script>

<template>
  <textarea
    aria-label="Description"
    placeholder="Description"
    :maxlength="MAX_DESCRIPTION_LENGTH"
    :value="text"
    @change="text = ($event.target as HTMLTextAreaElement).value.trim()"
  />
</template>

<style scoped>
textarea {
  flex: none;
  max-height: 140px;
  resize: none;
  field-sizing: content;
}
</style>

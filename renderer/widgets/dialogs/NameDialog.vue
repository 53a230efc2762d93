<script setup lang="ts">
import { ref } from 'vue';
import { MAX_NAME_LENGTH } from '../../../core/base/limits.ts';
import VerdictBox from '../basics/VerdictBox.vue';
import AppDialog from './AppDialog.vue';
import { useSubmit } from './use-submit.ts';

/** Asks for one line of text. It closes once `apply` has succeeded, and shows why if it has not. */
const props = defineProps<{
  title: string;
  action: string;
  value?: string;
  hint?: string;
  optional?: boolean;
  suggestions?: readonly string[];
  apply: (name: string) => unknown;
}>();
const emit = defineEmits<{ close: [] }>();
const name = ref(props.value ?? '');
const { failure, submit } = useSubmit(async () => {
  await props.apply(name.value.trim());
  emit('close');
});
</script>

<template>
  <AppDialog :title="title" :width="400" @close="emit('close')" @submit="submit">
    <input
      v-model="name"
      type="text"
      :aria-label="title"
      :list="suggestions && 'name-suggestions'"
      :maxlength="MAX_NAME_LENGTH"
    />
    <datalist id="name-suggestions">
      <option v-for="option in suggestions" :key="option" :value="option" />
    </datalist>
    <p v-if="hint" class="muted">{{ hint }}</p>
    <VerdictBox v-if="failure" tone="bad">{{ failure }}</VerdictBox>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!optional && name.trim() === ''">{{ action }}</button>
    </template>
  </AppDialog>
</template>

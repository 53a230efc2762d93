<script setup lang="ts">
import { ref } from 'vue';
import { genreDocumentOf } from '../../../core/kinds/genre/kind.ts';
import type { NewForm } from '../shared/editor-entry.ts';
import { useGenreChoices } from '../sketch/genres/genre-choices.ts';
import GenreTiles from '../sketch/genres/GenreTiles.vue';

const choices = useGenreChoices();
const id = ref(choices.value[0].id);

defineExpose<NewForm>({
  create: () =>
    genreDocumentOf((choices.value.find((choice) => choice.id === id.value) ?? choices.value[0]).genre),
});
</script>

<template>
  <div class="stack">
    <span class="muted">Start from</span>
    <GenreTiles v-model="id" label="Start from" :choices="choices" />
  </div>
</template>

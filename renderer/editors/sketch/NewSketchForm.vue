<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Size } from '../../../core/base/grid/grid.ts';
import { sizeOf, withRealArc } from '../../../core/kinds/sketch/sketch.ts';
import { fromTemplate } from '../../../core/kinds/sketch/template.ts';
import SizeFields from '../../widgets/fields/SizeFields.vue';
import type { NewForm } from '../shared/editor-entry.ts';
import { useGenreChoices, type GenreChoice } from './genres/genre-choices.ts';
import GenreTiles from './genres/GenreTiles.vue';

const choices = useGenreChoices();
const id = ref(choices.value[0].id);
const chosen = computed(() => choices.value.find((choice) => choice.id === id.value) ?? choices.value[0]);
const templateSize = ({ genre }: GenreChoice): Size => sizeOf({ rows: genre.template });
const size = ref(templateSize(chosen.value));
// A size that the designer typed stays when the genre changes.
watch(chosen, (next, before) => {
  const { width, height } = templateSize(before);
  if (size.value.width === width && size.value.height === height) size.value = templateSize(next);
});

defineExpose<NewForm>({
  create: () => ({
    ...withRealArc(fromTemplate(chosen.value.genre, { ...size.value })),
    genreSource: chosen.value.source,
  }),
});
</script>

<template>
  <div class="stack">
    <GenreTiles v-model="id" label="Genre" :choices="choices" />
    <SizeFields v-model="size" :min="4" />
  </div>
</template>

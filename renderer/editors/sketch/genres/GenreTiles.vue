<script setup lang="ts">
import { computed } from 'vue';
import { fromRows } from '../../../../core/base/grid/grid.ts';
import { tilesOf } from '../../../../core/model/genre.ts';
import TilePicture from '../../../canvas/tiles/TilePicture.vue';
import type { GenreChoice } from './genre-choices.ts';

/** Chooses a genre by the picture of its template. The model is the choice's id. */
const props = defineProps<{ label: string; choices: readonly GenreChoice[] }>();
const chosen = defineModel<string>({ required: true });
const pictures = computed(() =>
  props.choices.map(({ id, genre }) => ({
    id,
    name: genre.name,
    grid: fromRows(genre.template),
    looks: tilesOf(genre),
  })),
);
</script>

<template>
  <div class="genres" role="group" :aria-label="label">
    <button
      v-for="{ id, name, grid, looks } in pictures"
      :key="id"
      type="button"
      class="choice genre"
      :aria-pressed="id === chosen"
      @click="chosen = id"
    >
      <TilePicture :grid="grid" :looks="looks" />{{ name }}
    </button>
  </div>
</template>

<style scoped>
.genres {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(88px, 1fr));
  gap: 4px;
}
.genre {
  flex-direction: column;
  padding: 6px;
  font-size: 12px;
  text-align: center;
  white-space: normal;
  overflow-wrap: anywhere;
}
canvas {
  width: 100%;
  aspect-ratio: 1;
  object-fit: contain;
}
</style>

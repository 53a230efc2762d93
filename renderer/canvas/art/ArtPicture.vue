<script setup lang="ts">
import { computed } from 'vue';
import { fromRows } from '../../../core/base/grid/grid.ts';
import { genreOf, type Sketch } from '../../../core/kinds/sketch/sketch.ts';
import { tilesOf } from '../../../core/model/genre.ts';
import { provideArt } from '../tiles/map-look.ts';
import type { Drawing } from '../tiles/pen.ts';
import TilePicture from '../tiles/TilePicture.vue';
import { useArt, type ArtMode } from './use-art.ts';

/** A still picture of a sketch, in its game's art if it has a link. */
const { sketch, mode = 'art' } = defineProps<{
  sketch: Sketch;
  pixels?: number;
  overlay?: Drawing;
  mode?: ArtMode;
}>();
provideArt(useArt(() => sketch, mode).view);
const grid = computed(() => fromRows(sketch.rows));
const looks = computed(() => tilesOf(genreOf(sketch)));
</script>

<template>
  <TilePicture :grid="grid" :looks="looks" :pixels="pixels" :overlay="overlay" />
</template>

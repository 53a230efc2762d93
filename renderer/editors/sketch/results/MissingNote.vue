<script setup lang="ts">
import { describeMissing } from '../../../../core/scoring/missing-tiles.ts';
import type { SketchView } from '../sketch-view.ts';

/** Stands in for results that would mean nothing yet. */
defineProps<{ view: SketchView }>();
</script>

<template>
  <p class="muted note">
    {{ describeMissing(view.missing) }} Until then its scores say nothing, so there is nothing to improve.
    <button type="button" class="link" @click="view.placeMissing">Place what is missing</button>
  </p>
</template>

<style scoped>
.note {
  padding: 12px 21px;
}
</style>

<script setup lang="ts">
import type { Dungeon } from '../../../../core/kinds/dungeon/dungeon.ts';

const layout = defineModel<NonNullable<Dungeon['layout']>>({ required: true });
const HINTS = {
  composed: 'Landmarks and halls span several segments, with wide and narrow ways, locks and a climax.',
  segments: 'Each segment grows alone, and meets its neighbours at fixed connections.',
};
</script>

<template>
  <label class="field" :title="HINTS[layout]">
    <span>Layout</span>
    <select v-model="layout">
      <option value="composed">Whole rooms</option>
      <option value="segments">Segment by segment</option>
    </select>
  </label>
</template>

<script setup lang="ts">
import { STYLE_NAMES, type DungeonStyle } from '../../../../core/kinds/dungeon/style-names.ts';

/** Scores shape single segments only. */
defineProps<{ isComposed: boolean }>();
const style = defineModel<DungeonStyle>({ required: true });
</script>

<template>
  <label class="field">
    <span>Style</span>
    <select v-model="style">
      <option
        v-for="(name, value) in STYLE_NAMES"
        :key="value"
        :value="value"
        :disabled="isComposed && value === 'pure'"
      >
        {{ name }}
      </option>
    </select>
  </label>
</template>

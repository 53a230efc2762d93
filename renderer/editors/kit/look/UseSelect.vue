<script setup lang="ts">
import { computed } from 'vue';
import type { PieceUse } from '../../../../core/kinds/kit/building/look.ts';
import { keyOf, type NamedUse } from './uses.ts';

const { uses } = defineProps<{ uses: readonly NamedUse[] }>();
const chosen = defineModel<PieceUse>({ required: true });
const key = computed({
  get: () => keyOf(chosen.value),
  set: (next) => (chosen.value = uses.find(({ use }) => keyOf(use) === next)?.use ?? chosen.value),
});
</script>

<template>
  <select v-model="key">
    <optgroup v-for="[group, members] in Map.groupBy(uses, (one) => one.group)" :key="group" :label="group">
      <option v-for="{ use, name } in members" :key="keyOf(use)" :value="keyOf(use)">{{ name }}</option>
    </optgroup>
  </select>
</template>

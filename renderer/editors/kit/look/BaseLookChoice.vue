<script setup lang="ts">
import { BASE_LOOKS, LOOK_FILES, type BaseLookName } from '../../../../core/kinds/kit/building/look.ts';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';

const base = defineModel<BaseLookName>({ required: true });
const OPTIONS = BASE_LOOKS.map((value) => ({ value, label: LOOK_FILES[value].name }));
</script>

<template>
  <div class="stack">
    <ChoiceBar v-model="base" label="Look" :options="OPTIONS" />
    <p class="muted">{{ LOOK_FILES[base].purpose }}</p>
  </div>
</template>

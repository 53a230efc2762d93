<script setup lang="ts">
import { ref } from 'vue';
import { STARTER_GRAMMARS } from '../../../core/kinds/grammar/starters.ts';
import TemplateChoice from '../../widgets/fields/TemplateChoice.vue';
import type { NewForm } from '../shared/editor-entry.ts';

const chosen = ref(0);
defineExpose<NewForm>({ create: () => STARTER_GRAMMARS[chosen.value].grammar() });
</script>

<template>
  <TemplateChoice v-model="chosen" :templates="STARTER_GRAMMARS" />
</template>

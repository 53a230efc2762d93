<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import type { Dungeon } from '../../../../core/kinds/dungeon/dungeon.ts';
import AppDialog from '../../../widgets/dialogs/AppDialog.vue';
import OverviewText from './OverviewText.vue';

const props = defineProps<{ dungeon: Dungeon }>();
const emit = defineEmits<{ close: []; apply: [overview: string[]] }>();
const text = ref(props.dungeon.overview.join('\n'));
const field = useTemplateRef('field');

function submit(): void {
  if (!field.value?.isValid) return;
  emit('apply', field.value.read());
  emit('close');
}
</script>

<template>
  <AppDialog title="Type the overview" :width="520" @close="emit('close')" @submit="submit">
    <OverviewText ref="field" v-model="text" :types="dungeon.types" />
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!field?.isValid">Grow</button>
    </template>
  </AppDialog>
</template>

<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue';
import { kindOf } from '../../../core/documents/documents.ts';
import { useCommands } from '../../commands/commands.ts';
import { useWorkspace } from '../../stores/workspace.ts';

const MakeLikeDialog = defineAsyncComponent(() => import('./MakeLikeDialog.vue'));
const workspace = useWorkspace();
const isOpen = ref(false);

useCommands(() => [
  {
    id: 'file.makeLike',
    title: 'Make it like my game…',
    menu: 'File',
    enabled: workspace.current !== null && kindOf(workspace.current.body).tileMaps !== undefined,
    run: () => (isOpen.value = true),
  },
]);
</script>

<template>
  <MakeLikeDialog v-if="isOpen && workspace.current" :session="workspace.current" @close="isOpen = false" />
</template>

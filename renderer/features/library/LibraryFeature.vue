<script setup lang="ts">
import { defineAsyncComponent, ref, watch } from 'vue';
import { useCommands } from '../../commands/commands.ts';
import { useWorkspace } from '../../stores/workspace.ts';

const BrowserDialog = defineAsyncComponent(() => import('./BrowserDialog.vue'));
const HistoryDialog = defineAsyncComponent(() => import('./HistoryDialog.vue'));
const workspace = useWorkspace();
const shown = ref<'browser' | 'history' | null>(null);

// History belongs to one document. When that is deleted elsewhere, another one opens behind the dialog.
watch(
  () => workspace.current,
  () => shown.value === 'history' && (shown.value = null),
  { flush: 'sync' },
);

useCommands(() => [
  {
    id: 'project.browse',
    title: 'Browse and search the project…',
    menu: 'File',
    keys: ['Mod+P'],
    enabled: workspace.project !== null,
    run: () => (shown.value = 'browser'),
  },
  {
    id: 'document.history',
    title: 'History…',
    menu: 'File',
    keys: ['Mod+Shift+H'],
    enabled: workspace.current !== null,
    run: () => (shown.value = 'history'),
  },
]);
</script>

<template>
  <BrowserDialog v-if="shown === 'browser'" @close="shown = null" />
  <HistoryDialog
    v-if="shown === 'history' && workspace.current"
    :session="workspace.current"
    @close="shown = null"
  />
</template>

<script setup lang="ts">
import { computed, defineAsyncComponent, ref } from 'vue';
import { useCommands } from '../../commands/commands.ts';
import { editorFor } from '../../editors/editors.ts';
import { useWorkspace } from '../../stores/workspace.ts';

const ManualDialog = defineAsyncComponent(() => import('./ManualDialog.vue'));
const workspace = useWorkspace();
const isOpen = ref(false);

/** An editor's page is named after its documents, as `sketches.md` is. Linked maps and tile rooms have their own. */
const page = computed(() => {
  const body = workspace.current?.body;
  if (!body) return undefined;
  if (body.kind === 'sketch' && body.link) return 'own-maps.md';
  if ((body.kind === 'kit' || body.kind === 'level') && body.tiles) return 'flat-levels.md';
  const editor = editorFor(body.kind);
  return editor ? `${editor.plural.toLowerCase()}.md` : undefined;
});

useCommands(() => [
  {
    id: 'help.manual',
    title: 'Manual',
    menu: 'Help',
    keys: ['F1'],
    whileTyping: true,
    run: () => (isOpen.value = true),
  },
]);
</script>

<template>
  <ManualDialog v-if="isOpen" :first="page" @close="isOpen = false" />
</template>

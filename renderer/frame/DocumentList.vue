<script setup lang="ts">
import { Import, LibraryBig, Plus } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { DocumentEntry } from '../../electron/api.ts';
import { runCommand, useCommands } from '../commands/commands.ts';
import { editors } from '../editors/editors.ts';
import { useFiling } from '../stores/filing.ts';
import { useWorkspace } from '../stores/workspace.ts';
import VirtualList from '../widgets/VirtualList.vue';
import DocumentRow from './DocumentRow.vue';

const workspace = useWorkspace();
const filing = useFiling();
const list = useTemplateRef('list');
const renamingId = ref<string | null>(null);

/** Headings and documents. */
const rows = computed(() => {
  const byKind = Map.groupBy(workspace.documents, ({ kind }) => kind);
  return editors.flatMap(({ kind, plural }): (string | DocumentEntry)[] =>
    byKind.has(kind) ? [plural, ...(byKind.get(kind) ?? [])] : [],
  );
});

function reveal(): void {
  const position = rows.value.findIndex((row) => typeof row !== 'string' && row.id === workspace.current?.id);
  if (position >= 0) list.value?.reveal(position);
}
watch(
  [() => workspace.current?.id, renamingId],
  ([id, renaming], [before]) => (id !== before || renaming === id) && reveal(),
  { flush: 'post' },
);

useCommands(() => {
  const id = workspace.current?.id ?? '';
  const common = { menu: 'File', enabled: id !== '' } as const;
  return [
    {
      ...common,
      id: 'document.rename',
      title: 'Rename this document',
      keys: ['F2'],
      run: () => (renamingId.value = id),
    },
    {
      ...common,
      id: 'document.duplicate',
      title: 'Duplicate this document',
      keys: ['Mod+D'],
      run: () => filing.duplicate(id),
    },
    { ...common, id: 'document.delete', title: 'Delete this document', run: () => filing.remove([id]) },
  ];
});
</script>

<template>
  <nav class="documents" aria-label="Documents">
    <div class="row actions">
      <button type="button" class="button" :disabled="!workspace.project" @click="runCommand('document.new')">
        <Plus /> New
      </button>
      <button type="button" class="button" :disabled="!workspace.project" @click="runCommand('file.import')">
        <Import /> Import
      </button>
    </div>
    <VirtualList ref="list" v-slot="{ item }" class="list" :items="rows" :row-height="31" :spare="20">
      <h2 v-if="typeof item === 'string'" class="heading">{{ item }}</h2>
      <DocumentRow
        v-else
        :key="item.id"
        :entry="item"
        :current="item.id === workspace.current?.id"
        :renaming="item.id === renamingId"
        @update:renaming="renamingId = $event ? item.id : null"
      />
    </VirtualList>
    <div class="browse">
      <button
        type="button"
        class="choice"
        :disabled="!workspace.project"
        @click="runCommand('project.browse')"
      >
        <LibraryBig /> Browse and search
      </button>
    </div>
  </nav>
</template>

<style scoped>
.documents {
  display: flex;
  flex-direction: column;
  height: 100%;
  background: var(--panel);
}
.actions {
  gap: 6px;
  padding: 8px;
  border-bottom: 1px solid var(--border);
}
.actions .button {
  flex: 1;
  padding: 0;
}
.list {
  flex: 1;
  padding: 0 8px;
}
.heading {
  padding: 12px 6px 0;
}
.browse {
  display: grid;
  padding: 6px 8px;
  border-top: 1px solid var(--border);
}
</style>

<script setup lang="ts">
import { ListboxContent, ListboxFilter, ListboxItem, ListboxRoot } from 'reka-ui';
import { computed, nextTick, onMounted, ref, useTemplateRef, watch } from 'vue';
import { commands, isEnabled } from '../commands/commands.ts';
import { keysLabel } from '../commands/keys.ts';
import { useWorkspace } from '../stores/workspace.ts';
import AppDialog from '../widgets/dialogs/AppDialog.vue';

const MOST_SHOWN = 80;
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const query = ref('');
const list = useTemplateRef('list');

const matches = computed(() => {
  const typed = query.value.trim().toLowerCase();
  const entries = [
    ...commands.value
      .filter((command) => isEnabled(command) && command.id !== 'help.palette')
      .map(({ id, title, keys, run }) => ({ id, title, note: keys?.[0] && keysLabel(keys[0]), run })),
    ...workspace.documents.map(({ id, name, kind }) => ({
      id,
      title: `Open ${name}`,
      note: kind,
      run: () => workspace.open(id),
    })),
  ];
  const leads = (title: string): number => Number(title.toLowerCase().startsWith(typed));
  return entries
    .filter(({ title }) => typed.split(/\s+/).every((word) => title.toLowerCase().includes(word)))
    .sort((a, b) => leads(b.title) - leads(a.title))
    .slice(0, MOST_SHOWN);
});

const highlightFirst = (): Promise<void> => nextTick(() => list.value?.highlightFirstItem());
onMounted(highlightFirst);
watch(query, highlightFirst);

function choose(run: () => unknown): void {
  emit('close');
  // After the focus has gone back, so that a command can move it on.
  setTimeout(run);
}
</script>

<template>
  <AppDialog title="Find a command" :width="540" bare @close="emit('close')">
    <ListboxRoot ref="list" highlight-on-hover>
      <ListboxFilter
        v-model="query"
        class="query"
        aria-label="Command or document"
        placeholder="Type a command or a document's name"
        auto-focus
      />
      <ListboxContent v-show="matches.length > 0" class="matches" aria-label="Matches">
        <ListboxItem
          v-for="match in matches"
          :key="match.id"
          :value="match.id"
          class="menu-item"
          @select="choose(match.run)"
        >
          <span class="ellipsis">{{ match.title }}</span><kbd>{{ match.note }}</kbd>
        </ListboxItem>
      </ListboxContent>
      <p v-if="matches.length === 0" class="muted nothing">Nothing matches. Try fewer words.</p>
    </ListboxRoot>
  </AppDialog>
</template>

<style scoped>
input.query {
  width: 100%;
  padding: 13px 16px;
  border-width: 0 0 1px;
  border-radius: 0;
  outline: none;
  background: none;
  font-size: 14px;
}
.matches {
  max-height: 50vh;
  padding: 6px;
  overflow: auto;
}
.nothing {
  padding: 14px 16px;
}
</style>

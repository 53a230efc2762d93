<script setup lang="ts">
import { computed, ref } from 'vue';
import { counted } from '../../../core/base/words.ts';
import type { DocumentEntry } from '../../../electron/api.ts';
import { useCatalogue } from '../../stores/catalogue.ts';
import { describeDocuments, useFiling } from '../../stores/filing.ts';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import NameDialog from '../../widgets/dialogs/NameDialog.vue';
import CopyDialog from './CopyDialog.vue';
import { foldersOf, typedFolder, typedTags } from './query.ts';

/** What can be done with the selected documents. */
const props = defineProps<{ selected: readonly DocumentEntry[]; bin: boolean }>();
const catalogue = useCatalogue();
const filing = useFiling();
const asking = ref<'folder' | 'tags' | 'copy' | 'purge' | null>(null);
const ids = computed(() => props.selected.map(({ id }) => id));
const none = computed(() => props.selected.length === 0);
const sharedTags = computed(
  () =>
    props.selected.at(0)?.tags.filter((tag) => props.selected.every(({ tags }) => tags.includes(tag))) ?? [],
);

/** The selection's own spellings do not count, so that they can be corrected. */
const others = computed(() => {
  const chosen = new Set(ids.value);
  return catalogue.documents.filter(({ id }) => !chosen.has(id));
});

function move(text: string): unknown {
  const folder = typedFolder(text, others.value);
  return filing.refile(ids.value.map((id) => ({ id, folder })));
}

/** Tags that only some of the selection have are not shown, so they stay. */
function retag(text: string): unknown {
  const shown = sharedTags.value;
  const typed = typedTags(text, others.value);
  return filing.refile(
    props.selected.map(({ id, tags }) => ({
      id,
      tags: [...new Set([...tags.filter((tag) => !shown.includes(tag)), ...typed])],
    })),
  );
}

async function purge(): Promise<void> {
  asking.value = null;
  await filing.purge(ids.value);
}
</script>

<template>
  <template v-if="bin">
    <button type="button" class="button" :disabled="none" @click="asking = 'purge'">Delete for good…</button>
    <button type="button" class="button primary" :disabled="none" @click="filing.restore(ids)">
      Restore
    </button>
  </template>
  <template v-else>
    <button type="button" class="button" :disabled="none" @click="asking = 'folder'">Move to folder…</button>
    <button type="button" class="button" :disabled="none" @click="asking = 'tags'">Tags…</button>
    <button type="button" class="button" :disabled="none" @click="asking = 'copy'">Copy to project…</button>
    <button type="button" class="button" :disabled="none" @click="filing.remove(ids)">Delete</button>
    <button class="button primary">Open</button>
  </template>

  <NameDialog
    v-if="asking === 'folder'"
    title="Folder"
    action="Move"
    optional
    hint="A new name makes a folder, a slash nests it, and no name takes them out."
    :value="selected[0]?.folder"
    :suggestions="foldersOf(catalogue.documents).map(([name]) => name)"
    :apply="move"
    @close="asking = null"
  />
  <NameDialog
    v-if="asking === 'tags'"
    title="Tags"
    action="Set tags"
    optional
    hint="Put commas between tags."
    :value="sharedTags.join(', ')"
    :apply="retag"
    @close="asking = null"
  />
  <CopyDialog v-if="asking === 'copy'" :documents="selected" @close="asking = null" />
  <AppDialog
    v-if="asking === 'purge'"
    title="Delete for good"
    :width="400"
    @close="asking = null"
    @submit="purge"
  >
    <p>This removes {{ describeDocuments(selected) }}, with all history. It cannot be undone.</p>
    <template #actions>
      <button type="button" class="button" @click="asking = null">Cancel</button>
      <button class="button primary">Delete {{ counted(selected.length, 'document') }}</button>
    </template>
  </AppDialog>
</template>

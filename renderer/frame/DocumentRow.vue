<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import { ref, useTemplateRef, watch } from 'vue';
import { MAX_NAME_LENGTH } from '../../core/base/limits.ts';
import type { DocumentEntry } from '../../electron/api.ts';
import DocumentThumbnail from '../editors/DocumentThumbnail.vue';
import { useFiling } from '../stores/filing.ts';
import { useWorkspace } from '../stores/workspace.ts';
import IconButton from '../widgets/basics/IconButton.vue';

const props = defineProps<{ entry: DocumentEntry; current: boolean }>();
const renaming = defineModel<boolean>('renaming', { required: true });
const workspace = useWorkspace();
const filing = useFiling();
const field = useTemplateRef('field');
const menuOpen = ref(false);
let renameChosen = false;

watch(field, (input) => input?.select());

async function finishRenaming(keep: boolean): Promise<void> {
  const name = field.value?.value.trim();
  if (!renaming.value) return;
  renaming.value = false;
  if (keep && name && name !== props.entry.name) await filing.refile([{ id: props.entry.id, name }]);
}

/** The menu hands the focus back as it closes, which would end the renaming at once. */
function onMenuClosed(event: Event): void {
  if (!renameChosen) return;
  event.preventDefault();
  renameChosen = false;
  renaming.value = true;
}
</script>

<template>
  <div class="document" @contextmenu.prevent="menuOpen = true">
    <input
      v-if="renaming"
      ref="field"
      type="text"
      aria-label="Name"
      :value="entry.name"
      :maxlength="MAX_NAME_LENGTH"
      @blur="finishRenaming(true)"
      @keydown.enter="finishRenaming(true)"
      @keydown.esc.prevent="finishRenaming(false)"
    />
    <template v-else>
      <button
        type="button"
        class="choice open"
        :aria-current="current"
        :title="`${entry.name} (${entry.summary})`"
        @click="workspace.open(entry.id)"
        @dblclick="renaming = true"
      >
        <DocumentThumbnail :entry="entry" class="picture" /><span class="ellipsis">{{ entry.name }}</span>
      </button>
      <DropdownMenuRoot v-model:open="menuOpen" :modal="false">
        <DropdownMenuTrigger as-child>
          <IconButton
            class="more"
            :icon="Ellipsis"
            :label="`Actions for ${entry.name}`"
            :tabindex="current ? 0 : -1"
          />
        </DropdownMenuTrigger>
        <DropdownMenuPortal>
          <DropdownMenuContent class="menu" align="start" @close-auto-focus="onMenuClosed">
            <DropdownMenuItem class="menu-item" @select="renameChosen = true"
              >Rename <kbd>F2</kbd></DropdownMenuItem
            >
            <DropdownMenuItem class="menu-item" @select="filing.duplicate(entry.id)"
              >Duplicate</DropdownMenuItem
            >
            <DropdownMenuItem class="menu-item" @select="filing.remove([entry.id])">Delete</DropdownMenuItem>
          </DropdownMenuContent>
        </DropdownMenuPortal>
      </DropdownMenuRoot>
    </template>
  </div>
</template>

<style scoped>
.document {
  position: relative;
}
.open,
input {
  gap: 9px;
  width: 100%;
  height: 30px;
  padding: 0 28px 0 5px;
}
.picture {
  width: 24px;
  height: 24px;
}
.document .more {
  position: absolute;
  top: 1px;
  right: 2px;
  opacity: 0;
}
.document:is(:hover, :focus-within) .more,
.document .more[data-state='open'] {
  opacity: 1;
}
</style>

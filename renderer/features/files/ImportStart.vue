<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { ref } from 'vue';
import { hostInfo } from '../../host/preferences.ts';
import { pastedFile } from './incoming.ts';

const emit = defineEmits<{ pick: []; pickGame: []; add: [files: File[]] }>();
const text = ref('');
</script>

<template>
  <div class="stack zone">
    <p>Drop files or a folder on this window</p>
    <div class="row">
      <button v-if="hostInfo.desktop" type="button" class="button primary" @click="emit('pickGame')">
        Link a Tiled or LDtk file…
      </button>
      <button type="button" class="button" :class="{ primary: !hostInfo.desktop }" @click="emit('pick')">
        <FolderOpen /> Choose files…
      </button>
    </div>
    <p class="muted">
      Tiled, LDtk, text grids, CSV, PNG, Moving AI, Graphviz DOT, Levelwright JSON, or a ZIP of them
    </p>
    <p v-if="!hostInfo.desktop" class="muted">
      Drop your game's whole folder, so that its tilesets come along.
    </p>
  </div>
  <textarea
    v-model="text"
    rows="7"
    wrap="off"
    spellcheck="false"
    aria-label="Text to import"
    placeholder="Or paste a map, a spreadsheet's cells or a graph here"
  />
  <button type="button" class="button read" :disabled="!text.trim()" @click="emit('add', [pastedFile(text)])">
    Read this text
  </button>
</template>

<style scoped>
.zone {
  align-items: center;
  padding: 28px 16px;
  border: 1px dashed var(--border-strong);
  border-radius: 10px;
}
textarea {
  font-family: ui-monospace, monospace;
  resize: none;
}
.read {
  align-self: flex-end;
}
</style>

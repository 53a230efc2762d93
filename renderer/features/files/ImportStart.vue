<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { ref } from 'vue';
import { pastedFile } from './incoming.ts';

const emit = defineEmits<{ pick: []; add: [files: File[]] }>();
const text = ref('');
</script>

<template>
  <div class="stack zone">
    <p>Drop files or a folder on this window</p>
    <button type="button" class="button primary" @click="emit('pick')"><FolderOpen /> Choose files…</button>
    <p class="muted">
      Tiled, LDtk, text grids, CSV, PNG, Moving AI, Graphviz DOT, Levelwright JSON, or a ZIP of them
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

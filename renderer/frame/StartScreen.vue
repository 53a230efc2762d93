<script setup lang="ts">
import { Box, FolderInput, LayoutDashboard, Paintbrush } from '@lucide/vue';
import { runCommand } from '../commands/commands.ts';
import type { NewRequest } from '../editors/shared/editor-entry.ts';
import { useCatalogue } from '../stores/catalogue.ts';
import { useWorkspace } from '../stores/workspace.ts';

const emit = defineEmits<{ create: [request: NewRequest] }>();
const catalogue = useCatalogue();
const workspace = useWorkspace();

const TASKS = [
  {
    icon: FolderInput,
    title: 'Improve a map of my own game',
    text: 'Open a Tiled or LDtk map in its own art, see how it plays, and write your changes back.',
    run: () => runCommand('file.import'),
  },
  {
    icon: Paintbrush,
    title: 'Sketch a map',
    text: 'Paint it roughly, watch its scores, and pick from suggestions.',
    run: () => emit('create', { kind: 'sketch' }),
  },
  {
    icon: LayoutDashboard,
    title: 'Build a dungeon from rooms',
    text: 'Join rooms into a flat level with locks and keys that can always be finished.',
    run: () => emit('create', { kind: 'level', preset: 'flat' }),
  },
  {
    icon: Box,
    title: 'Block out a 3D level',
    text: 'Turn a mission into furnished rooms that you can walk through and take to your engine.',
    run: () => emit('create', { kind: 'level', preset: '3d' }),
  },
];
</script>

<template>
  <section class="empty start" aria-label="Start">
    <h2>What would you like to do?</h2>
    <p v-if="workspace.documents.length === 0" class="muted">
      This project is empty. You can also drop a map on this window.
    </p>
    <div class="tasks">
      <button
        v-for="{ icon, title, text, run } in TASKS"
        :key="title"
        type="button"
        class="task"
        @click="run"
      >
        <component :is="icon" />
        <strong>{{ title }}</strong>
        <span class="muted">{{ text }}</span>
      </button>
    </div>
    <div class="row more">
      <button v-if="workspace.documents.length > 0" type="button" class="link" @click="workspace.openLast()">
        Look around {{ workspace.project?.name }}
      </button>
      <button
        v-else-if="catalogue.binned.length > 0"
        type="button"
        class="link"
        @click="runCommand('project.browse')"
      >
        Look in the bin
      </button>
      <button type="button" class="link" @click="runCommand('document.new')">Make something else</button>
      <button type="button" class="link" @click="runCommand('help.manual')">Read the manual</button>
    </div>
  </section>
</template>

<style scoped>
.start {
  display: grid;
  gap: 20px;
  place-content: safe center;
  height: 100%;
  padding: 24px;
  overflow: auto;
  text-align: center;
}
h2 {
  font-size: 22px;
  font-weight: 650;
}
.tasks {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 340px));
  gap: 14px;
}
.task {
  display: grid;
  gap: 6px;
  align-content: start;
  padding: 20px;
  border: 1px solid var(--border);
  border-radius: 12px;
  background: var(--panel);
  text-align: left;
}
.task:hover {
  border-color: var(--accent-text);
}
.task svg {
  width: 42px;
  height: 42px;
  margin-bottom: 6px;
  padding: 9px;
  border-radius: 10px;
  background: var(--accent-soft);
  color: var(--accent-text);
}
strong {
  font-size: 15px;
  font-weight: 600;
}
.more {
  justify-content: center;
  gap: 28px;
}
</style>

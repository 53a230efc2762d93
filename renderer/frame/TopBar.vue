<script setup lang="ts">
import { ChevronRight, CircleHelp, History, Keyboard, Moon, Redo2, Search, Sun, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import { commandNamed, commands, isEnabled, runCommand } from '../commands/commands.ts';
import { keysLabel } from '../commands/keys.ts';
import { useTheme } from '../stores/theme.ts';
import { useWorkspace } from '../stores/workspace.ts';
import IconButton from '../widgets/basics/IconButton.vue';

const workspace = useWorkspace();
const theme = useTheme();
const icons = computed(() =>
  Object.entries({
    'edit.undo': Undo2,
    'edit.redo': Redo2,
    'document.history': History,
    'view.theme': theme.name === 'dark' ? Sun : Moon,
    'help.shortcuts': Keyboard,
    'help.manual': CircleHelp,
  }).flatMap(([id, icon]) => {
    const command = commandNamed(id);
    return command ? [{ command, icon }] : [];
  }),
);
const buttons = computed(() =>
  commands.value
    .flatMap((command) => (command.button ? [{ command, ...command.button }] : []))
    .sort((a, b) => a.order - b.order),
);
</script>

<template>
  <header class="row top-bar">
    <h1>
      <button type="button" title="Show the start screen" @click="runCommand('help.start')">
        Levelwright
      </button>
    </h1>
    <button
      type="button"
      class="choice muted project"
      title="Open or create a project"
      @click="runCommand('project.open')"
    >
      <span class="ellipsis">{{ workspace.project?.name ?? 'Projects' }}</span><ChevronRight />
    </button>
    <span class="ellipsis name">{{ workspace.current?.name }}</span>
    <span class="muted ellipsis grow">{{ workspace.current?.entry.summary }}</span>
    <button type="button" class="button find" @click="runCommand('help.palette')">
      <Search /><span class="grow words">Find a command</span><kbd>{{ keysLabel('Mod+K') }}</kbd>
    </button>
    <span class="icons" data-repeats>
      <IconButton
        v-for="{ command, icon } in icons"
        :key="command.id"
        :icon="icon"
        :label="command.title"
        :keys="command.keys?.[0]"
        :disabled="!isEnabled(command)"
        @click="command.run()"
      />
    </span>
    <button
      v-for="{ command, label, icon, primary } in buttons"
      :key="command.id"
      type="button"
      class="button"
      :class="{ primary }"
      :disabled="!isEnabled(command)"
      :title="command.keys ? `${command.title} (${keysLabel(command.keys[0])})` : command.title"
      @click="command.run()"
    >
      <component :is="icon" v-if="icon" />{{ label ?? command.title }}
    </button>
  </header>
</template>

<style scoped>
.top-bar {
  padding: 0 12px 0 14px;
  border-bottom: 1px solid var(--border);
  background: var(--panel);
}
h1 {
  font-size: 13px;
  font-weight: 650;
}
.project {
  gap: 2px;
  min-width: 60px;
  max-width: 220px;
  padding: 0 2px 0 6px;
}
.name {
  margin-right: 6px;
  font-weight: 550;
}
.find {
  width: 210px;
}
@media (width < 1200px) {
  .find {
    width: auto;
  }
  .words {
    position: absolute;
    clip-path: inset(50%);
  }
}
.icons {
  display: flex;
  gap: 2px;
}
</style>

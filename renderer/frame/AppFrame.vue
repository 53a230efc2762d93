<script setup lang="ts">
import { computed, ref, shallowRef, watch, watchEffect, type Component } from 'vue';
import { z } from 'zod';
import { messageOf } from '../../core/base/errors.ts';
import { runCommand } from '../commands/commands.ts';
import { useKeyboard } from '../commands/use-keyboard.ts';
import { editorFor } from '../editors/editors.ts';
import type { NewRequest } from '../editors/shared/editor-entry.ts';
import TroubleBar from '../features/safety/TroubleBar.vue';
import { api, hostEvents } from '../host/connection.ts';
import { readPreference, writePreference } from '../host/preferences.ts';
import { useRunningJobs } from '../host/running-jobs.ts';
import { WINDOW_PROJECT_KEY } from '../stores/catalogue.ts';
import { useNotices } from '../stores/notices.ts';
import { useWorkspace } from '../stores/workspace.ts';
import SplitPane from '../widgets/SplitPane.vue';
import DocumentList from './DocumentList.vue';
import { useFrameCommands } from './frame-commands.ts';
import NewDocumentDialog from './NewDocumentDialog.vue';
import NoticeStack from './NoticeStack.vue';
import QuestionDialog from './QuestionDialog.vue';
import StartScreen from './StartScreen.vue';
import StatusLine from './StatusLine.vue';
import TopBar from './TopBar.vue';

/** Parts that serve every editor, such as import and play. Each brings its own commands and dialogs. */
const features = import.meta.glob<Component>('../features/*/*Feature.vue', {
  eager: true,
  import: 'default',
});

const workspace = useWorkspace();
const notices = useNotices();
const jobs = useRunningJobs();
const starting = ref(true);
const editor = computed(() => workspace.current && editorFor(workspace.current.body.kind));
const showsStart = computed(
  () =>
    !starting.value &&
    workspace.project !== null &&
    !workspace.current &&
    !workspace.problem &&
    !workspace.isOpening,
);
const newRequest = shallowRef<NewRequest | null>(null);
const dialog = useFrameCommands();
useKeyboard();

hostEvents.workerLost = (cause) =>
  notices.warn(`A background worker stopped (${cause}). It was replaced, and its work is running again.`);
watch(
  () => jobs.abandoned,
  () => notices.say('A search was still running there, and has been stopped. Go back to start it again.'),
);
hostEvents.showProject = (path) => void workspace.switchProject(() => path);
watchEffect(
  () =>
    (document.title = [workspace.current?.name, workspace.project?.name, 'Levelwright']
      .filter(Boolean)
      .join(' – ')),
);

async function lastProject(): Promise<string> {
  const own = sessionStorage.getItem(WINDOW_PROJECT_KEY);
  return own !== null && (await api.listProjects({})).some(({ path }) => path === own)
    ? own
    : api.latestProject({});
}

// A newcomer is first asked what they want to do. After that, the window returns to where it was.
const isNewcomer =
  !readPreference('tourSeen', z.boolean(), false) && !readPreference('hasOpenedDocument', z.boolean(), false);
watch(
  () => workspace.current,
  () => writePreference('hasOpenedDocument', true),
  { once: true },
);

workspace
  .switchProject(lastProject, { opensDocument: !isNewcomer })
  .catch((error: unknown) => (workspace.problem = messageOf(error)))
  .finally(() => (starting.value = false));
</script>

<template>
  <div class="frame">
    <TopBar />
    <main>
      <StartScreen v-if="showsStart" @create="newRequest = $event" />
      <SplitPane v-else name="document list" side="left" :size="216" :least="160" keys="Mod+\">
        <template #panel><DocumentList /></template>
        <component
          :is="editor.view"
          v-if="editor && workspace.current"
          :key="workspace.current.id"
          :session="workspace.current"
        />
        <div v-else-if="!starting" class="stack empty">
          <p v-if="workspace.problem" class="bad" role="alert">{{ workspace.problem }}</p>
          <button
            v-if="!workspace.project"
            type="button"
            class="button primary"
            @click="runCommand('project.open')"
          >
            Choose a project
          </button>
          <button
            v-else-if="workspace.problem"
            type="button"
            class="button"
            @click="workspace.damaged = { path: workspace.project.path, cause: workspace.problem }"
          >
            Look in the backups…
          </button>
        </div>
      </SplitPane>
      <component :is="feature" v-for="(feature, path) in features" :key="path" />
    </main>
    <TroubleBar />
    <StatusLine />
    <component :is="dialog" v-if="dialog" @close="dialog = null" />
    <NewDocumentDialog v-if="newRequest" :request="newRequest" @close="newRequest = null" />
    <QuestionDialog />
    <NoticeStack />
  </div>
</template>

<style scoped>
.frame {
  display: grid;
  grid-template: 44px minmax(0, 1fr) auto 26px / minmax(0, 1fr);
  height: 100%;
}
main {
  position: relative;
}
footer {
  grid-row: 4;
}
.empty {
  align-items: center;
  justify-content: center;
  height: 100%;
  padding: 15%;
  text-align: center;
  user-select: text;
}
</style>

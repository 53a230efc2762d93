<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import { messageOf } from '../../core/base/errors.ts';
import { MAX_NAME_LENGTH } from '../../core/base/limits.ts';
import type { ProjectEntry } from '../../electron/api.ts';
import { api } from '../host/connection.ts';
import { copyProjectIn, pickFiles } from '../host/files.ts';
import { hostInfo } from '../host/preferences.ts';
import { useWorkspace } from '../stores/workspace.ts';
import AppDialog from '../widgets/AppDialog.vue';
import { momentOf } from '../widgets/dates.ts';
import VerdictBox from '../widgets/VerdictBox.vue';

const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const projects = shallowRef<ProjectEntry[]>([]);
const name = ref('');
const examples = ref(false);
const failure = ref('');
void api.listProjects({}).then((found) => (projects.value = found));

async function go(choose: () => string | Promise<string | null>): Promise<void> {
  try {
    if ((await workspace.switchProject(choose)) || workspace.damaged) emit('close');
  } catch (error) {
    failure.value = messageOf(error);
  }
}

async function pick(): Promise<string | null> {
  if (hostInfo.desktop) return api.pickProject({});
  const [file] = await pickFiles({ accept: '.levelwright' });
  return file ? copyProjectIn(file) : null;
}
</script>

<template>
  <AppDialog
    title="Projects"
    :width="580"
    @close="emit('close')"
    @submit="go(() => api.createProject({ name: name.trim() || 'New project', examples }))"
  >
    <div class="row">
      <input
        v-model="name"
        type="text"
        class="grow"
        aria-label="Name of the new project"
        placeholder="Name of a new project"
        :maxlength="MAX_NAME_LENGTH"
      />
      <label class="row"><input v-model="examples" type="checkbox" /> With examples</label>
      <button class="button primary">Create</button>
    </div>
    <VerdictBox v-if="failure" tone="bad">{{ failure }}</VerdictBox>
    <h3 class="heading">Recent</h3>
    <ul>
      <li v-for="{ path, name: title, modifiedAt } in projects" :key="path">
        <button
          type="button"
          class="choice project"
          :title="path"
          :aria-current="path === workspace.project?.path"
          @click="go(() => path)"
        >
          <span class="grow ellipsis">{{ title }}</span><span class="muted">{{ momentOf(modifiedAt) }}</span>
        </button>
      </li>
    </ul>
    <template #actions>
      <span class="muted grow ellipsis" :title="hostInfo.library"
        >New projects go in {{ hostInfo.library }}</span
      >
      <button type="button" class="button" @click="go(pick)">
        <FolderOpen /> {{ hostInfo.desktop ? 'Open a file…' : 'Copy a file in…' }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.project {
  width: 100%;
  height: 34px;
}
</style>

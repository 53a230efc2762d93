<script setup lang="ts">
import { FolderOpen, ListX, Pencil } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import { MAX_NAME_LENGTH } from '../../core/base/limits.ts';
import type { ProjectEntry } from '../../electron/api.ts';
import { api } from '../host/connection.ts';
import { copyProjectIn, pickFiles } from '../host/files.ts';
import { hostInfo } from '../host/preferences.ts';
import { useNotices } from '../stores/notices.ts';
import { useWorkspace } from '../stores/workspace.ts';
import IconButton from '../widgets/basics/IconButton.vue';
import VerdictBox from '../widgets/basics/VerdictBox.vue';
import { momentOf } from '../widgets/dates.ts';
import AppDialog from '../widgets/dialogs/AppDialog.vue';
import NameDialog from '../widgets/dialogs/NameDialog.vue';
import { useSubmit } from '../widgets/dialogs/use-submit.ts';

const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const projects = shallowRef<ProjectEntry[]>([]);
const name = ref('');
const examples = ref(false);
const renamed = shallowRef<ProjectEntry | null>(null);

async function refresh(): Promise<void> {
  projects.value = await api.listProjects({});
}
void refresh();

const { failure, submit } = useSubmit((work: () => Promise<void>) => work());

const go = (choose: () => string | Promise<string | null>): Promise<void> =>
  submit(async () => {
    if ((await workspace.switchProject(choose)) || workspace.damaged) emit('close');
  });

async function rename(newName: string): Promise<void> {
  if (renamed.value) await workspace.renameProject(renamed.value.path, newName);
  await refresh();
}

const remove = ({ path, name: title }: ProjectEntry): Promise<void> =>
  submit(async () => {
    const place = await api.removeProject({ project: path });
    useNotices().say(`"${title}" is off the list. Nothing was deleted: its file is ${place}`);
    await refresh();
  });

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
      <li v-for="project in projects" :key="project.path" class="row entry">
        <button
          type="button"
          class="choice grow project"
          :title="project.path"
          :aria-current="project.path === workspace.project?.path"
          @click="go(() => project.path)"
        >
          <span class="grow ellipsis">{{ project.name }}</span><span class="muted">{{
            momentOf(project.modifiedAt)
          }}</span>
        </button>
        <IconButton :icon="Pencil" :label="`Rename ${project.name}…`" @click="renamed = project" />
        <IconButton
          :icon="ListX"
          :label="`Remove ${project.name} from the list`"
          :disabled="project.path === workspace.project?.path"
          @click="remove(project)"
        />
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
    <NameDialog
      v-if="renamed"
      title="Name of the project"
      action="Rename"
      hint="Its file and its folder of backups are renamed."
      :value="renamed.name"
      :apply="rename"
      @close="renamed = null"
    />
  </AppDialog>
</template>

<style scoped>
.entry {
  gap: 2px;
}
.project {
  height: 34px;
}
</style>

<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { stemOf } from '../../../core/formats/shared/file-names.ts';
import type { DocumentEntry, ProjectEntry } from '../../../electron/api.ts';
import { api } from '../../host/connection.ts';
import { describeDocuments } from '../../stores/filing.ts';
import { useNotices } from '../../stores/notices.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../../widgets/dialogs/use-submit.ts';

const props = defineProps<{ documents: readonly DocumentEntry[] }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const notices = useNotices();
const others = shallowRef<ProjectEntry[]>([]);
/** Empty for a new project. */
const target = ref('');
const name = ref('');

void api.listProjects({}).then((projects) => {
  others.value = projects.filter(({ path }) => path !== workspace.project?.path);
  target.value = others.value.at(0)?.path ?? '';
});

const { busy, failure, submit } = useSubmit(async () => {
  await workspace.flush();
  const to =
    target.value || (await api.createProject({ name: name.value.trim() || 'New project', examples: false }));
  const copied = await api.copyDocuments({
    ...workspace.here(),
    ids: props.documents.map(({ id }) => id),
    to,
  });
  const sources = copied.length - props.documents.length;
  notices.say(
    `Copied ${describeDocuments(props.documents)}${sources > 0 ? ` and ${counted(sources, 'source')}` : ''} to ${stemOf(to)}.`,
  );
  emit('close');
});
</script>

<template>
  <AppDialog
    :title="`Copy ${describeDocuments(documents)}`"
    :width="420"
    @close="emit('close')"
    @submit="submit"
  >
    <label class="field">
      <span>To</span>
      <select v-model="target">
        <option v-for="project in others" :key="project.path" :value="project.path">
          {{ project.name }}
        </option>
        <option value="">A new project</option>
      </select>
    </label>
    <label v-if="target === ''" class="field"
      ><span>Its name</span><input v-model="name" type="text" placeholder="New project"
    /></label>
    <p class="muted">
      Their named versions and pictures go along. So do the documents that they were made from, unless that
      project has them already.
    </p>
    <VerdictBox v-if="failure" tone="bad">{{ failure }}</VerdictBox>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="busy">Copy</button>
    </template>
  </AppDialog>
</template>

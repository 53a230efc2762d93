<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import { messageOf } from '../../../core/base/errors.ts';
import { counted } from '../../../core/base/words.ts';
import { stemOf } from '../../../core/formats/shared/file-names.ts';
import type { BackupEntry } from '../../../electron/api.ts';
import { api } from '../../host/connection.ts';
import { useNotices } from '../../stores/notices.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import { momentOf } from '../../widgets/dates.ts';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../../widgets/dialogs/use-submit.ts';

const { path } = defineProps<{ path: string }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const backups = shallowRef<BackupEntry[] | null>(null);
const chosen = ref('');

const { busy, failure, submit } = useSubmit(async () => {
  await workspace.restoreBackup(path, chosen.value);
  useNotices().say('The backup is restored. What it replaced is now the newest backup.');
  emit('close');
});

api.listBackups({ project: path }).then(
  (found) => {
    backups.value = found;
    chosen.value = found.find(({ documents }) => documents !== null)?.name ?? '';
  },
  (error: unknown) => (failure.value = messageOf(error)),
);
</script>

<template>
  <AppDialog :title="`Backups of ${stemOf(path)}`" :width="480" @close="emit('close')" @submit="submit">
    <p v-if="backups?.length === 0" class="muted">
      There is no backup yet. One is made when you pause after editing.
    </p>
    <div v-else class="backups" role="group" aria-label="Backups">
      <button
        v-for="{ name, madeAt, documents } in backups"
        :key="name"
        type="button"
        class="choice"
        :title="name"
        :aria-pressed="name === chosen"
        :disabled="documents === null"
        @click="chosen = name"
      >
        <span class="grow">{{ momentOf(madeAt) }}</span>
        <span class="muted">{{ documents === null ? 'Damaged' : counted(documents, 'document') }}</span>
      </button>
    </div>
    <p class="muted">
      Restoring puts the backup in the project's place. The project as it is now joins this list, so you can
      go back to it.
    </p>
    <VerdictBox v-if="failure" tone="bad">{{ failure }}</VerdictBox>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="busy || chosen === ''">Restore</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.backups {
  display: grid;
  gap: 2px;
}
</style>

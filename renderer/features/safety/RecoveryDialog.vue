<script setup lang="ts">
import { shallowRef } from 'vue';
import { messageOf } from '../../../core/base/errors.ts';
import { counted } from '../../../core/base/words.ts';
import { stemOf } from '../../../core/formats/shared/file-names.ts';
import type { RecoveryOffer } from '../../../electron/api.ts';
import { api } from '../../host/connection.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import { momentOf } from '../../widgets/dates.ts';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../../widgets/dialogs/use-submit.ts';
import FactList from '../../widgets/FactList.vue';

const props = defineProps<{ path: string; cause: string }>();
const emit = defineEmits<{ close: []; restore: [path: string] }>();
const workspace = useWorkspace();
const offer = shallowRef<RecoveryOffer | null>(null);

const {
  busy,
  failure,
  submit: recover,
} = useSubmit(async () => {
  await workspace.switchProject(() => api.recoverProject({ project: props.path }));
  emit('close');
});

function showBackups(): void {
  emit('restore', props.path);
  emit('close');
}

api.offerRecovery({ project: props.path }).then(
  (found) => (offer.value = found),
  (error: unknown) => (failure.value = messageOf(error)),
);
</script>

<template>
  <AppDialog :title="`Recover ${stemOf(path)}`" :width="560" @close="emit('close')" @submit="recover">
    <VerdictBox tone="bad">{{ failure || cause }}</VerdictBox>
    <FactList
      v-if="offer"
      :facts="[
        [
          'Newest sound backup',
          offer.backup
            ? `${momentOf(offer.backup.madeAt)}, with ${counted(offer.backup.documents, 'document')}`
            : 'None',
        ],
        ['Still readable in the file', counted(offer.readable, 'document')],
      ]"
    />
    <p v-else-if="!failure" class="muted">Looking at the file and its backups…</p>
    <ul v-if="offer?.losses.length" class="losses" aria-label="What cannot be kept as it was" tabindex="0">
      <li v-for="(loss, position) in offer.losses" :key="position">{{ loss }}</li>
    </ul>
    <p class="muted">
      Recovering makes a new project from the backup, with whatever can still be read laid over it. The
      damaged file stays as it is.
    </p>
    <template #actions>
      <button type="button" class="button" :disabled="busy || !offer?.backup" @click="showBackups">
        Restore a backup…
      </button>
      <button class="button primary" :disabled="busy || (!offer?.backup && !offer?.readable)">Recover</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.losses {
  max-height: 160px;
  padding-left: 18px;
  overflow: auto;
  color: var(--warn);
  list-style: disc;
  user-select: text;
}
</style>

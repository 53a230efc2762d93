<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import { messageOf } from '../../../core/base/errors.ts';
import { counted } from '../../../core/base/words.ts';
import { stemOf } from '../../../core/formats/shared/file-names.ts';
import type { RecoveryOffer } from '../../../electron/api.ts';
import { api } from '../../host/connection.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import AppDialog from '../../widgets/AppDialog.vue';
import { momentOf } from '../../widgets/dates.ts';
import FactList from '../../widgets/FactList.vue';
import VerdictBox from '../../widgets/VerdictBox.vue';

const props = defineProps<{ path: string; cause: string }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const offer = shallowRef<RecoveryOffer | null>(null);
const failure = ref('');
const fail = (error: unknown): void => void (failure.value = messageOf(error));
api.offerRecovery({ project: props.path }).then((found) => (offer.value = found), fail);

function recover(backupOnly: boolean): void {
  workspace
    .switchProject(() => api.recoverProject({ project: props.path, backupOnly }))
    .then(() => emit('close'), fail);
}
</script>

<template>
  <AppDialog :title="`Recover ${stemOf(path)}`" :width="560" @close="emit('close')" @submit="recover(false)">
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
    <p class="muted">
      Recovering makes a new project from the backup, with whatever can still be read laid over it. The
      damaged file stays as it is.
    </p>
    <template #actions>
      <button type="button" class="button" :disabled="!offer?.backup" @click="recover(true)">
        Use only the backup
      </button>
      <button class="button primary" :disabled="!offer?.backup && !offer?.readable">Recover</button>
    </template>
  </AppDialog>
</template>

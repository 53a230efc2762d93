<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import { safeFileName } from '../../../core/formats/shared/file-names.ts';
import { useCommands } from '../../commands/commands.ts';
import { connected } from '../../host/connection.ts';
import { base64Of, download } from '../../host/files.ts';
import { hostInfo } from '../../host/preferences.ts';
import { useSafety } from '../../stores/safety.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import NameDialog from '../../widgets/NameDialog.vue';
import RecoveryDialog from './RecoveryDialog.vue';

const safety = useSafety();
const workspace = useWorkspace();
const naming = ref(false);
const copyName = computed(() => `${workspace.project?.name} copy`);

const saveAs = (): unknown => (hostInfo.desktop ? safety.saveAs(copyName.value) : (naming.value = true));

/** The last resort, which needs neither the host nor its disk. */
async function downloadUnsaved(): Promise<void> {
  for (const { name, body } of workspace.unsaved)
    download(`${safeFileName(name)}.json`, await base64Of(new Blob([JSON.stringify(body)])));
}

window.addEventListener('beforeunload', (event) => workspace.unsaved.length > 0 && event.preventDefault());
useCommands(() => [
  {
    id: 'project.saveAs',
    title: 'Save the project as…',
    menu: 'File',
    keys: ['Mod+Shift+S'],
    enabled: workspace.project !== null,
    run: saveAs,
  },
]);
</script>

<template>
  <div v-if="safety.trouble" class="row trouble" role="alert">
    <CircleAlert />
    <p class="grow">
      <strong>{{ safety.saveFailure ? 'Not saved.' : 'Edits cannot be saved.' }}</strong>
      {{ safety.trouble }} Your work is still in this window.
    </p>
    <button type="button" class="button" @click="safety.retry()">Retry</button>
    <button type="button" class="button" :disabled="!connected" @click="saveAs">Save As…</button>
    <button
      v-if="safety.saveFailure"
      type="button"
      class="button"
      title="As JSON files, which Import reads"
      @click="downloadUnsaved"
    >
      Download edits
    </button>
  </div>
  <NameDialog
    v-if="naming"
    title="Save the project as"
    action="Save"
    :value="copyName"
    :apply="safety.saveAs"
    @close="naming = false"
  />
  <RecoveryDialog v-if="workspace.damaged" v-bind="workspace.damaged" @close="workspace.damaged = null" />
</template>

<style scoped>
.trouble {
  position: absolute;
  inset: auto 0 0;
  z-index: 15;
  padding: 10px 14px;
  border-top: 1px solid var(--bad);
  background: var(--bad-soft);
  overflow-wrap: anywhere;
  user-select: text;
}
svg,
strong {
  color: var(--bad);
}
</style>

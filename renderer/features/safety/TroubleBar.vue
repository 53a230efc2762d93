<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { documentJson } from '../../../core/formats/json/format.ts';
import { safeFileName } from '../../../core/formats/shared/file-names.ts';
import { runCommand } from '../../commands/commands.ts';
import { cachedAssets } from '../../host/assets.ts';
import { connected } from '../../host/connection.ts';
import { base64Of, download } from '../../host/files.ts';
import { useSafety } from '../../stores/safety.ts';
import { useWorkspace } from '../../stores/workspace.ts';

const safety = useSafety();
const workspace = useWorkspace();

/** The last resort, which needs neither the host nor its disk. */
async function downloadUnsaved(): Promise<void> {
  for (const { name, body } of workspace.unsaved)
    download(
      `${safeFileName(name)}.json`,
      await base64Of(new Blob([JSON.stringify(documentJson(body, cachedAssets))])),
    );
}
</script>

<template>
  <div v-if="safety.trouble || safety.isCutOff" class="row trouble" role="alert">
    <CircleAlert />
    <p v-if="safety.isCutOff" class="grow">
      <strong>The connection to Levelwright is lost.</strong>
      Keep this page open, start Levelwright again, and open its new address in another tab. This page then
      reconnects and saves your edits.<template v-if="safety.saveFailure">
        If it does not, download them and import them there.</template
      >
    </p>
    <template v-else>
      <p class="grow">
        <strong>{{ safety.saveFailure ? 'Not saved.' : 'Edits cannot be saved.' }}</strong>
        {{ safety.trouble }} Your work is still in this window.
      </p>
      <button type="button" class="button" @click="safety.retry()">Retry</button>
      <button type="button" class="button" :disabled="!connected" @click="runCommand('project.saveAs')">
        Save As…
      </button>
    </template>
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
</template>

<style scoped>
.trouble {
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

<script setup lang="ts">
import { computed, ref } from 'vue';
import { useCommands } from '../../commands/commands.ts';
import { hostInfo } from '../../host/preferences.ts';
import { useSafety } from '../../stores/safety.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import NameDialog from '../../widgets/dialogs/NameDialog.vue';
import BackupsDialog from './BackupsDialog.vue';
import RecoveryDialog from './RecoveryDialog.vue';

const safety = useSafety();
const workspace = useWorkspace();
const naming = ref(false);
/** The project whose backups are shown. */
const backedUp = ref<string | null>(null);
const copyName = computed(() => `${workspace.project?.name} copy`);

const saveAs = (): unknown => (hostInfo.desktop ? safety.saveAs(copyName.value) : (naming.value = true));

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
  {
    id: 'project.restore',
    title: 'Restore a backup…',
    menu: 'File',
    enabled: workspace.project !== null,
    run: () => (backedUp.value = workspace.here().project),
  },
]);
</script>

<template>
  <NameDialog
    v-if="naming"
    title="Save the project as"
    action="Save"
    :value="copyName"
    :apply="safety.saveAs"
    @close="naming = false"
  />
  <RecoveryDialog
    v-if="workspace.damaged"
    v-bind="workspace.damaged"
    @restore="backedUp = $event"
    @close="workspace.damaged = null"
  />
  <BackupsDialog v-if="backedUp" :path="backedUp" @close="backedUp = null" />
</template>

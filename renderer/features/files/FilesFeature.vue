<script setup lang="ts">
import { defineAsyncComponent, onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import { isRaisable } from '../../../core/formats/gltf/raisable.ts';
import { extensionOf } from '../../../core/formats/shared/file-names.ts';
import type { LastExport } from '../../../electron/file-api.ts';
import { useCommands } from '../../commands/commands.ts';
import { isTextField } from '../../commands/keys.ts';
import { isModalOpen } from '../../commands/use-keyboard.ts';
import { api } from '../../host/connection.ts';
import { copyProjectIn } from '../../host/files.ts';
import { hostInfo } from '../../host/preferences.ts';
import { useNotices } from '../../stores/notices.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { exportAgain } from './exporting.ts';
import { filesDropped, filesPasted } from './incoming.ts';
import { filesOfPicked } from './picked-files.ts';

const ImportDialog = defineAsyncComponent(() => import('./ImportDialog.vue'));
const ExportDialog = defineAsyncComponent(() => import('./ExportDialog.vue'));
const ProjectExportDialog = defineAsyncComponent(() => import('./ProjectExportDialog.vue'));

const workspace = useWorkspace();
const notices = useNotices();
/** Null while the import dialog is closed. */
const importing = shallowRef<File[] | null>(null);
/** Without an id it is the whole project. */
const exporting = shallowRef<{ id?: string; last: LastExport | null; format?: string } | null>(null);
const dragging = ref(false);

async function take(files: readonly File[]): Promise<void> {
  const project = files.find(({ name }) => extensionOf(name) === 'levelwright');
  if (project) {
    if (await workspace.switchProject(() => copyProjectIn(project)))
      notices.say(`You are working on a copy of ${project.name}, in the library.`);
  } else if (files.length === 0) notices.warn('There are no level files in what was dropped.');
  else if (workspace.here())
    [importing.value, exporting.value] = [[...(importing.value ?? []), ...files], null];
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  dragging.value = event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null);
  if (event.type === 'drop') filesDropped(event.dataTransfer).then(take).catch(notices.fail);
}

function onPaste({ clipboardData, target, defaultPrevented }: ClipboardEvent): void {
  if (!clipboardData || defaultPrevented || isTextField(target) || (isModalOpen() && !importing.value))
    return;
  const files = filesPasted(clipboardData, clipboardData.getData('text/plain'));
  if (files.length > 0) take(files).catch(notices.fail);
}

async function showExport(id?: string, format?: string): Promise<void> {
  exporting.value = { id, format, last: await api.lastExport({ ...workspace.here(), id }) };
}

async function repeatExport(id?: string): Promise<void> {
  if (id !== undefined && !(await exportAgain(id))) await showExport(id);
}

/** A map that was named on the command line opens where it is already linked, and is otherwise imported. */
async function openNamedFiles(project: string): Promise<void> {
  for (const file of await api.takeNamedGameFiles({ project })) {
    const id = file.documents.find((linked) => workspace.documents.some((entry) => entry.id === linked));
    if (id === undefined) await filesOfPicked(file).then(take).catch(notices.fail);
    else await workspace.open(id);
  }
}
watch(
  () => (workspace.isOpening ? undefined : workspace.project?.path),
  (project) => project && openNamedFiles(project).catch(notices.fail),
  { immediate: true },
);

const listening = new AbortController();
for (const type of ['dragover', 'dragleave', 'drop'] as const)
  window.addEventListener(type, onDrag, { signal: listening.signal });
// A second launch on the desktop hands its files to this window, and brings it forward.
window.addEventListener(
  'focus',
  () => hostInfo.desktop && workspace.project && openNamedFiles(workspace.project.path).catch(notices.fail),
  { signal: listening.signal },
);
window.addEventListener('paste', onPaste, { signal: listening.signal });
onBeforeUnmount(() => listening.abort());

useCommands(() => [
  {
    id: 'file.import',
    title: 'Import…',
    menu: 'File',
    keys: ['Mod+Shift+O'],
    enabled: workspace.project !== null,
    run: () => (importing.value = []),
  },
  {
    id: 'file.export',
    title: 'Export…',
    menu: 'File',
    keys: ['Mod+Shift+E'],
    enabled: workspace.current !== null,
    button: {
      order: 100,
      label: 'Export',
      primary: !(workspace.current && 'link' in workspace.current.body),
    },
    run: () => showExport(workspace.current?.id),
  },
  {
    id: 'file.raise',
    title: 'Raise into 3D…',
    menu: 'File',
    enabled: workspace.current !== null && isRaisable(workspace.current.body),
    run: () => showExport(workspace.current?.id, 'glb'),
  },
  {
    id: 'file.exportAgain',
    title: 'Export again',
    menu: 'File',
    keys: ['Mod+E'],
    enabled: workspace.current !== null,
    run: () => repeatExport(workspace.current?.id),
  },
  {
    id: 'file.exportProject',
    title: 'Export the whole project or its scores…',
    menu: 'File',
    enabled: workspace.documents.length > 0,
    run: () => showExport(),
  },
]);
</script>

<template>
  <div v-if="dragging" class="drop">Drop files to import them</div>
  <ImportDialog v-if="importing" :files="importing" @close="importing = null" />
  <ProjectExportDialog v-if="exporting && !exporting.id" :last="exporting.last" @close="exporting = null" />
  <ExportDialog
    v-else-if="exporting && workspace.current"
    :session="workspace.current"
    :format="exporting.format"
    :last="exporting.last"
    @project="showExport()"
    @close="exporting = null"
  />
</template>

<style scoped>
.drop {
  position: fixed;
  inset: 12px;
  z-index: 50;
  display: grid;
  place-content: center;
  border: 2px dashed var(--accent-text);
  border-radius: 12px;
  background: color-mix(in srgb, var(--accent-soft) 88%, transparent);
  font-size: 18px;
  pointer-events: none;
}
</style>

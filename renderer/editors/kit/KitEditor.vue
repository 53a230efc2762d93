<script setup lang="ts">
import { Copy, Plus, Trash2 } from '@lucide/vue';
import { castDraft, produce } from 'immer';
import { computed, ref, watch } from 'vue';
import { counted } from '../../../core/base/words.ts';
import { handWorkOf } from '../../../core/documents/documents.ts';
import { volumeFitFaults } from '../../../core/kinds/kit/building/fit.ts';
import { lookOf } from '../../../core/kinds/kit/building/look.ts';
import { measurementsOf } from '../../../core/kinds/kit/building/measurements.ts';
import { emptyVolume } from '../../../core/kinds/kit/edit.ts';
import { faultsOf } from '../../../core/kinds/kit/faults.ts';
import {
  choicesFor,
  freeVolumeName,
  newVolumeLike,
  removeVolume,
  renameVolume,
} from '../../../core/kinds/kit/kit-edits.ts';
import { MAX_VOLUMES, type Kit } from '../../../core/kinds/kit/kit.ts';
import { shapeOf } from '../../../core/kinds/kit/shape.ts';
import { planThumbnail } from '../../../core/kinds/kit/thumbnail.ts';
import { extentOf, type Volume } from '../../../core/kinds/kit/volume.ts';
import { lostWork } from '../../../core/model/hand-work.ts';
import { usePieces } from '../../canvas/scene/use-pieces.ts';
import { useCommands } from '../../commands/commands.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { useQuestions } from '../../stores/questions.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import ResultsPanel from '../../widgets/results/ResultsPanel.vue';
import EditorLayout from '../shared/EditorLayout.vue';
import SmallSizeNote from '../shared/SmallSizeNote.vue';
import KitPages from './KitPages.vue';
import KitTables from './KitTables.vue';
import LookInspector from './look/LookInspector.vue';
import LookPreview from './look/LookPreview.vue';
import RoomCards from './RoomCards.vue';
import { room } from './tools.ts';
import { useChosenRoom } from './use-chosen-room.ts';
import { useProjectSymbols } from './use-symbols.ts';
import { VolumeController } from './volume-controller.ts';
import VolumeCanvas from './VolumeCanvas.vue';
import VolumeInspector from './VolumeInspector.vue';

const PAGES = [
  { value: 'volume', label: 'Volume' },
  { value: 'instructions', label: 'Instructions', hint: 'Which volumes each symbol is played in' },
  { value: 'replacements', label: 'Replacements', hint: 'What closes the markers that no way uses' },
  { value: 'look', label: 'Look and size', hint: 'Pieces, measurements and entity types' },
] as const;
const NOTHING_YET = emptyVolume('New volume');

const { session } = defineProps<{ session: DocumentSession<Kit> }>();
const page = ref<(typeof PAGES)[number]['value']>('volume');
const filter = ref('');
const pieces = usePieces(
  () => lookOf(session.body),
  () => measurementsOf(session.body),
);
const pieceId = ref('');
const symbols = useProjectSymbols(() => session.body);

const volumes = computed(() => session.body.volumes);
const { chosenName, index } = useChosenRoom(session.id, volumes);
const volume = computed(() => volumes.value[index.value] ?? NOTHING_YET);
const listed = computed(() =>
  volumes.value.filter(({ name }) => name.toLowerCase().includes(filter.value.trim().toLowerCase())),
);
const cards = computed(() =>
  listed.value.map((one) => ({
    name: one.name,
    note: counted(one.markers.length, 'door'),
    faults: faultsOf(one).length + volumeFitFaults(one, session.body).length,
    picture: planThumbnail([{ pose: shapeOf(one).pose(0), at: [0, 0, 0] }], true),
  })),
);
const lacking = computed(
  () =>
    [...symbols.value.keys()].filter(
      (symbol) => !choicesFor(session.body, { table: 'instructions', symbol })?.length,
    ).length,
);

function change(label: string, next: Volume, mergeKey?: string): void {
  session.edit(
    label,
    (kit) => void (kit.volumes[index.value] = castDraft(hasAny.value ? next : newVolumeLike(kit, next))),
    mergeKey,
  );
}

const controller = new VolumeController(() => volume.value, change);
watch([index, () => volume.value.chunks.join()], ([now], [before]) => {
  controller.cancel();
  controller.selection.value = null;
  controller.storey.value =
    now === before ? Math.min(controller.storey.value, extentOf(volume.value).height - 1) : 0;
});

function open(name: string): void {
  chosenName.value = name;
  page.value = 'volume';
}

function add(label: string, model: Volume): void {
  const added = newVolumeLike(session.body, model);
  session.edit(label, (kit) => void kit.volumes.splice(index.value + 1, 0, castDraft(added)));
  filter.value = '';
  open(added.name);
}

function rename(wanted: string): void {
  const name = freeVolumeName(session.body, wanted);
  session.edit('Rename a volume', (kit) => renameVolume(kit, volume.value.name, name));
  chosenName.value = name;
}

function addEmpty(): void {
  add('New volume', NOTHING_YET);
  controller.choose(room);
}

const duplicate = (): void => add('Duplicate a volume', volume.value);
async function remove(): Promise<void> {
  const { name } = volume.value;
  const lost = lostWork(
    handWorkOf(session.body),
    handWorkOf(produce(session.body, (kit) => removeVolume(kit, name))),
  );
  // The volume itself is what was asked to go.
  const items = lost.slice(1);
  const question = { title: `Delete “${name}”?`, text: 'This goes with it:', items, action: 'Delete' };
  if (items.length === 0 || (await useQuestions().ask(question)))
    session.edit('Delete a volume', (kit) => removeVolume(kit, name));
}
const hasRoom = computed(() => volumes.value.length < MAX_VOLUMES);
const hasAny = computed(() => volumes.value.length > 0);
useCommands(() => [
  { id: 'kit.newVolume', title: 'New volume', menu: 'Edit', enabled: hasRoom.value, run: addEmpty },
  {
    id: 'kit.duplicateVolume',
    title: 'Duplicate the volume',
    menu: 'Edit',
    enabled: hasRoom.value && hasAny.value,
    run: duplicate,
  },
  { id: 'kit.deleteVolume', title: 'Delete the volume', menu: 'Edit', enabled: hasAny.value, run: remove },
  ...PAGES.map(({ value, label }) => ({
    id: `kit.show.${value}`,
    title: `Show the ${label.toLowerCase()}`,
    menu: 'View' as const,
    run: () => (page.value = value),
  })),
]);
</script>

<template>
  <EditorLayout>
    <KitPages v-model="page" :pages="PAGES">
      <template #note>
        <button v-if="lacking > 0" type="button" class="ellipsis lacking" @click="page = 'instructions'">
          {{ counted(lacking, 'symbol has', 'symbols have') }} no volume{{
            session.body.plainRooms.length > 0 ? ': plain rooms stand in' : ''
          }}
        </button>
      </template>
      <VolumeCanvas
        v-if="page === 'volume'"
        :volume="controller.shown"
        :kit="session.body"
        :pieces="pieces"
        :controller="controller"
      />
      <LookPreview
        v-else-if="page === 'look'"
        :kit="session.body"
        :volume="volume"
        :pieces="pieces"
        :piece="session.body.look?.pieces.find(({ id }) => id === pieceId)"
      />
      <KitTables v-else :key="page" :session="session" :symbols="symbols" :table="page" @open="open" />
    </KitPages>

    <template #inspector>
      <SmallSizeNote
        v-if="!session.body.measurements"
        @resize="(label, settings) => session.replace(label, { ...session.body, ...settings })"
      />
      <LookInspector
        v-if="page === 'look'"
        v-model:piece="pieceId"
        :session="session"
        :pieces="pieces"
        @show="open"
      />
      <VolumeInspector
        v-else-if="hasAny"
        :session="session"
        :volume="controller.shown"
        :symbols="symbols"
        @change="change"
        @rename="rename"
        @show-storey="controller.storey.value = $event"
        @show-table="page = $event.table === 'replacements' ? 'replacements' : 'instructions'"
      />
      <p v-else class="muted">This kit is empty. Drag on the plan to draw its first room.</p>
    </template>

    <template #results>
      <ResultsPanel :tabs="['Volumes']">
        <template #actions>
          <input
            v-model="filter"
            type="search"
            class="filter"
            aria-label="Find a volume"
            placeholder="Find a volume"
          />
          <IconButton
            :icon="Copy"
            label="Duplicate the volume"
            :disabled="!hasRoom || !hasAny"
            @click="duplicate"
          />
          <IconButton :icon="Trash2" label="Delete the volume" :disabled="!hasAny" @click="remove" />
          <button type="button" class="button" :disabled="!hasRoom" @click="addEmpty">
            <Plus /> New volume
          </button>
        </template>
        <RoomCards :rooms="cards" :current="volume.name" @open="open" />
      </ResultsPanel>
    </template>
  </EditorLayout>
</template>

<style scoped>
.lacking {
  color: var(--warn);
}
.filter {
  width: 150px;
}
</style>

<script setup lang="ts">
import { Copy, FolderOpen, Link, Plus, Trash2 } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { fromRows } from '../../../../core/base/grid/grid.ts';
import type { Kit } from '../../../../core/kinds/kit/kit.ts';
import {
  blankRows,
  withoutRoom,
  withRoom,
  withRoomAdded,
  withRoomRenamed,
} from '../../../../core/kinds/kit/tiles/room-edits.ts';
import { tileFaultsOf } from '../../../../core/kinds/kit/tiles/tile-faults.ts';
import type { TileKit } from '../../../../core/kinds/kit/tiles/tile-kit.ts';
import { MAX_TILE_ROOMS, tileRoomOf, type TileRoom } from '../../../../core/kinds/kit/tiles/tile-room.ts';
import { tileShapeOf } from '../../../../core/kinds/kit/tiles/tile-shape.ts';
import { floorThumbnail } from '../../../../core/kinds/kit/tiles/tile-thumbnail.ts';
import { volumeIdOf } from '../../../../core/kinds/kit/volume.ts';
import { useCommands } from '../../../commands/commands.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { useNotices } from '../../../stores/notices.ts';
import IconButton from '../../../widgets/basics/IconButton.vue';
import ResultsPanel from '../../../widgets/results/ResultsPanel.vue';
import EditorLayout from '../../shared/EditorLayout.vue';
import KitPages from '../KitPages.vue';
import KitTables from '../KitTables.vue';
import RoomCards from '../RoomCards.vue';
import RoomUses from '../RoomUses.vue';
import { useChosenRoom } from '../use-chosen-room.ts';
import { useProjectSymbols } from '../use-symbols.ts';
import JoiningFields from './JoiningFields.vue';
import RoomArt from './RoomArt.vue';
import RoomCanvas from './RoomCanvas.vue';
import RoomInspector from './RoomInspector.vue';
import { useRoomFiles } from './use-room-files.ts';

const PAGES = [
  { value: 'room', label: 'Room' },
  {
    value: 'table',
    label: 'Instructions and corridors',
    hint: 'Which rooms each symbol is played in, and how rooms are joined',
  },
] as const;
const NEW_ROOM = { width: 11, height: 9 };

const { session, kit } = defineProps<{ session: DocumentSession<Kit>; kit: TileKit }>();
const notices = useNotices();
const page = ref<(typeof PAGES)[number]['value']>('room');
const pointed = shallowRef<readonly number[]>([]);
const symbols = useProjectSymbols(() => kit);

const rooms = computed(() => kit.tiles.rooms);
const { chosenName, index } = useChosenRoom(session.id, rooms);
const room = computed((): TileRoom | undefined => rooms.value[index.value]);
watch(index, () => (pointed.value = []));
const cards = computed(() =>
  rooms.value.map((one) => {
    const faults = tileFaultsOf(tileShapeOf(one, kit.tiles.genre)).filter(
      ({ effect }) => effect !== 'doubt',
    ).length;
    return {
      name: one.name,
      faults,
      note: `${one.rows[0].length} × ${one.rows.length}`,
      picture: floorThumbnail(fromRows(one.rows)),
    };
  }),
);

function open(name: string): void {
  chosenName.value = name;
  page.value = 'room';
}

function add(label: string, model: TileRoom): void {
  const next = withRoomAdded(kit, model, symbols.value.keys());
  session.replace(label, next);
  open(next.tiles.rooms[next.tiles.rooms.length - 1].name);
}

function rename(wanted: string): void {
  if (wanted === room.value?.name) return;
  const at = index.value;
  const next = withRoomRenamed(kit, at, wanted);
  session.replace('Rename a room', next);
  chosenName.value = next.tiles.rooms[at].name;
}

const files = useRoomFiles(
  session,
  () => kit,
  () => [...symbols.value.keys(), 'entrance', 'goal'],
);

async function link(isFolder: boolean): Promise<void> {
  const added = await files.link(isFolder);
  if (added) open(added);
}

const change = (label: string, next: TileRoom): void =>
  session.replace(label, withRoom(kit, index.value, next));
const hasSpace = computed(() => rooms.value.length < MAX_TILE_ROOMS);
const actions = computed(() => [
  {
    id: 'kit.linkFiles',
    title: 'Link or update room files…',
    icon: Link,
    enabled: true,
    run: () => link(false).catch(notices.fail),
  },
  {
    id: 'kit.linkFolder',
    title: 'Link or update a folder of rooms…',
    icon: FolderOpen,
    enabled: true,
    run: () => link(true).catch(notices.fail),
  },
  {
    id: 'kit.duplicateRoom',
    title: 'Duplicate the room',
    icon: Copy,
    enabled: hasSpace.value && !!room.value,
    run: () => room.value && add('Duplicate a room', room.value),
  },
  {
    id: 'kit.deleteRoom',
    title: 'Delete the room',
    icon: Trash2,
    enabled: !!room.value,
    run: () => session.replace('Delete a room', withoutRoom(kit, index.value)),
  },
]);
const addBlank = (): void => add('New room', tileRoomOf('Room', blankRows(NEW_ROOM)));
useCommands(() => [
  { id: 'kit.newRoom', title: 'New room', menu: 'Edit', enabled: hasSpace.value, run: addBlank },
  ...actions.value.map(({ icon: _, ...command }) => ({ ...command, menu: 'Edit' as const })),
]);
</script>

<template>
  <EditorLayout>
    <KitPages v-model="page" :pages="PAGES">
      <KitTables
        v-if="page === 'table'"
        :session="session"
        :symbols="symbols"
        table="instructions"
        @open="open"
      />
      <RoomCanvas
        v-else-if="room"
        :key="`${volumeIdOf(room)} ${room.file?.files[0].asset}`"
        :kit="kit"
        :room="room"
        :pointed="pointed"
        @change="change"
      />
      <div v-else class="stack empty">
        <p>This kit has no rooms yet. Paint one here, or link your own from Tiled, LDtk or text files.</p>
        <div class="row">
          <button type="button" class="button primary" @click="addBlank">Paint a room</button>
          <button type="button" class="button" @click="actions[1].run">Link a folder…</button>
          <button type="button" class="button" @click="actions[0].run">Link files…</button>
        </div>
      </div>
    </KitPages>

    <template #inspector>
      <RoomInspector
        v-if="room && page === 'room'"
        :kit="kit"
        :room="room"
        :files="files"
        @change="change"
        @rename="rename"
        @point="pointed = $event"
      >
        <RoomUses :session="session" :name="room.name" :symbols="symbols" @show-table="page = 'table'" />
      </RoomInspector>
      <JoiningFields v-else :kit="kit" @change="(label, next) => session.replace(label, next)" />
    </template>

    <template #results>
      <ResultsPanel :tabs="['Rooms']">
        <template #actions>
          <IconButton
            v-for="{ id, title, icon, enabled, run } in actions"
            :key="id"
            :icon="icon"
            :label="title"
            :disabled="!enabled"
            @click="run"
          />
          <button type="button" class="button" :disabled="!hasSpace" @click="addBlank">
            <Plus /> New room
          </button>
        </template>
        <RoomCards :rooms="cards" :current="room?.name ?? ''" @open="open">
          <template #default="{ index: at }">
            <RoomArt v-if="rooms[at].file?.tileSize" :kit="kit" :room="rooms[at]" />
          </template>
        </RoomCards>
      </ResultsPanel>
    </template>
  </EditorLayout>
</template>

<style scoped>
.empty {
  position: absolute;
  inset: 0;
  align-items: center;
  justify-content: center;
  padding: 24px;
}
</style>

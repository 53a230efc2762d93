<script setup lang="ts">
import { computed, ref } from 'vue';
import { UnmetError } from '../../../../core/base/errors.ts';
import type { Point, Size } from '../../../../core/base/grid/grid.ts';
import { counted } from '../../../../core/base/words.ts';
import { resizedRoom } from '../../../../core/kinds/kit/tiles/room-edits.ts';
import { tileFaultsOf } from '../../../../core/kinds/kit/tiles/tile-faults.ts';
import type { TileKit } from '../../../../core/kinds/kit/tiles/tile-kit.ts';
import { MAX_ROOM_SIDE, type TileRoom } from '../../../../core/kinds/kit/tiles/tile-room.ts';
import { tileShapeOf } from '../../../../core/kinds/kit/tiles/tile-shape.ts';
import { useNotices } from '../../../stores/notices.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import ResizeDialog from '../../../widgets/dialogs/ResizeDialog.vue';
import TextField from '../../../widgets/fields/TextField.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import RoomDoors from './RoomDoors.vue';
import RoomFileStatus from './RoomFileStatus.vue';
import RoomSpawns from './RoomSpawns.vue';
import type { RoomFiles } from './use-room-files.ts';

/** The slot says what the room is used for. */
const { kit, room } = defineProps<{ kit: TileKit; room: TileRoom; files: RoomFiles }>();
const emit = defineEmits<{
  change: [label: string, room: TileRoom];
  rename: [name: string];
  point: [tiles: readonly number[]];
}>();

const MOST_FAULTS = 4;
const TRAITS = [
  { trait: 'mayTurn', name: 'May be turned' },
  { trait: 'mayMirror', name: 'May be mirrored' },
  { trait: 'isSingleUse', name: 'Only once in a level' },
] as const;
const isResizing = ref(false);
const shape = computed(() => tileShapeOf(room, kit.tiles.genre));
const faults = computed(() => tileFaultsOf(shape.value));
const traits = computed(() =>
  TRAITS.filter(({ trait }) => trait !== 'mayTurn' || kit.tiles.genre.jump === 0),
);
const change = (label: string, next: TileRoom): void => emit('change', label, next);

function resize(size: Size, anchor: Point): void {
  isResizing.value = false;
  if (Math.max(size.width, size.height) <= MAX_ROOM_SIDE) change('Resize', resizedRoom(room, size, anchor));
  else useNotices().fail(new UnmetError(`A room is at most ${MAX_ROOM_SIDE} tiles each way.`));
}
</script>

<template>
  <VerdictBox v-if="faults.length === 0" class="verdict" tone="good">
    Ready: {{ counted(shape.stretches.length, 'place for doors', 'places for doors') }}, all joined
  </VerdictBox>
  <VerdictBox
    v-else
    class="verdict"
    :tone="faults.every(({ effect }) => effect === 'doubt') ? 'warn' : 'bad'"
  >
    <ul class="stack">
      <li v-for="{ message } in faults.slice(0, MOST_FAULTS)" :key="message">{{ message }}</li>
    </ul>
  </VerdictBox>
  <InspectorSection title="Room">
    <TextField
      label="Room name"
      :model-value="room.name"
      @update:model-value="$event.trim() && emit('rename', $event.trim())"
    />
    <div class="field">
      <span>{{ shape.grid.width }} × {{ shape.grid.height }} tiles</span>
      <span v-if="room.file" class="muted ellipsis" :title="room.file.files[0].path">{{
        room.file.files[0].path
      }}</span>
      <button v-else type="button" class="button" @click="isResizing = true">Resize…</button>
    </div>
    <RoomFileStatus v-if="room.file" :name="room.file.files[0].path" :files="files" />
    <label v-for="{ trait, name } in traits" :key="trait" class="row">
      <input
        type="checkbox"
        :checked="room[trait] === true"
        @change="change(name, { ...room, [trait]: !room[trait] })"
      />
      {{ name }}
    </label>
  </InspectorSection>
  <slot />
  <RoomDoors
    :shape="shape"
    :door-width="kit.tiles.doorWidth"
    @change="change"
    @point="emit('point', $event)"
  />
  <RoomSpawns :kit="kit" :shape="shape" @change="change" @point="emit('point', $event)" />
  <ResizeDialog v-if="isResizing" :size="shape.grid" centred @close="isResizing = false" @resize="resize" />
</template>

<style scoped>
.verdict {
  flex: none;
  min-height: 55px;
}
</style>

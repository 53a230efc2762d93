<script setup lang="ts">
import type { TileKit } from '../../../../core/kinds/kit/tiles/tile-kit.ts';
import {
  CORRIDOR_STYLES,
  MAX_CORRIDOR_WIDTH,
  MAX_DOOR_WIDTH,
  type TileRoomSet,
} from '../../../../core/kinds/kit/tiles/tile-room.ts';
import { LEVEL_TIERS, SPAWNED_ROLES } from '../../../../core/kinds/level/furnish/spawn.ts';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import SpawnTableFields from '../../shared/SpawnTableFields.vue';

/** What holds for all the rooms of a kit. */
const { kit } = defineProps<{ kit: TileKit }>();
const emit = defineEmits<{ change: [label: string, kit: TileKit] }>();

const STYLES = {
  dug: {
    name: 'Dug where needed',
    hint: 'Rooms meet door to door, and a corridor is dug where they cannot.',
  },
  rooms: { name: 'Corridor rooms', hint: 'Where rooms cannot meet, those listed under Corridors join them.' },
  none: { name: 'None', hint: 'Rooms meet only door to door. Rooms of one size make a grid of screens.' },
};

function set(change: Partial<TileRoomSet>): void {
  emit('change', 'Change how rooms are joined', { ...kit, tiles: { ...kit.tiles, ...change } });
}

function onStyle(event: Event): void {
  set({
    corridors: CORRIDOR_STYLES.find((one) => one === (event.target as HTMLSelectElement).value) ?? 'dug',
  });
}
</script>

<template>
  <InspectorSection title="Joining rooms">
    <label class="field">
      <span>Corridors</span>
      <select :value="kit.tiles.corridors" @change="onStyle">
        <option v-for="style in CORRIDOR_STYLES" :key="style" :value="style">{{ STYLES[style].name }}</option>
      </select>
    </label>
    <p class="muted">{{ STYLES[kit.tiles.corridors].hint }}</p>
    <label class="field" title="Of doors in marked walls that have no width of their own.">
      <span>Door width</span>
      <NumberInput
        :model-value="kit.tiles.doorWidth"
        :min="1"
        :max="MAX_DOOR_WIDTH"
        @update:model-value="set({ doorWidth: $event })"
      />
    </label>
    <label v-if="kit.tiles.corridors === 'dug'" class="field">
      <span>Corridor width</span>
      <NumberInput
        :model-value="kit.tiles.corridorWidth ?? kit.tiles.doorWidth"
        :min="1"
        :max="MAX_CORRIDOR_WIDTH"
        @update:model-value="set({ corridorWidth: $event })"
      />
    </label>
    <label
      class="row"
      title="A task with more ways than any of its rooms has doors gets plain rooms joined on."
    >
      <input
        type="checkbox"
        :checked="kit.tiles.joinsRooms === true"
        @change="set({ joinsRooms: !kit.tiles.joinsRooms })"
      />
      Busy tasks may have several rooms
    </label>
  </InspectorSection>
  <InspectorSection title="Entity types">
    <p class="muted">Rooms near the start are of tier 1, and the farthest of tier {{ LEVEL_TIERS }}.</p>
    <SpawnTableFields
      :roles="SPAWNED_ROLES"
      :tiers="LEVEL_TIERS"
      :model-value="kit.spawns"
      @update:model-value="emit('change', 'Change the entity types', { ...kit, spawns: $event })"
    />
  </InspectorSection>
</template>

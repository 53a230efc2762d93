<script setup lang="ts">
import { pointOf } from '../../../../core/base/grid/grid.ts';
import { capitalised } from '../../../../core/base/words.ts';
import { SIDES } from '../../../../core/kinds/kit/space.ts';
import { doorWidthOf, type DoorStretch } from '../../../../core/kinds/kit/tiles/doors.ts';
import { withDoorSetting } from '../../../../core/kinds/kit/tiles/room-edits.ts';
import {
  DOOR_DIRECTIONS,
  MAX_DOOR_WIDTH,
  type DoorSetting,
  type TileRoom,
} from '../../../../core/kinds/kit/tiles/tile-room.ts';
import type { TileShape } from '../../../../core/kinds/kit/tiles/tile-shape.ts';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import TextField from '../../../widgets/fields/TextField.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';

/** `doorWidth` is the kit's. */
const { shape, doorWidth } = defineProps<{ shape: TileShape; doorWidth: number }>();
const emit = defineEmits<{ change: [label: string, room: TileRoom]; point: [tiles: readonly number[]] }>();

function summaryOf(stretch: DoorStretch): string {
  const { direction, lanes, isGap, setting } = stretch;
  const { x, y } = pointOf(shape.grid, lanes[0][0]);
  const sort = isGap ? 'gap' : doorWidthOf(stretch, doorWidth) === lanes.length ? 'door' : 'wall';
  const traits = [setting?.isOff && 'unused', setting?.type, setting?.direction].filter(Boolean);
  return [`${capitalised(SIDES[direction])} ${sort} at ${x}, ${y}`, ...traits].join(' · ');
}

function set(stretch: DoorStretch, change: Partial<DoorSetting>): void {
  emit('change', 'Change a door', withDoorSetting(shape, stretch, change));
}

function onUse(stretch: DoorStretch, event: Event): void {
  const { value } = event.target as HTMLSelectElement;
  set(stretch, {
    direction: DOOR_DIRECTIONS.find((one) => one === value),
    isOff: value === 'off' || undefined,
  });
}
</script>

<template>
  <InspectorSection v-if="shape.doors.stretches.length > 0" title="Doors">
    <details
      v-for="stretch in shape.doors.stretches"
      :key="`${stretch.direction} ${stretch.lanes[0][0]}`"
      @pointerenter="emit('point', stretch.lanes.flat())"
      @focusin="emit('point', stretch.lanes.flat())"
      @pointerleave="emit('point', [])"
      @focusout="emit('point', [])"
    >
      <summary>{{ summaryOf(stretch) }}</summary>
      <div class="stack">
        <label class="field" title="Only doors of one width meet.">
          <span>Width</span>
          <NumberInput
            :model-value="doorWidthOf(stretch, doorWidth)"
            :min="1"
            :max="Math.min(MAX_DOOR_WIDTH, stretch.lanes.length)"
            @update:model-value="set(stretch, { width: $event })"
          />
        </label>
        <TextField
          label="Type"
          placeholder="Meets doors with none"
          :model-value="stretch.setting?.type ?? ''"
          @update:model-value="set(stretch, { type: $event.trim() || undefined })"
        />
        <label class="field">
          <span>Use</span>
          <select
            :value="stretch.setting?.isOff ? 'off' : (stretch.setting?.direction ?? '')"
            @change="onUse(stretch, $event)"
          >
            <option value="">In or out</option>
            <option value="in">Only as a way in</option>
            <option value="out">Only as a way out</option>
            <option value="off">Never: wall it up</option>
          </select>
        </label>
      </div>
    </details>
  </InspectorSection>
</template>

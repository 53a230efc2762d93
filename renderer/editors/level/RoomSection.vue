<script setup lang="ts">
import { Pin } from '@lucide/vue';
import { computed, ref } from 'vue';
import { capitalised } from '../../../core/base/words.ts';
import type { Furnishing } from '../../../core/kinds/kit/furnishing.ts';
import { rowOf } from '../../../core/kinds/kit/kit.ts';
import { starterKit } from '../../../core/kinds/kit/starter-kit.ts';
import { VOLUMES } from '../../../core/kinds/level/building/volume-material.ts';
import { roomName, taskOfRoom } from '../../../core/kinds/level/describe.ts';
import { isPinned, withFurnishing, withoutSwap, withPin } from '../../../core/kinds/level/edits.ts';
import { tileMaterial } from '../../../core/kinds/level/flat/tile-material.ts';
import { furnishingOf } from '../../../core/kinds/level/floorplan-of.ts';
import type { Level } from '../../../core/kinds/level/level.ts';
import { ITEM_FIELDS } from '../../../core/kinds/mission/symbols.ts';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import type { DocumentSession } from '../../documents/session.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import FactList from '../../widgets/FactList.vue';
import FurnishingFields from '../../widgets/fields/FurnishingFields.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';
import type { Builder } from './use-builder.ts';

/** `index` is that of the selected room, and `hasObject` whether an object in it is selected, which then takes the keys. */
const { session, builder, index, hasObject } = defineProps<{
  session: DocumentSession<Level>;
  builder: Builder;
  index: number;
  hasObject: boolean;
}>();
const room = computed(() => session.body.rooms[index]);
const noun = computed(() => (session.body.tiles ? 'room' : 'volume'));
const task = computed(() => taskOfRoom(session.body, index));
const items = computed(() =>
  ITEM_FIELDS.flatMap((field) =>
    task.value?.[field]?.length ? [[capitalised(field), task.value[field].join(', ')] as const] : [],
  ),
);

const groups = computed(() => {
  const kit = builder.kit.value?.kit ?? starterKit();
  const choices = rowOf(kit, session.body.mission.symbols, task.value?.symbol ?? '')?.volumes;
  const own = new Set([
    ...(choices?.length ? choices : kit.plainRooms).map(({ volume }) => volume),
    room.value.volume,
  ]);
  const parts = new Set(
    [...kit.corridors, ...kit.replacements.flatMap(({ volumes }) => volumes)].map(({ volume }) => volume),
  );
  const { tiles } = kit;
  const fitting = tiles
    ? tiles.rooms.filter((one) => !tileMaterial(tiles).unfitness(one, 'room'))
    : kit.volumes.filter((volume) => !VOLUMES.unfitness(volume, 'room'));
  const others = fitting.filter(({ name }) => !own.has(name) && !parts.has(name));
  return [
    { label: `For ${task.value?.symbol}`, names: [...own] },
    { label: `Other ${noun.value}s`, names: others.map(({ name }) => name) },
  ];
});

function onSwap(event: Event): void {
  const menu = event.target as HTMLSelectElement;
  const wanted = menu.value;
  // The menu follows the level, which may turn the volume down.
  menu.value = room.value.volume;
  void builder.swap(room.value.id, wanted);
}

const pinned = computed(() => isPinned(session.body, index));
const togglePin = (): void =>
  session.replace(pinned.value ? 'Unpin' : 'Pin', withPin(session.body, index, !pinned.value));

/** Counts the refusals, at each of which the fields go back to what the room has. */
const refusals = ref(0);
async function refurnish(furnishing: Furnishing | undefined): Promise<void> {
  await builder.furnish([room.value.id], withFurnishing(session.body, index, furnishing));
  if (builder.refusal.value) refusals.value++;
}

useCommands(() => (hasObject ? [] : [standard('edit.pin', togglePin)]));
</script>

<template>
  <InspectorSection :title="task ? `Room · ${roomName(session.body, index)}` : 'Corridor piece'">
    <template #actions>
      <IconButton
        :icon="Pin"
        :label="task ? 'Pin the room' : 'Pin the corridor, and the rooms at its ends'"
        :keys="hasObject ? undefined : 'K'"
        :pressed="pinned"
        @click="togglePin"
      />
    </template>
    <label v-if="task" class="field">
      <span>{{ capitalised(noun) }}</span>
      <select
        :value="room.volume"
        :disabled="!builder.kit.value || !builder.kit.value.kit?.tiles !== !session.body.tiles"
        @change="onSwap"
      >
        <optgroup v-for="{ label, names } in groups" :key="label" :label="label">
          <option v-for="name in names" :key="name" :value="name">{{ name }}</option>
        </optgroup>
      </select>
    </label>
    <p v-if="room.swapped" class="muted">
      Your choice stays in new layouts.
      <button
        type="button"
        class="link"
        @click="session.replace('Let the kit choose', withoutSwap(session.body, index))"
      >
        Let the kit choose
      </button>
    </p>
    <FactList v-if="!task || items.length > 0" :facts="task ? items : [[capitalised(noun), room.volume]]" />
    <details>
      <summary>
        Furnishing:
        {{
          room.furnishing ? 'this room’s own' : session.body.tiles ? 'as the kit says' : 'as the volume says'
        }}
      </summary>
      <FurnishingFields
        :key="refusals"
        :counts-only="session.body.tiles !== undefined"
        :model-value="furnishingOf(session.body, index)"
        @update:model-value="refurnish"
      />
    </details>
    <div class="row">
      <button type="button" class="button grow" @click="builder.furnish([room.id])">Furnish this room</button>
      <button
        v-if="room.furnishing"
        type="button"
        class="button"
        title="Go back to the kit’s furnishing"
        @click="refurnish(undefined)"
      >
        Reset
      </button>
    </div>
  </InspectorSection>
</template>

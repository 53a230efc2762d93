<script setup lang="ts">
import { Pin, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { roomName } from '../../../core/kinds/level/describe.ts';
import {
  withObjectField,
  withObjectPin,
  withObjectRemoved,
  withObjectType,
} from '../../../core/kinds/level/edits.ts';
import { OBJECT_LOOKS, objectIdOf, objectTypeOf, typesFor } from '../../../core/kinds/level/entities.ts';
import { floorplanOf } from '../../../core/kinds/level/floorplan-of.ts';
import { isHandMade } from '../../../core/kinds/level/hand-work.ts';
import { isFurnishing, type Level } from '../../../core/kinds/level/level.ts';
import type { Field, FieldValue } from '../../../core/model/entity.ts';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import type { DocumentSession } from '../../documents/session.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import EntityFields from '../../widgets/fields/EntityFields.vue';
import InspectorSection from '../../widgets/InspectorSection.vue';

/** `index` is that of the selected object. */
const { session, index } = defineProps<{ session: DocumentSession<Level>; index: number }>();
const object = computed(() => session.body.objects[index]);
const type = computed(() => objectTypeOf(session.body, object.value));
const isOwnType = computed(() => type.value.id === object.value.entityType);
// A potion stands in a treasure's place, and so is not of its role.
const types = computed(() => [
  ...new Set([...typesFor(session.body, object.value.type), ...(isOwnType.value ? [type.value] : [])]),
]);
const isRemovable = computed(() => isFurnishing(object.value.type));
const targets = computed(() => {
  const level = session.body;
  if (!type.value.fields.some((field) => field.type === 'link')) return [];
  const { roomIndex } = floorplanOf(level);
  return level.objects.toSpliced(index, 1).map((other) => ({
    id: objectIdOf(other),
    label: `${objectTypeOf(level, other).name} in ${roomName(level, roomIndex.get(other.room) ?? 0)} at ${other.cell[0]}, ${other.cell[2]}`,
  }));
});

const togglePin = (): void =>
  session.replace(
    object.value.pinned ? 'Unpin' : 'Pin',
    withObjectPin(session.body, index, !object.value.pinned),
  );
const remove = (): void => session.replace('Remove an object', withObjectRemoved(session.body, index));
const setField = (field: Field, value: FieldValue): void =>
  session.replace(`Set ${field.name}`, withObjectField(session.body, index, field.id, value));

function onType(event: Event): void {
  const { value } = event.target as HTMLSelectElement;
  session.replace('Change the type', withObjectType(session.body, index, value || undefined));
}

useCommands(() => [
  standard('edit.pin', togglePin),
  standard('edit.delete', remove, { enabled: isRemovable.value }),
]);
</script>

<template>
  <InspectorSection :title="`Object · ${type.name}`">
    <template #actions>
      <IconButton
        :icon="Pin"
        label="Pin the object"
        keys="K"
        :pressed="object.pinned === true"
        @click="togglePin"
      />
      <IconButton v-if="isRemovable" :icon="Trash2" label="Remove the object" keys="Delete" @click="remove" />
    </template>
    <label v-if="types.length > 0" class="field">
      <span>Type</span>
      <select :value="isOwnType ? type.id : ''" @change="onType">
        <option value="">Plain {{ OBJECT_LOOKS[object.type].name.toLowerCase() }}</option>
        <option v-for="{ id, name } in types" :key="id" :value="id">{{ name }}</option>
      </select>
    </label>
    <EntityFields v-if="isOwnType" :type="type" :values="object.fields" :targets="targets" @set="setField" />
    <p class="muted">
      {{
        !isRemovable
          ? 'It marks this room’s task. Drag it to move it.'
          : isHandMade(object)
            ? 'It is yours: furnishing and new layouts work round it.'
            : 'Furnishing again may move it. Pin it to keep it.'
      }}
    </p>
  </InspectorSection>
</template>

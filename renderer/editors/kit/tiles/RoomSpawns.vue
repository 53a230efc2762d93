<script setup lang="ts">
import { computed } from 'vue';
import { indexOf, type Point } from '../../../../core/base/grid/grid.ts';
import { FURNISHING_TYPES } from '../../../../core/kinds/kit/furnishing.ts';
import { withSpawnType } from '../../../../core/kinds/kit/tiles/room-edits.ts';
import type { TileKit } from '../../../../core/kinds/kit/tiles/tile-kit.ts';
import { SPAWN_SYMBOLS, type TileRoom } from '../../../../core/kinds/kit/tiles/tile-room.ts';
import type { TileShape } from '../../../../core/kinds/kit/tiles/tile-shape.ts';
import { OBJECT_LOOKS, typesFor } from '../../../../core/kinds/level/entities.ts';
import type { Field, FieldValue } from '../../../../core/model/entity.ts';
import { entityObjects, placesOf } from '../../../../core/model/follow-entities.ts';
import type { MapObject } from '../../../../core/model/tile-map.ts';
import EntityFields from '../../../widgets/fields/EntityFields.vue';
import FurnishingFields from '../../../widgets/fields/FurnishingFields.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';

const { kit, shape } = defineProps<{ kit: TileKit; shape: TileShape }>();
const emit = defineEmits<{ change: [label: string, room: TileRoom]; point: [tiles: readonly number[]] }>();

const MOST_LISTED = 60;
const room = computed(() => shape.room);
const points = computed(() =>
  FURNISHING_TYPES.flatMap((type) =>
    placesOf(room.value.rows, SPAWN_SYMBOLS[type], MOST_LISTED).map((place) => ({
      place,
      label: `${OBJECT_LOOKS[type].name} at ${place.x}, ${place.y}`,
      types: typesFor(kit, type),
      chosen: room.value.spawnTypes?.find(({ x, y }) => x === place.x && y === place.y)?.entityType ?? '',
    })),
  ),
);
const entities = computed(() => (room.value.file?.tileSize ? [] : entityObjects(shape.genre, room.value)));
const labelOf = ({ type, x, y }: MapObject): string => `${type} at ${x}, ${y}`;
const targets = computed(() =>
  entities.value.map((entity) => ({ id: entity.id ?? '', label: labelOf(entity) })),
);
const point = (place: Point): void => emit('point', [indexOf(shape.grid, place)]);

function onType(place: Point, event: Event): void {
  emit(
    'change',
    'Change a spawn point',
    withSpawnType(room.value, place, (event.target as HTMLSelectElement).value),
  );
}

/** Every entity gets a record, so that one which a link leads to keeps its id when it is moved. */
function setField(changed: MapObject, field: Field, value: FieldValue): void {
  const records = entities.value.flatMap(({ id, entityType, x, y, fields }) => {
    const own = id === changed.id ? { ...fields, [field.id]: value } : fields;
    return id && entityType ? [{ id, entityType: entityType.id, x, y, ...(own && { fields: own }) }] : [];
  });
  emit('change', `Set ${field.name}`, { ...room.value, entities: records });
}
</script>

<template>
  <InspectorSection title="Furnishing" @pointerleave="emit('point', [])">
    <p v-if="points.length === 0" class="muted">
      Paint spawn points where furnishing may put enemies, treasure and traps.
    </p>
    <template v-else>
      <details>
        <summary>What each spawn point takes</summary>
        <div class="stack">
          <label
            v-for="{ place, label, types, chosen } in points"
            :key="label"
            class="field"
            @pointerenter="point(place)"
          >
            <span>{{ label }}</span>
            <select :value="chosen" @focus="point(place)" @change="onType(place, $event)">
              <option value="">Any, by tier</option>
              <option v-for="{ id, name } in types" :key="id" :value="id">{{ name }}</option>
            </select>
          </label>
        </div>
      </details>
      <details>
        <summary>How many</summary>
        <FurnishingFields
          counts-only
          :model-value="room.furnishing"
          @update:model-value="emit('change', 'Furnishing', { ...room, furnishing: $event })"
        />
      </details>
    </template>
    <template v-for="entity in entities.slice(0, MOST_LISTED)" :key="entity.id">
      <details v-if="entity.entityType?.fields.length" @pointerenter="point(entity)">
        <summary>{{ labelOf(entity) }}</summary>
        <EntityFields
          :type="entity.entityType"
          :values="entity.fields"
          :targets="targets"
          @set="(field, value) => setField(entity, field, value)"
        />
      </details>
    </template>
  </InspectorSection>
</template>

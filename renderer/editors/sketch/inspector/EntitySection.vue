<script setup lang="ts">
import { computed } from 'vue';
import { rectContains } from '../../../../core/base/grid/shapes.ts';
import { entityAt, withField } from '../../../../core/kinds/sketch/entities.ts';
import { entityTypesOf } from '../../../../core/model/entity-types.ts';
import type { Entity, Field, FieldValue } from '../../../../core/model/entity.ts';
import EntityFields from '../../../widgets/fields/EntityFields.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import type { SketchView } from '../sketch-view.ts';

/** The fields of the one entity that is selected on the map. */
const { view } = defineProps<{ view: SketchView }>();

const types = computed(() => new Map(entityTypesOf(view.genre).map((type) => [type.id, type])));
const labelOf = ({ entityType, x, y }: Entity): string =>
  `${types.value.get(entityType)?.name} at ${x}, ${y}`;

const entity = computed(() => {
  const { selected, entities, session } = view;
  if (!selected) return null;
  if (selected.width * selected.height === 1) return entityAt(session.body, selected);
  const inside = entities.filter((one) => rectContains(selected, one));
  return inside.length === 1 ? inside[0] : null;
});
const type = computed(() => entity.value && types.value.get(entity.value.entityType));
const targets = computed(() =>
  view.entities
    .filter(({ id }) => id !== entity.value?.id)
    .map((one) => ({ id: one.id, label: labelOf(one) })),
);
const anyHasFields = computed(() => [...types.value.values()].some(({ fields }) => fields.length > 0));

function set(field: Field, value: FieldValue): void {
  const { session } = view;
  if (entity.value) session.replace(`Set ${field.name}`, withField(session.body, entity.value, field, value));
}
</script>

<template>
  <InspectorSection v-if="entity && type" :key="entity.id" :title="labelOf(entity)">
    <EntityFields :type="type" :values="entity.fields" :targets="targets" @set="set" />
  </InspectorSection>
  <p v-else-if="anyHasFields" class="muted">To edit an entity's fields, click it with the Select tool (M).</p>
</template>

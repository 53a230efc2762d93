<script setup lang="ts">
import { computed } from 'vue';
import { segmentAt } from '../../../../core/kinds/dungeon/dungeon.ts';
import { withChosenType, withField, withoutEdits } from '../../../../core/kinds/dungeon/entities/entities.ts';
import { entityLabel, typeOfEntity, typesFor } from '../../../../core/kinds/dungeon/entities/types.ts';
import { hasFields, type Field, type FieldValue } from '../../../../core/model/entity.ts';
import EntityFields from '../../../widgets/fields/EntityFields.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import { injectDungeonView } from '../state/use-dungeon-view.ts';

const view = injectDungeonView();
const { growth } = view;
const nearby = computed(() =>
  view.entities.filter((one) => segmentAt(view.dungeon, one) === view.selectedIndex),
);
const entity = computed(() => nearby.value.find(({ id }) => id === view.entityId));
const type = computed(() => entity.value && typeOfEntity(view.dungeon, entity.value));
const choices = computed(() => (entity.value ? typesFor(view.dungeon, entity.value) : []));
const targets = computed(() =>
  type.value?.fields.some((field) => field.type === 'link')
    ? view.entities
        .filter(({ id }) => id !== view.entityId)
        .map((one) => ({ id: one.id, label: entityLabel(view.dungeon, one) }))
    : [],
);

function chooseType(id: string, event: Event): void {
  const typeId = (event.target as HTMLSelectElement).value;
  growth.set('Change entity type', (before) => withChosenType(before, id, typeId));
}

function setField(id: string, field: Field, value: FieldValue): void {
  growth.set(`Set ${field.name}`, (before) => withField(before, id, field.id, value), `${id} ${field.id}`);
}

function reset(id: string): void {
  growth.edit('Reset entity', (before) => withoutEdits(before, id));
}
</script>

<template>
  <InspectorSection v-if="nearby.length > 0" title="Entities">
    <label class="field">
      <span>Entity</span>
      <select :value="entity?.id ?? ''" @change="view.entityId = ($event.target as HTMLSelectElement).value">
        <option value="" disabled>Click one on the map</option>
        <option v-for="one in nearby" :key="one.id" :value="one.id">
          {{ entityLabel(view.dungeon, one) }}
        </option>
      </select>
    </label>
    <template v-if="entity && type">
      <label v-if="choices.length > 0" class="field">
        <span>Type</span>
        <select :value="type.id" @change="chooseType(entity.id, $event)">
          <option v-if="!choices.includes(type)" :value="type.id" disabled>{{ type.name }}</option>
          <option v-for="{ id, name } in choices" :key="id" :value="id">{{ name }}</option>
        </select>
      </label>
      <EntityFields
        v-if="choices.includes(type)"
        :key="entity.id"
        :type="type"
        :values="entity.fields"
        :targets="targets"
        @set="(field, value) => entity && setField(entity.id, field, value)"
      />
      <p v-else-if="choices.length === 0" class="muted">
        To give it a type and fields, choose a genre under "Entity types" in the Dungeon tab.
      </p>
      <button
        v-if="entity.isTypeChosen || hasFields(entity)"
        type="button"
        class="button"
        title="Clear its fields, and let the weights choose its type"
        @click="reset(entity.id)"
      >
        Reset entity
      </button>
    </template>
  </InspectorSection>
</template>

<style scoped>
select {
  width: 62%;
}
</style>

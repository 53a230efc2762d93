<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { capitalised, counted } from '../../../../core/base/words.ts';
import type { ChoiceParameter, NumberParameter, Value } from '../../../../core/kinds/stage/element.ts';
import { elementIdOf } from '../../../../core/kinds/stage/entities.ts';
import { typeOf } from '../../../../core/kinds/stage/game.ts';
import { namedElements } from '../../../../core/kinds/stage/rules/words.ts';
import IconButton from '../../../widgets/basics/IconButton.vue';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';
import EntityFields from '../../../widgets/fields/EntityFields.vue';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import type { StageController } from '../stage-controller.ts';

const { controller } = defineProps<{ controller: StageController }>();
const elements = computed(() => controller.selected.value.map((k) => controller.stage.value.elements[k]));
const type = computed(() =>
  elements.value.length === 1 ? typeOf(controller.game, elements.value[0].type) : null,
);
const parameters = computed(() => {
  const column: NumberParameter = { key: 'x', name: 'Column', range: [0, controller.stage.value.width - 1] };
  return type.value ? [column, ...type.value.parameters, ...(type.value.looks ?? [])] : [];
});
const chosen = ({ key, choices }: ChoiceParameter): unknown => elements.value[0][key] ?? choices[0].value;
const MOST_BUTTONS = 3;
const targets = computed(() => {
  const { game, stage, selected } = controller;
  return stage.value.elements.flatMap((element, k) =>
    k === selected.value[0]
      ? []
      : [{ id: elementIdOf(element), label: capitalised(namedElements(game, stage.value, [k])) }],
  );
});
const pins = computed(() => elements.value.filter(({ pinned }) => pinned).length);

function set(key: string, name: string, value: Value): void {
  controller.change(`Change the ${name.toLowerCase()}`, (element) => ({
    ...element,
    [key]: value,
    pinned: true,
  }));
}
</script>

<template>
  <InspectorSection v-if="elements.length > 0" :title="type?.name ?? counted(elements.length, 'element')">
    <template #actions
      ><IconButton :icon="Trash2" label="Delete" keys="Delete" @click="controller.remove()"
    /></template>
    <div v-for="parameter in parameters" :key="parameter.key" class="field">
      <span>{{ parameter.name }}</span>
      <select
        v-if="'choices' in parameter && parameter.choices.length > MOST_BUTTONS"
        :aria-label="parameter.name"
        :value="chosen(parameter)"
        @change="set(parameter.key, parameter.name, ($event.target as HTMLSelectElement).value)"
      >
        <option v-for="{ value, name } in parameter.choices" :key="name" :value="value">{{ name }}</option>
      </select>
      <ChoiceBar
        v-else-if="'choices' in parameter"
        :label="parameter.name"
        :options="parameter.choices.map(({ name }, value) => ({ value, label: name }))"
        :model-value="parameter.choices.findIndex(({ value }) => value === chosen(parameter))"
        @update:model-value="set(parameter.key, parameter.name, parameter.choices[$event].value)"
      />
      <NumberInput
        v-else
        :aria-label="parameter.name"
        :min="parameter.range[0]"
        :max="parameter.range[1]"
        :model-value="Number(elements[0][parameter.key])"
        @update:model-value="set(parameter.key, parameter.name, $event)"
      />
    </div>
    <EntityFields
      v-if="type?.own?.entityType"
      :type="type.own.entityType"
      :values="elements[0].fields"
      :targets="targets"
      @set="(field, value) => controller.setField(field, value)"
    />
    <label class="field">
      <span>Pinned: Fill in leaves {{ type ? 'it' : 'them' }} alone</span>
      <input
        type="checkbox"
        :checked="pins === elements.length"
        :indeterminate="pins > 0 && pins < elements.length"
        @change="controller.togglePins()"
      />
    </label>
  </InspectorSection>
</template>

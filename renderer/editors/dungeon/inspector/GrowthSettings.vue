<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import { layoutChange } from '../../../../core/kinds/dungeon/defaults.ts';
import {
  isComposed,
  MAX_LOCKS,
  MAX_SEGMENT_SIDE,
  MIN_SEGMENT_SIDE,
} from '../../../../core/kinds/dungeon/dungeon.ts';
import type { DungeonChange } from '../../../../core/kinds/dungeon/revise.ts';
import MethodField from '../../../widgets/fields/MethodField.vue';
import NumberInput from '../../../widgets/fields/NumberInput.vue';
import SeedField from '../../../widgets/fields/SeedField.vue';
import SizeFields from '../../../widgets/fields/SizeFields.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import LayoutField from '../forms/LayoutField.vue';
import StyleField from '../forms/StyleField.vue';
import { injectDungeonView } from '../state/use-dungeon-view.ts';

const view = injectDungeonView();
/** What was asked for. It runs ahead of the document while segments grow, and falls back if they cannot. */
const asked = shallowRef(view.dungeon);
watch(
  [() => view.dungeon, () => view.growth.waiting],
  ([dungeon, waiting]) => waiting === 0 && (asked.value = dungeon),
);

function change(label: string, settings: DungeonChange): void {
  asked.value = { ...asked.value, ...settings };
  view.growth.change(label, settings);
}

/** A change may open a question at once, and the same press would go on to answer it. */
function keepEnter(event: KeyboardEvent): void {
  if (event.target instanceof HTMLInputElement) event.preventDefault();
}
</script>

<template>
  <InspectorSection title="Growth" @keydown.enter="keepEnter">
    <LayoutField
      :model-value="asked.layout ?? 'segments'"
      @update:model-value="change('Change layout', layoutChange(asked, $event))"
    />
    <StyleField
      :is-composed="isComposed(asked)"
      :model-value="asked.style"
      @update:model-value="
        change('Change style', { style: $event, method: $event === 'pure' ? asked.method : 'default' })
      "
    />
    <SizeFields
      label="Segment size"
      :model-value="asked.segmentSize"
      :min="MIN_SEGMENT_SIDE"
      :max="MAX_SEGMENT_SIDE"
      @update:model-value="change('Change segment size', { segmentSize: $event })"
    />
    <label
      v-if="isComposed(asked)"
      class="field"
      title="Each lock needs a side room for its key, so there may be fewer."
      ><span>Locks</span
      ><NumberInput
        :model-value="asked.lockCount ?? 0"
        :min="0"
        :max="MAX_LOCKS"
        @update:model-value="change('Change locks', { lockCount: $event })"
    /></label>
    <SeedField :model-value="asked.seed" @update:model-value="change('Change seed', { seed: $event })" />
    <details v-if="!isComposed(asked)" class="stack">
      <summary>Advanced</summary>
      <MethodField
        :model-value="asked.method"
        @update:model-value="
          change('Change search', { method: $event, style: $event === 'paper' ? 'pure' : asked.style })
        "
      />
    </details>
  </InspectorSection>
</template>

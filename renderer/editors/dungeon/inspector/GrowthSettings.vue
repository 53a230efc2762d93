<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import { MAX_SEGMENT_SIDE, MIN_SEGMENT_SIDE } from '../../../../core/kinds/dungeon/dungeon.ts';
import type { DungeonChange } from '../../../../core/kinds/dungeon/revise.ts';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import MethodField from '../../../widgets/MethodField.vue';
import SeedField from '../../../widgets/SeedField.vue';
import SizeFields from '../../../widgets/SizeFields.vue';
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
    <StyleField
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
    <SeedField :model-value="asked.seed" @update:model-value="change('Change seed', { seed: $event })" />
    <details class="stack">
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

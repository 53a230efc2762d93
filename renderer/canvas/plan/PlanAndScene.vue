<script setup lang="ts">
import { Scissors } from '@lucide/vue';
import { z } from 'zod';
import { useCommands } from '../../commands/commands.ts';
import { usePreference } from '../../host/preferences.ts';
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';
import SidePanes from '../../widgets/SidePanes.vue';
import StoreyBar from './StoreyBar.vue';

/** A plan beside its 3D view, with the choice of storey, of panes and of cutting away. It fills its positioned parent. */
const props = defineProps<{ name: string; storeys: number }>();
const storey = defineModel<number>('storey', { required: true });
const cut = defineModel<boolean>('cut', { required: true });
defineSlots<{ plan(): unknown; scene(): unknown }>();

const PANES = [
  { value: 'plan', label: 'Plan' },
  { value: 'both', label: 'Both' },
  { value: 'scene', label: '3D' },
];
const panes = usePreference(`${props.name}:panes`, z.string(), 'both');

useCommands(() => [
  {
    id: 'view.cut',
    title: 'Cut away the storeys above, or put them back',
    menu: 'View',
    keys: ['C'],
    run: () => (cut.value = !cut.value),
  },
  ...PANES.map(({ value, label }) => ({
    id: `view.panes.${value}`,
    title: `Panes: ${label}`,
    menu: 'View' as const,
    run: () => (panes.value = value),
  })),
]);
</script>

<template>
  <SidePanes>
    <div v-if="panes !== 'scene'" class="pane"><slot name="plan" /></div>
    <div v-if="panes !== 'plan'" class="pane"><slot name="scene" /></div>
    <div class="foot">
      <StoreyBar v-model="storey" :count="storeys" />
      <div class="row">
        <div v-if="panes !== 'plan'" class="floating">
          <button
            type="button"
            class="choice"
            title="Hide the storeys above this one (C)"
            :aria-pressed="cut"
            @click="cut = !cut"
          >
            <Scissors /> Cut away
          </button>
        </div>
        <ChoiceBar v-model="panes" class="floating" label="Panes" :options="PANES" />
      </div>
    </div>
  </SidePanes>
</template>

<style scoped>
.foot {
  position: absolute;
  inset: auto 12px 10px;
  display: flex;
  justify-content: space-between;
  pointer-events: none;
}
</style>

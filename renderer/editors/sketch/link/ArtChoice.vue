<script setup lang="ts">
import { ART_MODES, type ArtMode } from '../../../canvas/art/use-art.ts';
import { useCommands } from '../../../commands/commands.ts';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';

const mode = defineModel<ArtMode>({ required: true });
const OPTIONS = [
  { value: 'art', label: 'Art', hint: 'The map as it looks in the game (V switches)' },
  { value: 'both', label: 'Both', hint: 'Walls and roles over the art (V switches)' },
  { value: 'logic', label: 'Logic', hint: 'Only what the scores go by (V switches)' },
] as const;

useCommands(() => [
  {
    id: 'view.art',
    title: 'Switch between art, logic and both',
    menu: 'View',
    keys: ['V'],
    run: () => (mode.value = ART_MODES[(ART_MODES.indexOf(mode.value) + 1) % ART_MODES.length]),
  },
]);
</script>

<template>
  <ChoiceBar v-model="mode" label="Art or logic" :options="OPTIONS" />
</template>

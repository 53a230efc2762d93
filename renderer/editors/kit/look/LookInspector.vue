<script setup lang="ts">
import { ref } from 'vue';
import type { Kit } from '../../../../core/kinds/kit/kit.ts';
import { LEVEL_TIERS, SPAWNED_ROLES } from '../../../../core/kinds/level/furnish/spawn.ts';
import type { PieceSet } from '../../../../core/kinds/level/mesh/pieces/piece-set.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import SpawnTableFields from '../../shared/SpawnTableFields.vue';
import LookPanel from './LookPanel.vue';
import SizePanel from './SizePanel.vue';

const { session } = defineProps<{ session: DocumentSession<Kit>; pieces: PieceSet }>();
const chosenPiece = defineModel<string>('piece', { required: true });
const emit = defineEmits<{ show: [volume: string] }>();

const PANELS = ['Pieces', 'Size', 'Entities'].map((value) => ({ value, label: value }));
const panel = ref('Pieces');
</script>

<template>
  <ChoiceBar v-model="panel" label="Panel" :options="PANELS" @update:model-value="chosenPiece = ''" />
  <LookPanel v-if="panel === 'Pieces'" v-model:chosen="chosenPiece" :session="session" :pieces="pieces" />
  <SizePanel v-else-if="panel === 'Size'" :session="session" @show="emit('show', $event)" />
  <InspectorSection v-else title="Furnishing">
    <p class="muted">Rooms near the start are of tier 1, and the farthest of tier {{ LEVEL_TIERS }}.</p>
    <SpawnTableFields
      :roles="SPAWNED_ROLES"
      :tiers="LEVEL_TIERS"
      :model-value="session.body.spawns"
      @update:model-value="session.replace('Change the entity types', { ...session.body, spawns: $event })"
    />
    <label class="row">
      <input
        type="checkbox"
        :checked="session.body.scattersEnemies"
        @change="session.edit('Change the furnishing', (kit) => (kit.scattersEnemies = !kit.scattersEnemies))"
      />
      Keep enemies out of rows
    </label>
  </InspectorSection>
</template>

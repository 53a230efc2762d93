<script setup lang="ts">
import { LEVEL_TIERS, SPAWNED_ROLES } from '../../../core/kinds/level/furnish/spawn.ts';
import type { Level } from '../../../core/kinds/level/level.ts';
import type { SpawnTable } from '../../../core/model/spawn-table.ts';
import type { DocumentSession } from '../../documents/session.ts';
import InspectorSection from '../../widgets/InspectorSection.vue';
import DamageLink from '../shared/difficulty/DamageLink.vue';
import DifficultySection from '../shared/difficulty/DifficultySection.vue';
import SpawnTableFields from '../shared/SpawnTableFields.vue';
import type { Builder } from './use-builder.ts';

const { session, builder } = defineProps<{ session: DocumentSession<Level>; builder: Builder }>();

function furnishWith(spawns: SpawnTable | undefined): void {
  const { spawns: _, ...plain } = session.body;
  void builder.furnish(undefined, spawns ? { ...plain, spawns } : plain);
}
</script>

<template>
  <DifficultySection :session="session" adjusts-at-once :busy="builder.busy.value">
    <DamageLink :spawns="session.body.spawns" @take="furnishWith" />
  </DifficultySection>
  <!-- Where the kit has types, they are set there. -->
  <InspectorSection v-if="session.body.playGoals && !builder.kit.value?.kit?.spawns" title="Entity types">
    <SpawnTableFields
      :roles="SPAWNED_ROLES"
      :tiers="LEVEL_TIERS"
      :model-value="session.body.spawns"
      @update:model-value="furnishWith"
    />
  </InspectorSection>
</template>

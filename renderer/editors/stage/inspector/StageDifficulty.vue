<script setup lang="ts">
import { withOwnElement } from '../../../../core/kinds/stage/own-edits.ts';
import { entityElement, MAX_OWN_ELEMENTS } from '../../../../core/kinds/stage/own-schema.ts';
import type { Stage } from '../../../../core/kinds/stage/stage.ts';
import type { SpawnTable } from '../../../../core/model/spawn-table.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import DamageLink from '../../shared/difficulty/DamageLink.vue';
import DifficultySection from '../../shared/difficulty/DifficultySection.vue';

const { session } = defineProps<{ session: DocumentSession<Stage> }>();

function addElements({ types }: SpawnTable): void {
  const room = MAX_OWN_ELEMENTS - (session.body.ownElements?.length ?? 0);
  const elements = types
    .filter(({ role }) => role === 'enemy' || role === 'healing')
    .slice(0, room)
    .map(entityElement);
  session.replace(
    'Add elements',
    elements.reduce((stage, own) => withOwnElement(stage, own), session.body),
  );
}
</script>

<template>
  <DifficultySection :session="session"><DamageLink @take="addElements" /></DifficultySection>
</template>

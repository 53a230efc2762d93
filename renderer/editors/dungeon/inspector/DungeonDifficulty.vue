<script setup lang="ts">
import { annotated } from '../../../../core/kinds/dungeon/annotation/annotate.ts';
import DamageLink from '../../shared/difficulty/DamageLink.vue';
import DifficultySection from '../../shared/difficulty/DifficultySection.vue';
import { injectDungeonView } from '../state/use-dungeon-view.ts';

const view = injectDungeonView();
</script>

<template>
  <DifficultySection
    v-slot="{ adjust }"
    :session="view.session"
    adjusts-at-once
    :busy="view.growth.waiting > 0"
  >
    <DamageLink
      :spawns="view.dungeon.spawns"
      @take="adjust('Change entity types', annotated({ ...view.session.body, spawns: $event }))"
    />
  </DifficultySection>
</template>

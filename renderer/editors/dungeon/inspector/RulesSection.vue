<script setup lang="ts">
import { computed } from 'vue';
import { obeyingRules, wordingGenreOf } from '../../../../core/kinds/dungeon/rules.ts';
import type { DesignRules } from '../../../../core/model/design-rules.ts';
import { useNotices } from '../../../stores/notices.ts';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import DesignRulesFields from '../../shared/DesignRulesFields.vue';
import { injectDungeonView } from '../state/use-dungeon-view.ts';

const view = injectDungeonView();
const genre = computed(() => wordingGenreOf(view.dungeon));
const rules = computed({
  get: (): DesignRules => view.dungeon.rules ?? {},
  set: (next) => view.growth.change('Change design rules', { rules: next }),
});

function repair(): void {
  const { rows } = obeyingRules(view.dungeon, { changesHeld: true });
  if (rows.join() !== view.dungeon.rows.join())
    view.growth.edit('Repair', (before) => obeyingRules(before, { changesHeld: true }));
  else
    useNotices().warn(
      'Moving walls and enemies cannot mend this. Try another seed, larger segments or an easier rule.',
    );
}
</script>

<template>
  <InspectorSection title="Design rules">
    <DesignRulesFields v-model="rules" :genre="genre" :broken="view.brokenRules" />
    <button v-if="view.brokenRules.length > 0" type="button" class="button" @click="repair">Repair</button>
  </InspectorSection>
</template>

<script setup lang="ts">
import { ref } from 'vue';
import { starterGrammar } from '../../../core/kinds/grammar/starters.ts';
import { laidOut } from '../../../core/kinds/mission/drawing/layout.ts';
import { PRESETS } from '../../../core/kinds/mission/evolution/wishes.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import { collectJob } from '../../host/jobs.ts';
import SeedField from '../../widgets/fields/SeedField.vue';
import TemplateChoice from '../../widgets/fields/TemplateChoice.vue';
import type { NewForm } from '../shared/editor-entry.ts';

const TEMPLATES = [
  { name: 'By hand', purpose: 'An entrance, one room and a goal, with locks and keys to draw with.' },
  ...PRESETS,
];
const chosen = ref(0);
const seed = ref(1);

function byHand(): Mission {
  const symbols = starterGrammar().symbols.filter(({ terminal }) => terminal);
  return {
    kind: 'mission',
    start: '1',
    goal: '3',
    nodes: ['entrance', 'normal', 'goal'].map((symbol, at) => ({
      id: `${at + 1}`,
      symbol,
      x: 160 * at,
      y: 0,
    })),
    edges: [1, 2].map((at) => ({ from: `${at}`, to: `${at + 1}`, kind: 'weak' })),
    symbols: [...symbols, { name: 'key', terminal: true, gives: ['key'] }],
  };
}

async function create(signal: AbortSignal): Promise<Mission> {
  if (chosen.value === 0) return byHand();
  const [{ mission }] = await collectJob(
    'mission.evolve',
    { wishes: PRESETS[chosen.value - 1].wishes, seed: seed.value },
    signal,
  );
  return laidOut(mission);
}

defineExpose<NewForm>({ create });
</script>

<template>
  <div class="stack">
    <TemplateChoice v-model="chosen" :templates="TEMPLATES" />
    <SeedField v-if="chosen > 0" v-model="seed" />
  </div>
</template>

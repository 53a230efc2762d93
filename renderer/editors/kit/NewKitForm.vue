<script setup lang="ts">
import { ref } from 'vue';
import { type BaseLookName } from '../../../core/kinds/kit/building/look.ts';
import { DEFAULT_WEIGHT, type Kit } from '../../../core/kinds/kit/kit.ts';
import { kitSettingsOf } from '../../../core/kinds/kit/settings.ts';
import { starterKit } from '../../../core/kinds/kit/starter-kit.ts';
import ChoiceBar from '../../widgets/ChoiceBar.vue';
import type { NewForm } from '../shared/editor-entry.ts';
import BaseLookChoice from './look/BaseLookChoice.vue';

const TEMPLATES = [
  { value: 'keep', label: 'Starter rooms', hint: 'Every room of the starter kit, to change as you like.' },
  {
    value: 'bare',
    label: 'Bare minimum',
    hint: 'Two plain rooms, corridors, stairs and a wall: enough to build any mission.',
  },
];
const template = ref('keep');
const base = ref<BaseLookName>('greybox');

function bareKit(): Kit {
  const { volumes, corridors } = starterKit();
  const [plainRooms, wall] = [['Chamber', 'Gallery'], ['Wall']].map((names) =>
    names.map((volume) => ({ volume, weight: DEFAULT_WEIGHT })),
  );
  const wanted = [...plainRooms, ...corridors, ...wall];
  return {
    kind: 'kit',
    ...kitSettingsOf(starterKit()),
    volumes: volumes.filter(({ name }) => wanted.some(({ volume }) => volume === name)),
    instructions: [],
    plainRooms,
    corridors,
    replacements: [{ marker: 'exit', volumes: wall }],
  };
}

defineExpose<NewForm>({
  create: () => ({
    ...(template.value === 'keep' ? starterKit() : bareKit()),
    look: { base: base.value, pieces: [] },
  }),
});
</script>

<template>
  <div class="stack">
    <div class="field">
      <span>Start from</span><ChoiceBar v-model="template" label="Start from" :options="TEMPLATES" />
    </div>
    <p class="muted">{{ TEMPLATES.find(({ value }) => value === template)?.hint }}</p>
    <BaseLookChoice v-model="base" />
  </div>
</template>

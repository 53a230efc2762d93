<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { z } from 'zod';
import { useCommands } from '../../commands/commands.ts';
import { keysLabel } from '../../commands/keys.ts';
import { usePreference } from '../../host/preferences.ts';
import { useWorkspace } from '../../stores/workspace.ts';

const STEPS = [
  {
    area: 'canvas',
    title: 'Draw here',
    text: 'Drag to paint, and right-drag to erase. Each edit is saved as you make it, and can be undone.',
  },
  {
    area: 'inspector',
    title: 'See how it plays',
    text: 'Scores and verdicts follow your hand. Point at a score to see on the map where it comes from.',
  },
  {
    area: 'results',
    title: 'Pick from suggestions',
    text: 'They arrive whenever you pause. Hover to preview one, and click to apply it.',
  },
  {
    area: 'documents',
    title: 'Try the other examples',
    text: `Each kind of document has one here. Press P to play a level, and ${keysLabel('Mod+K')} to find any command.`,
  },
];

const workspace = useWorkspace();
const seen = usePreference('tourSeen', z.boolean(), false);
const position = ref(0);
const step = computed(() => (seen.value || !workspace.current ? undefined : STEPS[position.value]));
const isLast = computed(() => position.value === STEPS.length - 1);
watchEffect(() => (document.body.dataset.tour = step.value?.area ?? ''));

function restart(): void {
  position.value = 0;
  seen.value = false;
}
useCommands(() => [{ id: 'help.tour', title: 'Take the tour', menu: 'Help', run: restart }]);
</script>

<template>
  <section v-if="step" class="stack tour" aria-label="Tour" aria-live="polite">
    <h2>{{ step.title }}</h2>
    <p>{{ step.text }}</p>
    <div class="row">
      <span class="grow muted">{{ position + 1 }} of {{ STEPS.length }}</span>
      <button v-if="!isLast" type="button" class="button" @click="seen = true">Skip</button>
      <button type="button" class="button primary" data-repeats @click="isLast ? (seen = true) : position++">
        {{ isLast ? 'Done' : 'Next' }}
      </button>
    </div>
  </section>
</template>

<style>
.tour {
  position: absolute;
  bottom: 8px;
  left: 8px;
  z-index: 10;
  width: 200px;
  padding: 12px;
  border: 1px solid var(--accent-text);
  border-radius: 10px;
  background: var(--raised);
  box-shadow: var(--shadow);
}
.tour h2 {
  font-size: 14px;
}
[data-tour='canvas'] [role='application'],
[data-tour='inspector'] [aria-label='Inspector'],
[data-tour='results'] [aria-label='Results'],
[data-tour='documents'] [aria-label='Documents'] {
  outline: 2px solid var(--accent-text);
  outline-offset: -2px;
}
</style>

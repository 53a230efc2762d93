<script setup lang="ts">
import { Check, Circle, Lock } from '@lucide/vue';
import { computed } from 'vue';
import type { TaskProgress } from '../../../core/kinds/level/run.ts';

const { tasks } = defineProps<{ tasks: readonly TaskProgress[] }>();
const ICONS = { done: Check, open: Circle, later: Lock };
const STATES = { done: 'Done', open: 'Can be done now', later: 'Not yet' };
const MOST_DONE = 5;
const MOST_SHOWN = 14;

const done = computed(() => tasks.filter(({ state }) => state === 'done').length);
const shown = computed(() =>
  tasks.slice(Math.max(0, Math.min(done.value - MOST_DONE, tasks.length - MOST_SHOWN))).slice(0, MOST_SHOWN),
);
</script>

<template>
  <section class="floating mission" aria-label="Mission">
    <h3 class="heading">Mission · {{ done }} of {{ tasks.length }}</h3>
    <ul>
      <li
        v-for="({ name, state }, k) in shown"
        :key="k"
        class="row"
        :class="{ good: state === 'done', muted: state === 'later' }"
      >
        <component :is="ICONS[state]" role="img" :aria-label="STATES[state]" /><span class="ellipsis">{{
          name
        }}</span>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.mission {
  position: absolute;
  top: 12px;
  right: 12px;
  flex-direction: column;
  gap: 6px;
  width: 200px;
  padding: 10px 12px;
}
li {
  padding: 2px 0;
}
</style>

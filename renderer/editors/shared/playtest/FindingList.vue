<script setup lang="ts">
import { Play } from '@lucide/vue';
import type { Finding } from '../../../../core/play/playtest/finding.ts';
import type { Persona } from '../../../../core/play/playtest/personas.ts';

defineProps<{ findings: readonly Finding[]; chosen: Finding | null; shownTile: string }>();
const emit = defineEmits<{
  point: [finding: Finding | null];
  choose: [finding: Finding];
  watch: [persona: Persona, run: number];
}>();
</script>

<template>
  <ul aria-label="Findings" @pointerleave="emit('point', null)">
    <li
      v-for="(finding, at) in findings"
      :key="at"
      :class="{ grave: finding.isGrave, chosen: finding === chosen }"
      @pointerenter="emit('point', finding)"
    >
      <button
        type="button"
        class="grow sentence"
        :title="finding.places.length > 0 ? 'Show it on the map' : undefined"
        :aria-pressed="finding === chosen"
        @click="emit('choose', finding)"
      >
        {{ finding.sentence }}
        <span v-if="finding === chosen" class="muted tile">{{ shownTile }}</span>
      </button>
      <button
        v-if="finding.example"
        type="button"
        class="link watch"
        title="Watch a run that shows it"
        :aria-label="`Watch: ${finding.sentence}`"
        @click="emit('watch', finding.example.persona, finding.example.run)"
      >
        <Play />
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: 3px;
}
li {
  display: flex;
  background: var(--raised);
  border-left: 3px solid var(--bar);
  border-radius: 4px;
  font-size: 12px;
  line-height: 1.3;
}
li.grave {
  border-left-color: var(--bad);
}
li:hover {
  background: var(--hover);
}
li.chosen {
  background: var(--accent-soft);
}
.sentence {
  padding: 5px 0 5px 7px;
  text-align: left;
}
.tile {
  white-space: nowrap;
}
.watch {
  display: grid;
  flex: none;
  width: 26px;
}
.watch svg {
  width: 12px;
  height: 12px;
  margin: auto;
}
</style>

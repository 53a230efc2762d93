<script setup lang="ts">
import { computed } from 'vue';
import { commands } from '../commands/commands.ts';
import { keysLabel } from '../commands/keys.ts';
import AppDialog from '../widgets/dialogs/AppDialog.vue';
import FactList from '../widgets/FactList.vue';

const emit = defineEmits<{ close: [] }>();

const ON_A_CANVAS = [
  ['Zoom at the pointer', 'Wheel'],
  ['Pan', 'Space-drag or middle-drag'],
  ['Paint, erase, pick', 'Drag, right-drag, Alt-click'],
  ['Paint without a mouse', 'Arrows and Enter'],
] as const;

const groups = computed(() => {
  const byMenu = Map.groupBy(
    commands.value.filter(({ keys }) => keys?.length),
    ({ menu }) => menu,
  );
  const keyed = [...byMenu].map(([name, members]) => ({
    name,
    facts: members.map(({ title, keys = [] }) => [title, keys.map(keysLabel).join(' or ')] as const),
  }));
  return [{ name: 'On a canvas', facts: ON_A_CANVAS }, ...keyed];
});
</script>

<template>
  <AppDialog title="Keyboard shortcuts" :width="1040" @close="emit('close')">
    <div class="columns" tabindex="0" role="group" aria-label="Shortcuts">
      <section v-for="{ name, facts } in groups" :key="name">
        <h3>{{ name }}</h3>
        <FactList :facts="facts" />
      </section>
    </div>
  </AppDialog>
</template>

<style scoped>
.columns {
  columns: 3;
  gap: 36px;
  outline: none;
}
section {
  padding-bottom: 18px;
  break-inside: avoid;
}
h3 {
  margin-bottom: 6px;
  font-size: 13px;
}
</style>

<script setup lang="ts">
import { Sparkles, Square } from '@lucide/vue';
import { ref } from 'vue';
import type { Pack } from '../../../core/kinds/pack/pack.ts';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import type { DocumentSession } from '../../documents/session.ts';
import EditorLayout from '../shared/EditorLayout.vue';
import PackCard from './PackCard.vue';
import PackChart from './PackChart.vue';
import PackInspector from './PackInspector.vue';
import { usePackFilling } from './use-pack-filling.ts';
import { usePackPlaces } from './use-pack-places.ts';

const { session } = defineProps<{ session: DocumentSession<Pack> }>();
const filling = usePackFilling(session);
const edits = usePackPlaces(session, filling);
const dragged = ref<number | null>(null);

function dropOn(position: number): void {
  if (dragged.value !== null) edits.move(dragged.value, position);
}

useCommands(() => [
  filling.job.state === 'running'
    ? {
        id: 'pack.stop',
        title: 'Stop',
        menu: 'Generate',
        button: { order: 20, icon: Square },
        run: () => filling.job.stop(),
      }
    : standard('generate.run', () => filling.roll(filling.due.value, 'Fill the pack'), {
        title: 'Fill the pack',
        enabled: filling.due.value.length > 0,
        button: { order: 20, label: 'Fill', icon: Sparkles },
      }),
]);
</script>

<template>
  <EditorLayout>
    <div class="pack">
      <PackChart :places="session.body.places" @draw="edits.setCurve" />
      <ol class="cards" aria-label="Levels of the pack">
        <PackCard
          v-for="(place, position) in session.body.places"
          :key="place.id"
          :place="place"
          :position="position"
          :count="session.body.places.length"
          :is-waiting="filling.isWaiting(place)"
          draggable="true"
          @dragstart="dragged = position"
          @dragend="dragged = null"
          @dragover.prevent
          @drop="dropOn(position)"
          @pin="edits.togglePin(place)"
          @roll="filling.roll([place], 'Roll a level again')"
          @open="edits.open(place)"
          @remove="edits.remove(place)"
          @move="edits.move(position, position + $event)"
        />
      </ol>
    </div>
    <template #inspector><PackInspector :session="session" :filling="filling" :edits="edits" /></template>
  </EditorLayout>
</template>

<style scoped>
.pack {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
  background: var(--canvas);
}
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(172px, 1fr));
  gap: 10px;
  margin: 0;
  padding: 12px 14px;
  overflow: hidden auto;
  list-style: none;
}
</style>

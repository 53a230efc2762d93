<script setup lang="ts">
import { Brush, Dices, Lock, LockOpen } from '@lucide/vue';
import { computed } from 'vue';
import { pointOf } from '../../../../core/base/grid/grid.ts';
import { overviewSize } from '../../../../core/kinds/dungeon/dungeon.ts';
import { inspectSegment } from '../../../../core/kinds/dungeon/segment/faults.ts';
import { STYLE_NAMES } from '../../../../core/kinds/dungeon/style-names.ts';
import { runCommand } from '../../../commands/commands.ts';
import FactList from '../../../widgets/FactList.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import { injectDungeonView } from '../state/use-dungeon-view.ts';

const view = injectDungeonView();
const segment = computed(() => {
  const { selected, shownSegment, shown } = view;
  if (!selected || !shownSegment) return null;
  const { style, hold, room } = shown.segments[selected.index];
  const { x, y } = pointOf(overviewSize(shown), selected.index);
  const look = ['Style', hold === 'painted' ? 'Painted by hand' : STYLE_NAMES[style ?? 'pure']] as const;
  const facts = selected.slot.isUnframed
    ? [look, ['Room', `${room?.name ?? 'Chamber'}${room?.isClimax ? ', the climax' : ''}`] as const]
    : ([
        look,
        ['Connections', selected.slot.connections.join(', ') || 'None'],
        ['Fit to its type', inspectSegment(selected.slot, shownSegment.cells).fitness.toFixed(2)],
      ] as const);
  return {
    title: `${selected.slot.type.name} at ${x}, ${y}`,
    held: hold !== 'free',
    isPainted: hold === 'painted',
    facts,
  };
});
</script>

<template>
  <InspectorSection v-if="segment" :title="segment.title">
    <div class="row actions">
      <button
        type="button"
        class="button"
        :disabled="segment.held"
        :title="segment.held ? 'Unlock it first' : 'Grow it from another seed'"
        @click="runCommand('generate.run')"
      >
        <Dices /> Roll again
      </button>
      <button
        type="button"
        class="button"
        title="A locked or painted segment does not regrow (K)"
        @click="runCommand('dungeon.lock')"
      >
        <component :is="segment.held ? LockOpen : Lock" />
        {{ segment.isPainted ? 'Free…' : segment.held ? 'Unlock' : 'Lock' }}
      </button>
      <button
        type="button"
        class="button"
        :class="{ primary: view.paintingByHand }"
        :aria-pressed="view.paintingByHand"
        title="Paint it by hand (H)"
        @click="runCommand('dungeon.paint')"
      >
        <Brush /> Paint
      </button>
    </div>
    <FactList :facts="segment.facts" />
  </InspectorSection>
</template>

<style scoped>
.actions {
  flex-wrap: wrap;
  gap: 4px;
}
.actions .button {
  flex: auto;
  gap: 5px;
  padding: 0 7px;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import { pointOf } from '../../../../core/base/grid/grid.ts';
import { counted, listed } from '../../../../core/base/words.ts';
import { overviewSize, type Dungeon } from '../../../../core/kinds/dungeon/dungeon.ts';
import type { SegmentConflicts } from '../../../../core/kinds/dungeon/revise.ts';
import AppDialog from '../../../widgets/dialogs/AppDialog.vue';
import type { ConflictAnswer } from '../state/use-growth.ts';

const MOST_NAMED = 3;

const props = defineProps<{ dungeon: Dungeon; conflicts: SegmentConflicts }>();
const emit = defineEmits<{ answer: [answer: ConflictAnswer] }>();

function named(indices: readonly number[]): string {
  if (indices.length > MOST_NAMED) return counted(indices.length, 'painted or locked segment');
  return listed(
    indices.map((index) => {
      const { x, y } = pointOf(overviewSize(props.dungeon), index);
      return `the ${props.dungeon.segments[index].hold} segment at ${x}, ${y}`;
    }),
  );
}
const canKeep = computed(() => props.conflicts.reconnected.length > 0);
</script>

<template>
  <AppDialog
    title="This changes segments that you kept"
    :width="480"
    @close="emit('answer', 'cancel')"
    @submit="emit('answer', 'keep')"
  >
    <p v-if="canKeep">
      The connections of {{ named(conflicts.reconnected) }} must change. You can keep your work, with the
      edges put right and a way dug to each new connection, or let it grow again.
    </p>
    <p v-if="conflicts.lost.length > 0">
      There is no place left for {{ named(conflicts.lost) }}. Undo brings it all back.
    </p>
    <template #actions>
      <button type="button" class="button" @click="emit('answer', 'cancel')">Cancel the change</button>
      <button v-if="canKeep" type="button" class="button" @click="emit('answer', 'regrow')">Regrow</button>
      <button class="button primary">{{ canKeep ? 'Keep and reconnect' : 'Change anyway' }}</button>
    </template>
  </AppDialog>
</template>

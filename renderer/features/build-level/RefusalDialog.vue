<script setup lang="ts">
import type { Jump } from '../../../core/kinds/level/level.ts';
import type { Refusal } from '../../../core/kinds/level/refusal.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import GraphCanvas from '../../canvas/graph/GraphCanvas.vue';
import { refusalMarks } from '../../editors/shared/refusal-marks.ts';
import RefusalNote from '../../editors/shared/RefusalNote.vue';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';

defineProps<{ refusal: Refusal; mission: Mission; kitId: string }>();
const emit = defineEmits<{ close: []; jump: [jump: Jump] }>();
</script>

<template>
  <AppDialog title="No level can be built yet" :width="720" @close="emit('close')" @submit="emit('close')">
    <RefusalNote :refusal="refusal" :kit-id="kitId" @leave="emit('close')" @jump="emit('jump', $event)" />
    <div v-if="refusal.tasks.length > 0" class="graph">
      <GraphCanvas
        label="The mission, with the cause marked"
        :drawing="mission"
        :marks="refusalMarks(mission, refusal)"
      />
    </div>
    <template #actions><button class="button primary">Back</button></template>
  </AppDialog>
</template>

<style scoped>
.graph {
  position: relative;
  height: 280px;
  border-radius: 8px;
  background: var(--canvas);
}
</style>

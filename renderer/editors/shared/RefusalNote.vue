<script setup lang="ts">
import { computed } from 'vue';
import type { Jump } from '../../../core/kinds/level/level.ts';
import type { Refusal } from '../../../core/kinds/level/refusal.ts';
import { writePreference } from '../../host/preferences.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import { volumePreference } from './level-sources.ts';

/** Says why a level was not built, and leads to the kit if the fault lies there. */
const { refusal, kitId } = defineProps<{ refusal: Refusal; kitId: string }>();
const emit = defineEmits<{ leave: []; jump: [jump: Jump] }>();
const workspace = useWorkspace();
const kit = computed(() => workspace.documents.find(({ id }) => id === kitId));

function openVolume(): void {
  if (refusal.volume) writePreference(volumePreference(kitId), refusal.volume);
  void workspace.open(kitId);
  emit('leave');
}
</script>

<template>
  <VerdictBox tone="bad" class="refusal">
    <p>{{ refusal.message }}</p>
    <div v-if="refusal.offersJumps" class="row offers">
      <button type="button" class="button" @click="emit('jump', 'stairs')">Use stairs</button>
      <button type="button" class="button" @click="emit('jump', 'teleporter')">Use a teleporter</button>
    </div>
    <button v-if="refusal.volume !== undefined && kit" type="button" class="link" @click="openVolume">
      Open {{ refusal.volume && `"${refusal.volume}" in` }} the kit "{{ kit.name }}"
    </button>
  </VerdictBox>
</template>

<style scoped>
.offers {
  flex-wrap: wrap;
  margin: 6px 0;
  color: var(--text);
}
.refusal {
  flex: none;
}
</style>

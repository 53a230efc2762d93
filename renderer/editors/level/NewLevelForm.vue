<script setup lang="ts">
import { ref } from 'vue';
import { UnmetError } from '../../../core/base/errors.ts';
import type { Level } from '../../../core/kinds/level/level.ts';
import { collectJob } from '../../host/jobs.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import DocumentPicker from '../../widgets/DocumentPicker.vue';
import SeedField from '../../widgets/SeedField.vue';
import type { NewForm } from '../shared/editor-entry.ts';
import { credited, readKit, readMission, usualKit } from '../shared/level-sources.ts';

const missionId = ref(useWorkspace().documents.findLast(({ kind }) => kind === 'mission')?.id ?? '');
const kitId = ref(usualKit());
const seed = ref(1);

async function create(signal: AbortSignal): Promise<Level> {
  const kit = await readKit(kitId.value);
  const from = missionId.value
    ? await readMission(missionId.value, { seed: seed.value }, signal)
    : { mission: (await collectJob('grammar.run', { seed: seed.value }, signal))[0].mission };
  const [outcome] = await collectJob(
    'level.build',
    { mission: from.mission, kit: kit.kit, seed: seed.value },
    signal,
  );
  if (outcome.refusal) throw new UnmetError(outcome.refusal.message);
  return credited(outcome.level, from, kit);
}

defineExpose<NewForm>({ create });
</script>

<template>
  <div class="stack">
    <label class="field"
      ><span>Mission or grammar</span
      ><DocumentPicker v-model="missionId" :kinds="['mission', 'grammar']" none="The built-in grammar"
    /></label>
    <label class="field"
      ><span>Kit</span><DocumentPicker v-model="kitId" :kinds="['kit']" none="The built-in kit"
    /></label>
    <SeedField v-model="seed" />
  </div>
</template>

<script setup lang="ts">
import { ref } from 'vue';
import { UnmetError } from '../../../core/base/errors.ts';
import type { Jump, Level } from '../../../core/kinds/level/level.ts';
import { collectJob } from '../../host/jobs.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import DocumentPicker from '../../widgets/fields/DocumentPicker.vue';
import SeedField from '../../widgets/fields/SeedField.vue';
import type { NewForm } from '../shared/editor-entry.ts';
import { credited, readKit, readMission, usualKit } from '../shared/level-sources.ts';
import { storedStarterRooms } from '../shared/starter-rooms.ts';

/** With the preset `flat`, a project that has no tile rooms gets the starter ones. */
const { preset } = defineProps<{ preset?: 'flat' | '3d' }>();
const workspace = useWorkspace();
// The start screen promises locks and keys, which a mission may well lack.
const usualKind = preset ? 'grammar' : 'mission';
const missionId = ref(workspace.documents.findLast(({ kind }) => kind === usualKind)?.id ?? '');
const kitId = ref(usualKit(preset));
const seed = ref(1);
/** It is asked for once a mission has proved not to lie flat. */
const jumps = ref<Jump | ''>();

async function create(signal: AbortSignal): Promise<Level> {
  if (preset === 'flat' && !kitId.value) {
    const { name, kit: rooms } = await storedStarterRooms();
    kitId.value = (await workspace.add(name, rooms)).id;
  }
  const kit = await readKit(kitId.value);
  const from = missionId.value
    ? await readMission(missionId.value, { seed: seed.value }, signal)
    : { mission: (await collectJob('grammar.run', { seed: seed.value }, signal))[0].mission };
  const [outcome] = await collectJob(
    'level.build',
    { mission: from.mission, kit: kit.kit, seed: seed.value, jumps: jumps.value || undefined },
    signal,
  );
  if (outcome.refusal?.offersJumps) jumps.value ??= '';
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
      ><span>Kit</span
      ><DocumentPicker
        v-model="kitId"
        :kinds="['kit']"
        :none="preset === 'flat' ? 'The starter tile rooms' : 'The built-in kit'"
    /></label>
    <label v-if="jumps !== undefined" class="field">
      <span>Where ways cross</span>
      <select v-model="jumps">
        <option value="">Build nothing</option>
        <option value="stairs">Use stairs</option>
        <option value="teleporter">Use a teleporter</option>
      </select>
    </label>
    <SeedField v-model="seed" />
  </div>
</template>

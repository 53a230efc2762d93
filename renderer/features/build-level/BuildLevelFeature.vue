<script setup lang="ts">
import { Layers } from '@lucide/vue';
import { defineAsyncComponent, ref, shallowRef } from 'vue';
import type { Jump } from '../../../core/kinds/level/level.ts';
import type { Refusal } from '../../../core/kinds/level/refusal.ts';
import type { Mission } from '../../../core/kinds/mission/mission.ts';
import { useCommands } from '../../commands/commands.ts';
import { credited, readKit, readMission, usualKit } from '../../editors/shared/level-sources.ts';
import { useJob } from '../../host/use-job.ts';
import { useNotices } from '../../stores/notices.ts';
import { useWorkspace } from '../../stores/workspace.ts';

const RefusalDialog = defineAsyncComponent(() => import('./RefusalDialog.vue'));
const workspace = useWorkspace();
const notices = useNotices();
const job = useJob('level.build');
const busy = ref(false);
const refused = shallowRef<{ refusal: Refusal; mission: Mission; kitId: string } | null>(null);

async function build(id: string, name: string, jumps?: Jump): Promise<void> {
  const kitId = usualKit();
  const project = workspace.project?.path;
  const [from, kit] = await Promise.all([readMission(id), readKit(kitId)]);
  // Each further level of one document is a different one.
  const seed =
    1 + workspace.documents.filter(({ kind, sources }) => kind === 'level' && sources.includes(id)).length;
  const [outcome] = (await job.start({ mission: from.mission, kit: kit.kit, seed, jumps })) ?? [];
  if (job.error) throw new Error(job.error);
  if (outcome?.refusal) refused.value = { refusal: outcome.refusal, mission: from.mission, kitId };
  if (!outcome?.level || project !== workspace.project?.path) return;
  await workspace.addAndOpen(`${name} level`, credited(outcome.level, from, kit));
  for (const note of outcome.notes) notices.warn(note);
}

async function run(id: string, name: string, jumps?: Jump): Promise<void> {
  refused.value = null;
  busy.value = true;
  await build(id, name, jumps).catch(notices.fail);
  busy.value = false;
}

useCommands(() => {
  const { current } = workspace;
  if (current?.body.kind !== 'mission' && current?.body.kind !== 'grammar') return [];
  const label = busy.value ? 'Stop building' : 'Build level';
  return [
    {
      id: 'generate.level',
      title: label,
      menu: 'Generate',
      keys: ['Mod+B'],
      button: { order: 50, label, icon: Layers },
      run: () => (busy.value ? job.stop() : run(current.id, current.name)),
    },
  ];
});
</script>

<template>
  <RefusalDialog
    v-if="refused"
    v-bind="refused"
    @close="refused = null"
    @jump="workspace.current && run(workspace.current.id, workspace.current.name, $event)"
  />
</template>

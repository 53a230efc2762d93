<script setup lang="ts">
import { computed, shallowRef, watchEffect } from 'vue';
import type { Sketch } from '../../../../core/kinds/sketch/sketch.ts';
import type { Link } from '../../../../core/model/link.ts';
import type { PickedFile } from '../../../../electron/link-api.ts';
import type { SketchArt } from '../../../canvas/art/use-art.ts';
import { useCommands } from '../../../commands/commands.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { api } from '../../../host/connection.ts';
import { pickFiles } from '../../../host/files.ts';
import { hostInfo } from '../../../host/preferences.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import InspectorSection from '../../../widgets/InspectorSection.vue';
import ArtChoice from './ArtChoice.vue';
import { updatedFiles } from './updated-files.ts';
import type { LinkState } from './use-link.ts';
import { useWriteBack, WRITE_BACK, type PendingWrite } from './use-write-back.ts';
import WallsDialog from './WallsDialog.vue';
import WriteBackDialog from './WriteBackDialog.vue';

const { session, link, state, art } = defineProps<{
  session: DocumentSession<Sketch>;
  link: Link;
  state: LinkState;
  art: SketchArt;
}>();
const notices = useNotices();
const workspace = useWorkspace();
const { prepare, write } = useWriteBack(session, state);
const { mode, canShow, faults, opened } = art;
const pending = shallowRef<PendingWrite | null>(null);
const isCorrecting = shallowRef(false);
const known = shallowRef<readonly PickedFile[]>([]);
const MOST_FAULTS_SHOWN = 3;

const name = computed(() => link.files[0].path);
const canCorrect = computed(() => Boolean(opened.value?.map.legendFor ?? opened.value?.map.terrains));
watchEffect(async () => {
  known.value = state.live === null ? await api.knownGameFiles({ name: name.value }).catch(() => []) : [];
});

async function showChanges(): Promise<void> {
  const next = await prepare();
  if (next.files.length > 0 || next.obstacles.length > 0) pending.value = next;
  else notices.say(`${name.value} already holds this map.`);
}

async function useFile(file: PickedFile | null): Promise<void> {
  if (!file) return;
  await api.keepLink({ ...workspace.here(), id: session.id, token: file.token });
  await state.refresh();
}

const pick = (): Promise<void> => api.pickGameFile({}).then(useFile).catch(notices.fail);

async function updateFromFiles(): Promise<void> {
  const files = await pickFiles({ multiple: true });
  if (files.length > 0) await state.offer(await updatedFiles(link, files));
}

useCommands(() => [
  {
    id: 'link.writeBack',
    title: `${WRITE_BACK}…`,
    menu: 'File',
    keys: ['W'],
    button: { order: 90, label: WRITE_BACK, primary: true },
    run: showChanges,
  },
  {
    id: 'link.walls',
    title: 'Correct the walls…',
    menu: 'Edit',
    enabled: canCorrect.value,
    run: () => (isCorrecting.value = true),
  },
]);
</script>

<template>
  <InspectorSection title="Linked file">
    <template #actions><ArtChoice v-if="canShow" v-model="mode" /></template>
    <p class="row" :title="state.live?.path">
      <span class="grow ellipsis">{{ name }}</span>
      <button v-if="canCorrect" type="button" class="link" @click="isCorrecting = true">
        Correct the walls…
      </button>
    </p>
    <VerdictBox v-for="fault in faults.slice(0, MOST_FAULTS_SHOWN)" :key="fault" tone="warn">{{
      fault
    }}</VerdictBox>
    <VerdictBox v-if="state.live?.failure" tone="warn">
      {{ state.live.failure }}
      <button v-if="hostInfo.desktop" type="button" class="link" @click="pick">Find the file…</button>
    </VerdictBox>
    <VerdictBox v-else-if="state.incoming?.failure" tone="bad">{{ state.incoming.failure }}</VerdictBox>
    <VerdictBox v-else-if="state.incoming" tone="warn">
      <template v-if="state.incoming.clashes.length > 0">
        The file has changed where you made edits too, which is marked on the map.
        {{
          [...new Set(state.incoming.clashes.map(({ sentence }) => sentence))]
            .slice(0, MOST_FAULTS_SHOWN)
            .join(' ')
        }}
        <span class="row choices">
          <button type="button" class="link" @click="state.takeIn('ours').catch(notices.fail)">
            Keep mine there
          </button>
          <button type="button" class="link" @click="state.takeIn('theirs').catch(notices.fail)">
            Take the file's
          </button>
        </span>
      </template>
      <template v-else>
        The file has changes that this map lacks.
        <button type="button" class="link" @click="state.takeIn('ours').catch(notices.fail)">
          Take them in
        </button>
      </template>
    </VerdictBox>
    <template v-if="state.live === null">
      <p class="muted">Write back gives you a copy, until you pick the file on this computer.</p>
      <button
        v-for="file in known"
        :key="file.token"
        type="button"
        class="link path"
        @click="useFile(file).catch(notices.fail)"
      >
        Use {{ file.path }}
      </button>
      <p class="row">
        <button v-if="hostInfo.desktop" type="button" class="link" @click="pick">Pick the file…</button>
        <button type="button" class="link" @click="updateFromFiles().catch(notices.fail)">
          Update from files…
        </button>
      </p>
    </template>
  </InspectorSection>
  <WriteBackDialog
    v-if="pending"
    :pending="pending"
    :path="state.live?.path"
    :write="write"
    @close="pending = null"
  />
  <WallsDialog
    v-if="isCorrecting && opened"
    :session="session"
    :link="link"
    :opened="opened"
    @close="isCorrecting = false"
  />
</template>

<style scoped>
.choices {
  margin-top: 4px;
  gap: 14px;
}
.path {
  overflow-wrap: anywhere;
}
</style>

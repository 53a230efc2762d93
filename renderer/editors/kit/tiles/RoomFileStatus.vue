<script setup lang="ts">
import { computed, shallowRef, watchEffect } from 'vue';
import type { PickedFile } from '../../../../electron/link-api.ts';
import { api } from '../../../host/connection.ts';
import { hostInfo } from '../../../host/preferences.ts';
import { useNotices } from '../../../stores/notices.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import type { RoomFiles } from './use-room-files.ts';

/** Whether a linked room's file, of this name, is followed, and what stands in the way. */
const { name, files } = defineProps<{ name: string; files: RoomFiles }>();

const notices = useNotices();
const known = shallowRef<readonly PickedFile[]>([]);
const isFound = computed(() => files.live?.rooms.some(([{ path }]) => path === name));
const isChanged = computed(() => files.changed.some(([{ path }]) => path === name));
const trouble = computed(
  () => files.live?.failures.find((one) => one.includes(name)) ?? files.live?.failures.at(0),
);
watchEffect(async () => {
  known.value = isFound.value ? [] : await api.knownGameFiles({ name }).catch(() => []);
});
const pick = (): Promise<void> => api.pickRoomFolder({}).then(files.follow).catch(notices.fail);
</script>

<template>
  <VerdictBox v-if="isChanged" :tone="files.failure ? 'bad' : 'warn'">
    <template v-if="files.failure">{{ files.failure }}</template>
    <template v-else>
      The file differs from this room.
      <button type="button" class="link" @click="files.takeIn().catch(notices.fail)">Take it in</button>
    </template>
  </VerdictBox>
  <p v-else-if="isFound" class="muted" :title="files.live?.folder">It follows its file as you save it.</p>
  <template v-else-if="files.live !== undefined">
    <VerdictBox v-if="trouble" tone="warn">{{ trouble }}</VerdictBox>
    <button
      v-for="file in known"
      :key="file.token"
      type="button"
      class="button"
      :title="file.path"
      @click="files.follow(file).catch(notices.fail)"
    >
      <span class="ellipsis">Follow {{ file.path }}</span>
    </button>
    <button v-if="hostInfo.desktop" type="button" class="button" @click="pick">Follow its folder…</button>
    <p v-else-if="known.length === 0 && !trouble" class="muted">After you change its file, link it again.</p>
  </template>
</template>

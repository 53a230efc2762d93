<script setup lang="ts">
import { RefreshCw, Square } from '@lucide/vue';
import { computed, inject } from 'vue';
import { useCommands } from '../../commands/commands.ts';
import { standard } from '../../commands/standard.ts';
import type { JobStatus } from '../../host/use-job.ts';
import ChoiceBar from '../fields/ChoiceBar.vue';
import { SHARED_TAB } from './shared-tab.ts';

/** The panel under every canvas. It shows a More button if `more` is listened to. */
const props = defineProps<{
  tabs: readonly string[];
  job?: JobStatus & { stop(): void };
  hint?: string;
  onMore?: () => unknown;
}>();
const tab = defineModel<string>('tab');

const offered = inject(SHARED_TAB, undefined);
const shared = computed(() => (offered?.isOffered.value ? offered : undefined));
const isSharedShown = computed(() => shared.value?.isShown.value ?? false);

function choose(name: string): void {
  if (offered) offered.isShown.value = name === offered.name;
  if (name !== offered?.name) tab.value = name;
}

useCommands(() => (props.onMore ? [standard('generate.more', props.onMore)] : []));
</script>

<template>
  <section class="results" aria-label="Results" :aria-busy="job?.state === 'running'">
    <div
      v-if="job?.state === 'running'"
      class="progress"
      role="progressbar"
      aria-label="Progress"
      :aria-valuenow="Math.round(100 * job.progress)"
      :style="{ width: `${Math.max(3, 100 * job.progress)}%` }"
    />
    <div class="row head">
      <ChoiceBar
        class="tabs"
        label="Results to show"
        :model-value="shared && isSharedShown ? shared.name : (tab ?? tabs[0])"
        :options="[...tabs, ...(shared ? [shared.name] : [])].map((value) => ({ value, label: value }))"
        @update:model-value="choose"
      />
      <template v-if="!isSharedShown">
        <p class="grow muted hint" :title="hint">
          {{ job?.state === 'stopped' && !hint ? 'Stopped.' : hint }}
        </p>
        <slot name="actions" />
        <button
          v-if="job?.state === 'running' && !onMore"
          type="button"
          class="button"
          title="Stop (Esc)"
          @click="job.stop()"
        >
          <Square /> Stop
        </button>
        <button
          v-if="onMore"
          type="button"
          class="button"
          title="Try the next seed (N)"
          data-repeats
          @click="onMore()"
        >
          <RefreshCw /> More
        </button>
      </template>
    </div>
    <div v-if="shared && isSharedShown" class="body"><component :is="shared.view" /></div>
    <p v-else-if="job?.error" class="failure" role="alert">{{ job.error }}</p>
    <div v-else class="body"><slot /></div>
  </section>
</template>

<style scoped>
.results {
  position: relative;
  display: flex;
  flex-direction: column;
  height: 100%;
  background: var(--panel);
}
.progress {
  position: absolute;
  height: 2px;
  background: var(--accent);
  transition: width 0.15s;
}
.head {
  flex: none;
  gap: 12px;
  height: 44px;
  padding: 0 12px;
}
.tabs {
  flex: none;
  flex-wrap: nowrap;
}
.hint {
  display: -webkit-box;
  overflow: hidden;
  font-size: 12px;
  line-height: 1.3;
  text-align: right;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.body {
  flex: 1;
  min-height: 0;
}
.failure {
  padding: 12px 21px;
  overflow: auto;
  color: var(--warn);
  user-select: text;
}
</style>

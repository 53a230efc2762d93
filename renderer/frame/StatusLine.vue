<script setup lang="ts">
import { computed } from 'vue';
import { runCommand } from '../commands/commands.ts';
import { isTyping } from '../documents/typing.ts';
import { connected } from '../host/connection.ts';
import { useSafety } from '../stores/safety.ts';
import { useStatus } from '../stores/status.ts';
import { useWorkspace } from '../stores/workspace.ts';

const status = useStatus();
const workspace = useWorkspace();
const safety = useSafety();
const saveState = computed(() => {
  if (safety.trouble) return `Not saved: ${safety.trouble}`;
  if (workspace.unsaved.length > 0) return 'Saving…';
  return isTyping.value ? 'Typing…' : 'Saved';
});
</script>

<template>
  <footer class="row status-line muted">
    <span class="grow ellipsis">{{ status.hint }}</span>
    <span v-if="status.tile">{{ status.tile.x }}, {{ status.tile.y }}</span>
    <button v-if="status.zoom" type="button" title="Fit to the window" @click="runCommand('view.fit')">
      {{ Math.round(status.zoom * 100) }}%
    </button>
    <span v-if="!connected" class="bad">{{ safety.isCutOff ? 'Not connected' : 'Connecting…' }}</span>
    <span class="ellipsis saved" :class="{ bad: safety.trouble }" data-save-state>{{ saveState }}</span>
  </footer>
</template>

<style scoped>
.status-line {
  gap: 16px;
  padding: 0 14px;
  border-top: 1px solid var(--border);
  background: var(--panel);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.saved {
  min-width: 50px;
  text-align: right;
}
</style>

<script setup lang="ts">
import { X } from '@lucide/vue';
import { useNotices, type Notice } from '../stores/notices.ts';
import IconButton from '../widgets/basics/IconButton.vue';

const store = useNotices();

function act(notice: Notice): unknown {
  store.dismiss(notice);
  return notice.action?.run();
}
</script>

<template>
  <section class="stack notices" aria-label="Notices" aria-live="polite">
    <div
      v-for="notice in store.notices"
      :key="notice.text"
      class="row notice"
      :class="notice.tone"
      :role="notice.tone === 'failure' ? 'alert' : undefined"
    >
      <p class="grow">{{ notice.text }}</p>
      <button v-if="notice.action" type="button" class="button" @click="act(notice)">
        {{ notice.action.title }}
      </button>
      <IconButton :icon="X" label="Dismiss" @click="store.dismiss(notice)" />
    </div>
  </section>
</template>

<style scoped>
.notices {
  position: fixed;
  right: 14px;
  bottom: 38px;
  z-index: 40;
  width: 380px;
  pointer-events: auto;
}
/* Clear of a dialog's buttons. */
body:has(.dialog) .notices {
  inset: 6px auto auto calc(50% - 190px);
}
.notice {
  padding: 8px 8px 8px 14px;
  border: 1px solid var(--border-strong);
  border-radius: 8px;
  background: var(--raised);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
  user-select: text;
}
.warning {
  border-color: var(--warn);
}
.failure {
  border-color: var(--bad);
}
</style>

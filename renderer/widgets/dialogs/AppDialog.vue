<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { onBeforeUnmount, ref } from 'vue';
import IconButton from '../basics/IconButton.vue';
import { ignoreSecondClick } from './second-click.ts';

/** Open for as long as it is mounted. Its content is a form, so Enter submits it. */
const props = withDefaults(
  defineProps<{ title: string; width?: number; bare?: boolean; holdsWork?: boolean }>(),
  { width: 460 },
);
const emit = defineEmits<{ close: []; submit: [] }>();
ignoreSecondClick();
onBeforeUnmount(ignoreSecondClick);

const isEdited = ref(false);

/** A stray click must not discard what was entered. A notice lies outside, but may belong to what was just done here. */
function onOutside(event: Event): void {
  const isOnNotice = event.target instanceof Element && event.target.closest('[aria-label=Notices]');
  if (isOnNotice || isEdited.value || props.holdsWork) event.preventDefault();
}

/** Otherwise the first control takes the keyboard, which may be Cancel. */
function onOpen(event: Event): void {
  const wanted =
    event.target instanceof Element && event.target.querySelector<HTMLElement>('[autofocus]:enabled');
  if (!wanted) return;
  event.preventDefault();
  wanted.focus();
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent
        class="dialog"
        :class="{ bare }"
        :style="{ width: `${width}px` }"
        :aria-describedby="undefined"
        @open-auto-focus="onOpen"
        @interact-outside="onOutside"
      >
        <DialogTitle :class="bare ? 'visually-hidden' : 'dialog-title ellipsis'">{{ title }}</DialogTitle>
        <slot v-if="bare" />
        <form v-else class="dialog-form" @input="isEdited = true" @submit.prevent="emit('submit')">
          <div class="dialog-body stack"><slot /></div>
          <div v-if="$slots.actions" class="dialog-actions row"><slot name="actions" /></div>
        </form>
        <IconButton v-if="!bare" class="dialog-close" :icon="X" label="Close" @click="emit('close')" />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-overlay {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: rgb(8 9 14 / 0.55);
}
.dialog {
  position: fixed;
  top: 8vh;
  left: 50%;
  z-index: 20;
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 48px);
  max-height: 86vh;
  border: 1px solid var(--border);
  border-radius: 12px;
  background: var(--panel);
  box-shadow: var(--shadow);
  outline: none;
  translate: -50% 0;
}
.dialog-title {
  flex: none;
  padding: 16px 52px 10px 20px;
  font-size: 15px;
  font-weight: 600;
}
.dialog-close {
  position: absolute;
  top: 12px;
  right: 12px;
}
.dialog-form {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
.dialog-body {
  gap: 14px;
  padding: 4px 20px 20px;
  overflow: auto;
}
.dialog-actions {
  justify-content: flex-end;
  padding: 12px 20px;
  border-top: 1px solid var(--border);
}
</style>

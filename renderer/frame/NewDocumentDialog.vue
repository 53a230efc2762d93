<script setup lang="ts">
import { onBeforeUnmount, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { MAX_NAME_LENGTH } from '../../core/base/limits.ts';
import { editors } from '../editors/editors.ts';
import type { NewForm, NewRequest } from '../editors/shared/editor-entry.ts';
import { useWorkspace } from '../stores/workspace.ts';
import VerdictBox from '../widgets/basics/VerdictBox.vue';
import AppDialog from '../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../widgets/dialogs/use-submit.ts';

/** With a request, the kind is settled and the others are not listed. */
const { request } = defineProps<{ request?: NewRequest }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const editor = shallowRef(editors.find(({ kind }) => kind === request?.kind) ?? editors[0]);
const form = useTemplateRef<NewForm>('form');
const name = ref('');

const closed = new AbortController();
onBeforeUnmount(() => closed.abort());

const { busy, failure, submit } = useSubmit(async () => {
  if (!form.value) return;
  await workspace.addAndOpen(
    name.value.trim() || `New ${editor.value.name.toLowerCase()}`,
    await form.value.create(closed.signal),
  );
  emit('close');
});
watch(editor, () => (failure.value = ''));
</script>

<template>
  <AppDialog
    :title="request ? `New ${editor.name.toLowerCase()}` : 'New document'"
    :width="request ? 520 : 680"
    @close="emit('close')"
    @submit="submit"
  >
    <div class="columns">
      <div class="stack form">
        <p class="muted">{{ editor.purpose }}</p>
        <label class="field"
          ><span>Name</span
          ><input
            v-model="name"
            type="text"
            class="name"
            :maxlength="MAX_NAME_LENGTH"
            :placeholder="`New ${editor.name.toLowerCase()}`"
        /></label>
        <component
          :is="editor.newForm"
          ref="form"
          :key="editor.kind"
          v-bind="request?.preset ? { preset: request.preset } : {}"
        />
        <VerdictBox v-if="failure" tone="bad">{{ failure }}</VerdictBox>
      </div>
      <div v-if="!request" class="kinds" role="group" aria-label="Kind of document">
        <button
          v-for="one in editors"
          :key="one.kind"
          type="button"
          class="choice"
          :aria-pressed="one === editor"
          @click="editor = one"
        >
          <component :is="one.icon" />{{ one.name }}
        </button>
      </div>
    </div>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="busy || !form">{{ busy ? 'Creating…' : 'Create' }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
/* The form comes first in the page, so that the name has the focus. */
.columns {
  display: flex;
  flex-direction: row-reverse;
  gap: 20px;
  min-height: 340px;
}
.form {
  flex: 1;
  min-width: 0;
}
.name {
  width: 280px;
}
.kinds {
  display: flex;
  flex: 0 0 140px;
  flex-direction: column;
  gap: 2px;
}
.kinds .choice {
  gap: 9px;
  height: 32px;
}
</style>

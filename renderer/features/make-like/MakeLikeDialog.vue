<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { messageOf } from '../../../core/base/errors.ts';
import { counted } from '../../../core/base/words.ts';
import ArtPicture from '../../canvas/art/ArtPicture.vue';
import type { DocumentSession } from '../../documents/session.ts';
import { useNotices } from '../../stores/notices.ts';
import VerdictBox from '../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../../widgets/dialogs/use-submit.ts';
import TextField from '../../widgets/fields/TextField.vue';
import PictureAndWords from '../../widgets/PictureAndWords.vue';
import { dress, keepDressed, linkedDocuments, type Dressed, type LinkedDocument } from './make-like.ts';

const { session } = defineProps<{ session: DocumentSession }>();
const emit = defineEmits<{ close: [] }>();
const { body, id: ownId } = session;
const models = shallowRef<LinkedDocument[]>();
const modelId = ref('');
const name = ref(session.name);
const dressed = shallowRef<Dressed | null>(null);
const refusal = ref('');

void linkedDocuments().then((found) => {
  models.value = found.filter(({ id }) => id !== ownId);
  modelId.value = models.value.at(-1)?.id ?? '';
});

let latest: Promise<void> = Promise.resolve();
watch([modelId, name], (_, __, onCleanup) => {
  let isWanted = true;
  onCleanup(() => (isWanted = false));
  const model = models.value?.find(({ id }) => id === modelId.value);
  if (!model) return;
  latest = dress(body, name.value, model)
    .catch(messageOf)
    .then((result) => {
      if (!isWanted) return;
      dressed.value = typeof result === 'string' ? null : result;
      refusal.value = typeof result === 'string' ? result : '';
    });
});

const outcome = computed(() => {
  if (!dressed.value) return '';
  const { files, path, sketch } = dressed.value;
  const world = files.find((file) => file.path.endsWith('.world'));
  const added = session.body.kind === 'pack' ? "the pack's levels" : 'one more level';
  const maps = world ? `the new world ${world.path} and its maps` : `the new map ${files[0].path}`;
  const what = sketch.link.level === undefined ? maps : `${files[0].path} with ${added}`;
  return path
    ? `This writes ${what}, in the folder of ${path}.`
    : `This downloads ${what}. Put it in the model's folder.`;
});

const { busy, failure, submit } = useSubmit(async () => {
  await latest;
  if (!dressed.value) return;
  const others = dressed.value.files.length - 1;
  const path = await keepDressed(dressed.value, name.value);
  if (path) useNotices().say(`Wrote ${path}${others > 0 ? ` and ${counted(others, 'more file')}` : ''}`);
  emit('close');
});
</script>

<template>
  <AppDialog
    :title="`Make ${session.name} like…`"
    :width="models?.length === 0 ? 460 : 980"
    @close="emit('close')"
    @submit="submit"
  >
    <p v-if="models?.length === 0">
      Import a Tiled map or an LDtk project of your game first. Any map can then be made in its art.
    </p>
    <PictureAndWords v-else>
      <template #picture>
        <ArtPicture v-if="dressed" :sketch="dressed.sketch" :pixels="1200" />
        <p v-else-if="!refusal" class="muted">Drawing…</p>
      </template>
      <label class="field">
        <span>Model</span>
        <select v-model="modelId">
          <option v-for="model in models" :key="model.id" :value="model.id">{{ model.name }}</option>
        </select>
      </label>
      <TextField label="Name" :model-value="name" @update:model-value="name = $event || name" />
      <p class="muted">{{ outcome }}</p>
      <ul v-if="dressed?.notes.length" aria-label="Assumed or left out">
        <li v-for="note in dressed.notes" :key="note">{{ note }}</li>
      </ul>
      <VerdictBox v-if="refusal || failure" tone="bad">{{ refusal || failure }}</VerdictBox>
    </PictureAndWords>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="busy || !dressed">
        {{ dressed && !dressed.path ? 'Download' : 'Write' }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
select {
  width: 62%;
}
</style>

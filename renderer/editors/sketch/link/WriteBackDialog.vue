<script setup lang="ts">
import { computed } from 'vue';
import ArtPicture from '../../../canvas/art/ArtPicture.vue';
import { MARK, type Drawing } from '../../../canvas/tiles/pen.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../../../widgets/dialogs/use-submit.ts';
import PictureAndWords from '../../../widgets/PictureAndWords.vue';
import type { PendingWrite } from './use-write-back.ts';

/** `path` is where the file lies, if it is written in place. */
const { pending, path, write } = defineProps<{
  pending: PendingWrite;
  path?: string;
  write: (pending: PendingWrite) => Promise<void>;
}>();
const emit = defineEmits<{ close: [] }>();

const marks = computed((): Drawing => {
  const { sketch, original, link, obstacles } = pending;
  const { x: left, y: top } = link.origin ?? { x: 0, y: 0 };
  const { length: width } = sketch.rows[0];
  const blocked = new Set(obstacles.flatMap(({ cells }) => cells.map(({ x, y }) => y * width + x)));
  const differs = (index: number): boolean => {
    const x = index % width;
    const y = Math.floor(index / width);
    return sketch.rows[y][x] !== original.rows[y - top]?.[x - left];
  };
  return (pen) => {
    pen.outline(differs, MARK.paper, { width: 6 });
    pen.outline(differs, MARK.change, { width: 3 });
    pen.tint((index) => (blocked.has(index) ? MARK.fault : null), 0.6);
  };
});

const { busy, failure, submit } = useSubmit(async () => {
  if (pending.obstacles.length > 0) return;
  await write(pending);
  emit('close');
});
</script>

<template>
  <AppDialog
    :title="`Write back to ${pending.link.files[0].path}`"
    :width="900"
    @close="emit('close')"
    @submit="submit"
  >
    <PictureAndWords
      ><template #picture><ArtPicture :sketch="pending.sketch" :pixels="1000" :overlay="marks" /></template>
      <VerdictBox v-for="{ sentence } in pending.obstacles" :key="sentence" tone="bad">{{
        sentence
      }}</VerdictBox>
      <h3 class="heading">What will change</h3>
      <ul aria-label="Changes">
        <li v-for="(change, at) in pending.changes" :key="at">{{ change }}</li>
      </ul>
      <p v-if="pending.obstacles.length > 0" class="muted">
        Nothing is written until the file can hold every edit.
      </p>
      <p v-else-if="path" class="muted">Nothing else in {{ path }} is touched, and you can undo this.</p>
      <p v-else class="muted">
        The file was not picked on this computer, so you get a changed copy to put in its place.
      </p>
      <VerdictBox v-if="failure" tone="bad">{{ failure }}</VerdictBox>
    </PictureAndWords>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" autofocus :disabled="busy || pending.obstacles.length > 0">
        {{ path ? 'Write' : 'Download' }}
      </button>
    </template>
  </AppDialog>
</template>

<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue';
import type { DocumentEntry } from '../../electron/api.ts';
import { api } from '../host/connection.ts';
import { useWorkspace } from '../stores/workspace.ts';
import SvgPicture from '../widgets/SvgPicture.vue';

/** Fetched only while on screen, so that a long list opens at once. */
const props = defineProps<{ entry: DocumentEntry }>();
const workspace = useWorkspace();
const box = useTemplateRef('box');
const onScreen = ref(false);
const svg = ref('');

const observer = new IntersectionObserver(
  (changes) => (onScreen.value = changes.some((change) => change.isIntersecting)),
);
onMounted(() => box.value && observer.observe(box.value));
onBeforeUnmount(() => observer.disconnect());

watch([onScreen, () => props.entry.id, () => props.entry.revision], async ([shown, id]) => {
  if (shown) svg.value = await api.readThumbnail({ ...workspace.here(), id }).catch(() => svg.value);
});
</script>

<template>
  <span ref="box" class="thumbnail"><SvgPicture v-if="svg" :svg="svg" /></span>
</template>

<style scoped>
.thumbnail {
  display: block;
  flex: none;
  overflow: hidden;
  border-radius: 3px;
}
img {
  display: block;
  width: 100%;
  height: 100%;
  object-fit: contain;
}
</style>

<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { HAS_OWN_ART } from '../../core/kinds/sketch/kind.ts';
import type { Sketch } from '../../core/kinds/sketch/sketch.ts';
import type { DocumentEntry } from '../../electron/api.ts';
import ArtPicture from '../canvas/art/ArtPicture.vue';
import { api } from '../host/connection.ts';
import { useWorkspace } from '../stores/workspace.ts';
import SvgPicture from '../widgets/basics/SvgPicture.vue';
import { useOnScreen } from '../widgets/use-on-screen.ts';

/** Fetched only while on screen, so that a long list opens at once. */
const props = defineProps<{ entry: DocumentEntry }>();
const workspace = useWorkspace();
const onScreen = useOnScreen(useTemplateRef('box'));
const svg = ref('');
const linked = shallowRef<Sketch>();

/** Redrawing the art of a larger map after each stroke would hold up the next, so it waits until the map is left. */
const MOST_LIVE_TILES = 128 * 128;
const isHeldBack = computed(
  () =>
    linked.value !== undefined &&
    props.entry.size > MOST_LIVE_TILES &&
    workspace.current?.id === props.entry.id,
);

watch([onScreen, () => props.entry.id, () => props.entry.revision, isHeldBack], async ([shown, id]) => {
  if (!shown || isHeldBack.value) return;
  svg.value = await api.readThumbnail({ ...workspace.here(), id }).catch(() => svg.value);
  const stored = svg.value.endsWith(HAS_OWN_ART)
    ? await workspace.readAs('sketch', id).catch(() => null)
    : null;
  linked.value = stored?.body;
});
</script>

<template>
  <span ref="box" class="thumbnail"
    ><ArtPicture v-if="linked" :sketch="linked" :pixels="160" /><SvgPicture v-else-if="svg" :svg="svg"
  /></span>
</template>

<style scoped>
.thumbnail {
  display: block;
  flex: none;
  overflow: hidden;
  border-radius: 3px;
}
img,
canvas {
  display: block;
  width: 100%;
  height: 100%;
  object-fit: contain;
}
</style>

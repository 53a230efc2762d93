<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import type { Grid, Point } from '../../../../core/base/grid/grid.ts';
import { clipRect, rectBetween } from '../../../../core/base/grid/shapes.ts';
import { crop } from '../../../../core/base/grid/transform.ts';
import { clamp } from '../../../../core/kinds/stage/element.ts';
import type { Game } from '../../../../core/kinds/stage/game.ts';
import { MAX_OWN_SIDE } from '../../../../core/kinds/stage/own-schema.ts';
import { tileUnder } from '../../../canvas/pointer.ts';
import { MARK, type Drawing } from '../../../canvas/tiles/pen.ts';
import TileCanvas from '../../../canvas/tiles/TileCanvas.vue';
import { useNotices } from '../../../stores/notices.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { artOf } from '../art.ts';
import { inStageTiles } from './map-parts.ts';

/** Shows any map of the project, and gives the part that is dragged over. */
const { game } = defineProps<{ game: Game }>();
const emit = defineEmits<{ take: [part: Grid] }>();

const FLAT_KINDS = ['stage', 'sketch', 'dungeon', 'level'];
const INSETS = { top: 8, right: 8, bottom: 8, left: 8 };
/** A part leaves room for the ground that may be added to it. */
const FARTHEST = MAX_OWN_SIDE - 2;
const workspace = useWorkspace();
const notices = useNotices();
const maps = computed(() => workspace.documents.filter(({ kind }) => FLAT_KINDS.includes(kind)));
const id = ref(workspace.current?.id ?? '');
const tiles = shallowRef<Grid | null>(null);
const corners = shallowRef<{ from: Point; to: Point } | null>(null);

async function load(wanted: string): Promise<void> {
  const { body } = await workspace.read(wanted);
  if (id.value === wanted) tiles.value = inStageTiles(game, body);
}
watch(id, (wanted) => load(wanted).catch(notices.fail), { immediate: true });

const art = computed(() => tiles.value && artOf(game, tiles.value));
const part = computed(
  () =>
    corners.value && tiles.value && clipRect(rectBetween(corners.value.from, corners.value.to), tiles.value),
);
const marks = computed((): Drawing => {
  const rect = part.value;
  return (pen) => void (rect && pen.frame(rect, MARK.change, { dashed: true }));
});

function extend(pointer: Point): void {
  if (!corners.value) return;
  const { from } = corners.value;
  const near = (axis: 'x' | 'y'): number =>
    clamp(tileUnder(pointer)[axis], [from[axis] - FARTHEST, from[axis] + FARTHEST]);
  corners.value = { from, to: { x: near('x'), y: near('y') } };
}

function finish(): void {
  const rect = part.value;
  corners.value = null;
  if (rect && tiles.value && rect.width * rect.height > 1) emit('take', crop(tiles.value, rect, 0));
}
</script>

<template>
  <label class="field">
    <span>Drag across the part that you want. The wheel zooms.</span>
    <select v-model="id" aria-label="Map">
      <option v-for="map in maps" :key="map.id" :value="map.id">{{ map.name }}</option>
    </select>
  </label>
  <div class="sheet">
    <TileCanvas
      v-if="tiles && art"
      :key="id"
      label="Map to take from"
      cursor="crosshair"
      :grid="tiles"
      :looks="art.looks"
      :ground="art.ground"
      :marks="marks"
      :insets="INSETS"
      @press="corners = { from: tileUnder($event), to: tileUnder($event) }"
      @move="extend"
      @release="finish"
      @cancel="corners = null"
    />
  </div>
</template>

<style scoped>
.sheet {
  position: relative;
  height: min(380px, 50vh);
}
</style>

<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { fromRows, indexOf, WALL } from '../../../../core/base/grid/grid.ts';
import { rectContains } from '../../../../core/base/grid/shapes.ts';
import type { WallMark } from '../../../../core/base/tiling/group-tiles.ts';
import { linkedSketch } from '../../../../core/formats/links/linked-sketch.ts';
import { genreOf, type Sketch } from '../../../../core/kinds/sketch/sketch.ts';
import { tilesOf } from '../../../../core/model/genre.ts';
import type { Link } from '../../../../core/model/link.ts';
import { drawLogicOver } from '../../../canvas/art/art-marks.ts';
import { openLink, type OpenLink } from '../../../canvas/art/open-link.ts';
import { useArt } from '../../../canvas/art/use-art.ts';
import { tileUnder, type CanvasPointer } from '../../../canvas/pointer.ts';
import { provideArt } from '../../../canvas/tiles/map-look.ts';
import { MARK, type Drawing } from '../../../canvas/tiles/pen.ts';
import TileCanvas from '../../../canvas/tiles/TileCanvas.vue';
import type { DocumentSession } from '../../../documents/session.ts';
import { useNotices } from '../../../stores/notices.ts';
import VerdictBox from '../../../widgets/basics/VerdictBox.vue';
import AppDialog from '../../../widgets/dialogs/AppDialog.vue';
import { useSubmit } from '../../../widgets/dialogs/use-submit.ts';
import PictureAndWords from '../../../widgets/PictureAndWords.vue';
import { applyLegend } from './apply-legend.ts';

/** For a file without collision data: the designer says what blocks the way, by terrain or by pointing. */
const { session, link, opened } = defineProps<{
  session: DocumentSession<Sketch>;
  link: Link;
  opened: OpenLink;
}>();
const emit = defineEmits<{ close: [] }>();
const notices = useNotices();
const { map } = opened;
const genre = genreOf(session.body);
const marks = shallowRef<readonly WallMark[]>([]);
const terrains = shallowRef(map.terrains ?? []);
const isShared = shallowRef(true);

const legend = computed((): [string, string][] => [
  ...new Map([
    ...(link.legend ?? []),
    ...terrains.value.map(({ name, isWall }) => [name, isWall ? '#' : '.'] as const),
    ...((terrains.value.length === 0 || marks.value.length > 0 ? map.legendFor?.(marks.value) : undefined) ??
      []),
  ]),
]);

const shown = shallowRef(linkedSketch(map, { ...link, origin: undefined }));
watch(legend, async (pairs, _, onCleanup) => {
  let isWanted = true;
  onCleanup(() => (isWanted = false));
  const next = { ...link, legend: pairs, origin: undefined };
  const read = await openLink(next, genre).catch(notices.fail);
  if (read && isWanted) shown.value = linkedSketch(read.map, next);
});
// The art is the file's own whatever the legend says, so it is drawn from the first reading.
const first = shown.value;
const firstGrid = fromRows(first.rows);
const { view } = useArt(() => first, 'art');
const grid = computed(() => fromRows(shown.value.rows));
const looks = tilesOf(genre);
provideArt((current, _looks, isStill) => {
  const look = view(firstGrid, looks, isStill);
  return look && { iconLooks: [], ground: (pen) => (look.ground(pen), drawLogicOver(pen, current, looks)) };
});

const pins = computed((): Drawing => {
  const all = marks.value;
  return ({ context, tile }) => {
    for (const { x, y, isWall } of all) {
      context.beginPath();
      context.arc(x * tile, y * tile, 5, 0, 2 * Math.PI);
      context.fillStyle = isWall ? MARK.ink : MARK.paper;
      context.strokeStyle = MARK.change;
      context.lineWidth = 2;
      context.fill();
      context.stroke();
    }
  };
});

function point(pointer: CanvasPointer): void {
  const cell = tileUnder(pointer);
  if (!map.legendFor || !rectContains({ x: 0, y: 0, ...grid.value }, cell)) return;
  const others = marks.value.filter((mark) => Math.floor(mark.x) !== cell.x || Math.floor(mark.y) !== cell.y);
  const isWall = grid.value.cells[indexOf(grid.value, cell)] !== WALL;
  marks.value = [...others, { x: pointer.x, y: pointer.y, isWall }];
}

function toggle(name: string): void {
  terrains.value = terrains.value.map((one) => (one.name === name ? { ...one, isWall: !one.isWall } : one));
}

const { busy, failure, submit } = useSubmit(async () => {
  await applyLegend(session, legend.value, isShared.value);
  emit('close');
});
</script>

<template>
  <AppDialog
    title="What blocks the way?"
    :width="1040"
    :holds-work="marks.length > 0"
    @close="emit('close')"
    @submit="submit"
  >
    <PictureAndWords>
      <template #picture>
        <TileCanvas
          label="Walls"
          cursor="pointer"
          :grid="grid"
          :looks="looks"
          :marks="pins"
          :insets="{ top: 10, right: 10, bottom: 10, left: 10 }"
          @press="point"
        />
      </template>
      <p>{{ map.walls?.sentence }}</p>
      <p class="muted">What is shaded and outlined counts as wall.</p>
      <div v-if="terrains.length > 0" class="stack" role="group" aria-label="Terrains that block the way">
        <h3 class="heading">These terrains block the way</h3>
        <label v-for="{ name, isWall } in terrains" :key="name" class="row">
          <input type="checkbox" :checked="isWall" @change="toggle(name)" />{{ name }}
        </label>
      </div>
      <template v-if="map.legendFor">
        <p>Click anything that is wrong. Tiles that look like it, or belong with it, change too.</p>
        <button
          type="button"
          class="button"
          :disabled="marks.length === 0"
          @click="marks = marks.slice(0, -1)"
        >
          Take back the last click
        </button>
      </template>
      <label class="row"
        ><input v-model="isShared" type="checkbox" />Also for other maps on these tilesets</label
      >
      <VerdictBox v-if="failure" tone="bad">{{ failure }}</VerdictBox>
    </PictureAndWords>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="busy">These are the walls</button>
    </template>
  </AppDialog>
</template>

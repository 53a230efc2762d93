<script setup lang="ts">
import { computed, useTemplateRef, type ComponentPublicInstance } from 'vue';
import { fromRows } from '../../../../core/base/grid/grid.ts';
import { ROOM_LOOKS } from '../../../../core/kinds/kit/tiles/room-genre.ts';
import type { TileKit } from '../../../../core/kinds/kit/tiles/tile-kit.ts';
import type { TileRoom } from '../../../../core/kinds/kit/tiles/tile-room.ts';
import { tileShapeOf } from '../../../../core/kinds/kit/tiles/tile-shape.ts';
import { tilesOf } from '../../../../core/model/genre.ts';
import TilePicture from '../../../canvas/tiles/TilePicture.vue';
import { useOnScreen } from '../../../widgets/use-on-screen.ts';
import { roomDrawing, useRoomArt } from './room-art.ts';

/** A still picture of a linked room in its own art. Its file is read only while the picture is on screen. */
const { kit, room } = defineProps<{ kit: TileKit; room: TileRoom }>();
const picture = useTemplateRef<ComponentPublicInstance>('picture');
const onScreen = useOnScreen(computed(() => picture.value?.$el as Element | null));

const genre = computed(() => kit.tiles.genre);
const shape = computed(() => (onScreen.value ? tileShapeOf(room, genre.value) : undefined));
const art = useRoomArt(
  () => shape.value,
  () => kit,
);
const grid = computed(() => fromRows(room.rows));
const looks = computed(() => [...tilesOf(genre.value), ...ROOM_LOOKS]);
const overlay = computed(() => (art.value ? roomDrawing(room, genre.value, art.value) : undefined));
</script>

<template>
  <TilePicture ref="picture" :grid="grid" :looks="looks" :overlay="overlay" />
</template>

<script setup lang="ts">
import { computed, watch } from 'vue';
import { filledGrid, fromRows, toRows } from '../../../../core/base/grid/grid.ts';
import { paintedRoom } from '../../../../core/kinds/kit/tiles/room-edits.ts';
import { ROOM_LOOKS } from '../../../../core/kinds/kit/tiles/room-genre.ts';
import { tileFaultsOf } from '../../../../core/kinds/kit/tiles/tile-faults.ts';
import type { TileKit } from '../../../../core/kinds/kit/tiles/tile-kit.ts';
import type { TileRoom } from '../../../../core/kinds/kit/tiles/tile-room.ts';
import { tileShapeOf } from '../../../../core/kinds/kit/tiles/tile-shape.ts';
import { UNLOCKED } from '../../../../core/kinds/sketch/sketch.ts';
import { tilesOf } from '../../../../core/model/genre.ts';
import PaintCanvas from '../../../canvas/painting/PaintCanvas.vue';
import { TileController } from '../../../canvas/painting/tile-controller.ts';
import { lock, PAINTING_TOOLS, select } from '../../../canvas/painting/tools.ts';
import { drawGround } from '../../../canvas/tiles/draw-tiles.ts';
import { MARK, type Drawing } from '../../../canvas/tiles/pen.ts';
import { DOOR_COLOUR, roomDrawing, useRoomArt } from './room-art.ts';

/** `pointed` are the tiles of the door or spawn point whose fields are in use. */
const { kit, room, pointed } = defineProps<{ kit: TileKit; room: TileRoom; pointed: readonly number[] }>();
const emit = defineEmits<{ change: [label: string, room: TileRoom] }>();

const genre = computed(() => kit.tiles.genre);
const shape = computed(() => tileShapeOf(room, genre.value));
/** The entities of a room with art are placed in its own editor, which knows how they are saved. */
const isDrawnElsewhere = room.file?.tileSize !== undefined;
const looks = computed(() => {
  const [floor, wall, ...own] = tilesOf(genre.value);
  return [floor, wall, ...ROOM_LOOKS, ...(isDrawnElsewhere ? [] : own)];
});
const board = computed(() => {
  const tiles = fromRows(room.rows);
  return { tiles, locks: filledGrid(tiles, UNLOCKED), entities: room.entities };
});
const controller = new TileController({
  board: () => board.value,
  looks: () => looks.value,
  tools: PAINTING_TOOLS.filter((tool) => tool !== lock && !(isDrawnElsewhere && tool === select)),
  commit: (label, { tiles, entities }) =>
    emit(
      'change',
      label,
      paintedRoom(
        room,
        genre.value,
        toRows(tiles),
        entities && (entities === room.entities ? room.entities : [...entities]),
      ),
    ),
});
watch(
  () => [room.rows.length, room.rows[0].length].join(),
  () => controller.cancel(),
);

const art = useRoomArt(
  () => (isDrawnElsewhere ? shape.value : undefined),
  () => kit,
);
const ground = computed((): Drawing => {
  const { tiles } = controller.board;
  const cache = controller.painting ? null : art.value;
  const drawRoom = roomDrawing(room, genre.value, cache);
  const all = [...tilesOf(genre.value), ...ROOM_LOOKS];
  return (pen) => {
    drawGround(pen, tiles, all);
    if (isDrawnElsewhere) drawRoom(pen);
  };
});
const overlay = computed((): Drawing | undefined => {
  if (controller.painting) return undefined;
  const doors = new Set(shape.value.stretches.flatMap(({ lanes }) => lanes.flat()));
  const faults = new Set(tileFaultsOf(shape.value).flatMap(({ tiles }) => tiles));
  const chosen = new Set(pointed);
  return (pen) => {
    pen.outline((index) => doors.has(index), DOOR_COLOUR);
    pen.tint((index) => (faults.has(index) ? MARK.fault : null), 0.35);
    pen.outline((index) => faults.has(index), MARK.fault);
    pen.outline((index) => chosen.has(index), MARK.change, { width: 3 });
  };
});
</script>

<template>
  <PaintCanvas label="Room" :controller="controller" :ground="ground" :overlay="overlay" />
</template>

<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import type { Point } from '../../../core/base/grid/grid.ts';
import { clipRect, grown, rectBetween } from '../../../core/base/grid/shapes.ts';
import type { TileRun } from '../../../core/play/run.ts';
import { drawPlayer, drawTrail, drawWorld } from '../../canvas/play/drawings.ts';
import { tileUnder } from '../../canvas/pointer.ts';
import type { Drawing } from '../../canvas/tiles/pen.ts';
import TileCanvas from '../../canvas/tiles/TileCanvas.vue';
import { fitView } from '../../canvas/viewport.ts';
import { usePlayArt } from './play-art.ts';

/** The path of a run, over the map as it was at the start. */
const { run, untouched } = defineProps<{ run: TileRun; untouched: TileRun }>();
const INSETS = { top: 20, right: 20, bottom: 20, left: 20 };
/** In pixels a tile. A map that is smaller than this as a whole is shown round the path. */
const READABLE = { least: 10, most: 24 };
const MARGIN_TILES = 12;
const canvas = useTemplateRef('canvas');

function framePath(): void {
  const stage = canvas.value?.stage;
  if (!stage || stage.view.scale >= READABLE.least) return;
  const places = run.trail.flat();
  const corner = (pick: (a: number, b: number) => number): Point =>
    tileUnder(places.reduce<Point>((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }), run.place));
  const bounds = clipRect(grown(rectBetween(corner(Math.min), corner(Math.max)), MARGIN_TILES), run.tiles);
  if (bounds) stage.show(fitView(bounds, stage.screen, INSETS, READABLE.most));
}
watch(() => Boolean(canvas.value?.stage?.screen.width), framePath, { flush: 'post' });

const artOf = usePlayArt();
const ground: Drawing = (pen) => drawWorld(pen, untouched, artOf(untouched));
const overlay: Drawing = (pen) => {
  drawTrail(pen, run.trail);
  drawPlayer(pen, { x: run.place.x, y: Math.min(run.place.y, run.tiles.height - 0.5) }, 1, 0);
};
</script>

<template>
  <TileCanvas
    ref="canvas"
    label="Path taken"
    :grid="untouched.tiles"
    :looks="[]"
    :ground="ground"
    :overlay="overlay"
    :insets="INSETS"
  />
</template>

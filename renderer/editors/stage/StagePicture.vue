<script setup lang="ts">
import { useTemplateRef, watchEffect } from 'vue';
import type { Grid } from '../../../core/base/grid/grid.ts';
import type { Game } from '../../../core/kinds/stage/game.ts';
import { Pen } from '../../canvas/tiles/pen.ts';
import { drawStage } from './art.ts';

/** A still picture, about `pixels` wide. A long stage may be folded into `lines`, like text. CSS gives it its size. */
const {
  game,
  tiles,
  pixels = 480,
  lines = 1,
} = defineProps<{ game: Game; tiles: Grid; pixels?: number; lines?: number }>();
const canvas = useTemplateRef('canvas');

watchEffect(
  () => {
    const context = canvas.value?.getContext('2d');
    if (!context) return;
    const columns = Math.ceil(tiles.width / lines);
    const tile = Math.ceil(pixels / columns);
    const pitch = (tiles.height + 1) * tile;
    Object.assign(context.canvas, { width: columns * tile, height: lines * pitch - tile });
    for (let line = 0; line < lines; line++) {
      const x = line * columns;
      context.setTransform(1, 0, 0, 1, -x * tile, line * pitch);
      const visible = { x, y: 0, width: Math.min(columns, tiles.width - x), height: tiles.height };
      drawStage(new Pen(context, tile, tiles, visible), game, tiles);
    }
  },
  { flush: 'post' },
);
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>

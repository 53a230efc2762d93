<script setup lang="ts">
import { useTemplateRef, watchEffect } from 'vue';
import type { Grid } from '../../../core/base/grid/grid.ts';
import type { TileLook } from '../../../core/model/tile-map.ts';
import { drawIcons } from './draw-tiles.ts';
import { useMapLook } from './map-look.ts';
import { Pen, type Drawing } from './pen.ts';

/** A still picture of a map, about `pixels` along its longer side. CSS gives it its size. */
const props = withDefaults(
  defineProps<{ grid: Grid; looks: readonly TileLook[]; pixels?: number; overlay?: Drawing }>(),
  { pixels: 220, overlay: undefined },
);
const canvas = useTemplateRef('canvas');
const lookOf = useMapLook(true);

watchEffect(
  () => {
    const context = canvas.value?.getContext('2d');
    if (!context) return;
    const { grid, looks } = props;
    const exact = props.pixels / Math.max(grid.width, grid.height);
    const tile = exact > 1 ? Math.ceil(exact) : exact;
    Object.assign(context.canvas, {
      width: Math.ceil(grid.width * tile),
      height: Math.ceil(grid.height * tile),
    });
    const pen = new Pen(context, tile, grid);
    const { ground, iconLooks } = lookOf(grid, looks);
    ground(pen);
    drawIcons(pen, grid, iconLooks);
    props.overlay?.(pen);
  },
  { flush: 'post' },
);
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>

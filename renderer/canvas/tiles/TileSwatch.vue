<script setup lang="ts">
import { computed, useTemplateRef, watchEffect } from 'vue';
import icons from '../../../assets/tiles/icons.json' with { type: 'json' };
import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import type { TileLook } from '../../../core/model/tile-map.ts';
import SwatchFrame from '../../widgets/SwatchFrame.vue';
import { drawSprite, sheetOf } from './sprites.ts';

const props = defineProps<{ look: TileLook }>();
const icon = computed(() => Object.entries(icons).find(([name]) => name === props.look.icon)?.[1]);
const hasSprite = computed(() => props.look.sprite && sheetOf(props.look.sprite));
const canvas = useTemplateRef('canvas');
const PIXELS = 48;

watchEffect(
  () => {
    const context = canvas.value?.getContext('2d');
    context?.clearRect(0, 0, PIXELS, PIXELS);
    if (context) drawSprite(context, props.look.sprite, { x: 0, y: 0, width: PIXELS, height: PIXELS });
  },
  { flush: 'post' },
);
</script>

<template>
  <canvas
    v-if="hasSprite"
    ref="canvas"
    :width="PIXELS"
    :height="PIXELS"
    aria-hidden="true"
    :style="{ background: palette.floor }"
  />
  <SwatchFrame v-else view-box="-2 -2 28 28" :background="icon ? palette.floor : look.colour">
    <template v-if="icon">
      <path :d="icon.body" :fill="look.colour" />
      <path v-if="icon.detail" :d="icon.detail" :fill="palette.iconDetail" />
    </template>
  </SwatchFrame>
</template>

<style scoped>
canvas {
  flex: none;
  width: 18px;
  height: 18px;
  border-radius: 4px;
}
</style>

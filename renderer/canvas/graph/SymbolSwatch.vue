<script setup lang="ts">
import { computed } from 'vue';
import { symbolShapes } from '../../../core/kinds/mission/drawing/figure.ts';
import { NODE_RADIUS } from '../../../core/kinds/mission/drawing/geometry.ts';
import { shapesSvg } from '../../../core/kinds/mission/drawing/svg.ts';
import { styleOf, type MissionSymbol } from '../../../core/kinds/mission/symbols.ts';
import SvgPicture from '../../widgets/basics/SvgPicture.vue';

const { symbol, size = 24 } = defineProps<{ symbol: MissionSymbol; size?: number }>();
const REACH = NODE_RADIUS + 2;
const svg = computed(() =>
  shapesSvg(symbolShapes({ x: REACH, y: REACH }, styleOf(symbol)), {
    x: 0,
    y: 0,
    width: 2 * REACH,
    height: 2 * REACH,
  }),
);
</script>

<template>
  <SvgPicture :svg="svg" :width="size" :height="size" style="flex: none" />
</template>

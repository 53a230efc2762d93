<script setup lang="ts">
import { computed } from 'vue';
import icons from '../../../assets/tiles/icons.json' with { type: 'json' };
import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import type { TileLook } from '../../../core/model/tile-map.ts';
import SwatchFrame from '../../widgets/SwatchFrame.vue';

const props = defineProps<{ look: TileLook }>();
const icon = computed(() => Object.entries(icons).find(([name]) => name === props.look.icon)?.[1]);
</script>

<template>
  <SwatchFrame view-box="-2 -2 28 28" :background="icon ? palette.floor : look.colour">
    <template v-if="icon">
      <path :d="icon.body" :fill="look.colour" />
      <path v-if="icon.detail" :d="icon.detail" :fill="palette.iconDetail" />
    </template>
  </SwatchFrame>
</template>

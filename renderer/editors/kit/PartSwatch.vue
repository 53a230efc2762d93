<script setup lang="ts">
import { computed } from 'vue';
import palette from '../../../assets/tiles/palette.json' with { type: 'json' };
import { MARKER_COLOURS } from '../../../core/kinds/kit/volume.ts';
import { GLYPHS } from '../../canvas/plan/draw-plan.ts';
import SwatchFrame from '../../widgets/SwatchFrame.vue';
import type { Part } from './tools.ts';

const { part } = defineProps<{ part: Part }>();

/** Drawn about (0, -0.5), as the markers' glyphs are. */
const PATHS: Readonly<Record<Part, string>> = {
  ...GLYPHS,
  floor: '',
  wall: 'M-.4-.6h.8v.2h-.8z',
  door: 'M-.4-.6h.2v.2h-.2zM.2-.6h.2v.2h-.2zM-.2-.52h.4v.04h-.4z',
  stair: 'M-.3-.2v-.2h.2v-.2h.2v-.2h.2v.6z',
  pillar: 'M0-.7a.2.2 0 1 0 .001 0z',
};
const colour = computed(
  () => Object.entries(MARKER_COLOURS).find(([type]) => type === part)?.[1] ?? palette.wall,
);
</script>

<template>
  <SwatchFrame view-box="-.4 -.9 .8 .8" :background="palette.floor">
    <path :d="PATHS[part]" :fill="colour" fill-rule="evenodd" />
  </SwatchFrame>
</template>

<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue';
import { clipRect } from '../../../../core/base/grid/shapes.ts';
import { clamp } from '../../../../core/kinds/stage/element.ts';
import type { MovementProfile } from '../../../../core/model/movement-profile.ts';
import { TICKS_PER_SECOND } from '../../../../core/play/buttons.ts';
import { Controller } from '../../../canvas/play/controller.ts';
import { drawBurst, drawPlayer, drawWorld } from '../../../canvas/play/drawings.ts';
import { Pen } from '../../../canvas/tiles/pen.ts';
import { trialRun } from './trial.ts';

/** A strip in which to try a profile. It runs, and takes the keys, only while it has the focus. */
const { profile } = defineProps<{ profile: MovementProfile }>();

const LONGEST_FRAME = 0.1;
const canvas = useTemplateRef('canvas');
const controller = new Controller();
const isActive = ref(false);
const column = ref(0);
let run = trialRun(profile);
let request = 0;
let before = 0;
let owed = 0;

function draw(): void {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  const { tiles, place, state } = run;
  const tile = Math.ceil((context.canvas.clientHeight * devicePixelRatio) / tiles.height);
  const width = Math.round(context.canvas.clientWidth * devicePixelRatio);
  Object.assign(context.canvas, { width, height: tile * tiles.height });
  const left = Math.round(clamp(place.x * tile - width / 2, [0, Math.max(0, tiles.width * tile - width)]));
  const visible = clipRect(
    { x: Math.floor(left / tile), y: 0, width: Math.ceil(width / tile) + 1, height: tiles.height },
    tiles,
  );
  if (!visible || tile === 0) return;
  context.translate(-left, 0);
  const pen = new Pen(context, tile, tiles, visible);
  drawWorld(pen, run);
  if (!run.isStunned) drawPlayer(pen, place, state.body.facing, 0, profile.bodyHeight);
  drawBurst(pen, run);
  column.value = Math.floor(place.x);
}

function onFrame(now: number): void {
  request = requestAnimationFrame(onFrame);
  owed += clamp((now - before) / 1000, [0, LONGEST_FRAME]) * TICKS_PER_SECOND;
  before = now;
  for (; owed >= 1; owed--) run.tick(controller.read());
  if (run.won) run = trialRun(profile);
  draw();
}

function setActive(active: boolean): void {
  isActive.value = active;
  controller.releaseAll();
  cancelAnimationFrame(request);
  before = performance.now();
  if (active) request = requestAnimationFrame(onFrame);
}

function onKey(event: KeyboardEvent): void {
  if (event.code === 'Escape') canvas.value?.blur();
  else if (event.ctrlKey || event.metaKey || !controller.handle(event, false)) return;
  event.preventDefault();
  event.stopPropagation();
}

watch(
  () => profile,
  () => {
    run = trialRun(profile);
    draw();
  },
);
onMounted(draw);
onBeforeUnmount(() => setActive(false));
</script>

<template>
  <canvas
    ref="canvas"
    class="strip"
    role="application"
    aria-label="Try the movement"
    tabindex="0"
    :data-column="column"
    @focus="setActive(true)"
    @blur="setActive(false)"
    @keydown="onKey"
    @keyup="onKey"
  />
  <p class="muted">
    <template v-if="isActive"
      >Arrows move and Space jumps.{{ profile.dash === 'no' ? '' : ' X dashes.' }} Esc stops.</template
    >
    <template v-else>Click the strip to try it.</template>
  </p>
</template>

<style scoped>
.strip {
  width: 100%;
  height: 130px;
  border-radius: 6px;
  cursor: pointer;
}
</style>

<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import type { Point } from '../../../core/base/grid/grid.ts';
import { clipRect } from '../../../core/base/grid/shapes.ts';
import { clamp } from '../../../core/kinds/stage/element.ts';
import { tilesInSight } from '../../../core/play/fog.ts';
import { SideRun } from '../../../core/play/side/run.ts';
import { drawBurst, drawPlayer, drawStanding, drawWorld, type ShownRun } from '../../canvas/play/drawings.ts';
import { tileUnder } from '../../canvas/pointer.ts';
import { Pen, type Drawing } from '../../canvas/tiles/pen.ts';
import { usePlayArt } from './play-art.ts';
import { eased, type Frame } from './playthrough.ts';

/** Draws a run on a map of tiles, with a camera that follows the player. */
const { run, frame, fog, world } = defineProps<{
  run: ShownRun;
  frame: Frame;
  fog: boolean;
  /** Draws the map and what stands on it, in place of the run's tiles. */
  world?: Drawing;
}>();

const ROWS_IN_VIEW = 18;
const LARGEST_TILE = 60;
/** In tiles: a side view shows more of what lies ahead. */
const LOOK_AHEAD = 3;
const FOG = { unseen: '#15161b', remembered: 'rgb(21 22 27 / 0.55)' };

const artOf = usePlayArt();
const canvas = useTemplateRef('canvas');
const seen = new Set(
  run.hasGravity ? [] : run.trail.flat().flatMap((place) => [...tilesInSight(run.tiles, tileUnder(place))]),
);
let sight = { from: { x: -1, y: -1 }, tiles: new Set<number>() };
let camera: Point | undefined;
let player: Point | undefined;
let facing = 1;
let walked = 0;
let stride = 0;

function animate(): Point {
  const { place, seconds } = frame;
  const before = player ?? place;
  // Steps through the air zigzag from tile to tile, and easing rounds them into an arc.
  const isStepped =
    run.hasGravity && !(run instanceof SideRun) && Math.hypot(place.x - before.x, place.y - before.y) < 3;
  player = isStepped
    ? { x: eased(before.x, place.x, 18, seconds), y: eased(before.y, place.y, 18, seconds) }
    : place;
  const moved = Math.abs(player.x - before.x) + (run.hasGravity ? 0 : Math.abs(player.y - before.y));
  if (Math.abs(player.x - before.x) > 0.01) facing = Math.sign(player.x - before.x);
  walked += moved;
  stride = moved > 0.005 ? Math.sin(walked * 4) : eased(stride, 0, 20, seconds);
  return player;
}

function drawFog(pen: Pen, at: Point): void {
  const from = tileUnder(at);
  if (from.x !== sight.from.x || from.y !== sight.from.y)
    sight = { from, tiles: tilesInSight(run.tiles, from) };
  for (const index of sight.tiles) seen.add(index);
  if (fog)
    pen.tint((index) => (sight.tiles.has(index) ? null : seen.has(index) ? FOG.remembered : FOG.unseen));
}

function draw(): void {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  const { tiles } = run;
  const [width, height] = [context.canvas.clientWidth, context.canvas.clientHeight].map((side) =>
    Math.round(side * devicePixelRatio),
  );
  if (context.canvas.width !== width || context.canvas.height !== height)
    Object.assign(context.canvas, { width, height });
  const tile = Math.max(
    8,
    Math.floor(Math.min(LARGEST_TILE * devicePixelRatio, height / Math.min(ROWS_IN_VIEW, tiles.height))),
  );
  const at = animate();
  const kept = (wanted: number, shown: number, all: number): number =>
    all <= shown ? all / 2 : clamp(wanted, [shown / 2, all - shown / 2]);
  const aim = {
    x: kept(at.x + (run.hasGravity ? facing * LOOK_AHEAD : 0), width / tile, tiles.width),
    y: kept(at.y, height / tile, tiles.height),
  };
  camera = camera
    ? { x: eased(camera.x, aim.x, 4, frame.seconds), y: eased(camera.y, aim.y, 4, frame.seconds) }
    : aim;

  const [left, top] = [camera.x * tile - width / 2, camera.y * tile - height / 2].map(Math.round);
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  context.translate(-left, -top);
  const window = {
    x: Math.floor(left / tile),
    y: Math.floor(top / tile),
    width: Math.ceil(width / tile) + 1,
    height: Math.ceil(height / tile) + 1,
  };
  const visible = clipRect(window, tiles);
  if (!visible) return;
  const pen = new Pen(context, tile, tiles, visible);
  const art = artOf(run);
  if (world) world(pen);
  else drawWorld(pen, run, art, camera.x / 2);
  if (!run.hasGravity && !world) drawFog(pen, at);
  const tall = run instanceof SideRun ? run.simulation.physics.profile.bodyHeight : 1;
  const hero = (art ?? world) && run.looks.find(({ icon }) => icon === 'hero');
  const isHidden = run instanceof SideRun && run.isStunned;
  if (!isHidden && !drawStanding(pen, hero, { x: at.x, y: at.y + 0.5 }, tall, facing))
    drawPlayer(pen, at, facing, stride, tall);
  drawBurst(pen, run);
}
watch(() => frame, draw, { flush: 'post' });
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>

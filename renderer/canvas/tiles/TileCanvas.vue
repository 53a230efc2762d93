<script setup lang="ts">
import Konva from 'konva';
import { computed, inject, shallowRef, useTemplateRef, watch } from 'vue';
import { ARROW_STEPS } from '../../../core/base/grid/directions.ts';
import { contains, type Grid, type Point } from '../../../core/base/grid/grid.ts';
import { clipRect, rectBetween } from '../../../core/base/grid/shapes.ts';
import type { TileLook } from '../../../core/model/tile-map.ts';
import { useStatus } from '../../stores/status.ts';
import CanvasStage from '../CanvasStage.vue';
import { tileUnder, type CanvasPointer } from '../pointer.ts';
import { toWorld, type Insets } from '../viewport.ts';
import { drawIcons } from './draw-tiles.ts';
import { SHARED_OVERLAY, useMapLook } from './map-look.ts';
import { Pen, type Drawing } from './pen.ts';

/**
 * Shows a grid, and reports the pointer in tiles. It draws again when a prop changes, so make each drawing in a
 * `computed` that reads its data before it returns the function.
 */
const props = defineProps<{
  label: string;
  grid: Grid;
  looks: readonly TileLook[];
  iconColours?: ReadonlyMap<number, string>;
  /** Replaces the plain floor and walls. */
  ground?: Drawing;
  /** Between the ground and the icons. */
  underlay?: Drawing;
  overlay?: Drawing;
  /** On a layer of its own, for what follows the pointer. */
  marks?: Drawing;
  cursor?: string;
  hint?: string;
  insets?: Insets;
  /** For the plan of a building: the storey that it shows. */
  storey?: number;
}>();
const emit = defineEmits<{
  press: [pointer: CanvasPointer];
  move: [pointer: CanvasPointer];
  release: [pointer: CanvasPointer];
  cancel: [];
  leave: [];
}>();

const TILE_AT_FULL_SIZE = 32;
const stage = useTemplateRef('stage');
const status = useStatus();
const width = computed(() => props.grid.width);
const height = computed(() => props.grid.height);
const bounds = computed(() => ({ x: 0, y: 0, width: width.value, height: height.value }));
const lookOf = useMapLook(false);
const look = computed(() => lookOf(props.grid, props.looks));
const offered = inject(SHARED_OVERLAY, undefined);
const shared = computed(() => {
  const overlay = offered?.overlay.value;
  return overlay?.size.width === width.value && overlay.size.height === height.value ? overlay : undefined;
});
const hovered = shallowRef<Point | null>(null);

function layerThatDraws(draw: Drawing): Konva.Layer {
  const sceneFunc = ({ _context: context, canvas }: Konva.Context): void => {
    if (!stage.value) return;
    const { view, screen } = stage.value;
    const visible = clipRect(
      rectBetween(
        tileUnder(toWorld(view, { x: 0, y: 0 })),
        tileUnder(toWorld(view, { x: screen.width, y: screen.height })),
      ),
      props.grid,
    );
    if (!visible) return;
    // Drawing in whole pixels keeps edges sharp at any zoom.
    const ratio = canvas.getPixelRatio();
    context.setTransform(ratio, 0, 0, ratio, Math.round(view.x * ratio), Math.round(view.y * ratio));
    draw(new Pen(context, view.scale, props.grid, visible));
  };
  return new Konva.Layer({ listening: false }).add(new Konva.Shape({ sceneFunc }));
}

const mapLayer = layerThatDraws((pen) => {
  (props.ground ?? look.value.ground)(pen);
  pen.frame(bounds.value, 'rgb(128 134 150 / 0.45)', { width: 1 });
  props.underlay?.(pen);
  shared.value?.under(pen, props.storey ?? 0);
  drawIcons(pen, props.grid, look.value.iconLooks, props.iconColours);
  props.overlay?.(pen);
  shared.value?.over(pen, props.storey ?? 0);
});
const marksLayer = layerThatDraws((pen) => {
  props.marks?.(pen);
  if (hovered.value)
    pen.frame({ ...hovered.value, width: 1, height: 1 }, 'rgb(130 80 245 / 0.9)', { width: 1.5 });
});
watch(
  () => [look.value, shared.value, props.iconColours, props.ground, props.underlay, props.overlay],
  () => mapLayer.batchDraw(),
);
watch([hovered, () => props.marks], () => marksLayer.batchDraw());
watch(
  () => offered?.focus.value,
  (point) => point && shared.value && stage.value?.reveal(point),
);
watch(bounds, () => stage.value?.fit());
watch(hovered, (tile) => (status.tile = tile));

function onMove(pointer: CanvasPointer): void {
  const tile = tileUnder(pointer);
  if (tile.x !== hovered.value?.x || tile.y !== hovered.value.y)
    hovered.value = contains(props.grid, tile) ? tile : null;
  emit('move', pointer);
}

function onLeave(): void {
  hovered.value = null;
  emit('leave');
}

/** The tile nearest the middle of what is in view. */
function middleTile(): Point {
  if (!stage.value) return { x: 0, y: 0 };
  const { view, screen } = stage.value;
  const { x, y } = tileUnder(toWorld(view, { x: screen.width / 2, y: screen.height / 2 }));
  return { x: Math.max(0, Math.min(width.value - 1, x)), y: Math.max(0, Math.min(height.value - 1, y)) };
}

/** The keyboard is a pointer too: arrows move it, and Enter is its button. */
let enterHeld = false;
function onKey(event: KeyboardEvent): void {
  const step = event.type === 'keydown' ? ARROW_STEPS[event.key] : undefined;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || (!step && event.key !== 'Enter')) return;
  event.preventDefault();
  const from = hovered.value ?? middleTile();
  const next = { x: from.x + (step?.x ?? 0), y: from.y + (step?.y ?? 0) };
  const { x, y } = contains(props.grid, next) ? next : from;
  if (step) stage.value?.reveal({ x: x + 0.5, y: y + 0.5 });
  const view = stage.value?.view ?? { x: 0, y: 0, scale: 1 };
  const screen = { x: view.x + (x + 0.5) * view.scale, y: view.y + (y + 0.5) * view.scale };
  const pointer = {
    x: x + 0.5,
    y: y + 0.5,
    screen,
    secondary: event.shiftKey,
    alt: event.altKey,
    shift: false,
    mod: false,
  };
  onMove(pointer);
  if (step || enterHeld === (event.type === 'keydown')) return;
  enterHeld = !enterHeld;
  if (enterHeld) emit('press', pointer);
  else emit('release', pointer);
}

function onBlur(): void {
  if (enterHeld) emit('cancel');
  enterHeld = false;
}

defineExpose({ stage, active: computed(() => stage.value?.active ?? false) });
</script>

<template>
  <CanvasStage
    ref="stage"
    :label="label"
    :bounds="bounds"
    :unit="TILE_AT_FULL_SIZE"
    :cursor="cursor"
    :hint="hint"
    :insets="insets"
    @ready="$event.add(mapLayer, marksLayer)"
    @press="emit('press', $event)"
    @move="onMove"
    @release="emit('release', $event)"
    @cancel="emit('cancel')"
    @leave="onLeave"
    @keydown="onKey"
    @keyup="onKey"
    @blur="onBlur"
  />
</template>

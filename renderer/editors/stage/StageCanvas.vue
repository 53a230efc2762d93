<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue';
import type { Point } from '../../../core/base/grid/grid.ts';
import { clamp } from '../../../core/kinds/stage/element.ts';
import { typeOf } from '../../../core/kinds/stage/game.ts';
import type { Review } from '../../../core/kinds/stage/review.ts';
import type { Stage } from '../../../core/kinds/stage/stage.ts';
import type { MovementSurvey } from '../../../core/play/side/survey.ts';
import CanvasBars from '../../canvas/CanvasBars.vue';
import type { CanvasPointer } from '../../canvas/pointer.ts';
import { MARK, type Drawing } from '../../canvas/tiles/pen.ts';
import TileCanvas from '../../canvas/tiles/TileCanvas.vue';
import type { View } from '../../canvas/viewport.ts';
import { useTheme } from '../../stores/theme.ts';
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';
import { artOf } from './art.ts';
import { CHART, chartDrawing, onChart } from './chart.ts';
import {
  drawFaults,
  drawHandles,
  drawPin,
  drawStretch,
  ownEntityDrawing,
  routeDrawing,
  tilesUnderEntities,
} from './drawings.ts';
import ElementPalette from './ElementPalette.vue';
import type { StageController, Target } from './stage-controller.ts';
import StageOverview from './StageOverview.vue';

/** `stage` and `review` are the controller's, or an alternative's while it is previewed. */
const { controller, stage, review, faulty, reach, tightJumps } = defineProps<{
  tightJumps: MovementSurvey['tightJumps'];
  controller: StageController;
  stage: Stage;
  review: Review;
  faulty: readonly number[];
  reach?: Drawing;
}>();
const shows = defineModel<string>('shows', { required: true });

const VIEWS = [
  { value: 'plain', label: 'Plain' },
  { value: 'route', label: 'Route' },
  ...(controller.game.isSideView
    ? [{ value: 'reach', label: 'Reach', hint: 'Point at a tile to see all that can be reached from it' }]
    : []),
];
/** A stage that is longer than this, for its height, is scrolled through. */
const LONG = 3;
const OPENING_TILE = 18;
const HINTS: Record<Target['is'], string> = {
  handle: 'Drag to resize',
  element: 'drag to move, K to pin or unpin, right-click to delete',
  start: 'Drag to move the start',
  goal: 'Drag to move the goal',
  chart: 'Drag to draw the challenge that you want',
  ground: 'Drag elements in from the palette, or drag across the stage to select a stretch',
  nothing: 'Drag elements in from the palette, or drag across the stage to select a stretch',
};

const theme = useTheme();
const canvas = useTemplateRef<InstanceType<typeof TileCanvas>>('canvas');
const pointer = shallowRef<Point | null>(null);
const view = computed(() => canvas.value?.stage?.view ?? { x: 0, y: 0, scale: 1 });
const screen = computed(() => canvas.value?.stage?.screen ?? { width: 0, height: 0 });
const isLong = computed(() => stage.width > LONG * stage.height);
const insets = computed(() => ({
  top: 58,
  right: 12,
  left: 12,
  bottom: CHART.gap + CHART.height + (isLong.value ? 72 : 10),
}));
const tiles = computed(() => tilesUnderEntities(stage, review.layout));
const art = computed(() => artOf(controller.game, tiles.value));

const target = computed((before?: Target): Target => {
  if (controller.gesture.value && before) return before;
  return pointer.value ? controller.targetAt(pointer.value, view.value.scale) : { is: 'nothing' };
});
const cursor = computed(() => {
  const under = target.value;
  if (controller.placing.value) return 'copy';
  if (under.is === 'handle') return ['left', 'right'].includes(under.side) ? 'ew-resize' : 'ns-resize';
  return under.is === 'chart'
    ? 'crosshair'
    : ['element', 'start', 'goal'].includes(under.is)
      ? 'move'
      : 'default';
});
const hint = computed(() => {
  const under = target.value;
  const placing = controller.placing.value;
  if (placing) return `${placing.name}: click to place it, Esc to cancel`;
  const element = under.is === 'element' ? controller.stage.value.elements.at(under.element) : undefined;
  return element
    ? `${typeOf(controller.game, element.type).name}${element.pinned ? ', pinned' : ''}: ${HINTS.element}`
    : HINTS[under.is];
});

const route = computed(() => (shows.value === 'route' ? routeDrawing(review, tightJumps) : undefined));
const overlay = computed((): Drawing => {
  const shown = review;
  const marked = faulty;
  const chart = chartDrawing(stage, review, theme.colour);
  const pinned = shown.layout.boxes.filter((_, k) => stage.elements[k].pinned);
  const own = ownEntityDrawing(stage, shown.layout);
  const reached = reach;
  return (pen) => {
    own(pen);
    reached?.(pen);
    chart(pen);
    for (const box of pinned) drawPin(pen, box);
    drawFaults(pen, shown, marked);
  };
});
const marks = computed((): Drawing => {
  const { boxes } = review.layout;
  const stretch = controller.stretch.value;
  const under = target.value;
  const selected = stage === controller.stage.value ? controller.selected.value : [];
  const sides = selected.length === 1 ? controller.sidesOf(selected[0]) : [];
  const hovered = under.is === 'element' ? boxes.at(under.element) : undefined;
  // A route that winds cannot lie in line with the chart, so pointing at the chart shows the place.
  const way = under.is === 'chart' && !controller.game.isSideView ? review.crossing.legs.flat() : [];
  const share = pointer.value ? onChart(stage, pointer.value, view.value.scale).share : 0;
  return (pen) => {
    if (stretch) drawStretch(pen, stretch);
    if (hovered) pen.frame(hovered, MARK.change, { width: 1 });
    for (const k of selected) pen.frame(boxes[k], MARK.change);
    if (sides.length > 0) drawHandles(pen, boxes[selected[0]], sides);
    if (way.length > 0) pen.ring([way[Math.round(share * (way.length - 1))]], MARK.change);
  };
});
const alerts = computed(() => [
  ...new Set(
    [
      ...faulty.map((k) => review.layout.boxes[k].x),
      ...review.crossing.blockages.map(({ at }) => at.x),
    ].slice(0, 200),
  ),
]);

function centre(column: number): void {
  const { width } = screen.value;
  const { scale } = view.value;
  const { left } = insets.value;
  if (stage.width * scale <= width) return;
  canvas.value?.stage?.show({
    ...view.value,
    x: clamp(width / 2 - column * scale, [width - left - stage.width * scale, left]),
  });
}

/** A long stage opens at its start, at a size that can be worked on, until the designer moves the view. */
let opening: View | undefined;
function openAtStart(): void {
  const { top, bottom, left } = insets.value;
  const room = screen.value.height - top - bottom;
  const scale = Math.max(4, Math.min(OPENING_TILE, Math.floor(room / stage.height)));
  opening = { scale, x: left, y: top + (room - stage.height * scale) / 2 };
  if (isLong.value && stage.width * scale > screen.value.width) canvas.value?.stage?.show(opening);
  else canvas.value?.stage?.fit();
}
watch(screen, () => (!opening || view.value === opening) && openAtStart(), { flush: 'post' });
watch([() => stage.width, () => stage.height], () => nextTick(openAtStart), { flush: 'post' });

function onMove(at: CanvasPointer | null): void {
  pointer.value = at;
  controller.move(at);
}

defineExpose({ centre });
</script>

<template>
  <TileCanvas
    ref="canvas"
    label="Stage"
    :grid="tiles"
    :looks="art.looks"
    :ground="art.ground"
    :underlay="route"
    :overlay="overlay"
    :marks="marks"
    :insets="insets"
    :cursor="cursor"
    :hint="hint"
    @press="controller.press($event, view.scale)"
    @move="onMove"
    @release="controller.release()"
    @cancel="controller.cancel()"
    @leave="onMove(null)"
  />
  <CanvasBars>
    <template #start><ElementPalette :controller="controller" /></template>
    <template #end><ChoiceBar v-model="shows" class="floating" label="View" :options="VIEWS" /></template>
  </CanvasBars>
  <StageOverview
    v-if="isLong"
    :game="controller.game"
    :review="review"
    :alerts="alerts"
    :from="-view.x / view.scale"
    :to="(screen.width - view.x) / view.scale"
    @centre="centre"
  />
</template>

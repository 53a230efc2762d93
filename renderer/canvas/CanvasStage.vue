<script setup lang="ts">
import Konva from 'konva';
import {
  computed,
  onBeforeUnmount,
  onMounted,
  ref,
  shallowRef,
  useTemplateRef,
  watch,
  watchEffect,
} from 'vue';
import type { Point, Rect, Size } from '../../core/base/grid/grid.ts';
import { useCommands } from '../commands/commands.ts';
import { hasMod, isTextField } from '../commands/keys.ts';
import { useStatus } from '../stores/status.ts';
import { useActiveCanvas } from './active-canvas.ts';
import type { CanvasPointer } from './pointer.ts';
import { fitView, revealing, toWorld, zoomedAt, type Insets, type View } from './viewport.ts';

/** A Konva stage that zooms and pans, and reports the pointer in world units. Every 2D canvas is built on it. */
const props = withDefaults(
  defineProps<{
    label: string;
    /** What "fit" shows. */
    bounds: Rect;
    /** Pixels per world unit at 100%. */
    unit?: number;
    /** The most that fitting enlarges, where 1 is 100%. */
    fitZoom?: number;
    insets?: Insets;
    cursor?: string;
    /** For the status line. */
    hint?: string;
  }>(),
  {
    unit: 1,
    fitZoom: 2,
    insets: () => ({ top: 60, right: 60, bottom: 20, left: 60 }),
    cursor: 'default',
    hint: '',
  },
);
const emit = defineEmits<{
  ready: [stage: Konva.Stage];
  press: [pointer: CanvasPointer];
  /** Also between presses. A press keeps reporting outside the canvas until it is released. */
  move: [pointer: CanvasPointer];
  release: [pointer: CanvasPointer];
  /** The system took the pointer away in the middle of a press. */
  cancel: [];
  leave: [];
  doubleClick: [pointer: CanvasPointer];
}>();

const MOST_ZOOM = 8;
/** Clear of the bars that float over a canvas. */
const REVEAL_MARGIN = 72;
const element = useTemplateRef('element');
const status = useStatus();
const { active, activate } = useActiveCanvas();
const screen = shallowRef<Size>({ width: 0, height: 0 });
/** Null while the view follows the bounds and the size of the pane. */
const chosenView = shallowRef<View | null>(null);
const fittedView = computed(() =>
  fitView(props.bounds, screen.value, props.insets, props.unit * props.fitZoom),
);
const view = computed(() => chosenView.value ?? fittedView.value);
const spaceHeld = ref(false);
const panFrom = shallowRef<Point | null>(null);
let pressed: CanvasPointer | null = null;
let stage: Konva.Stage | undefined;

function screenPoint({ clientX, clientY }: MouseEvent): Point {
  const box = element.value?.getBoundingClientRect();
  return { x: clientX - (box?.x ?? 0), y: clientY - (box?.y ?? 0) };
}

function pointerOf(event: MouseEvent): CanvasPointer {
  const at = screenPoint(event);
  return {
    ...toWorld(view.value, at),
    screen: at,
    secondary: pressed?.secondary ?? event.button === 2,
    alt: event.altKey,
    shift: event.shiftKey,
    mod: hasMod(event),
  };
}

function zoomBy(
  factor: number,
  pivot: Point = { x: screen.value.width / 2, y: screen.value.height / 2 },
): void {
  const least = Math.min(fittedView.value.scale, props.unit) / 4;
  chosenView.value = zoomedAt(
    view.value,
    pivot,
    Math.min(props.unit * MOST_ZOOM, Math.max(least, view.value.scale * factor)),
  );
}

function onWheel(event: WheelEvent): void {
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  // A pinch on a trackpad arrives as small steps with Ctrl held.
  zoomBy(
    Math.exp(-Math.max(-200, Math.min(200, pixels * (event.ctrlKey ? 5 : 1))) / 600),
    screenPoint(event),
  );
}

function onPress(event: PointerEvent): void {
  if (!event.isPrimary || event.button > 2) return;
  element.value?.setPointerCapture(event.pointerId);
  if (event.button === 1 || spaceHeld.value) {
    event.preventDefault();
    panFrom.value = screenPoint(event);
    return;
  }
  // A field that is being edited commits on blur, which must come before the gesture.
  element.value?.focus({ focusVisible: false });
  pressed = pointerOf(event);
  emit('press', pressed);
}

function onMove(event: PointerEvent): void {
  if (!event.isPrimary) return;
  if (panFrom.value) {
    const at = screenPoint(event);
    chosenView.value = {
      ...view.value,
      x: view.value.x + at.x - panFrom.value.x,
      y: view.value.y + at.y - panFrom.value.y,
    };
    panFrom.value = at;
    return;
  }
  const between = pressed ? (event.getCoalescedEvents?.() ?? []) : [];
  for (const step of between.length > 0 ? between : [event]) emit('move', pointerOf(step));
}

function onRelease(event: PointerEvent): void {
  if (!event.isPrimary) return;
  panFrom.value = null;
  if (!pressed) return;
  const pointer = pointerOf(event);
  pressed = null;
  if (event.type === 'pointercancel') emit('cancel');
  else emit('release', pointer);
}

function onSpace(event: KeyboardEvent): void {
  if (event.code !== 'Space' || isTextField(event.target)) return;
  spaceHeld.value = event.type === 'keydown' && element.value?.matches(':hover') === true;
  // Otherwise it would also press the button that was clicked last.
  if (spaceHeld.value) event.preventDefault();
}

const listening = new AbortController();
const resizes = new ResizeObserver(
  ([{ contentRect }]) => (screen.value = { width: contentRect.width, height: contentRect.height }),
);

function placeStage(): void {
  const { scale, x, y } = view.value;
  // Konva cannot draw into a canvas with no area.
  stage?.setAttrs({
    width: Math.max(1, screen.value.width),
    height: Math.max(1, screen.value.height),
    scaleX: scale,
    scaleY: scale,
    x,
    y,
  });
  stage?.batchDraw();
}

onMounted(() => {
  if (!element.value) return;
  screen.value = { width: element.value.clientWidth, height: element.value.clientHeight };
  stage = new Konva.Stage({ container: element.value });
  placeStage();
  resizes.observe(element.value);
  for (const type of ['keydown', 'keyup'] as const)
    window.addEventListener(type, onSpace, { signal: listening.signal });
  window.addEventListener('blur', () => (spaceHeld.value = false), { signal: listening.signal });
  emit('ready', stage);
});
watch([view, screen], placeStage);
watchEffect(() => active.value && status.$patch({ hint: props.hint, zoom: view.value.scale / props.unit }), {
  flush: 'post',
});
onBeforeUnmount(() => {
  listening.abort();
  resizes.disconnect();
  stage?.destroy();
  if (active.value) status.$patch({ hint: '', zoom: null, tile: null });
});

const fit = (): void => void (chosenView.value = null);
/** Stops following the bounds, so that the view stays still while things are dragged. */
const hold = (): void => void (chosenView.value = view.value);

/** Pans to a point that lies out of sight, or nearly so. A fitted view shows all there is. */
function reveal(point: Point): void {
  chosenView.value &&= revealing(chosenView.value, point, screen.value, REVEAL_MARGIN);
}

useCommands(() => [
  {
    id: 'view.fit',
    title: 'Fit to the window',
    menu: 'View',
    keys: ['Mod+0'],
    enabled: active.value,
    run: fit,
  },
  {
    id: 'view.zoomIn',
    title: 'Zoom in',
    menu: 'View',
    keys: ['Mod+=', 'Mod++'],
    enabled: active.value,
    run: () => zoomBy(1.25),
  },
  {
    id: 'view.zoomOut',
    title: 'Zoom out',
    menu: 'View',
    keys: ['Mod+-'],
    enabled: active.value,
    run: () => zoomBy(0.8),
  },
]);
defineExpose({
  view,
  screen,
  active,
  fit,
  hold,
  reveal,
  show: (next: View): void => void (chosenView.value = next),
});
</script>

<template>
  <div
    ref="element"
    class="stage"
    role="application"
    tabindex="0"
    :aria-label="label"
    :data-view="`${view.x} ${view.y} ${view.scale}`"
    :style="{ cursor: panFrom ? 'grabbing' : spaceHeld ? 'grab' : cursor }"
    @pointerdown="onPress"
    @pointermove="onMove"
    @pointerup="onRelease"
    @pointercancel="onRelease"
    @pointerenter="activate"
    @pointerleave="emit('leave')"
    @dblclick="emit('doubleClick', pointerOf($event))"
    @focus="activate"
    @wheel.prevent="onWheel"
    @contextmenu.prevent
  />
</template>

<style scoped>
.stage {
  position: absolute;
  inset: 0;
  overflow: hidden;
  outline-offset: -2px;
  touch-action: none;
}
</style>

<script setup lang="ts">
import type { Object3D } from 'three';
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watchEffect } from 'vue';
import type { Scenery } from '../../../core/kinds/level/mesh/scenery.ts';
import { useCommands } from '../../commands/commands.ts';
import { useStatus } from '../../stores/status.ts';
import { useTheme } from '../../stores/theme.ts';
import { useActiveCanvas } from '../active-canvas.ts';
import { highlightsOf, instancesOf, lawnOf, type Highlight } from './meshes.ts';
import { Viewer, type Eye, type Picked, type Viewpoint } from './viewer.ts';

/** Shows a level or a volume in 3D, and fills its positioned parent. */
const props = withDefaults(
  defineProps<{
    label: string;
    scenery: Scenery;
    /** Objects, doors and highlights above the storey with this y are left out. The scenery's rooms come cut already. */
    upTo?: number;
    /** Indices into the scenery's lists. Give a new set to change one. */
    hiddenObjects?: ReadonlySet<number>;
    hiddenDoors?: ReadonlySet<number>;
    highlights?: readonly Highlight[];
    /** The caller's own three.js objects. After moving one, call `redraw`. */
    extras?: readonly Object3D[];
    /** While it is given, the caller steers the camera and the pointer and the arrow keys do not. */
    viewpoint?: Viewpoint;
    /** Shows the scene from inside, in place of any viewpoint. */
    eye?: Eye;
    hint?: string;
  }>(),
  { upTo: Infinity, hint: 'Drag to orbit, right-drag to pan, wheel to zoom' },
);
const emit = defineEmits<{ pick: [picked: Picked | null] }>();

const LAWNS = { dark: '#3d5240', light: '#a9c394' };
const TURNS: Readonly<Record<string, readonly [azimuth: number, elevation: number]>> = {
  ArrowLeft: [-0.2, 0],
  ArrowRight: [0.2, 0],
  ArrowUp: [0, 0.12],
  ArrowDown: [0, -0.12],
};
const canvas = useTemplateRef('canvas');
const viewer = shallowRef<Viewer | null>(null);
const trouble = ref<string | null>(null);
const status = useStatus();
const theme = useTheme();
const { active, activate } = useActiveCanvas();
const rooms = computed(() => props.scenery.rooms);
const box = computed(() => props.scenery.box);
const measurements = computed(() => props.scenery.measurements);
const isClosed = computed(() => props.scenery.isClosed);
const isSteered = computed(() => props.viewpoint !== undefined || props.eye !== undefined);
const resizes = new ResizeObserver(([{ contentRect }]) =>
  viewer.value?.resize(contentRect.width, contentRect.height),
);

onMounted(() => {
  const context = canvas.value?.getContext('webgl2', { antialias: true });
  if (!canvas.value || !context) {
    trouble.value =
      'The 3D view needs WebGL 2, which is switched off or missing on this computer. Everything else works without it.';
    return;
  }
  viewer.value = new Viewer(canvas.value, context);
  resizes.observe(canvas.value);
});
onBeforeUnmount(() => {
  resizes.disconnect();
  viewer.value?.dispose();
  if (active.value) status.$patch({ hint: '' });
});

watchEffect(() => viewer.value?.showRooms(rooms.value));
watchEffect(() => viewer.value?.show('lawn', lawnOf(box.value, measurements.value, LAWNS[theme.name])));
watchEffect(() =>
  viewer.value?.frame({ box: box.value, measurements: measurements.value, isClosed: isClosed.value }),
);
watchEffect(() => viewer.value?.seeFrom(props.eye));
for (const [layer, hidden] of [
  ['objects', 'hiddenObjects'],
  ['doors', 'hiddenDoors'],
] as const)
  watchEffect(() => {
    const things = props.scenery[layer];
    viewer.value?.show(
      layer,
      instancesOf(
        things,
        viewer.value.materials,
        (index) => things[index].cell[1] <= props.upTo && !props[hidden]?.has(index),
      ),
    );
  });
watchEffect(() => {
  const shown = (props.highlights ?? []).map((one) => ({
    ...one,
    cells: one.cells.filter((cell) => cell[1] <= props.upTo),
  }));
  viewer.value?.show('highlights', highlightsOf(shown, measurements.value));
});
watchEffect(() => {
  viewer.value?.extras.clear();
  for (const extra of props.extras ?? []) viewer.value?.extras.add(extra);
  viewer.value?.redraw();
});
watchEffect(() => {
  if (viewer.value) viewer.value.orbits = !isSteered.value;
  if (props.viewpoint) viewer.value?.lookFrom(props.viewpoint);
});
watchEffect(() => active.value && status.$patch({ hint: props.hint, zoom: null, tile: null }), {
  flush: 'post',
});

let pressed: PointerEvent | null = null;
function onRelease(event: PointerEvent): void {
  const isClick =
    pressed?.button === 0 && Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) < 4;
  pressed = null;
  if (!isClick || props.eye || !viewer.value || !canvas.value) return;
  const { x, y, width, height } = canvas.value.getBoundingClientRect();
  emit(
    'pick',
    viewer.value.pick((2 * (event.clientX - x)) / width - 1, 1 - (2 * (event.clientY - y)) / height),
  );
}

function move(change: (from: Viewpoint) => Partial<Viewpoint>): void {
  viewer.value?.lookFrom({ ...viewer.value.viewpoint, ...change(viewer.value.viewpoint) });
}

function onKey(event: KeyboardEvent): void {
  const turn = TURNS[event.key];
  if (!turn || isSteered.value) return;
  event.preventDefault();
  move(({ azimuth, elevation }) => ({
    azimuth: azimuth + turn[0],
    elevation: Math.min(1.55, elevation + turn[1]),
  }));
}

function onRestored(): void {
  trouble.value = null;
  viewer.value?.redraw();
}

const fit = (): void => viewer.value?.fit();
const zoom = (factor: number): void => move(({ distance }) => ({ distance: distance / factor }));
useCommands(() =>
  active.value && !isSteered.value
    ? [
        { id: 'view.fit', title: 'Fit to the window', menu: 'View', keys: ['Mod+0'], run: fit },
        {
          id: 'view.zoomIn',
          title: 'Zoom in',
          menu: 'View',
          keys: ['Mod+=', 'Mod++'],
          run: () => zoom(1.25),
        },
        { id: 'view.zoomOut', title: 'Zoom out', menu: 'View', keys: ['Mod+-'], run: () => zoom(0.8) },
      ]
    : [],
);
defineExpose({ fit, redraw: (): void => viewer.value?.redraw() });
</script>

<template>
  <div
    class="scene"
    role="application"
    tabindex="0"
    :aria-label="label"
    @pointerenter="activate"
    @focus="activate"
    @keydown="onKey"
  >
    <canvas
      ref="canvas"
      @pointerdown="pressed = $event"
      @pointerup="onRelease"
      @webglcontextlost="
        trouble = 'The graphics driver has paused the 3D view. It returns when the driver does.'
      "
      @webglcontextrestored="onRestored"
    />
    <p v-if="trouble" class="muted trouble">{{ trouble }}</p>
  </div>
</template>

<style scoped>
.scene,
.trouble {
  position: absolute;
  inset: 0;
  outline-offset: -2px;
}
canvas {
  display: block;
  width: 100%;
  height: 100%;
}
.trouble {
  display: grid;
  place-content: center;
  padding: 32px;
  text-align: center;
}
</style>

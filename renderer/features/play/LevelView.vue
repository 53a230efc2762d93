<script setup lang="ts">
import { computed, onBeforeUnmount, shallowRef, watch } from 'vue';
import { lookOf } from '../../../core/kinds/kit/building/look.ts';
import { measurementsOf } from '../../../core/kinds/kit/building/measurements.ts';
import { levelScenery } from '../../../core/kinds/level/mesh/level-scenery.ts';
import type { LevelRun } from '../../../core/kinds/level/run.ts';
import { characterOf, dispose } from '../../canvas/scene/meshes.ts';
import SceneView from '../../canvas/scene/SceneView.vue';
import { usePieces } from '../../canvas/scene/use-pieces.ts';
import type { Viewpoint } from '../../canvas/scene/viewer.ts';
import { MARK } from '../../canvas/tiles/pen.ts';
import { eased, type Frame } from './playthrough.ts';

/** Follows the player through a level, with the storeys above cut away. A survey shows the path, and can be orbited. */
const { run, frame, surveying } = defineProps<{ run: LevelRun; frame: Frame; surveying: boolean }>();

/** Nearly due north, so that the arrow keys point the way that they look. */
const CAMERA = { azimuth: 0.16, elevation: 1.02 };
const CELLS_AWAY = 20;

const measurements = measurementsOf(run.level);
const { cellWidth, cellHeight } = measurements;
const pieces = usePieces(
  () => lookOf(run.level),
  () => measurements,
);
const extras = [characterOf(measurements)];
onBeforeUnmount(() => extras.forEach(dispose));

const storey = computed(() => Math.ceil(frame.place.z - 0.6));
const upTo = computed(() => (surveying ? Math.max(...run.cells.map(([, y]) => y)) : storey.value));
const scenery = computed(() => levelScenery(run.level, pieces.value, { upTo: upTo.value, fromAbove: true }));
const highlights = computed(() =>
  surveying ? [{ cells: [...run.cells], colour: MARK.change, size: 0.6 }] : [],
);

const objects = shallowRef(new Set<number>());
const doors = shallowRef(new Set<number>());
const viewpoint = shallowRef<Viewpoint>();
watch(
  () => frame,
  ({ place: { x, y, z }, seconds }) => {
    const feet = [x * cellWidth, z * cellHeight, y * cellWidth] as const;
    const now = viewpoint.value?.target ?? feet;
    const bob = 0.25 * Math.abs(Math.cos(Math.PI * x) + Math.cos(Math.PI * y));
    const moved = extras[0].position.x !== feet[0] || extras[0].position.z !== feet[2];
    extras[0].position.set(feet[0], feet[1] + bob, feet[2]);
    const towards = (axis: number): number => eased(now[axis], feet[axis], 6, seconds);
    // A still scene is not drawn again.
    if (moved || !viewpoint.value || feet.some((value, axis) => Math.abs(value - now[axis]) > 0.02))
      viewpoint.value = {
        ...CAMERA,
        distance: CELLS_AWAY * cellWidth,
        target: [towards(0), towards(1), towards(2)],
      };
    if (objects.value.size !== run.cleared.size) objects.value = new Set(run.cleared);
    if (doors.value.size !== run.walk.opened.size) doors.value = new Set(run.walk.opened);
  },
  { immediate: true },
);
</script>

<template>
  <SceneView
    :key="`${surveying}`"
    :label="surveying ? 'Path taken' : 'Level in play'"
    :scenery="scenery"
    :up-to="upTo"
    :hidden-objects="surveying ? undefined : objects"
    :hidden-doors="doors"
    :highlights="highlights"
    :extras="extras"
    :viewpoint="surveying ? undefined : viewpoint"
  />
</template>

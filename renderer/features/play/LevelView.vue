<script setup lang="ts">
import { computed, onBeforeUnmount, shallowRef, watch } from 'vue';
import { VOXEL } from '../../../core/kinds/kit/space.ts';
import { Mesher, paint } from '../../../core/kinds/level/mesh/mesher.ts';
import { levelRooms, levelScenery, type Scenery } from '../../../core/kinds/level/mesh/scenery.ts';
import type { LevelRun } from '../../../core/kinds/level/run.ts';
import { dispose, meshOf } from '../../canvas/scene/meshes.ts';
import SceneView from '../../canvas/scene/SceneView.vue';
import type { Viewpoint } from '../../canvas/scene/viewer.ts';
import { MARK } from '../../canvas/tiles/pen.ts';
import { eased, type Frame } from './playthrough.ts';

/** Follows the player through a level, with the storeys above cut away. A survey shows the path, and can be orbited. */
const { run, frame, surveying } = defineProps<{ run: LevelRun; frame: Frame; surveying: boolean }>();

/** Nearly due north, so that the arrow keys point the way that they look. */
const CAMERA = { distance: 62, azimuth: 0.16, elevation: 1.02 };

function playerMesh(): ReturnType<typeof meshOf> {
  const mesher = new Mesher().at([0, 0, 0]);
  mesher.lathe(paint('Cloak', MARK.change), [
    [0.7, 0],
    [0.55, 0.9],
    [0.3, 1.3],
  ]);
  mesher.lathe(paint('Scarf', '#f2c063'), [
    [0.52, 1.1],
    [0.52, 1.3],
    [0, 1.32],
  ]);
  mesher.lathe(paint('Face', '#ffe9cf'), [
    [0.3, 1.3],
    [0.44, 1.55],
    [0.42, 1.8],
  ]);
  mesher.lathe(paint('Hood', MARK.change), [
    [0.56, 1.75],
    [0.3, 2.1],
    [0, 2.45],
  ]);
  return Object.assign(meshOf(mesher.parts()), { castShadow: false });
}
const extras = [playerMesh()];
onBeforeUnmount(() => extras.forEach(dispose));

const storey = computed(() => Math.ceil(frame.place.z - 0.6));
const upTo = computed(() => (surveying ? Math.max(...run.cells.map(([, y]) => y)) : storey.value));
const sceneries = new Map<number, Scenery>();
const scenery = computed(() => {
  const cut = sceneries.get(upTo.value) ?? levelScenery(run.level, levelRooms(run.level, upTo.value));
  sceneries.set(upTo.value, cut);
  return cut;
});
const highlights = computed(() =>
  surveying ? [{ cells: [...run.cells], colour: MARK.change, size: 0.6 }] : [],
);

const objects = shallowRef(new Set<number>());
const doors = shallowRef(new Set<number>());
const viewpoint = shallowRef<Viewpoint>();
watch(
  () => frame,
  ({ place: { x, y, z }, seconds }) => {
    const feet = [x * VOXEL.width, z * VOXEL.height, y * VOXEL.width] as const;
    const now = viewpoint.value?.target ?? feet;
    const bob = 0.25 * Math.abs(Math.cos(Math.PI * x) + Math.cos(Math.PI * y));
    const moved = extras[0].position.x !== feet[0] || extras[0].position.z !== feet[2];
    extras[0].position.set(feet[0], feet[1] + bob, feet[2]);
    const towards = (axis: number): number => eased(now[axis], feet[axis], 6, seconds);
    // A still scene is not drawn again.
    if (moved || !viewpoint.value || feet.some((value, axis) => Math.abs(value - now[axis]) > 0.02))
      viewpoint.value = { ...CAMERA, target: [towards(0), towards(1), towards(2)] };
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

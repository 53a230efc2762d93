<script setup lang="ts">
import { computed, onBeforeUnmount, shallowRef, watch } from 'vue';
import { DIRECTIONS } from '../../../core/kinds/kit/space.ts';
import { EYE_SHARE, FirstPerson } from '../../../core/kinds/level/mesh/first-person.ts';
import { insideOf, styleInside } from '../../../core/kinds/level/mesh/inside.ts';
import type { LevelRun } from '../../../core/kinds/level/run.ts';
import SceneView from '../../canvas/scene/SceneView.vue';
import { usePieces } from '../../canvas/scene/use-pieces.ts';
import type { Eye } from '../../canvas/scene/viewer.ts';
import { eased, type Frame } from './playthrough.ts';
import SmallMap from './SmallMap.vue';

/** A level through the character's eyes. While the proof `isShowing`, the eyes follow it. */
const { run, frame, isShowing } = defineProps<{ run: LevelRun; frame: Frame; isShowing: boolean }>();

const RADIANS = { perPixel: 0.0035, perSecond: 2.4, mostPitch: 1.4 };
const FOLLOWING_PACE = 9;
const TURNS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

const { look, measurements } = styleInside(run.level);
const { cellWidth, cellHeight, characterHeight } = measurements;
const pieces = usePieces(
  () => look,
  () => measurements,
);
const inside = computed(() => insideOf(run.level, pieces.value));
const eye = shallowRef<Eye>();
const objects = shallowRef(new Set<number>());
const doors = shallowRef(new Set<number>());
const hiddenObjects = computed(
  () => new Set([...objects.value].flatMap((at) => inside.value.objectsFor(at))),
);
const hiddenDoors = computed(() => new Set([...doors.value].flatMap((at) => inside.value.doorsFor(at))));
const turning = new Set<string>();
let person: FirstPerson | null = null;
let heading = firstHeading();
let pitch = 0;

/** Along the longest straight way from the first cell. */
function firstHeading(): number {
  const { site, at } = run.walk;
  const lengths = DIRECTIONS.map((direction) => {
    let length = 0;
    for (let cell = at; cell >= 0 && length < site.walkways.cells.length; length++)
      cell = site.walkways.next[4 * cell + direction];
    return length;
  });
  return (lengths.indexOf(Math.max(...lengths)) * Math.PI) / 2;
}

/** A gate that will let the character through is gone by the time that it gets there. */
function openDoors(): Set<number> {
  const { walk } = run;
  return new Set([
    ...walk.opened,
    ...DIRECTIONS.flatMap((direction) => walk.copy().step(direction).opened ?? []),
  ]);
}

watch(
  () => frame,
  ({ place: { x, y, z }, seconds }) => {
    if (isShowing === (person !== null)) {
      person = isShowing ? null : new FirstPerson(run, inside.value.scenery, heading);
      run.steerBy(person, () => turning.size > 0);
    }
    const position = [x * cellWidth, z * cellHeight + EYE_SHARE * characterHeight, y * cellWidth] as const;
    const last = eye.value;
    const [dx, dz] = [0, 2].map((axis) => position[axis] - (last?.position ?? position)[axis]);
    if (person)
      person.heading = heading +=
        seconds * RADIANS.perSecond * [...turning].reduce((sum, key) => sum + TURNS[key], 0);
    else if (dx !== 0 || dz !== 0) {
      const off = Math.atan2(dx, -dz) - heading;
      heading = eased(heading, heading + Math.atan2(Math.sin(off), Math.cos(off)), FOLLOWING_PACE, seconds);
    }
    // A still scene is not drawn again.
    if (last?.heading === heading && last.pitch === pitch && dx === 0 && dz === 0) return;
    eye.value = { position, heading, pitch };
    if (objects.value.size !== run.cleared.size) objects.value = new Set(run.cleared);
    const open = openDoors();
    if (`${[...open]}` !== `${[...doors.value]}`) doors.value = open;
  },
  { immediate: true },
);

function onPointerMove({ buttons, movementX, movementY }: PointerEvent): void {
  if (buttons === 0 && !document.pointerLockElement) return;
  heading += movementX * RADIANS.perPixel;
  pitch = Math.min(RADIANS.mostPitch, Math.max(-RADIANS.mostPitch, pitch - movementY * RADIANS.perPixel));
}

/** Where the pointer cannot be locked, dragging still looks about. */
function lockPointer({ currentTarget }: MouseEvent): void {
  void Promise.resolve((currentTarget as HTMLElement).requestPointerLock()).catch(() => undefined);
}

function onKey({ type, code }: KeyboardEvent): void {
  if (type === 'keyup') turning.delete(code);
  else if (code in TURNS) turning.add(code);
}

const listening = new AbortController();
for (const type of ['keydown', 'keyup'] as const)
  window.addEventListener(type, onKey, { capture: true, signal: listening.signal });
window.addEventListener('blur', () => turning.clear(), { signal: listening.signal });
watch(
  () => frame && run.won,
  (won) => won && document.exitPointerLock(),
);
onBeforeUnmount(() => {
  listening.abort();
  run.steerBy(null);
});
</script>

<template>
  <SceneView
    label="Level from inside"
    :scenery="inside.scenery"
    :hidden-objects="hiddenObjects"
    :hidden-doors="hiddenDoors"
    :eye="eye"
    @pointermove="onPointerMove"
    @click="lockPointer"
  />
  <SmallMap :run="run" :place="frame.place" :heading="eye?.heading ?? 0" />
</template>

<script setup lang="ts">
import { computed } from 'vue';
import { DIRECTIONS, STEP_X, STEP_Z } from '../../../core/kinds/kit/space.ts';
import { GATE_LOOKS } from '../../../core/kinds/level/describe.ts';
import { objectTypeOf } from '../../../core/kinds/level/entities.ts';
import type { LevelRun } from '../../../core/kinds/level/run.ts';
import type { Place } from '../../../core/play/run.ts';
import { MARK } from '../../canvas/tiles/pen.ts';

/** The player's surroundings from above, with north up. Other storeys are faint. */
const { run, place } = defineProps<{ run: LevelRun; place: Place; heading: number }>();

/** In cells, from the player to the map's edge. */
const REACH = 11;

const cell = computed(() => place && run.walk.cell);
const drawing = computed(() => {
  const [px, py, pz] = cell.value;
  const { site, opened } = run.walk;
  const isNear = ([x, , z]: readonly number[]): boolean =>
    Math.max(Math.abs(x - px), Math.abs(z - pz)) <= REACH + 1;
  const side = ([x, , z]: readonly number[], direction: number): string => {
    const dx = STEP_X[direction] / 2;
    const dz = STEP_Z[direction] / 2;
    return `M${x + 0.5 + dx - dz} ${z + 0.5 + dz - dx}l${2 * dz} ${2 * dx}`;
  };
  const paths = { floor: '', others: '', walls: '' };
  site.walkways.cells.forEach((one, number) => {
    if (!isNear(one)) return;
    const isHere = one[1] === py || (one[1] === py - 1 && site.walkways.rise[number] >= 0);
    paths[isHere ? 'floor' : 'others'] += `M${one[0]} ${one[2]}h1v1h-1z`;
    for (const direction of isHere ? DIRECTIONS : [])
      if (site.walkways.next[4 * number + direction] < 0) paths.walls += side(one, direction);
  });
  return {
    ...paths,
    gates: site.doors
      .filter(
        ({ gate, cells: [first] }, door) =>
          gate !== 'open' && !opened.has(door) && first[1] === py && isNear(first),
      )
      .map(({ gate, cells, direction }) => ({
        d: side(cells[0], direction),
        stroke: GATE_LOOKS[gate].colour,
      })),
    objects: run.level.objects
      .filter((object, index) => !run.cleared.has(index) && object.cell[1] === py && isNear(object.cell))
      .map((object) => ({
        cx: object.cell[0] + 0.5,
        cy: object.cell[2] + 0.5,
        fill: objectTypeOf(run.level, object).colour,
      })),
  };
});
</script>

<template>
  <svg
    class="floating map"
    role="img"
    aria-label="Map"
    :viewBox="`${place.x - REACH} ${place.y - REACH} ${2 * REACH} ${2 * REACH}`"
  >
    <path :d="drawing.others" fill="currentColor" opacity="0.14" />
    <path :d="drawing.floor" :fill="MARK.paper" />
    <path :d="drawing.walls" stroke="#555c6d" stroke-width="0.22" stroke-linecap="square" />
    <path v-for="gate in drawing.gates" :key="gate.d" v-bind="gate" stroke-width="0.45" />
    <circle v-for="(object, at) in drawing.objects" :key="at" v-bind="object" r="0.32" />
    <path
      d="M0-.9.6.6 0 .25-.6.6z"
      :fill="MARK.change"
      :transform="`translate(${place.x} ${place.y}) rotate(${(heading * 180) / Math.PI})`"
    />
  </svg>
</template>

<style scoped>
.map {
  position: absolute;
  bottom: 12px;
  left: 12px;
  width: 180px;
  height: 180px;
  padding: 0;
  pointer-events: none;
}
</style>

<script setup lang="ts">
import { MousePointer2 } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { z } from 'zod';
import { lookOf } from '../../../core/kinds/kit/building/look.ts';
import { measurementsOf } from '../../../core/kinds/kit/building/measurements.ts';
import { FURNISHING_TYPES, type FurnishingType } from '../../../core/kinds/kit/furnishing.ts';
import type { Cell } from '../../../core/kinds/kit/space.ts';
import { OBJECT_LOOKS } from '../../../core/kinds/level/describe.ts';
import { obstruction, withObjectPlaced } from '../../../core/kinds/level/edits.ts';
import { floorplanOf } from '../../../core/kinds/level/floorplan-of.ts';
import type { Level } from '../../../core/kinds/level/level.ts';
import { levelRooms, levelScenery } from '../../../core/kinds/level/mesh/level-scenery.ts';
import CanvasBars from '../../canvas/CanvasBars.vue';
import PlanAndScene from '../../canvas/plan/PlanAndScene.vue';
import SceneView from '../../canvas/scene/SceneView.vue';
import { usePieces } from '../../canvas/scene/use-pieces.ts';
import type { Picked } from '../../canvas/scene/viewer.ts';
import { MARK } from '../../canvas/tiles/pen.ts';
import TileSwatch from '../../canvas/tiles/TileSwatch.vue';
import { useCommands } from '../../commands/commands.ts';
import { usePreference } from '../../host/preferences.ts';
import { useNotices } from '../../stores/notices.ts';
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';
import { placeToShow, playtestView } from '../shared/playtest/state.ts';
import type { LevelMarks } from './drawings.ts';
import LevelPlan from './LevelPlan.vue';
import { playtestHighlights } from './playtest-highlights.ts';

const props = defineProps<{ level: Level; marks: LevelMarks }>();
const storey = defineModel<number>('storey', { required: true });
const view = defineModel<string>('view', { required: true });
const emit = defineEmits<{ select: [cell: Cell | null]; edit: [label: string, level: Level] }>();

const VIEWS = [
  { value: 'plain', label: 'Plain' },
  {
    value: 'route',
    label: 'Route',
    hint: 'The walk that proves the level: from the start, by way of each key, to the goal.',
  },
];
const cut = usePreference('level:cut', z.boolean(), false);
const placing = ref<FurnishingType | null>(null);
const site = computed(() => floorplanOf(props.level));
const upTo = computed(() => (cut.value ? site.value.box.at[1] + storey.value : Infinity));

// Meshing the rooms is the slow part, and an edit of the objects leaves them as they are.
const pieces = usePieces(
  () => lookOf(props.level),
  () => measurementsOf(props.level),
);
const options = computed(() => ({ upTo: upTo.value, fromAbove: true }));
const building = computed<Level>((last) =>
  last && floorplanOf(last) === floorplanOf(props.level) ? last : props.level,
);
const rooms = computed(() => levelRooms(building.value, pieces.value, options.value));
const scenery = computed(() => levelScenery(props.level, pieces.value, options.value, rooms.value));
const highlights = computed(() => [
  { cells: props.marks.faults, colour: MARK.fault },
  { cells: props.marks.room, colour: MARK.change },
  ...props.marks.routes.map((route) => ({ ...route, size: 0.4 })),
  { cells: props.marks.object, colour: MARK.paper },
  ...(playtestView.value ? playtestHighlights(playtestView.value) : []),
]);
watch(placeToShow, (place) => place && (storey.value = Math.floor(place.z)));

function place(type: FurnishingType, cell: Cell): void {
  const refusal = obstruction(props.level, cell);
  if (refusal) return useNotices().say(refusal);
  emit('edit', 'Place an object', withObjectPlaced(props.level, type, cell));
  emit('select', cell);
}

const plan = computed(() => ({
  level: props.level,
  marks: props.marks,
  placing: placing.value,
  onSelect: (cell: Cell | null) => emit('select', cell),
  onPlace: place,
  onEdit: (label: string, next: Level) => emit('edit', label, next),
}));

function onPick(picked: Picked | null): void {
  const cell = picked && (props.level.objects[picked.object ?? -1]?.cell ?? picked.cell);
  if (cell && site.value.roomAt(cell) >= 0) storey.value = cell[1] - site.value.box.at[1];
  if (cell && placing.value && picked.object === null) place(placing.value, cell);
  else emit('select', cell);
}

useCommands(() => [
  { id: 'tool.select', title: 'Select tool', menu: 'Tools', keys: ['M'], run: () => (placing.value = null) },
  ...FURNISHING_TYPES.map((type, i) => ({
    id: `tile.${i}`,
    title: `Place: ${OBJECT_LOOKS[type].name}`,
    menu: 'Tools' as const,
    keys: [`${i + 1}`],
    run: () => (placing.value = type),
  })),
  ...VIEWS.map(({ value, label }) => ({
    id: `view.show.${value}`,
    title: `Show: ${label}`,
    menu: 'View' as const,
    run: () => (view.value = value),
  })),
]);
</script>

<template>
  <LevelPlan v-if="level.tiles" :storey="0" v-bind="plan" />
  <PlanAndScene v-else v-model:storey="storey" v-model:cut="cut" name="level" :storeys="site.box.height">
    <template #plan>
      <LevelPlan v-model:storey="storey" v-bind="plan" />
    </template>
    <template #scene>
      <SceneView
        label="3D view"
        :hint="`Click to ${placing ? 'place' : 'select'}, drag to orbit, right-drag to pan, wheel to zoom`"
        :scenery="scenery"
        :up-to="upTo"
        :highlights="highlights"
        @pick="onPick"
      />
    </template>
  </PlanAndScene>
  <CanvasBars>
    <template #start>
      <div class="floating" role="group" aria-label="Tools">
        <button type="button" class="choice" :aria-pressed="!placing" @click="placing = null">
          <MousePointer2 /> Select <kbd aria-hidden="true">M</kbd>
        </button>
        <button
          v-for="(type, i) in FURNISHING_TYPES"
          :key="type"
          type="button"
          class="choice"
          :title="OBJECT_LOOKS[type].name"
          :aria-pressed="placing === type"
          @click="placing = type"
        >
          <TileSwatch :look="OBJECT_LOOKS[type]" /> <span class="name">{{ OBJECT_LOOKS[type].name }}</span>
          <kbd aria-hidden="true">{{ i + 1 }}</kbd>
        </button>
      </div>
    </template>
    <template #end><ChoiceBar v-model="view" class="floating" label="View" :options="VIEWS" /></template>
  </CanvasBars>
</template>

<style scoped>
@container (width < 720px) {
  /* Out of sight, but still the button's name. */
  [aria-pressed='false'] .name {
    position: absolute;
    clip-path: inset(50%);
  }
}
</style>

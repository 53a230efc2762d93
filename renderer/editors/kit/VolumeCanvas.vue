<script setup lang="ts">
import {
  RotateCw,
  TrianglesCenterlineDashedHorizontal,
  TrianglesCenterlineDashedVertical,
} from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { z } from 'zod';
import { filledGrid, FLOOR, type Point } from '../../../core/base/grid/grid.ts';
import { volumeFitFaults } from '../../../core/kinds/kit/building/fit.ts';
import { faultsOf } from '../../../core/kinds/kit/faults.ts';
import { type Kit } from '../../../core/kinds/kit/kit.ts';
import { extentOf, type Volume } from '../../../core/kinds/kit/volume.ts';
import { volumeScenery } from '../../../core/kinds/level/mesh/level-scenery.ts';
import { type PieceSet } from '../../../core/kinds/level/mesh/pieces/piece-set.ts';
import CanvasBars from '../../canvas/CanvasBars.vue';
import PlanAndScene from '../../canvas/plan/PlanAndScene.vue';
import SceneView from '../../canvas/scene/SceneView.vue';
import { MARK, type Drawing } from '../../canvas/tiles/pen.ts';
import TileCanvas from '../../canvas/tiles/TileCanvas.vue';
import { useCommands } from '../../commands/commands.ts';
import { usePreference } from '../../host/preferences.ts';
import { useStatus } from '../../stores/status.ts';
import IconButton from '../../widgets/basics/IconButton.vue';
import ChoiceBar from '../../widgets/fields/ChoiceBar.vue';
import ToolRail from '../../widgets/ToolRail.vue';
import { aimDrawing, overlayOf, OVERLAYS, volumeDrawing } from './drawings.ts';
import PartSwatch from './PartSwatch.vue';
import { brush, PARTS, VOLUME_TOOLS } from './tools.ts';
import type { VolumeController } from './volume-controller.ts';

/** `volume` is the one to show, with any gesture in progress. */
const { volume, kit, pieces, controller } = defineProps<{
  volume: Volume;
  kit: Kit;
  pieces: PieceSet;
  controller: VolumeController;
}>();
const { tool, part, storey, selection } = controller;
const status = useStatus();
const view = usePreference('kit:view', z.string(), 'plain');
const cut = usePreference('kit:cut', z.boolean(), false);
const pointer = shallowRef<Point | null>(null);

const width = computed(() => extentOf(volume).width);
const depth = computed(() => extentOf(volume).depth);
const grid = computed(() => filledGrid({ width: width.value, height: depth.value }, FLOOR));
const overlay = computed(() => overlayOf(volume, view.value));
const faults = computed(() => [...faultsOf(volume), ...volumeFitFaults(volume, kit)]);
const drawing = computed(() => volumeDrawing(volume, storey.value, overlay.value, faults.value));
const marks = computed((): Drawing => {
  const aim = pointer.value && aimDrawing(volume, storey.value, tool.value, part.value, pointer.value);
  const area = selection.value;
  return (pen) => {
    aim?.(pen);
    if (area) pen.frame(area, MARK.change, { dashed: true });
  };
});
const upTo = computed(() => (cut.value ? storey.value : Infinity));
const scenery = computed(() => volumeScenery(volume, pieces, { upTo: upTo.value, fromAbove: true }));
const highlights = computed(() => [
  ...overlay.value.washes,
  { cells: faults.value.flatMap(({ cells }) => cells), colour: MARK.fault },
]);
const hint = computed(() =>
  tool.value.hint
    ? `${tool.value.name}: ${tool.value.hint}`
    : `${controller.partName}: ${PARTS.find(({ id }) => id === part.value)?.hint}`,
);

function onMove(point: Point): void {
  pointer.value = point;
  controller.move(point);
}

useCommands(() => [
  ...PARTS.map(({ id, name }, i) => ({
    id: `tile.${i}`,
    title: `Paint with: ${name}`,
    menu: 'Tools' as const,
    keys: [`${i + 1}`],
    run: () => controller.choose(brush, id),
  })),
  ...OVERLAYS.map(({ value, label }) => ({
    id: `view.show.${value}`,
    title: `Show: ${label}`,
    menu: 'View' as const,
    run: () => (view.value = value),
  })),
  ...controller.commands(() => status.tile),
]);
</script>

<template>
  <PlanAndScene v-model:storey="storey" v-model:cut="cut" name="kit" :storeys="extentOf(volume).height">
    <template #plan>
      <TileCanvas
        label="Plan"
        cursor="crosshair"
        :grid="grid"
        :looks="[]"
        :ground="drawing"
        :marks="marks"
        :hint="hint"
        :insets="{ top: 70, right: 20, bottom: 66, left: 70 }"
        @press="controller.press($event)"
        @move="onMove"
        @release="controller.release()"
        @cancel="controller.cancel()"
        @leave="pointer = null"
      />
    </template>
    <template #scene>
      <SceneView
        label="3D view"
        :scenery="scenery"
        :up-to="upTo"
        :highlights="highlights"
        @pick="$event && (storey = Math.max(0, Math.min(extentOf(volume).height - 1, $event.cell[1])))"
      />
    </template>
  </PlanAndScene>
  <CanvasBars>
    <template #start>
      <div class="floating parts" role="group" aria-label="Parts">
        <button
          v-for="({ id, name }, i) in PARTS"
          :key="id"
          type="button"
          class="choice"
          :title="`${name} (${i + 1})`"
          :aria-pressed="tool === brush && part === id"
          @click="controller.choose(brush, id)"
        >
          <PartSwatch :part="id" /><span class="name">{{ name }}</span
          ><kbd aria-hidden="true">{{ i + 1 }}</kbd>
        </button>
      </div>
    </template>
    <template #end
      ><ChoiceBar v-model="view" class="floating views" label="View" :options="OVERLAYS"
    /></template>
    <template #side>
      <ToolRail
        :tools="VOLUME_TOOLS"
        :model-value="tool.id"
        @update:model-value="controller.choose(VOLUME_TOOLS.find(({ id }) => id === $event) ?? tool)"
      >
        <IconButton :icon="RotateCw" label="Rotate" keys="Z" @click="controller.transform('turn')" />
        <IconButton
          :icon="TrianglesCenterlineDashedVertical"
          label="Flip left to right"
          keys="X"
          @click="controller.transform('x')"
        />
        <IconButton
          :icon="TrianglesCenterlineDashedHorizontal"
          label="Flip top to bottom"
          keys="Y"
          @click="controller.transform('y')"
        />
      </ToolRail>
    </template>
  </CanvasBars>
</template>

<style scoped>
.floating.parts {
  flex-wrap: nowrap;
  overflow: auto hidden;
  scrollbar-width: thin;
}
.parts .choice {
  position: relative;
  flex: none;
  gap: 5px;
  padding: 0 6px;
}
.floating.views {
  flex-wrap: nowrap;
}
@container (width < 1150px) {
  /* Out of sight, but still the button's name. */
  [aria-pressed='false'] .name {
    position: absolute;
    clip-path: inset(50%);
  }
}
@container (width < 800px) {
  kbd {
    display: none;
  }
}
@container (width < 600px) {
  .parts .choice {
    padding: 0 2px;
  }
}
</style>

<script setup lang="ts">
import { computed, onScopeDispose, shallowRef, useTemplateRef, watchEffect } from 'vue';
import { z } from 'zod';
import { contains, indexOf, type Point, type Rect } from '../../../../core/base/grid/grid.ts';
import { roomRect, segmentAt, segmentRect, tileRect } from '../../../../core/kinds/dungeon/dungeon.ts';
import { typedMapOf } from '../../../../core/kinds/dungeon/entities/to-sketch.ts';
import { ownerAt } from '../../../../core/kinds/dungeon/owners.ts';
import { tilesOf } from '../../../../core/model/genre.ts';
import CanvasBars from '../../../canvas/CanvasBars.vue';
import { tileUnder } from '../../../canvas/pointer.ts';
import { MARK, type Drawing } from '../../../canvas/tiles/pen.ts';
import TileCanvas from '../../../canvas/tiles/TileCanvas.vue';
import { useCommands } from '../../../commands/commands.ts';
import { usePreference } from '../../../host/preferences.ts';
import { useStatus } from '../../../stores/status.ts';
import ChoiceBar from '../../../widgets/fields/ChoiceBar.vue';
import { steady } from '../../shared/steady.ts';
import { combined } from '../../sketch/overlays.ts';
import { pointedTile } from '../pointed.ts';
import { injectDungeonView } from '../state/use-dungeon-view.ts';
import { groundOf } from './ground.ts';
import { faultMarks, landmarkLayers, troubleLayers, viewLayers, VIEWS, within } from './overlays.ts';

const INSETS = { top: 58, right: 14, bottom: 14, left: 14 };

const view = injectDungeonView();
const shownView = usePreference('dungeon:view', z.enum(VIEWS.map(({ value }) => value)), 'plain');
const typed = computed(() => typedMapOf(view.shown));
const looks = steady(() => tilesOf(typed.value.genre));
const ground = computed(() => groundOf(view.shown, typed.value.grid, looks.value));
const chosenLayers = computed(() => viewLayers(shownView.value, view.shown, view.shownMap));

const layers = computed(() => {
  const { shown, shownMap, growth } = view;
  const asked = growth.question ? [...growth.question.reconnected, ...growth.question.lost] : [];
  const all = combined([
    view.scores.pointed && view.scores.subject === 'dungeon'
      ? view.scores.layers('dungeon', shownMap)
      : chosenLayers.value,

    landmarkLayers(shown, shownMap),
    troubleLayers(shown, shown.overview.join() === view.shownOverview.join() ? view.cutOff : [], 'Cut off'),
    troubleLayers(shown, asked, 'Affected'),
    view.cutOff.length === 0 && view.faults.length === 0 ? { over: faultMarks([view.verdict]) } : {},
    ...view.faults.map(({ index, faults }) => ({
      over: within(segmentRect(shown, index), faultMarks(faults)),
    })),
  ]);
  return { ...all, under: all.under && ground.value.onFloor(all.under) };
});

const hovered = shallowRef<number | null>(null);
const marks = computed((): Drawing => {
  const roomAt = (index: number | null): Rect | null =>
    index === null || index >= view.shown.segments.length
      ? null
      : tileRect(view.shown, roomRect(view.shown, index));
  const under = roomAt(hovered.value);
  const chosen =
    view.paintingByHand && view.selected
      ? segmentRect(view.shown, view.selected.index)
      : roomAt(view.selectedIndex);
  const entity = view.shown === view.dungeon && view.entities.find(({ id }) => id === view.entityId);
  return (pen) => {
    if (entity) pen.ring([indexOf(view.shownMap, entity)], MARK.change);
    if (under) pen.frame(under, `${MARK.change}88`, { width: 1.5 });
    if (chosen) pen.frame(chosen, MARK.change, { width: 2.5 });
  };
});

function segmentUnder(pointer: Point): number | null {
  const tile = tileUnder(pointer);
  if (!contains(view.shownMap, tile)) return null;
  const index = view.paintingByHand ? segmentAt(view.shown, tile) : ownerAt(view.shown, tile);
  return view.shown.segments[index].style === null ? null : index;
}

const status = useStatus();
const canvas = useTemplateRef('canvas');
watchEffect(() => {
  const { tile } = status;
  const { width, height } = view.dungeon.segmentSize;
  if (!tile || canvas.value?.active) pointedTile.value = tile;
  else if (view.paintingByHand && view.selected) {
    const { x, y } = segmentRect(view.dungeon, view.selected.index);
    pointedTile.value = { x: x + tile.x, y: y + tile.y };
  } else pointedTile.value = { x: tile.x * width + (width >> 1), y: tile.y * height + (height >> 1) };
});
onScopeDispose(() => (pointedTile.value = null));

function select(pointer: Point): void {
  const tile = tileUnder(pointer);
  view.entityId = view.entities.find(({ x, y }) => x === tile.x && y === tile.y)?.id ?? null;
  view.selectedIndex = segmentUnder(pointer);
  if (view.selected) view.scores.subject = 'segment';
}

useCommands(() =>
  VIEWS.map(({ value, label }) => ({
    id: `view.show.${value}`,
    title: `Show: ${label}`,
    menu: 'View' as const,
    run: () => (shownView.value = value),
  })),
);
</script>

<template>
  <TileCanvas
    ref="canvas"
    label="Dungeon"
    hint="Click a segment to roll it again or lock it, or an entity to edit its fields. Double-click to paint it by hand"
    :cursor="hovered === null ? 'default' : 'pointer'"
    :grid="typed.grid"
    :looks="looks"
    :insets="INSETS"
    :ground="ground.draw"
    :underlay="layers.under"
    :overlay="layers.over"
    :icon-colours="layers.iconColours"
    :marks="marks"
    @move="hovered = segmentUnder($event)"
    @leave="hovered = null"
    @press="select"
    @dblclick="view.paintingByHand = view.selected !== null"
  />
  <CanvasBars>
    <template #start>
      <button
        v-if="view.growth.waiting > 0 && !view.growth.question"
        type="button"
        class="button growing"
        title="Stop (Esc)"
        @click="view.growth.cancel()"
      >
        Growing… {{ Math.round(100 * view.growth.progress) }}%
      </button>
    </template>
    <template #end
      ><ChoiceBar v-model="shownView" class="floating wide" label="View" :options="VIEWS" />
      <select v-model="shownView" class="narrow" aria-label="View">
        <option v-for="{ value, label } in VIEWS" :key="value" :value="value">{{ label }}</option>
      </select></template
    >
  </CanvasBars>
</template>

<style scoped>
/* Most edits are done before it shows, so it does not flicker. */
.growing {
  position: absolute;
  bottom: 0;
  pointer-events: auto;
  animation: appear 0s 0.3s backwards;
}
.narrow {
  display: none;
  pointer-events: auto;
}
/* Wrapped onto several lines, the bar would cover the map. */
@container (max-width: 330px) {
  .wide {
    display: none;
  }
  .narrow {
    display: block;
  }
}
@keyframes appear {
  from {
    visibility: hidden;
  }
}
</style>

<script setup lang="ts">
import { ArrowLeft, Keyboard, Scaling } from '@lucide/vue';
import { computed } from 'vue';
import { fromRows, pointOf, WALL } from '../../../../core/base/grid/grid.ts';
import { crop } from '../../../../core/base/grid/transform.ts';
import { segmentRect } from '../../../../core/kinds/dungeon/dungeon.ts';
import { LOCKED_DUNGEON_GENRE, logicOf } from '../../../../core/kinds/dungeon/entities/logic.ts';
import { CONNECTION } from '../../../../core/kinds/dungeon/segment/frame.ts';
import { genreNamed } from '../../../../core/model/genre.ts';
import PaintCanvas from '../../../canvas/painting/PaintCanvas.vue';
import { drawIcons } from '../../../canvas/tiles/draw-tiles.ts';
import { MARK, type Drawing } from '../../../canvas/tiles/pen.ts';
import TilePicture from '../../../canvas/tiles/TilePicture.vue';
import { runCommand } from '../../../commands/commands.ts';
import IconButton from '../../../widgets/basics/IconButton.vue';
import { changeLayers, combined, cutOffLayers } from '../../sketch/overlays.ts';
import { SEGMENT_LOOKS } from '../state/use-controllers.ts';
import { injectDungeonView } from '../state/use-dungeon-view.ts';
import { faultMarks } from './overlays.ts';

/** The overview, or in its place the segment that is being painted by hand. */
const view = injectDungeonView();
const INSETS = { top: 92, right: 14, bottom: 48, left: 60 };
const CONNECTION_LOOKS = SEGMENT_LOOKS.filter(({ symbol }) => symbol.charCodeAt(0) === CONNECTION);

const LOCK_LOOKS = LOCKED_DUNGEON_GENRE.tiles.slice(genreNamed('dungeon').tiles.length);

const overview = computed(() => fromRows(view.shownOverview));
const overviewLayers = computed(() => {
  const { selectedIndex, cutOff, shownRoles } = view;
  const selection: Drawing = (pen) => {
    if (selectedIndex !== null)
      pen.frame({ ...pointOf(shownRoles, selectedIndex), width: 1, height: 1 }, MARK.change);
  };
  return combined([
    view.scores.layers('overview', shownRoles),
    cutOff.length > 0 ? cutOffLayers(shownRoles, cutOff) : {},
    view.suggested ? changeLayers(view.overviewController.board.tiles, overview.value) : { over: selection },
  ]);
});

const segmentLayers = computed(() => {
  const { selected, shownSegment: grid } = view;
  if (!selected || !grid) return {};
  const { frozen } = selected.frame;
  return combined([
    {
      under(pen) {
        pen.tint((index) => (frozen[index] ? '#7c86ad' : null), 0.3);
        drawIcons(pen, grid, CONNECTION_LOOKS);
        drawIcons(
          pen,
          crop(logicOf(view.shown).grid, segmentRect(view.shown, selected.index), WALL),
          LOCK_LOOKS,
        );
      },
      over: faultMarks(view.faults.find(({ index }) => index === selected.index)?.faults ?? []),
    },
    view.scores.layers('segment', grid),
  ]);
});

/** A segment is too small in the dungeon to show where a score comes from, so it is enlarged here meanwhile. */
const explained = computed(() => {
  const grid = view.shownSegment;
  if (!grid || view.paintingByHand || view.scores.subject !== 'segment' || !view.scores.pointed) return null;
  const { under, over, iconColours } = view.scores.layers('segment', grid);
  const overlay: Drawing = (pen) => {
    under?.(pen);
    drawIcons(pen, grid, SEGMENT_LOOKS, iconColours);
    over?.(pen);
  };
  return { grid, overlay };
});
</script>

<template>
  <template v-if="view.paintingByHand && view.shownSegment">
    <PaintCanvas
      label="Segment"
      :controller="view.segmentController"
      :preview="view.shownSegment"
      :insets="INSETS"
      :underlay="segmentLayers.under"
      :overlay="segmentLayers.over"
      :icon-colours="segmentLayers.iconColours"
    />
    <div class="row foot">
      <span class="grow muted">{{ view.selected?.slot.isUnframed ? '' : 'Shaded tiles are fixed.' }}</span>
      <button type="button" class="button" @click="view.paintingByHand = false">
        <ArrowLeft /> Overview
      </button>
    </div>
  </template>
  <template v-else>
    <PaintCanvas
      label="Overview"
      :controller="view.overviewController"
      :preview="overview"
      :insets="INSETS"
      :underlay="overviewLayers.under"
      :overlay="overviewLayers.over"
      :icon-colours="overviewLayers.iconColours"
    />
    <div class="row foot">
      <h2 class="grow heading ellipsis">Overview</h2>
      <IconButton :icon="Keyboard" label="Type the overview…" @click="runCommand('dungeon.type')" />
      <IconButton :icon="Scaling" label="Resize…" @click="runCommand('edit.resize')" />
      <button type="button" class="button" @click="runCommand('dungeon.types')">Segment types…</button>
    </div>
  </template>
  <div v-if="explained" class="enlarged">
    <TilePicture v-bind="explained" :looks="SEGMENT_LOOKS" :pixels="288" />
  </div>
</template>

<style scoped>
.enlarged {
  position: absolute;
  inset: 0;
  display: grid;
  place-items: center;
  background: var(--canvas);
}
.enlarged canvas {
  max-width: 94%;
}
.foot .heading {
  min-width: 0;
}
@container (max-width: 270px) {
  .foot .heading {
    opacity: 0;
  }
}
.foot {
  container-type: inline-size;
  position: absolute;
  inset: auto 12px 10px;
  gap: 4px;
}
</style>

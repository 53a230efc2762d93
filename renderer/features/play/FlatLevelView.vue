<script setup lang="ts">
import { computed } from 'vue';
import { flatEntitiesOf, type FlatEntity } from '../../../core/kinds/level/flat/flat-entities.ts';
import { flatSiteOf } from '../../../core/kinds/level/flat/flat-site.ts';
import type { FlatLevel } from '../../../core/kinds/level/level.ts';
import { isCleared, type LevelRun } from '../../../core/kinds/level/run.ts';
import { SideLevelRun } from '../../../core/kinds/level/side/side-level-run.ts';
import type { Place } from '../../../core/play/run.ts';
import { drawPlayer, drawTrail, type ShownRun } from '../../canvas/play/drawings.ts';
import type { Drawing } from '../../canvas/tiles/pen.ts';
import TileCanvas from '../../canvas/tiles/TileCanvas.vue';
import { drawFlatLevel, useLevelArt } from '../../editors/level/flat/flat-drawing.ts';
import MapView from './MapView.vue';
import type { Frame } from './playthrough.ts';

/** A run through a flat level, in its rooms' art. A survey shows the whole level with the path. */
const { level, run, frame } = defineProps<{
  level: FlatLevel;
  run: LevelRun | SideLevelRun;
  frame: Frame;
  surveying: boolean;
}>();

const art = useLevelArt(() => level);
const site = flatSiteOf(level);
const entities = flatEntitiesOf(level);
const firstObject = entities.length - level.objects.length;
const hero = entities.find(({ entityType }) => entityType.role === 'start')?.entityType;
/** A run from above counts in the level's cells, and one from the side in the tiles of its grid. */
const inGrid = (place: Place): Place =>
  run instanceof SideLevelRun ? place : { ...place, x: place.x - site.area.x, y: place.y - site.area.y };

/** What has not been taken, opened or left behind. In a side view the enemies are where they have paced to. */
function standing(): FlatEntity[] {
  const walked = new Set(run.cells.map((cell) => site.indexOf(cell)));
  const pacing = run instanceof SideLevelRun ? run.pacingEnemies() : undefined;
  return entities.flatMap((entity, at) => {
    const { role } = entity.entityType;
    const tile = entity.y * site.grid.width + entity.x;
    if (role === 'enemy' && pacing?.has(tile))
      return pacing.get(tile) === null ? [] : { ...entity, x: pacing.get(tile) ?? entity.x };
    if (at >= firstObject)
      return role === 'start' || (run.cleared.has(at - firstObject) && isCleared(level, at - firstObject))
        ? []
        : entity;
    if (entity.door !== undefined) return role === 'door' && run.walk.opened.has(entity.door) ? [] : entity;
    return ['enemy', 'treasure', 'healing'].includes(role) && walked.has(tile) ? [] : entity;
  });
}

const world: Drawing = (pen) => drawFlatLevel(pen, level, art.value, standing());
const shown = computed((): ShownRun => {
  const { news, ticks, hasGravity } = run;
  return {
    tiles: site.grid,
    looks: hero && art.value ? [{ ...hero, symbol: '', icon: 'hero' }] : [],
    hasGravity,
    trail: [],
    ticks: frame && ticks,
    news: news && { ...news, at: inGrid(news.at) },
  };
});
const survey = computed((): Drawing => {
  const cache = art.value;
  return (pen) => {
    drawFlatLevel(pen, level, cache, entities);
    drawTrail(
      pen,
      run.trail.map((line) => line.map(inGrid)),
    );
    drawPlayer(pen, inGrid(run.place), 1, 0);
  };
});
</script>

<template>
  <TileCanvas v-if="surveying" label="Path taken" :grid="site.grid" :looks="[]" :ground="survey" />
  <MapView
    v-else
    :run="run instanceof SideLevelRun ? run : shown"
    :frame="{ ...frame, place: inGrid(frame.place) }"
    :fog="false"
    :world="world"
  />
</template>

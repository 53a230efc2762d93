import { computed, shallowRef, watch, type ComputedRef, type Ref, type WritableComputedRef } from 'vue';
import { z } from 'zod';
import { messageOf } from '../../../core/base/errors.ts';
import { genreOf, type Sketch } from '../../../core/kinds/sketch/sketch.ts';
import { usePreference } from '../../host/preferences.ts';
import { drawGround } from '../tiles/draw-tiles.ts';
import type { ArtView } from '../tiles/map-look.ts';
import type { Drawing } from '../tiles/pen.ts';
import { ArtDrawer } from './art-drawer.ts';
import { drawLogicOver, drawUndrawable } from './art-marks.ts';
import { openLink, readingKeyOf, type OpenLink } from './open-link.ts';

export const ART_MODES = ['art', 'both', 'logic'] as const;
export type ArtMode = (typeof ART_MODES)[number];

/** On a larger map a card has about a pixel for each tile, and drawing its art would hold up the next stroke. */
const MOST_TILES_ON_CARDS = 128 * 128;
/** By then the map has been drawn. */
const PREPARE_AFTER_MS = 200;

export interface SketchArt {
  /** Null for a map with no link, and while the link is being read. */
  readonly opened: Readonly<Ref<OpenLink | null>>;
  /** What keeps the art, or some of it, from showing, as sentences. */
  readonly faults: ComputedRef<string[]>;
  readonly canShow: ComputedRef<boolean>;
  readonly mode: WritableComputedRef<ArtMode>;
  readonly view: ArtView;
}

/** The art of a linked sketch. `fixedMode` takes the place of the user's choice. */
export function useArt(sketch: () => Sketch | undefined, fixedMode?: ArtMode): SketchArt {
  const opened = shallowRef<OpenLink | null>(null);
  const failure = shallowRef<string | null>(null);
  const mode = usePreference('sketch:art', z.enum(ART_MODES), 'art');
  const link = computed(() => sketch()?.link);
  const genre = computed(() => {
    const body = sketch();
    return body && genreOf(body);
  });

  watch(
    () => link.value && genre.value && readingKeyOf(link.value, genre.value),
    async (_key, _old, onCleanup) => {
      let isWanted = true;
      onCleanup(() => (isWanted = false));
      // The old art stays up meanwhile, so that the map does not flash.
      const next =
        link.value && genre.value ? await openLink(link.value, genre.value).catch(messageOf) : null;
      if (!isWanted) return;
      opened.value = typeof next === 'string' ? null : next;
      failure.value = typeof next === 'string' ? next : null;
    },
    { immediate: true },
  );

  const canShow = computed(
    () => opened.value !== null && !opened.value.images.isEmpty && !opened.value.map.showsOnlyLogic,
  );
  const drawers = [0, 1].map(() => computed(() => opened.value && new ArtDrawer(opened.value)));

  if (!fixedMode) watch(opened, () => setTimeout(() => drawers[0].value?.prepare(), PREPARE_AFTER_MS));

  const view: ArtView = (grid, looks, isStill) => {
    const body = sketch();
    const shownMode = fixedMode ?? mode.value;
    if (!body || !opened.value || !canShow.value || shownMode === 'logic') return undefined;
    if (isStill && !fixedMode && grid.cells.length > MOST_TILES_ON_CARDS) return undefined;
    const tiles = genreOf(body).tiles;
    const fits = grid.height === body.rows.length && grid.width === body.rows[0].length;
    const drawer = drawers[Number(isStill)].value;
    if (!drawer || !fits || !tiles.every(({ name }, at) => looks[at + 2]?.name === name)) return undefined;
    const isWhole = opened.value.images.faults.size === 0 && !opened.value.map.artFaults?.length;
    const ground: Drawing = (pen) => {
      if (!isWhole) drawGround(pen, grid, looks);
      drawer.show(body, grid);
      drawer.draw(pen);
      if (shownMode === 'both' || !isWhole) drawLogicOver(pen, grid, looks);
      if (!isStill) drawUndrawable(pen, drawer.undrawable);
    };
    const hasSprite = new Set(tiles.flatMap(({ symbol, sprite }) => (sprite ? [symbol] : [])));
    return {
      ground,
      iconLooks: shownMode === 'both' ? looks : looks.filter(({ symbol }) => !hasSprite.has(symbol)),
    };
  };

  const faults = computed(() => [
    ...(failure.value === null ? [] : [failure.value]),
    ...(opened.value?.map.artFaults ?? []),
    ...[...(opened.value?.images.faults ?? [])].map(([path, cause]) => `The image "${path}" ${cause}`),
  ]);
  return { opened, faults, canShow, mode, view };
}

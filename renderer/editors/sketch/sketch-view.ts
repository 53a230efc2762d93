import { computed, onScopeDispose, proxyRefs, ref, shallowRef, watchEffect, type Ref } from 'vue';
import { z } from 'zod';
import { fromRows, toRows, type Grid, type Rect } from '../../../core/base/grid/grid.ts';
import { clipRect } from '../../../core/base/grid/shapes.ts';
import type { Method } from '../../../core/base/job.ts';
import { seedAfter } from '../../../core/base/random.ts';
import { withPick } from '../../../core/kinds/sketch/search/leaning.ts';
import { genreOf, locksOf, steeringOf, toLockRows, type Sketch } from '../../../core/kinds/sketch/sketch.ts';
import type { Steering } from '../../../core/kinds/sketch/steering.ts';
import { tilesOf, type Genre } from '../../../core/model/genre.ts';
import type { TileLook } from '../../../core/model/tile-map.ts';
import { headingsOf } from '../../../core/play/movement.ts';
import type { Scores } from '../../../core/scoring/evaluate.ts';
import { TileController } from '../../canvas/painting/tile-controller.ts';
import { PAINTING_TOOLS } from '../../canvas/painting/tools.ts';
import { keptPerDocument } from '../../documents/kept.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { usePreference } from '../../host/preferences.ts';
import { useOverlay, type Overlay } from './use-overlay.ts';
import { useReport, type LiveReport } from './use-report.ts';

export const TABS = ['Suggestions', 'Generate', 'Atlas', 'Compare'];

/** A map that a search offers. */
export interface OfferedMap {
  readonly rows: readonly string[];
  readonly scores: Scores;
}

/** What the parts of the sketch editor share. */
export interface SketchView {
  readonly session: DocumentSession<Sketch>;
  readonly genre: Genre;
  readonly looks: readonly TileLook[];
  /** The document's tiles, without the gesture in progress. */
  readonly tiles: Grid;
  readonly own: LiveReport;
  readonly steering: Steering;
  readonly controller: TileController;
  readonly overlay: Overlay;
  /** The selection, to which searches keep. */
  readonly within: Rect | undefined;
  tab: string;
  seed: number;
  method: Method;
  previewed: OfferedMap | null;
  steer(label: string, change: Partial<Steering>): void;
  /** Makes an offer the sketch, as one undo step, and learns from it. */
  pick(label: string, generator: string, offer: OfferedMap, seed?: number): void;
  nextSeed(): void;
}

const kept = keptPerDocument<{ seed: Ref<number>; tab: Ref<string> }>();

export function useSketchView(session: DocumentSession<Sketch>): SketchView {
  const genre = computed(() => genreOf(session.body));
  const looks = computed(() => tilesOf(genre.value));
  const rows = computed(() => session.body.rows);
  const lockRows = computed(() => session.body.locks);
  const tiles = computed(() => fromRows(rows.value));
  const board = computed(() => ({
    tiles: tiles.value,
    locks: locksOf({ rows: rows.value, locks: lockRows.value }),
  }));
  const steering = computed(() => steeringOf(session.body));
  const own = useReport(
    () => genre.value,
    () => tiles.value,
  );
  const { seed, tab } = kept(session, () => ({
    seed: ref(1),
    // A finished map is shown beside the sketch that it came from.
    tab: ref(session.body.recipe?.sources.some(({ kind }) => kind === 'sketch') ? 'Compare' : TABS[0]),
  }));
  const controller = new TileController({
    board: () => board.value,
    looks: () => looks.value,
    symmetry: () => steering.value.symmetry,
    headings: () => headingsOf(genre.value),
    tools: PAINTING_TOOLS,
    commit: (label, next) =>
      session.replace(label, { ...session.body, rows: toRows(next.tiles), locks: toLockRows(next.locks) }),
  });
  const within = computed<Rect | undefined>((before) => {
    const selection = controller.selection && clipRect(controller.selection, tiles.value);
    return JSON.stringify(selection) === JSON.stringify(before) ? before : (selection ?? undefined);
  });

  const parts = {
    session,
    genre,
    looks,
    tiles,
    own,
    steering,
    within,
    seed,
    controller,
    overlay: useOverlay(() => genre.value, usePreference('sketch:view', z.string(), 'plain')),
    tab,
    method: ref<Method>('default'),
    previewed: shallowRef<OfferedMap | null>(null),
    steer: (label: string, change: Partial<Steering>) =>
      session.replace(label, { ...session.body, steering: { ...steering.value, ...change } }, label),
    pick(label: string, generator: string, offer: OfferedMap, found = seed.value) {
      const next = withPick(session.body, own.value.report?.scores ?? offer.scores, {
        ...offer,
        generator,
        seed: found,
      });
      const resized = offer.rows.length !== tiles.value.height || offer.rows[0].length !== tiles.value.width;
      session.replace(label, resized ? { ...next, locks: [] } : next);
    },
    nextSeed: () => void (seed.value = seedAfter(seed.value)),
  };
  return proxyRefs<typeof parts>(parts);
}

/** Shows an offer on the canvas for as long as there is one. */
export function usePreview(view: SketchView, offer: Readonly<Ref<OfferedMap | null | undefined>>): void {
  watchEffect(() => (view.previewed = offer.value ?? null), { flush: 'sync' });
  onScopeDispose(() => (view.previewed = null));
}

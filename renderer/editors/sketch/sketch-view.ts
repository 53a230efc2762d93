import { computed, onScopeDispose, proxyRefs, ref, shallowRef, watchEffect, type Ref } from 'vue';
import { z } from 'zod';
import { countDifferences, fromRows, toRows, type Grid, type Rect } from '../../../core/base/grid/grid.ts';
import { clipRect } from '../../../core/base/grid/shapes.ts';
import type { Method } from '../../../core/base/job.ts';
import { seedAfter } from '../../../core/base/random.ts';
import { withMissingPlaced } from '../../../core/kinds/sketch/editing/place-missing.ts';
import { painted } from '../../../core/kinds/sketch/editing/redraw.ts';
import { entitiesOf } from '../../../core/kinds/sketch/entities.ts';
import { withPick } from '../../../core/kinds/sketch/problem/leaning.ts';
import type { Standards } from '../../../core/kinds/sketch/report-job.ts';
import {
  genreOf,
  LOCKED,
  locksOf,
  sketchOf,
  steeringOf,
  toLockRows,
  type Sketch,
} from '../../../core/kinds/sketch/sketch.ts';
import type { Steering } from '../../../core/kinds/sketch/steering.ts';
import type { Entity } from '../../../core/model/entity.ts';
import { tilesOf, type Genre } from '../../../core/model/genre.ts';
import type { TileLook } from '../../../core/model/tile-map.ts';
import { headingsOf } from '../../../core/play/movement.ts';
import { tileCounts, type Scores } from '../../../core/scoring/evaluate.ts';
import { mannerOf } from '../../../core/scoring/likeness.ts';
import { missingTiles, type MissingTiles } from '../../../core/scoring/missing-tiles.ts';
import { TileController } from '../../canvas/painting/tile-controller.ts';
import { PAINTING_TOOLS } from '../../canvas/painting/tools.ts';
import { keptPerDocument } from '../../documents/kept.ts';
import type { DocumentSession } from '../../documents/session.ts';
import { usePreference } from '../../host/preferences.ts';
import { useNotices } from '../../stores/notices.ts';
import { replaceOrAsk } from '../../stores/replace-or-ask.ts';
import { useExamples } from './use-examples.ts';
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
  readonly standards: Standards;
  /** What every search is given beside the sketch. */
  readonly design: { readonly drawn: true; readonly examples: string[][] };
  readonly controller: TileController;
  readonly overlay: Overlay;
  readonly entities: readonly Entity[];
  /** What the map needs before it can be played. Searches that start from it wait until it has them. */
  readonly missing: readonly MissingTiles[];
  readonly selected: Rect | undefined;
  /** The selection, to which searches keep, unless it is only one tile. */
  readonly within: Rect | undefined;
  tab: string;
  seed: number;
  method: Method;
  previewed: OfferedMap | null;
  /** A large map is searched only when the designer asks. This is the sketch as it was then. */
  askedFor: Sketch | null;
  steer(label: string, change: Partial<Steering>): void;
  /** Makes an offered map the sketch, as one undo step, and learns from it. It asks first if hand work would go. */
  pick(label: string, generator: string, offer: OfferedMap, seed?: number): Promise<boolean>;
  placeMissing(): void;
  nextSeed(): void;
}

const kept = keptPerDocument<{ seed: Ref<number>; tab: Ref<string> }>();

export function useSketchView(session: DocumentSession<Sketch>): SketchView {
  const genre = computed(() => genreOf(session.body));
  const looks = computed(() => tilesOf(genre.value));
  const rows = computed(() => session.body.rows);
  const lockRows = computed(() => session.body.locks);
  const tiles = computed(() => fromRows(rows.value));
  const records = computed(() => session.body.entities);
  const entities = computed(() =>
    entitiesOf({ ...sketchOf(genre.value, rows.value), entities: records.value }),
  );
  const board = computed(() => ({
    tiles: tiles.value,
    entities: entities.value,
    locks: locksOf({ rows: rows.value, locks: lockRows.value }),
  }));
  const steering = computed(() => steeringOf(session.body));
  const examples = useExamples(
    () => steering.value.examples ?? [],
    () => genre.value,
  );
  const manner = computed(() =>
    examples.value.length > 0 ? mannerOf(examples.value.map(fromRows)) : undefined,
  );
  const ownRules = computed(() => session.body.rules);
  const standards = computed(() => ({
    rules: ownRules.value ?? genre.value.rules ?? {},
    manner: manner.value,
  }));
  const own = useReport(
    () => genre.value,
    () => tiles.value,
    undefined,
    () => standards.value,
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
      session.replace(label, {
        ...painted(session.body, toRows(next.tiles), next.entities),
        locks: toLockRows(next.locks),
      }),
  });
  const selected = computed<Rect | undefined>((before) => {
    const selection = controller.selection && clipRect(controller.selection, tiles.value);
    return JSON.stringify(selection) === JSON.stringify(before) ? before : (selection ?? undefined);
  });

  const within = computed(() =>
    selected.value && selected.value.width * selected.value.height > 1 ? selected.value : undefined,
  );
  const missing = computed(() => missingTiles(genre.value, tileCounts(genre.value, tiles.value)));

  const parts = {
    session,
    genre,
    looks,
    tiles,
    own,
    steering,
    standards,
    design: computed(() => ({ drawn: true as const, examples: examples.value })),
    askedFor: shallowRef<Sketch | null>(null),
    entities,
    missing,
    selected,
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
      return replaceOrAsk(session, label, next);
    },
    placeMissing() {
      const locked = board.value.locks.cells.map((lock) => Number(lock === LOCKED));
      const placed = withMissingPlaced(genre.value, tiles.value, locked, steering.value.symmetry);
      if (countDifferences(placed.cells, tiles.value.cells) > 0)
        session.replace('Place what is missing', painted(session.body, toRows(placed)));
      else useNotices().warn('There is no free tile to place it on. Unlock or clear some.');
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

import { computed, inject, markRaw, provide, reactive, shallowRef, watch, type InjectionKey } from 'vue';
import { fromRows, toRows, withCells, type Grid } from '../../../../core/base/grid/grid.ts';
import { segmentAt, type Dungeon, type DungeonEntity } from '../../../../core/kinds/dungeon/dungeon.ts';
import { entitiesOf } from '../../../../core/kinds/dungeon/entities/entities.ts';
import type { GrownSegment } from '../../../../core/kinds/dungeon/grow-segment.ts';
import { cutOffSegments, roleGrid, slotsOf } from '../../../../core/kinds/dungeon/overview/overview.ts';
import { brokenDungeonRules } from '../../../../core/kinds/dungeon/rules.ts';
import { inspectSegment, type SegmentFault } from '../../../../core/kinds/dungeon/segment/faults.ts';
import { frameOf, withinFrame } from '../../../../core/kinds/dungeon/segment/frame.ts';
import { segmentGrid, stitched } from '../../../../core/kinds/dungeon/stitch.ts';
import { dungeonVerdict, type DungeonVerdict } from '../../../../core/kinds/dungeon/verdict.ts';
import type { BrokenRule } from '../../../../core/scoring/rules/broken-rules.ts';
import type { TileController } from '../../../canvas/painting/tile-controller.ts';
import type { DocumentSession } from '../../../documents/session.ts';
import { steady } from '../../shared/steady.ts';
import { useOverviewController, useSegmentController, type SelectedSegment } from './use-controllers.ts';
import { useGrowth, type Growth } from './use-growth.ts';
import { usePreview } from './use-preview.ts';
import { useScorePointer, type ScorePointer } from './use-score-pointer.ts';

/** What the panes of the editor share: the document, and how it looks with the gesture or the card under the pointer. */
export interface DungeonView {
  readonly session: DocumentSession<Dungeon>;
  readonly growth: Growth;
  readonly scores: ScorePointer;
  readonly overviewController: TileController;
  readonly segmentController: TileController;
  readonly dungeon: Dungeon;
  readonly shown: Dungeon;
  readonly shownMap: Grid;
  readonly shownOverview: string[];
  /** The shown overview in the symbols of its genre. */
  readonly shownRoles: Grid;
  readonly shownSegment: Grid | null;
  readonly selected: SelectedSegment | null;
  readonly cutOff: number[];
  /** Of the held segments. Those that grew have none. */
  readonly faults: { index: number; faults: SegmentFault[] }[];
  readonly verdict: DungeonVerdict;
  readonly brokenRules: BrokenRule[];
  readonly entities: DungeonEntity[];
  /** Of the entity whose fields the inspector shows. */
  entityId: string | null;
  selectedIndex: number | null;
  /** Whether the selected segment has the overview's place, to be painted. */
  paintingByHand: boolean;
  /** The cards under the pointer. */
  suggested: string[] | null;
  alternative: GrownSegment | null;
  /** The rows of a composed dungeon with another room. */
  alternativeRows: string[] | null;
}

export function useDungeonView(session: DocumentSession<Dungeon>): DungeonView {
  const growth = useGrowth(session);
  const scores = useScorePointer();
  const dungeon = computed(() => session.body);
  const selectedIndex = shallowRef<number | null>(null);
  const paintingByHand = shallowRef(false);
  const suggested = shallowRef<string[] | null>(null);
  const alternative = shallowRef<GrownSegment | null>(null);

  const alternativeRows = shallowRef<string[] | null>(null);
  const entityId = shallowRef<string | null>(null);
  const entities = computed(() => entitiesOf(dungeon.value));

  const slots = computed(() => slotsOf(dungeon.value));
  const selected = computed((): SelectedSegment | null => {
    const index = selectedIndex.value;
    const slot = index === null ? null : slots.value[index];
    if (index === null || !slot) return null;
    const frame = frameOf(slot);
    return {
      index,
      slot,
      frame,
      grid: segmentGrid(dungeon.value, fromRows(dungeon.value.rows), index, frame),
    };
  });
  watch(selected, (segment) => {
    if (segment) return;
    selectedIndex.value = null;
    paintingByHand.value = false;
    if (scores.subject === 'segment') scores.subject = 'dungeon';
  });
  watch(selectedIndex, (index) => {
    const entity = entities.value.find(({ id }) => id === entityId.value);
    if (!entity || segmentAt(dungeon.value, entity) !== index) entityId.value = null;
    if (index !== null) scores.subject = 'segment';
  });
  // The selection follows an entity that regrows in another segment.
  watch(entities, (now) => {
    const entity = now.find(({ id }) => id === entityId.value);
    if (entity && selectedIndex.value !== null && !paintingByHand.value)
      selectedIndex.value = segmentAt(dungeon.value, entity);
  });
  // Positions mean other segments in an overview of another size.
  watch(
    () => `${dungeon.value.overview[0].length} ${dungeon.value.overview.length}`,
    () => (selectedIndex.value = null),
  );

  const overviewController = useOverviewController(() => dungeon.value, growth);
  const segmentController = useSegmentController(() => selected.value, growth);
  const shownOverview = steady(() => suggested.value ?? toRows(overviewController.board.tiles));
  const isTentative = computed(() => overviewController.painting || suggested.value !== null);
  watch(isTentative, (tentative) => tentative && (scores.subject = 'overview'));
  const preview = usePreview(
    () => dungeon.value,
    () => (isTentative.value ? shownOverview.value : null),
    () => growth.waiting > 0,
  );

  const shownSegment = computed(() => {
    if (!selected.value) return null;
    const { frame, grid } = selected.value;
    if (alternative.value) return fromRows(alternative.value.rows);
    return segmentController.painting
      ? withCells(frame, withinFrame(frame, segmentController.board.tiles.cells))
      : grid;
  });
  const shown = computed(() => {
    const segment = selected.value;
    const grid = shownSegment.value;
    if (alternativeRows.value) return { ...dungeon.value, rows: alternativeRows.value };
    if (!segment || !grid || grid === segment.grid) return preview.value ?? dungeon.value;
    const state = alternative.value ? { style: alternative.value.style } : { hold: 'painted' as const };
    return stitched(dungeon.value, [{ index: segment.index, grid, ...state }]);
  });
  const shownRows = computed(() => shown.value.rows);
  const shownMap = computed(() => fromRows(shownRows.value));
  const shownPlan = computed(() => ({ overview: shownOverview.value, types: dungeon.value.types }));
  const faults = computed(() =>
    slotsOf(shown.value).flatMap((slot, index) => {
      if (!slot || slot.isUnframed || shown.value.segments[index].hold === 'free') return [];
      const found = inspectSegment(
        slot,
        segmentGrid(shown.value, shownMap.value, index, frameOf(slot)).cells,
      ).faults;
      return found.length > 0 ? [{ index, faults: found }] : [];
    }),
  );

  const brokenRules = computed(() => brokenDungeonRules(shown.value));

  const state = reactive({
    dungeon,
    shown,
    shownMap,
    shownOverview,
    shownRoles: computed(() => roleGrid(shownPlan.value)),
    shownSegment,
    selected,
    cutOff: computed(() => cutOffSegments(shownPlan.value)),
    faults,
    verdict: computed(() => dungeonVerdict(shown.value, shownMap.value, brokenRules.value)),
    brokenRules,
    alternativeRows,
    entities,
    entityId,
    selectedIndex,
    paintingByHand,
    suggested,
    alternative,
  });
  return Object.assign(state, {
    session: markRaw(session),
    growth,
    scores,
    overviewController: markRaw(overviewController),
    segmentController: markRaw(segmentController),
  });
}

const VIEW: InjectionKey<DungeonView> = Symbol('dungeon view');

export function provideDungeonView(view: DungeonView): void {
  provide(VIEW, view);
}

export function injectDungeonView(): DungeonView {
  const view = inject(VIEW);
  if (!view) throw new Error('This part belongs inside the dungeon editor.');
  return view;
}

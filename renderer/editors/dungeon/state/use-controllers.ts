import { computed } from 'vue';
import {
  countDifferences,
  filledGrid,
  fromRows,
  toRows,
  withCells,
  type Grid,
} from '../../../../core/base/grid/grid.ts';
import type { Dungeon } from '../../../../core/kinds/dungeon/dungeon.ts';
import { withPainting } from '../../../../core/kinds/dungeon/hand-work.ts';
import { overviewLooks } from '../../../../core/kinds/dungeon/segment-types.ts';
import {
  withinFrame,
  type SegmentFrame,
  type SegmentSlot,
} from '../../../../core/kinds/dungeon/segment/frame.ts';
import { LOCKED, UNLOCKED } from '../../../../core/kinds/sketch/sketch.ts';
import { genreNamed, tilesOf } from '../../../../core/model/genre.ts';
import { TileController } from '../../../canvas/painting/tile-controller.ts';
import { brush, eraser, fill, line, lock, pick, rectangle, select } from '../../../canvas/painting/tools.ts';
import { steady } from '../../shared/steady.ts';
import type { Growth } from './use-growth.ts';

const TOOLS = [brush, eraser, fill, rectangle, line, pick, select];
export const SEGMENT_LOOKS = tilesOf(genreNamed('segment'));
/** Connections come from the overview, so they cannot be painted. */
const PAINTABLE = SEGMENT_LOOKS.filter(({ symbol }) => symbol !== 'n');

/** The segment that is selected, as the document has it. */
export interface SelectedSegment {
  readonly index: number;
  readonly slot: SegmentSlot;
  readonly frame: SegmentFrame;
  readonly grid: Grid;
}

/** Paints the overview. Its lock tool locks segments. */
export function useOverviewController(dungeon: () => Dungeon, growth: Growth): TileController {
  const state = steady(() => ({
    rows: growth.overview ?? dungeon().overview,
    held: dungeon().segments.flatMap(({ hold }, index) => (hold === 'free' ? [] : [index])),
  }));
  const board = computed(() => {
    const tiles = fromRows(state.value.rows);
    const locks = filledGrid(tiles, UNLOCKED);
    for (const index of state.value.held) locks.cells[index] = LOCKED;
    return { tiles, locks };
  });
  const looks = steady(() => overviewLooks(dungeon().types));
  return new TileController({
    board: () => board.value,
    looks: () => looks.value,
    tools: [...TOOLS, { ...lock, hint: 'drag over segments that must not regrow, right-drag to unlock' }],
    commit(label, { tiles, locks }) {
      if (countDifferences(tiles.cells, board.value.tiles.cells) > 0)
        growth.change(label, { overview: toRows(tiles) });
      else growth.hold(label, (index) => locks.cells[index] === LOCKED);
    },
  });
}

/** Paints the selected segment, all but its frozen tiles. */
export function useSegmentController(selected: () => SelectedSegment | null, growth: Growth): TileController {
  const rows = steady(() => toRows(selected()?.grid ?? fromRows(['.'])));
  const board = computed(() => {
    const tiles = fromRows(rows.value);
    return { tiles, locks: filledGrid(tiles, UNLOCKED) };
  });
  return new TileController({
    board: () => board.value,
    looks: () => PAINTABLE,
    tools: TOOLS,
    commit(label, { tiles }) {
      const segment = selected();
      if (!segment) return;
      const grid = withCells(tiles, withinFrame(segment.frame, tiles.cells));
      if (countDifferences(grid.cells, segment.grid.cells) > 0)
        growth.edit(
          `${label} segment`,
          (before) => withPainting(before, segment.index, grid),
          (index) => index === segment.index,
        );
    },
  });
}

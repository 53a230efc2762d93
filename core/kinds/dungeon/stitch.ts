import { codeOf, FLOOR, fromRows, toRows, withCells, type Grid } from '../../base/grid/grid.ts';
import { crop, stamp } from '../../base/grid/transform.ts';
import { segmentRect, type Dungeon, type SegmentState } from './dungeon.ts';
import { CONNECTION, EXIT, MONSTER, TREASURE, withinFrame, type SegmentFrame } from './segment/frame.ts';

/** The codes of the `segment` genre, and those of the `dungeon` genre that they become. */
const STITCHED = new Map([
  [EXIT, codeOf('X')],
  [MONSTER, codeOf('E')],
  [TREASURE, codeOf('T')],
  [CONNECTION, FLOOR],
]);
const UNSTITCHED = new Map(
  [...STITCHED].filter(([, code]) => code !== FLOOR).map(([own, code]) => [code, own]),
);

/** One segment of the stitched `map`, in the symbols of the `segment` genre and with the frame's frozen tiles. */
export function segmentGrid(dungeon: Dungeon, map: Grid, index: number, frame: SegmentFrame): Grid {
  const { cells } = crop(map, segmentRect(dungeon, index), FLOOR);
  return withCells(
    frame,
    withinFrame(
      frame,
      cells.map((code) => UNSTITCHED.get(code) ?? code),
    ),
  );
}

export interface SegmentPatch extends Partial<SegmentState> {
  readonly index: number;
  readonly grid: Grid;
}

/** The dungeon with these segments in place of its own. Its tiers, themes and areas are not yet up to date. */
export function stitched(dungeon: Dungeon, pieces: readonly SegmentPatch[]): Dungeon {
  const map = fromRows(dungeon.rows);
  const segments = [...dungeon.segments];
  for (const { index, grid, ...state } of pieces) {
    stamp(
      map,
      withCells(
        grid,
        grid.cells.map((code) => STITCHED.get(code) ?? code),
      ),
      segmentRect(dungeon, index),
    );
    segments[index] = { ...segments[index], ...state };
  }
  return { ...dungeon, rows: toRows(map), segments };
}

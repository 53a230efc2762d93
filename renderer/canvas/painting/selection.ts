import { copyGrid, type Grid } from '../../../core/base/grid/grid.ts';
import { fillRect } from '../../../core/base/grid/shapes.ts';
import { crop, stamp } from '../../../core/base/grid/transform.ts';
import type { Selection } from './tool.ts';

/** The selection with its tiles taken up, leaving `blank` where they were. */
export function lifted(tiles: Grid, selection: Selection, blank: number): Required<Selection> {
  if (selection.floating) return { ...selection, floating: selection.floating };
  const under = copyGrid(tiles);
  fillRect(under, selection, blank);
  return { ...selection, floating: { piece: crop(tiles, selection, blank), under } };
}

/** Draws a floating selection, and what lies under it, into `tiles`. */
export function settle(tiles: Grid, selection: Selection): void {
  if (!selection.floating) return;
  tiles.cells.set(selection.floating.under.cells);
  stamp(tiles, selection.floating.piece, selection);
}

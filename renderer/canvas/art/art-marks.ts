import { WALL, type Grid, type Point } from '../../../core/base/grid/grid.ts';
import type { TileLook } from '../../../core/model/tile-map.ts';
import type { Pen } from '../tiles/pen.ts';

const UNDRAWABLE = '#ffb020';
const WALL_MARK = { wash: '#10121a', line: '#ff5fa2' };

/** The logic, laid over the art so that both show. */
export function drawLogicOver(pen: Pen, { cells }: Grid, looks: readonly TileLook[]): void {
  const grounds = new Map(
    looks.slice(2).flatMap(({ symbol, icon, colour }) => (icon ? [] : [[symbol.charCodeAt(0), colour]])),
  );
  pen.tint((index) => (cells[index] === WALL ? WALL_MARK.wash : grounds.get(cells[index])), 0.5);
  pen.outline((index) => cells[index] === WALL, WALL_MARK.line, { width: 1.5 });
}

/** Marks the cells whose shape the art has no tile for. */
export function drawUndrawable(pen: Pen, cells: readonly Point[]): void {
  if (cells.length === 0) return;
  const marked = new Set(cells.map(({ x, y }) => y * pen.size.width + x));
  pen.tint((index) => (marked.has(index) ? UNDRAWABLE : null), 0.35);
  pen.outline((index) => marked.has(index), UNDRAWABLE, { dashed: true, width: 1.5 });
}

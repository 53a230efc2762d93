import { filledGrid, type Grid, type Point, type Rect, type Size } from './grid.ts';
import { clipRect } from './shapes.ts';
import { counterpartsOf, type Headings } from './turning.ts';

/** Draws `piece` onto `target` with its top left at `at`. What falls outside is dropped. */
export function stamp(target: Grid, piece: Grid, at: Point): void {
  const part = clipRect({ x: at.x, y: at.y, width: piece.width, height: piece.height }, target);
  if (!part) return;
  for (let y = part.y; y < part.y + part.height; y++) {
    const from = (y - at.y) * piece.width + part.x - at.x;
    target.cells.set(piece.cells.subarray(from, from + part.width), y * target.width + part.x);
  }
}

/** The tiles under `rect`, with `outside` wherever it leaves the map. */
export function crop(grid: Grid, rect: Rect, outside: number): Grid {
  const piece = filledGrid(rect, outside);
  stamp(piece, grid, { x: -rect.x, y: -rect.y });
  return piece;
}

export function flipped(
  { width, height, cells }: Grid,
  axis: 'x' | 'y',
  headings: Headings = new Map(),
): Grid {
  const counterparts = counterpartsOf(headings, axis === 'x' ? 'leftRight' : 'topBottom');
  const mirrored = cells.map((_, index) => {
    const x = index % width;
    const y = Math.floor(index / width);
    const code = axis === 'x' ? cells[y * width + width - 1 - x] : cells[(height - 1 - y) * width + x];
    return counterparts.get(code)?.[1] ?? code;
  });
  return { width, height, cells: mirrored };
}

/** The part of the old map that a resize keeps. The anchor runs from 0 (left, top) to 1 (right, bottom). */
export function resizeWindow(from: Size, to: Size, anchor: Point): Rect {
  // Truncating both ways means that growing and shrinking back loses nothing.
  const x = Math.trunc((from.width - to.width) * anchor.x);
  const y = Math.trunc((from.height - to.height) * anchor.y);
  return { x, y, width: to.width, height: to.height };
}

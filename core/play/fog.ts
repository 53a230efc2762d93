import { indexOf, WALL, type Grid, type Point, type Rect } from '../base/grid/grid.ts';
import { forEachInRect } from '../base/grid/shapes.ts';

const SIGHT = 7;

/** The tiles in sight, by index. A wall is seen, and hides what lies behind it. */
export function tilesInSight(grid: Grid, from: Point): Set<number> {
  const seen = new Set<number>();
  const isClear = (x: number, y: number): boolean => {
    const steps = Math.max(Math.abs(x - from.x), Math.abs(y - from.y));
    for (let k = 1; k < steps; k++) {
      const between = {
        x: from.x + Math.round(((x - from.x) * k) / steps),
        y: from.y + Math.round(((y - from.y) * k) / steps),
      };
      if (grid.cells[indexOf(grid, between)] === WALL) return false;
    }
    return true;
  };
  const around = (x: number, y: number, reach: number): Rect => ({
    x: x - reach,
    y: y - reach,
    width: 2 * reach + 1,
    height: 2 * reach + 1,
  });
  forEachInRect(grid, around(from.x, from.y, SIGHT), (index, x, y) => {
    if (grid.cells[index] === WALL || Math.hypot(x - from.x, y - from.y) > SIGHT + 0.5 || !isClear(x, y))
      return;
    seen.add(index);
    forEachInRect(grid, around(x, y, 1), (beside) => grid.cells[beside] === WALL && seen.add(beside));
  });
  return seen;
}

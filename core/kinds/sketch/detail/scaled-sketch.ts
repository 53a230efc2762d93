import { codeOf, FLOOR, WALL, type Grid } from '../../../base/grid/grid.ts';
import { fillRect } from '../../../base/grid/shapes.ts';
import type { Genre } from '../../../model/genre.ts';

/**
 * A sketch scaled up, with the tiles that no style may change. A line of floor joins the centres of each two passable
 * neighbours, so every route survives. A line of wall joins those of each two walls that touch, even by a corner, and
 * runs on to the edge of the map, so no wall opens.
 */
export interface ScaledSketch {
  readonly scale: number;
  /** The sketch: wall where it is solid, floor elsewhere. */
  readonly coarse: Grid;
  readonly grid: Grid;
  /** By tile of `grid`: the tile that must be there, or 0. */
  readonly fixed: Grid;
  /** Whether a tile of the sketch is solid. Beyond the edge it is not. */
  isWall(x: number, y: number): boolean;
  isOpen(x: number, y: number): boolean;
}

/** `scale` is odd, so that each block has a centre. */
export function scaledUp(genre: Genre, sketch: Grid, scale: number): ScaledSketch {
  const tileAt = new Map(genre.tiles.map((tile) => [codeOf(tile.symbol), tile]));
  const coarse = {
    ...sketch,
    cells: sketch.cells.map((code) =>
      code === WALL || tileAt.get(code)?.passage === 'solid' ? WALL : FLOOR,
    ),
  };
  const size = { width: sketch.width * scale, height: sketch.height * scale };
  const [grid, fixed] = [0, 0].map(() => ({ ...size, cells: new Uint8Array(size.width * size.height) }));
  const inside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < sketch.width && y < sketch.height;
  const isWall = (x: number, y: number): boolean =>
    inside(x, y) && coarse.cells[y * sketch.width + x] === WALL;
  const isOpen = (x: number, y: number): boolean => inside(x, y) && !isWall(x, y);
  const isGate = (x: number, y: number): boolean =>
    isOpen(x, y) && (tileAt.get(sketch.cells[y * sketch.width + x])?.passage ?? 'open') !== 'open';
  const half = scale >> 1;

  sketch.cells.forEach((code, index) => {
    const x = index % sketch.width;
    const y = Math.floor(index / sketch.width);
    const block = { x: x * scale, y: y * scale, width: scale, height: scale };
    const centre = (block.y + half) * size.width + block.x + half;
    const wall = isWall(x, y);
    fillRect(grid, block, wall ? WALL : FLOOR);
    // Water stays water, and all that passes a door or a one-way tile must pass its centre.
    if (wall && code !== WALL) return fillRect(fixed, block, code);
    if (isGate(x, y)) fillRect(fixed, block, WALL);
    for (let dy = -1; dy <= 1; dy++)
      for (let dx = -1; dx <= 1; dx++) {
        const straight = dx === 0 || dy === 0;
        const barrier =
          isWall(x + dx, y + dy) || isGate(x + dx, y + dy) || (straight && !inside(x + dx, y + dy));
        const joined = wall ? barrier : straight && isOpen(x + dx, y + dy);
        for (let step = 0; joined && step <= half; step++)
          fixed.cells[centre + step * (dy * size.width + dx)] = wall ? WALL : FLOOR;
      }
    fixed.cells[centre] = code;
  });
  return { scale, coarse, grid, fixed, isWall, isOpen };
}

/** Puts the fixed tiles back. */
export function enforce({ grid, fixed }: ScaledSketch): void {
  for (let index = 0; index < fixed.cells.length; index++)
    if (fixed.cells[index]) grid.cells[index] = fixed.cells[index];
}

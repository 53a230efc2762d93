import { codeOf, FLOOR, WALL, type Grid, type Point, type Size } from '../../../base/grid/grid.ts';
import { fillRect } from '../../../base/grid/shapes.ts';
import type { Genre } from '../../../model/genre.ts';

/** The stretch of the large map that one column or row of the sketch becomes. */
export interface Span {
  readonly first: number;
  readonly middle: number;
  readonly last: number;
}

/**
 * A sketch scaled up, with the tiles that no style may change. A line of floor joins the centres of each two passable
 * neighbours, so every route survives. A line of wall joins those of each two walls that touch, even by a corner, and
 * runs on to the edge of the map, so no wall opens.
 */
export interface ScaledSketch {
  readonly columns: readonly Span[];
  readonly rows: readonly Span[];
  /** The sketch: wall where it is solid, floor elsewhere. */
  readonly coarse: Grid;
  readonly grid: Grid;
  /** By tile of `grid`: the tile that must be there, or 0. */
  readonly fixed: Grid;
  /** Whether a tile of the sketch is solid. Beyond the edge it is not. */
  isWall(x: number, y: number): boolean;
  isOpen(x: number, y: number): boolean;
}

/** The second half mirrors the first, so that a symmetric sketch stays so. */
function spansOf(count: number, length: number): Span[] {
  const edge = (at: number): number =>
    2 * at <= count
      ? Math.floor((at * length) / count)
      : length - Math.floor(((count - at) * length) / count);
  return Array.from({ length: count }, (_, at) => {
    const first = edge(at);
    const last = edge(at + 1) - 1;
    return {
      first,
      last,
      middle: 2 * at < count ? Math.floor((first + last) / 2) : Math.ceil((first + last) / 2),
    };
  });
}

/** Its tiles touch by a side or a corner. */
function drawLine({ width, cells }: Grid, from: Point, to: Point, code: number): void {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  const at = (start: number, end: number, step: number): number =>
    start + Math.sign(end - start) * Math.round((Math.abs(end - start) * step) / steps);
  for (let step = 0; step <= steps; step++)
    cells[at(from.y, to.y, step) * width + at(from.x, to.x, step)] = code;
}

/** `size` is no smaller than the sketch either way. */
export function scaledUp(genre: Genre, sketch: Grid, { width, height }: Size): ScaledSketch {
  const tileAt = new Map(genre.tiles.map((tile) => [codeOf(tile.symbol), tile]));
  const coarse = {
    ...sketch,
    cells: sketch.cells.map((code) =>
      code === WALL || tileAt.get(code)?.passage === 'solid' ? WALL : FLOOR,
    ),
  };
  const columns = spansOf(sketch.width, width);
  const rows = spansOf(sketch.height, height);
  const grid = { width, height, cells: new Uint8Array(width * height) };
  const fixed = { width, height, cells: new Uint8Array(width * height) };
  const inside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < sketch.width && y < sketch.height;
  const isWall = (x: number, y: number): boolean =>
    inside(x, y) && coarse.cells[y * sketch.width + x] === WALL;
  const isOpen = (x: number, y: number): boolean => inside(x, y) && !isWall(x, y);
  const isGate = (x: number, y: number): boolean =>
    isOpen(x, y) && (tileAt.get(sketch.cells[y * sketch.width + x])?.passage ?? 'open') !== 'open';
  const toward = ({ first, middle, last }: Span, sign: number): number =>
    sign < 0 ? first : sign > 0 ? last : middle;

  sketch.cells.forEach((code, index) => {
    const x = index % sketch.width;
    const y = Math.floor(index / sketch.width);
    const column = columns[x];
    const row = rows[y];
    const block = {
      x: column.first,
      y: row.first,
      width: column.last - column.first + 1,
      height: row.last - row.first + 1,
    };
    const centre = { x: column.middle, y: row.middle };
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
        if (wall ? barrier : straight && isOpen(x + dx, y + dy))
          drawLine(fixed, centre, { x: toward(column, dx), y: toward(row, dy) }, wall ? WALL : FLOOR);
      }
    fixed.cells[centre.y * width + centre.x] = code;
  });
  return { columns, rows, coarse, grid, fixed, isWall, isOpen };
}

/** Puts the fixed tiles back. */
export function enforce({ grid, fixed }: ScaledSketch): void {
  for (let index = 0; index < fixed.cells.length; index++)
    if (fixed.cells[index]) grid.cells[index] = fixed.cells[index];
}

/** Copies into `to` what a style drew at another size, stretching each block about its centre. */
export function resample(from: ScaledSketch, to: ScaledSketch): void {
  const sources = (small: readonly Span[], large: readonly Span[]): number[] =>
    large.flatMap(({ first, middle, last }, at) =>
      Array.from({ length: last - first + 1 }, (_, i) => {
        const offset = first + i - middle;
        const half = offset < 0 ? middle - first : last - middle;
        const reach = Math.floor(
          (Math.abs(offset) * (small[at].middle - small[at].first + 0.5)) / (half + 0.5) + 0.5,
        );
        return small[at].middle + Math.sign(offset) * reach;
      }),
    );
  const columns = sources(from.columns, to.columns);
  sources(from.rows, to.rows).forEach((row, y) => {
    for (let x = 0; x < columns.length; x++)
      to.grid.cells[y * to.grid.width + x] = from.grid.cells[row * from.grid.width + columns[x]];
  });
}

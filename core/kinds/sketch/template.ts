import { connect } from '../../base/grid/connect.ts';
import { filledGrid, FLOOR, fromRows, toRows, WALL, type Size } from '../../base/grid/grid.ts';
import type { Genre } from '../../model/genre.ts';
import { sketchOf, type Sketch } from './sketch.ts';

/** The genre's template, stretched or squeezed to `size`. No wall cuts it apart, and it keeps the special tiles that fit. */
export function fromTemplate(genre: Genre, size: Size): Sketch {
  const template = fromRows(genre.template);
  const grid = filledGrid(size, FLOOR);
  // Edges map to edges, so that an outer wall survives shrinking.
  const along = (at: number, from: number, to: number): number =>
    Math.round((at * (to - 1)) / Math.max(1, from - 1));
  const rescale = (index: number, from: Size, to: Size): number =>
    along(Math.floor(index / from.width), from.height, to.height) * to.width +
    along(index % from.width, from.width, to.width);

  grid.cells.forEach((_, index) => {
    if (template.cells[rescale(index, size, template)] === WALL) grid.cells[index] = WALL;
  });
  template.cells.forEach((code, index) => {
    if (code !== FLOOR && code !== WALL) grid.cells[rescale(index, template, size)] = code;
  });
  if (size.width === template.width && size.height === template.height)
    return sketchOf(genre, genre.template);
  connect(grid, new Uint8Array(grid.cells.length), (index) => grid.cells[index] !== WALL);
  return sketchOf(genre, toRows(grid));
}

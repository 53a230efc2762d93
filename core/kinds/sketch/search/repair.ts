import { UnmetError } from '../../../base/errors.ts';
import { connect, isSpecial, mainRegion } from '../../../base/grid/connect.ts';
import { copyGrid, findCells, FLOOR, pointOf, WALL, type Grid } from '../../../base/grid/grid.ts';
import { labelRegions } from '../../../base/grid/shapes.ts';
import type { Genre } from '../../../model/genre.ts';
import { describeTile, groundOf } from '../../../scoring/playability.ts';
import { put, type Limits } from './limits.ts';

/** Moves each special tile that frozen walls shut in to the nearest free place. */
function freeShutIn(genre: Genre, grid: Grid, limits: Limits): void {
  const { cells } = grid;
  const { frozen } = limits;
  const regions = labelRegions(grid, (index) => cells[index] !== WALL || !frozen[index]);
  const { labels } = regions;
  const specials = findCells(cells, isSpecial);
  const pinned = specials.filter((index) => frozen[index]);
  const room = regions.sizes.map(() => 0);
  labels.forEach(
    (label, index) => label >= 0 && (!frozen[index] || isSpecial(cells[index])) && room[label]++,
  );
  const busiest = mainRegion(grid, regions);
  const roomiest = room.reduce((best, size, label) => (size > room[best] ? label : best), 0);
  const home = pinned.length > 0 ? labels[pinned[0]] : room[busiest] >= specials.length ? busiest : roomiest;

  for (const index of specials.filter((special) => labels[special] !== home)) {
    const code = cells[index];
    if (!isSpecial(code)) continue;
    const free = findCells(cells, (cell, at) => labels[at] === home && !frozen[at] && !isSpecial(cell));
    if (frozen[index] || free.length === 0) {
      const other = pinned[0] ?? specials.find((special) => labels[special] === home);
      const apart = other === undefined ? 'off' : `off from ${describeTile(genre, grid, other)}`;
      throw new UnmetError(
        `Locked walls cut ${describeTile(genre, grid, index)} ${apart}. Unlock a way between them.`,
      );
    }
    const from = pointOf(grid, index);
    const gap = (to: number): number =>
      Math.abs(pointOf(grid, to).x - from.x) + Math.abs(pointOf(grid, to).y - from.y);
    put(limits, cells, index, FLOOR);
    put(
      limits,
      cells,
      free.reduce((best, to) => (gap(to) < gap(best) ? to : best)),
      code,
    );
  }
}

/** Digs until the wanted tiles are joined, and makes the same cuts in their twins. */
export function digThrough(grid: Grid, limits: Limits, isWanted: (index: number) => boolean): void {
  const before = grid.cells.slice();
  connect(grid, limits.frozen, isWanted);
  if (limits.twins)
    before.forEach((code, index) => code !== grid.cells[index] && put(limits, grid.cells, index, FLOOR));
}

/** Joins the tiles that must connect, as far as walls go. Doors, one-way tiles and gravity are left to the search. */
export function dugOut(genre: Genre, drawn: Grid, limits: Limits): Uint8Array {
  const ground = groundOf(genre, drawn);
  const grid = copyGrid(ground);
  freeShutIn(genre, grid, limits);
  digThrough(grid, limits, (index) => isSpecial(grid.cells[index]));
  return grid.cells.map((code, index) => (code === ground.cells[index] ? drawn.cells[index] : code));
}

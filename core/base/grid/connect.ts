import { findCells, FLOOR, neighboursOf, WALL, type Grid } from './grid.ts';
import { labelRegions } from './shapes.ts';

export function isSpecial(code: number): boolean {
  return code !== FLOOR && code !== WALL;
}

/** Of the labelled regions, the one with the most special tiles, and among those the largest. -1 if there is none. */
export function mainRegion({ cells }: Grid, { labels, sizes }: ReturnType<typeof labelRegions>): number {
  const specials = sizes.map(() => 0);
  for (const index of findCells(cells, isSpecial)) specials[labels[index]]++;
  return sizes.reduce(
    (main, size, label) =>
      main < 0 || (specials[label] - specials[main] || size - sizes[main]) > 0 ? label : main,
    -1,
  );
}

/** Marks with 1 each passable tile that cannot be walked to from the main part of the map. */
export function cutOffTiles(grid: Grid): Uint8Array {
  const regions = labelRegions(grid, (index) => grid.cells[index] !== WALL);
  const main = mainRegion(grid, regions);
  return grid.cells.map((_, index) => Number(regions.labels[index] >= 0 && regions.labels[index] !== main));
}

/**
 * Digs through as few walls as it can until the wanted passable tiles are joined to the first of them.
 * Frozen walls stay. Returns false if they keep a wanted tile apart.
 */
export function connect(grid: Grid, frozen: Uint8Array, isWanted: (index: number) => boolean): boolean {
  const { cells } = grid;
  const wanted = findCells(cells, (code, index) => code !== WALL && isWanted(index));
  if (wanted.length === 0) return true;

  // Tiles are visited in rings of equal digging cost, so each remembers a cheapest way back.
  const cameFrom = new Int32Array(cells.length).fill(-1);
  const visited: number[] = [];
  cameFrom[wanted[0]] = wanted[0];
  for (let ring = [wanted[0]]; ring.length > 0;) {
    const beyond: number[] = [];
    for (const index of ring) {
      visited.push(index);
      for (const next of neighboursOf(grid, index)) {
        if (cameFrom[next] >= 0 || (cells[next] === WALL && frozen[next])) continue;
        cameFrom[next] = index;
        (cells[next] === WALL ? beyond : ring).push(next);
      }
    }
    ring = beyond;
  }

  const { labels } = labelRegions(grid, (index) => cells[index] !== WALL);
  const joined = new Set([labels[wanted[0]]]);
  for (const start of visited) {
    if (labels[start] < 0 || joined.has(labels[start]) || !isWanted(start)) continue;
    const passed: number[] = [];
    for (let index = start; !joined.has(labels[index]); index = cameFrom[index]) {
      if (labels[index] >= 0) passed.push(labels[index]);
      else cells[index] = FLOOR;
    }
    for (const label of passed) joined.add(label);
  }
  return wanted.every((index) => cameFrom[index] >= 0);
}

import { codeOf, type Grid } from '../../../base/grid/grid.ts';
import type { TileType } from '../../../model/tile-map.ts';

export const TILES: readonly TileType[] = [
  { symbol: '.', name: 'Sky', colour: '#cfe6f5', passable: true },
  { symbol: '#', name: 'Ground', colour: '#8a6244', passable: false },
  { symbol: 'B', name: 'Block', colour: '#d0803c', passable: false },
  { symbol: 'S', name: 'Step', colour: '#8d93a3', passable: false },
  { symbol: '=', name: 'Platform', colour: '#b5793f', passable: false },
  { symbol: '[', name: 'Pipe, left half', colour: '#2a9d8f', passable: false },
  { symbol: ']', name: 'Pipe, right half', colour: '#22857a', passable: false },
  { symbol: 'V', name: 'Plant', colour: '#b8337a', icon: 'fang', passable: true },
  { symbol: 'E', name: 'Enemy', colour: '#cf3a3f', icon: 'skull', passable: true },
  { symbol: 'A', name: 'Start', colour: '#2563c4', icon: 'hero', passable: true },
  { symbol: 'Z', name: 'Goal', colour: '#1a8a50', icon: 'flag', passable: true },
];

export const [SKY, GROUND, BLOCK, STEP, PLATFORM, PIPE_LEFT, PIPE_RIGHT, PLANT, ENEMY, START, GOAL] =
  TILES.map(({ symbol }) => codeOf(symbol));

/** By tile code. */
export const SOLID = new Uint8Array(256);
for (const { symbol, passable } of TILES) SOLID[codeOf(symbol)] = Number(!passable);

/** The sides of a stage are walls. Above it is open sky, and below it nothing. */
export function isSolid({ width, height, cells }: Grid, x: number, y: number): boolean {
  return x < 0 || x >= width || (y >= 0 && y < height && SOLID[cells[y * width + x]] === 1);
}

function isFooting(tiles: Grid, x: number, y: number): boolean {
  return !isSolid(tiles, x, y) && isSolid(tiles, x, y + 1);
}

/** The row where something let go at `x, y` comes to rest, climbing out of solid tiles first. Null over a hole. */
export function restingRow(tiles: Grid, x: number, y: number): number | null {
  let row = Math.max(0, y);
  while (row >= 0 && isSolid(tiles, x, row)) row--;
  while (row >= 0 && row < tiles.height && !isFooting(tiles, x, row)) row++;
  return row >= 0 && row < tiles.height ? row : null;
}

/**
 * The columns that the enemy at `x, y` paces between: a tile to each side, but never onto the end of a ledge, beside
 * the start or the goal, or towards another enemy that is close. Enemies side by side stand still, so that a jump clears them.
 */
export function beatOf(tiles: Grid, x: number, y: number): [from: number, to: number] {
  const at = (column: number): number => tiles.cells[y * tiles.width + column];
  const isFree = (column: number): boolean => isFooting(tiles, column, y) && at(column) === SKY;
  const paces = (side: number): number =>
    isFooting(tiles, x, y) && isFree(x + side) && isFree(x + 2 * side) && at(x + 3 * side) !== ENEMY
      ? side
      : 0;
  if (at(x - 1) === ENEMY || at(x + 1) === ENEMY) return [x, x];
  return [x + paces(-1), x + paces(1)];
}

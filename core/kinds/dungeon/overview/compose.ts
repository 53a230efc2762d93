import { bestBy } from '../../../base/best.ts';
import {
  filledGrid,
  findCells,
  FLOOR,
  neighboursOf,
  pointOf,
  toRows,
  WALL,
  type Grid,
  type Rect,
  type Size,
} from '../../../base/grid/grid.ts';
import { forEachInRect, labelRegions } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';
import { letterOverview } from './lettering.ts';

/** Shares of the overview's area. */
const SHARES = { passable: 0.8, landmarks: 0.3 };
const BLOCK_SIZES = [
  [2, 2],
  [2, 2],
  [3, 2],
  [2, 3],
];
/** A larger overview gets larger landmarks, and more rock between its parts. */
const LARGE = {
  leastSide: 9,
  blockSizes: [
    [2, 2],
    [3, 2],
    [2, 3],
    [3, 3],
    [4, 3],
    [3, 4],
    [4, 4],
  ],
  closesLoop: 1,
  passable: 0.58,
};

const PLACING_TRIES = 12;
/** How many overviews are tried: as many as fit in this many segments, within bounds. */
const CANDIDATES = { segments: 720, least: 2, most: 20 };
/** What speaks for a segment as the next to be opened, beside up to 1 by chance. */
const GROWTH_MERIT = { openSquare: -0.8, closesLoop: 0.5, onRim: -0.25 };
/** Below this many segments a side there is no room for a landmark with ways round it. */
export const LEAST_COMPOSED_SIDE = 4;

function isLarge({ width, height }: Size): boolean {
  return Math.min(width, height) >= LARGE.leastSide;
}

function tilesIn(size: Size, rect: Rect): number[] {
  const tiles: number[] = [];
  forEachInRect(size, rect, (index) => tiles.push(index));
  return tiles;
}

/** Opens blocks of segments that do not touch, and gives the segments of each. */
function openBlocks(grid: Grid, random: Random): number[][] {
  const blocks: number[][] = [];
  for (
    let opened = 0, misses = 0;
    opened < SHARES.landmarks * grid.cells.length - 2 && misses < PLACING_TRIES * (blocks.length + 1);
  ) {
    const [width, height] = random.pick(isLarge(grid) ? LARGE.blockSizes : BLOCK_SIZES);
    const rect = {
      x: random.between(0, grid.width - width),
      y: random.between(0, grid.height - height),
      width,
      height,
    };
    const tiles = tilesIn(grid, rect);
    if (tiles.flatMap((index) => neighboursOf(grid, index)).some((index) => grid.cells[index] !== WALL)) {
      misses++;
      continue;
    }
    for (const index of tiles) grid.cells[index] = FLOOR;
    opened += tiles.length;
    blocks.push(tiles);
  }
  return blocks;
}

/** Opens segments beside open ones until there are enough and all are joined. It shuns new open squares. */
function openWays(grid: Grid, random: Random): void {
  const { cells, width } = grid;
  const luck = Array.from(cells, () => random.next());
  const isOpen = (index: number): boolean => cells[index] !== WALL;
  const merit = (index: number): number => {
    const beside = neighboursOf(grid, index).filter(isOpen);
    if (beside.length === 0) return -Infinity;
    const across = beside.filter((next) => Math.abs(next - index) === 1);
    const squares = across.flatMap((a) =>
      beside.filter((b) => Math.abs(b - index) === width && isOpen(a + b - index)),
    ).length;
    return (
      luck[index] +
      GROWTH_MERIT.openSquare * squares +
      (isLarge(grid) ? LARGE : GROWTH_MERIT).closesLoop * Number(beside.length > 1) +
      GROWTH_MERIT.onRim * (4 - neighboursOf(grid, index).length)
    );
  };
  const merits = Array.from(cells, (_, index) => (isOpen(index) ? -Infinity : merit(index)));
  for (
    let open = findCells(cells, (code) => code !== WALL).length;
    open < (isLarge(grid) ? LARGE : SHARES).passable * cells.length ||
    labelRegions(grid, isOpen).sizes.length > 1;
    open++
  ) {
    const index = bestBy(merits.keys(), (one) => merits[one]);
    if (index === undefined) return;
    cells[index] = FLOOR;
    const { x, y } = pointOf(grid, index);
    for (const near of tilesIn(grid, { x: x - 1, y: y - 1, width: 3, height: 3 }))
      merits[near] = isOpen(near) ? -Infinity : merit(near);
  }
}

/** An overview for a composed dungeon: open blocks for landmarks, a far entrance, and an exit behind the greatest fight. */
export function composeOverview(
  size: Size,
  plays: (overview: string[]) => number,
  { random, checkpoint }: SearchContext,
): string[] {
  const count = Math.min(
    CANDIDATES.most,
    Math.max(CANDIDATES.least, Math.round(CANDIDATES.segments / (size.width * size.height))),
  );
  const candidates = Array.from({ length: count }, () => {
    checkpoint();
    const grid = filledGrid(size, WALL);
    const blocks = openBlocks(grid, random);
    openWays(grid, random);
    letterOverview(grid, blocks, random);
    return toRows(grid);
  });
  return bestBy(candidates, plays) ?? candidates[0];
}

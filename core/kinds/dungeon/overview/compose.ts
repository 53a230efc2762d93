import { bestBy } from '../../../base/best.ts';
import {
  codeOf,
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
import { stepsFrom } from '../../../base/grid/steps.ts';
import type { Random } from '../../../base/random.ts';
import type { SearchContext } from '../../../base/search/problem.ts';

/** Shares of the overview's area. */
const SHARES = { passable: 0.8, landmarks: 0.3, simple: 0.1, challenge: 0.05 };
const BLOCK_SIZES = [
  [2, 2],
  [2, 2],
  [3, 2],
  [2, 3],
];
const PLACING_TRIES = 12;
/** How many overviews are tried: as many as fit in this many segments, within bounds. */
const CANDIDATES = { segments: 720, least: 2, most: 20 };
/** What speaks for a segment as the next to be opened, beside up to 1 by chance. */
const GROWTH_MERIT = { openSquare: -0.8, closesLoop: 0.5, onRim: -0.25 };
/** Below this many segments a side there is no room for a landmark with ways round it. */
export const LEAST_COMPOSED_SIDE = 4;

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
    const [width, height] = random.pick(BLOCK_SIZES);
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
      GROWTH_MERIT.closesLoop * Number(beside.length > 1) +
      GROWTH_MERIT.onRim * (4 - neighboursOf(grid, index).length)
    );
  };
  const merits = Array.from(cells, (_, index) => (isOpen(index) ? -Infinity : merit(index)));
  for (
    let open = findCells(cells, (code) => code !== WALL).length;
    open < SHARES.passable * cells.length || labelRegions(grid, isOpen).sizes.length > 1;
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

/** Gives the segments their letters. */
function letter(grid: Grid, blocks: readonly number[][], random: Random): void {
  const { cells } = grid;
  const isOpen = (index: number): boolean => cells[index] !== WALL;
  const ways = (index: number): number => neighboursOf(grid, index).filter(isOpen).length;
  const inBlock = new Set(blocks.flat());
  const plain = (): number[] => findCells(cells, (code, index) => code === FLOOR && !inBlock.has(index));
  const put = (symbol: string, among: readonly number[], merit: (index: number) => number): number => {
    const index =
      bestBy(
        among.filter((one) => cells[one] === FLOOR),
        (one) => merit(one) + random.next(),
      ) ?? cells.indexOf(FLOOR);
    cells[index] = codeOf(symbol);
    return index;
  };

  const climax =
    bestBy(blocks, (block) => Math.max(...stepsFrom(grid, block, isOpen)) + block.length / 4) ?? [];
  const fromClimax = stepsFrom(grid, climax, isOpen);
  const fromBlocks = stepsFrom(grid, inBlock, isOpen);
  const entrance = put(
    'X',
    plain(),
    (index) => fromClimax[index] + 2 * Number(fromBlocks[index] > 1) - ways(index),
  );
  const fromEntrance = stepsFrom(grid, [entrance], isOpen);
  const pastClimax = stepsFrom(grid, [entrance], (index) => isOpen(index) && !climax.includes(index));
  put('X', plain(), (index) => fromEntrance[index] - 6 * fromClimax[index] - 2 * ways(index));
  const boss = put('C', climax, (index) => fromEntrance[index]);
  put('c', climax, () => 0);
  const others = blocks.filter((block) => block !== climax);
  put(
    'C',
    others.length > 0 ? others.flat() : plain(),
    (index) => fromEntrance[index] - 9 * Number(Math.abs(index - boss) === 1),
  );
  for (const block of others) put(block.some((index) => cells[index] !== FLOOR) ? 'S' : 'c', block, () => 0);
  put('R', plain(), (index) => -3 * ways(index) - 2 * fromClimax[index] + 4 * Number(pastClimax[index] < 0));
  put('R', plain(), (index) => -4 * ways(index) + Math.min(3, fromEntrance[index]) + fromClimax[index] / 2);
  for (const end of plain().filter((index) => ways(index) === 1))
    cells[end] = codeOf(fromEntrance[end] > 2 && random.chance(0.5) ? 'r' : 'S');

  // Fights come one at a time, with quiet segments between them.
  const isQuiet = (index: number): boolean =>
    fromEntrance[index] > 1 &&
    neighboursOf(grid, index).every((next) => cells[next] === FLOOR || cells[next] === WALL);
  for (const [symbol, share] of [
    ['c', SHARES.challenge],
    ['S', SHARES.simple],
  ] as const) {
    let left = Math.round(share * cells.length);
    for (const index of random.shuffle(plain()))
      if (left > 0 && isQuiet(index) && left-- > 0) cells[index] = codeOf(symbol);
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
    letter(grid, blocks, random);
    return toRows(grid);
  });
  return bestBy(candidates, plays) ?? candidates[0];
}

import { bestBy } from '../../../base/best.ts';
import { codeOf, findCells, FLOOR, neighboursOf, pointOf, WALL, type Grid } from '../../../base/grid/grid.ts';
import { stepsFrom } from '../../../base/grid/steps.ts';
import { distanceBetween, pointBetween } from '../../../base/grid/vectors.ts';
import type { Random } from '../../../base/random.ts';
import type { Ending } from './ideas.ts';

/** What speaks for a segment as the place of each letter, beside its steps from the start or the climax and up to 1 by chance. */
const MERIT = {
  entrance: { clearOfLandmarks: 2, way: -1 },
  exit: { stepFromClimax: -6, stepOffReturn: -2, way: -2, onAxis: 3 },
  hoard: { way: -3, stepFromClimax: -2, behindClimax: 4, treasury: 20 },
  vault: { way: -4, stepFromClimax: 0.5, mostSteps: 3 },
  climax: { segment: 0.8, onAxis: 9 },
};
/** Shares of the overview's area. */
const SCATTERED = [
  ['c', 0.02],
  ['S', 0.08],
] as const;
const SEGMENTS_PER_FIGHT = 7;
const SEGMENTS_PER_STRAY = 7;
const LARGEST_SPARE = 6;
const SEGMENTS_PER_SPARE = 15;
/** From the entrance to an exit that the player comes back to. */
const RETURN_STEPS = 3;
const QUIET_STEPS = 2;
const DEAD_END_REWARD_CHANCE = 0.7;

/** Gives open segments their letters: exits far apart, fights in the blocks, a prize in each dead end, and quiet between. */
export function letterOverview(
  grid: Grid,
  blocks: readonly number[][],
  start: number | undefined,
  ending: Ending,
  random: Random,
): void {
  const { cells } = grid;
  const isOpen = (index: number): boolean => cells[index] !== WALL;
  const ways = (index: number): number => neighboursOf(grid, index).filter(isOpen).length;
  const inBlock = new Set(blocks.flat());
  // A block can be a dead end as well as a single segment can.
  const sidesOpen = (index: number): number => (inBlock.has(index) ? 0.8 : ways(index));
  const plain = (): number[] => findCells(cells, (code, index) => code === FLOOR && !inBlock.has(index));
  // An exit or a hoard may take a small block that holds nothing else.
  const spare = (): number[] => [
    ...plain(),
    ...others
      .filter(
        (block) =>
          block.length <= Math.min(LARGEST_SPARE, cells.length / SEGMENTS_PER_SPARE) && isEmpty(block),
      )
      .flat(),
  ];
  const isEmpty = (block: readonly number[]): boolean => block.every((index) => cells[index] === FLOOR);
  const put = (
    symbol: string,
    among: readonly number[],
    merit: (index: number) => number = () => 0,
  ): number => {
    const index =
      bestBy(
        among.filter((one) => cells[one] === FLOOR),
        (one) => merit(one) + random.next(),
      ) ?? cells.indexOf(FLOOR);
    cells[index] = codeOf(symbol);
    return index;
  };

  const fromStart = stepsFrom(
    grid,
    [start ?? random.pick(findCells(cells, (code) => code === FLOOR))],
    isOpen,
  );
  const climax =
    bestBy(
      blocks,
      (block) =>
        Math.min(...block.map((index) => fromStart[index])) +
        MERIT.climax.segment * block.length +
        MERIT.climax.onAxis *
          Number(start !== undefined && block.some((index) => index % grid.width === start)),
    ) ?? [];
  const others = blocks.filter((block) => block !== climax);
  const fromClimax = stepsFrom(grid, climax, isOpen);
  const fromBlocks = stepsFrom(grid, inBlock, isOpen);
  const entrance = put(
    'X',
    start === undefined ? spare() : [start],
    (index) =>
      fromClimax[index] +
      MERIT.entrance.clearOfLandmarks * Number(fromBlocks[index] > 1) +
      MERIT.entrance.way * ways(index),
  );
  const fromEntrance = stepsFrom(grid, [entrance], isOpen);
  const pastClimax = stepsFrom(grid, [entrance], (index) => isOpen(index) && !climax.includes(index));
  const { exit, hoard, vault } = MERIT;
  const middle = pointBetween(pointOf(grid, climax[0] ?? 0), pointOf(grid, climax.at(-1) ?? 0), 0.5);
  const isInLine = (index: number): boolean =>
    pointOf(grid, index).x === middle.x || pointOf(grid, index).y === middle.y;
  const suitsEnding = (index: number): number =>
    ending === 'return'
      ? fromClimax[index] + exit.stepOffReturn * Math.abs(fromEntrance[index] - RETURN_STEPS)
      : fromEntrance[index] + exit.stepFromClimax * Math.abs(fromClimax[index] - (ending === 'hall' ? 1 : 2));
  const goal = put(
    'X',
    spare(),
    (index) => suitsEnding(index) + exit.way * ways(index) + exit.onAxis * Number(isInLine(index)),
  );
  const isTreasury = (index: number): boolean =>
    ending === 'treasury' && neighboursOf(grid, goal).includes(index);
  put('C', climax, (index) => -distanceBetween(pointOf(grid, index), middle));
  const free = others.filter(isEmpty);
  put(
    'C',
    bestBy(free, (block) => block.length + fromEntrance[block[0]] / 2) ?? plain(),
    (index) => fromEntrance[index],
  );
  put(
    'R',
    spare(),
    (index) =>
      hoard.treasury * Number(isTreasury(index)) +
      hoard.way * sidesOpen(index) +
      hoard.stepFromClimax * fromClimax[index] +
      hoard.behindClimax * Number(pastClimax[index] < 0),
  );
  put(
    'R',
    spare(),
    (index) =>
      vault.way * sidesOpen(index) +
      Math.min(vault.mostSteps, fromEntrance[index]) +
      vault.stepFromClimax * fromClimax[index],
  );

  const fightsIn = (block: readonly number[]): number =>
    Math.max(1, Math.round(block.length / SEGMENTS_PER_FIGHT));
  const mostFights = Math.min(climax.length - 1, Math.max(...blocks.map(fightsIn)));
  for (let left = mostFights; left > 0; left--) put('c', climax);
  // A room is either a fight or a rest.
  const rooms = others.filter((block) =>
    block.every((index) => !'XR'.includes(String.fromCharCode(cells[index]))),
  );
  for (const block of rooms) {
    const isFight = block.some((index) => cells[index] !== FLOOR);
    const letter = random.pick(isFight ? 'Sc' : 'cccSr');
    for (let left = letter === 'c' ? Math.min(mostFights, fightsIn(block) + 1) : 1; left > 0; left--)
      put(letter, block);
  }
  for (const block of [climax, ...rooms])
    for (let left = Math.floor(block.length / SEGMENTS_PER_STRAY); left > 0; left--) put('S', block);
  for (const end of plain().filter((index) => ways(index) === 1))
    cells[end] = codeOf(fromEntrance[end] > QUIET_STEPS && random.chance(DEAD_END_REWARD_CHANCE) ? 'r' : 'S');

  const isQuiet = (index: number): boolean =>
    fromEntrance[index] >= QUIET_STEPS &&
    neighboursOf(grid, index).every((next) => cells[next] === FLOOR || cells[next] === WALL);
  for (const [symbol, share] of SCATTERED) {
    let left = Math.round(share * cells.length);
    for (const index of random.shuffle(plain()))
      if (left > 0 && isQuiet(index) && left-- > 0) cells[index] = codeOf(symbol);
  }
}

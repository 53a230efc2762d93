import { platformer } from '../platformer/game.ts';
import { COIN, ENEMY } from '../platformer/tiles.ts';
import { plainFormOf, type Review } from '../review.ts';

/** In columns: the longest that a stage should go without a jump, an enemy, a coin, or any change at all. */
const LONGEST = { jump: 30, enemy: 60, coin: 60, change: 14 };
/** Its last third should be at least this many times as hard as its first. */
const RISE = 1.3;
/** A bare stretch is seen at a glance, so it outweighs the other flaws. */
const BARE_COST = 3;

function longestWithout(columns: readonly number[], width: number): number {
  const sorted = [0, ...columns, width].sort((a, b) => a - b);
  return Math.max(...sorted.slice(1).map((x, k) => x - sorted[k]));
}

/** How much a designer would hold against a whole stage that breaks no rule: 0 if nothing. */
export function flawsOf({ layout: { tiles }, crossing, rhythm }: Review, mayWear: boolean): number {
  const { width, cells } = tiles;
  const columnsOf = (code: number): number[] =>
    [...cells.keys()].filter((at) => cells[at] === code).map((at) => at % width);
  const plain = plainFormOf(platformer, tiles).cells;
  const changes = [...plain.keys()]
    .filter((at) => at % width > 0 && plain[at] !== plain[at - 1])
    .map((at) => at % width);
  const jumps = (crossing.routes ?? []).flatMap(({ links }) => links.map(({ from }) => from));
  const excess = (columns: readonly number[], longest: number): number =>
    Math.max(0, longestWithout(columns, width) / longest - 1);
  const [first, last] = [0, 2].map((third) =>
    crossing.challenge
      .slice((third * width) / 3, ((third + 1) * width) / 3)
      .reduce((sum, here) => sum + here, 0),
  );
  return (
    excess(jumps, LONGEST.jump) +
    (excess(changes, LONGEST.change) > 0 ? BARE_COST : 0) +
    excess(columnsOf(ENEMY), LONGEST.enemy) +
    excess(columnsOf(COIN), LONGEST.coin) +
    Math.max(0, 1 - (last + 1) / (RISE * first + 1)) +
    Number(rhythm.fun <= 0 && !mayWear)
  );
}

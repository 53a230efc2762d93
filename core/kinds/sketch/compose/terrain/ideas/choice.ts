import type { Random } from '../../../../../base/random.ts';
import { blocks } from './blocks.ts';
import { canyons } from './canyons.ts';
import type { Idea } from './idea.ts';
import { ranges } from './ranges.ts';
import { skirmish } from './skirmish.ts';
import { divide, terraces, uplands } from './terraces.ts';

export const IDEAS = [terraces, divide, uplands, ranges, canyons, blocks, skirmish];

/** One of the ideas that have room on a map. More bases leave less of it. */
export function chooseIdea(unit: number, bases: number, random: Random): Idea {
  const room = unit * (2 / Math.max(2, bases)) ** 0.2;
  // Straight lines cannot be turned by a third or a fifth.
  const canRule = [2, 4, 8].includes(bases);
  const odds = IDEAS.map(({ weight, leastUnit, mostUnit = Infinity, ruledShare }) =>
    room >= leastUnit && room <= mostUnit && (canRule || ruledShare < 1) ? weight : 0,
  );
  return IDEAS[random.weighted(odds)];
}

import type { Random } from '../../../../../base/random.ts';
import { camps } from './camps.ts';
import { canyons } from './canyons.ts';
import { highlands } from './highlands.ts';
import type { Idea } from './idea.ts';
import { chambers, mesas, provinces } from './provinces.ts';
import { ranges } from './ranges.ts';
import { skirmish } from './skirmish.ts';
import { divide, terraces, uplands } from './terraces.ts';

export const IDEAS = [
  terraces,
  divide,
  uplands,
  ranges,
  highlands,
  mesas,
  chambers,
  provinces,
  canyons,
  camps,
  skirmish,
];

/** One of the ideas that have room on a map. More bases leave less of it. */
export function chooseIdea(unit: number, bases: number, random: Random): Idea {
  const room = unit * (2 / Math.max(2, bases)) ** 0.2;
  const odds = IDEAS.map(({ weight, leastUnit, mostUnit = Infinity }) =>
    room >= leastUnit && room <= mostUnit ? weight : 0,
  );
  return IDEAS[random.weighted(odds)];
}

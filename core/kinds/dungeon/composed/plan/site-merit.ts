import type { Random } from '../../../../base/random.ts';
import { OTHER, SPAN } from './axis.ts';
import { hasExit, hasRole, isLandmark, isPassing, type RoomSite } from './sites.ts';

/** In segments. The larger limits are for overviews with at least `GRAND_OVERVIEW` passable ones. */
const LARGEST = { fight: 9, onAxis: 9, aside: 6, exit: 2, side: 4 };
const LARGEST_GRAND = { fight: 48, onAxis: 25, aside: 25, exit: 4, side: 8 };
const GRAND_OVERVIEW = 40;
const MOST_SLIMNESS = 2.5;
/** What speaks for a rectangle as a site. Chance adds up to 1. */
const MERIT = {
  onAxis: 3,
  block: 10,
  highChallenge: 5,
  challenge: 0.6,
  slimness: -1.5,
  segment: 0.5,
  walledShare: 4,
  highReward: -2,
  run: 1,
};
/** The chance that a rectangle is considered at all. */
const CHANCE = { block: 0.95, pair: 0.7, longHall: 0.15 };

/** Large blocks come first, above all those with a fight or on the axis, and then runs of segments. An exit or a high reward has its room to itself. */
export function siteMerit(
  site: RoomSite,
  walledShare: () => number,
  largest: typeof LARGEST,
  random: Random,
): number {
  const { segments, types, side, axis, rect } = site;
  const isShared = types.filter(({ role }) => role !== '.').length > 1;
  if (new Set(types.flatMap(({ style }) => style ?? [])).size > 1) return -Infinity;
  if (segments.length > (hasRole(site, 'C') ? largest.fight : side === 0 ? largest.onAxis : largest.aside))
    return -Infinity;
  if (
    hasExit(site) &&
    (hasRole(site, 'CcRr') ||
      types.filter(({ exits }) => exits > 0).length > 1 ||
      segments.length > largest.exit)
  )
    return -Infinity;
  const isAstride = side === 0 && axis !== undefined;
  const isOnAxis =
    axis && rect[axis.across] < axis.at && axis.at < rect[axis.across] + rect[SPAN[axis.across]];
  if (hasExit(site) && isOnAxis && !isAstride) return -Infinity;
  const merit = random.next() + MERIT.onAxis * Number(isAstride);
  const slimness = Math.max(rect.width, rect.height) / Math.min(rect.width, rect.height);
  if (isLandmark(site) && slimness > MOST_SLIMNESS) return -Infinity;
  if (isLandmark(site))
    return !isAstride && !hasRole(site, 'C') && !random.chance(CHANCE.block)
      ? -Infinity
      : merit +
          MERIT.block +
          MERIT.segment * segments.length +
          MERIT.walledShare * walledShare() +
          MERIT.highChallenge * Number(types.filter(({ role }) => role === 'C').length === 1) +
          MERIT.challenge * types.filter(({ role }) => role === 'c').length +
          MERIT.slimness * (slimness - 1) +
          MERIT.highReward * Number(hasRole(site, 'R')) * Math.max(1, segments.length / 3);
  if (isShared && hasRole(site, 'R')) return -Infinity;
  // A run across the axis would cut the ways beside it short.
  if (isAstride && rect[SPAN[OTHER[axis.across]]] === 1)
    return segments.length > 2 && (isPassing(site) || segments.length > 3) ? -Infinity : merit;
  if (isPassing(site)) return merit + MERIT.run * (segments.length - 2);
  const chance = segments.length === 2 ? CHANCE.pair : segments.length === 3 ? CHANCE.longHall : 0;
  return random.chance(chance) ? merit + MERIT.run / 2 : -Infinity;
}

export function largestSites(passable: number): typeof LARGEST {
  return passable >= GRAND_OVERVIEW ? LARGEST_GRAND : LARGEST;
}

import { bestBy } from '../../../../base/best.ts';
import { codeOf, FLOOR, fromRows, pointOf, toRows } from '../../../../base/grid/grid.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Dungeon } from '../../dungeon.ts';
import { sitesOf } from './partition.ts';
import { planRoutes } from './route-plan.ts';
import { hasExit, hasRole, isLandmark, type RoomSite } from './sites.ts';

/** A room with fewer letters than one for this many segments looks deserted. */
const SEGMENTS_PER_LETTER = 3.5;

/** A new overview with what its plan of routes shows to be missing: a guard for each key, a prize in each dead end, and life in large rooms. */
export function withPayoffs(dungeon: Dungeon): string[] {
  const overview = fromRows(dungeon.overview);
  const sites = sitesOf(dungeon);
  const { ways, locks, climax } = planRoutes(dungeon, sites);
  const wayCounts = new Map<RoomSite, number>();
  for (const site of ways.flatMap((way) => way.sites)) wayCounts.set(site, (wayCounts.get(site) ?? 0) + 1);
  for (const site of sites) {
    const { x, y, width, height } = site.rect;
    const middle = { x: x + (width - 1) / 2, y: y + (height - 1) / 2 };
    const put = (letter: string): void => {
      const index = bestBy(site.segments, (one) =>
        overview.cells[one] === FLOOR ? -distanceBetween(pointOf(overview, one), middle) : -Infinity,
      );
      if (index !== undefined) overview.cells[index] = codeOf(letter);
    };
    if (hasExit(site) || hasRole(site, 'R')) {
      if ((hasExit(site) || isLandmark(site)) && !hasRole(site, 'Sc')) put(hasExit(site) ? 'S' : 'c');
      continue;
    }
    if (locks.some(({ key }) => key === site) && !hasRole(site, 'Ccr')) put('c');
    else if (
      wayCounts.get(site) === 1 &&
      !hasRole(site, isLandmark(site) ? 'r' : 'rS') &&
      !locks.some(({ key }) => key === site)
    )
      put(site.segments.length > 1 ? 'r' : 'S');
    const isBeforeHoard = ways.some(
      (way) => way.sites.includes(site) && way.sites.some((other) => hasRole(other, 'R')),
    );
    if (
      isBeforeHoard &&
      site.segments.length > 1 &&
      site.segments.every((index) => overview.cells[index] === FLOOR)
    )
      put('c');
    const letters = site.segments.filter((index) => overview.cells[index] !== FLOOR).length;
    for (let left = Math.floor(site.segments.length / SEGMENTS_PER_LETTER) - letters; left > 0; left--)
      put('S');
  }
  // No other fight may outdo the climax.
  const mostIn = ({ segments }: RoomSite): number =>
    segments.reduce(
      (sum, index) =>
        sum +
        (dungeon.types.find(({ symbol }) => codeOf(symbol) === overview.cells[index])?.monsters[1] ?? 0),
      0,
    );
  for (const site of sites)
    for (const index of site.segments)
      if (
        climax &&
        site !== climax &&
        mostIn(site) > mostIn(climax) &&
        'cS'.includes(String.fromCharCode(overview.cells[index]))
      )
        overview.cells[index] = FLOOR;
  return toRows(overview);
}

import {
  contains,
  findCells,
  indexOf,
  neighboursOf,
  pointOf,
  WALL,
  type Rect,
} from '../../../../base/grid/grid.ts';
import { someInRect, tilesInRect } from '../../../../base/grid/shapes.ts';
import type { Dungeon } from '../../dungeon.ts';
import { standingLocks } from '../../entities/entities.ts';
import { builtOverview } from '../../overview/overview.ts';
import { ownerAt } from '../../owners.ts';
import { axisOf, OTHER, placeOf, sideOf, SPAN, type Coordinate } from './axis.ts';
import { randomAt, randomFor, STREAM } from './chance.ts';
import { NOTHING_KEPT } from './kept.ts';
import { largestSites, siteMerit } from './site-merit.ts';
import { isLandmark, type RoomSite } from './sites.ts';

/** Two neighbours of a landmark that mirror each other across it are built alike. */
function pairWings({ rect: hub, neighbours }: RoomSite): void {
  const wings = [...neighbours];
  const isMirrored = ({ rect: a }: RoomSite, { rect: b }: RoomSite, across: Coordinate): boolean =>
    a.width === b.width &&
    a.height === b.height &&
    a[OTHER[across]] === b[OTHER[across]] &&
    a[across] + b[across] + a[SPAN[across]] === 2 * hub[across] + hub[SPAN[across]];
  wings.forEach((wing, k) => {
    wing.place =
      wings.slice(0, k).find((one) => isMirrored(one, wing, 'x') || isMirrored(one, wing, 'y'))?.place ??
      wing.place;
  });
}

/** Shares the passable segments out among sites. Held rooms keep theirs. */
export function sitesOf(
  dungeon: Dungeon,
  { held, thresholds, keepsSites } = NOTHING_KEPT,
  checkpoint?: () => void,
): RoomSite[] {
  const overview = builtOverview(dungeon);
  const typeOf = new Map(dungeon.types.map((type) => [type.symbol.charCodeAt(0), type]));
  const siteAt = new Map<number, RoomSite>();
  const passable = findCells(overview.cells, (code) => code !== WALL);
  const exits = passable.filter((index) => typeOf.get(overview.cells[index])?.exits);
  const axis = axisOf(overview, exits.slice(0, 8), randomFor(dungeon, STREAM.axis));

  const keys = standingLocks(dungeon).flatMap((one) =>
    one.role === 'key' ? { ...one, owner: ownerAt(dungeon, one) } : [],
  );

  const siteFor = (rect: Rect, isHeld = false): RoomSite[] => {
    const isInside =
      contains(overview, rect) &&
      rect.x + rect.width <= overview.width &&
      rect.y + rect.height <= overview.height;
    if (
      !isInside ||
      someInRect(overview, rect, (one) => overview.cells[one] === WALL || held.has(one) !== isHeld)
    )
      return [];
    const segments = tilesInRect(overview, rect);
    const types = segments.flatMap((index) => typeOf.get(overview.cells[index]) ?? []);
    const side = sideOf(axis, rect);
    const place = placeOf(axis, rect);
    return [
      {
        rect,
        segments,
        types,
        isHeld,
        oldKey: isHeld || keepsSites ? keys.find(({ owner }) => segments.includes(owner))?.lock : undefined,
        axis,
        side,
        place,
        neighbours: new Set(),
        thresholds: new Map(),
      },
    ];
  };
  const take = (site: RoomSite): void => {
    if (!site.segments.some((index) => siteAt.has(index)))
      for (const index of site.segments) siteAt.set(index, site);
  };
  const largest = largestSites(passable.length);
  const rated = (site: RoomSite): { site: RoomSite; merit: number } => {
    const { rect, segments, place } = site;
    const walledShare = (): number => {
      const ends = segments
        .flatMap((index) => neighboursOf(overview, index))
        .filter((next) => overview.cells[next] !== WALL);
      const inner = 2 * (2 * segments.length - rect.width - rect.height);
      return 1 - (ends.length - inner) / (2 * (rect.width + rect.height));
    };
    const random = randomAt(dungeon, STREAM.site, place, rect.width, rect.height);
    return {
      site,
      merit: siteMerit(site, walledShare, largest, random),
    };
  };

  for (const index of passable) {
    const { room } = dungeon.segments[index];
    const { x, y } = pointOf(overview, index);
    if (room)
      siteFor(
        { x: x + room.x, y: y + room.y, width: room.width, height: room.height },
        !keepsSites || held.has(index),
      ).forEach(take);
  }
  /** Every site with its top left here. */
  const sitesAt = (index: number): RoomSite[] => {
    const found: RoomSite[] = [];
    for (let height = 1; height <= largest.side; height++)
      for (
        let width = height === 1 ? 2 : 1;
        width <= largest.side && width * height <= largest.fight;
        width++
      ) {
        const [site] = siteFor({ ...pointOf(overview, index), width, height });
        if (!site) break;
        found.push(site);
      }
    return found;
  };
  passable
    .flatMap((index) => {
      checkpoint?.();
      return sitesAt(index).map(rated);
    })
    .filter(({ merit }) => merit > -Infinity)
    .sort((a, b) => b.merit - a.merit)
    .forEach(({ site }) => take(site));
  for (const index of passable)
    siteFor({ ...pointOf(overview, index), width: 1, height: 1 }, held.has(index)).forEach(take);

  for (const threshold of thresholds) {
    const [a, b] = threshold.segments.map((index) => siteAt.get(index));
    if (!a || !b || a === b || (a.isHeld && b.isHeld && !threshold.isOpen)) continue;
    const shared = a.thresholds.get(b) ?? [];
    shared.push(threshold);
    a.thresholds.set(b, shared);
    b.thresholds.set(a, shared);
    a.neighbours.add(b);
    b.neighbours.add(a);
  }
  // No new door can be cut into a segment that the designer holds, or between two rooms that stay.
  const isFree = (index: number): boolean => dungeon.segments[index].hold === 'free';
  for (const [index, site] of siteAt)
    for (const next of neighboursOf(overview, index)) {
      const other = siteAt.get(next);
      if (other && other !== site && isFree(index) && isFree(next) && !(site.isHeld && other.isHeld))
        site.neighbours.add(other);
    }
  const sites = [...new Set(siteAt.values())].sort(
    (a, b) => indexOf(overview, a.rect) - indexOf(overview, b.rect),
  );
  sites.filter(isLandmark).forEach(pairWings);
  return sites;
}

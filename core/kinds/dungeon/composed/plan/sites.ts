import {
  contains,
  findCells,
  indexOf,
  neighboursOf,
  pointOf,
  WALL,
  type Point,
  type Rect,
} from '../../../../base/grid/grid.ts';
import { someInRect, tilesInRect } from '../../../../base/grid/shapes.ts';
import type { Random } from '../../../../base/random.ts';
import type { Dungeon } from '../../dungeon.ts';
import { standingLocks } from '../../entities/entities.ts';
import { builtOverview } from '../../overview/overview.ts';
import { ownerAt } from '../../owners.ts';
import type { SegmentType } from '../../segment-types.ts';
import { axisOf, OTHER, placeOf, sideOf, SPAN, type Axis, type Coordinate } from './axis.ts';
import { randomAt, randomFor, STREAM } from './chance.ts';
import { NOTHING_KEPT, type Threshold } from './kept.ts';

/** A rectangle of segments that holds one room, or one stretch of corridor. */
export interface RoomSite {
  /** In segments. */
  readonly rect: Rect;
  /** The positions in the overview of its segments, and their types. */
  readonly segments: readonly number[];
  readonly types: readonly SegmentType[];
  readonly isHeld: boolean;
  /** The lock whose key it had before an edit, which should stay there. */
  readonly oldKey?: number;
  /** The dungeon's axis, and the side of it that the site lies on: 0 if it is centred on it. */
  readonly axis?: Axis;
  readonly side: number;
  /** What its chance is tied to. Sites that mirror each other share it. */
  place: Point;
  /** Those that a way could lead to. */
  readonly neighbours: Set<RoomSite>;
  /** Where floor that stays opens between it and each other site. */
  readonly thresholds: Map<RoomSite, Threshold[]>;
}

/** In segments. The larger limits are for overviews with at least `GRAND_OVERVIEW` passable ones. */
const LARGEST = { fight: 9, onAxis: 9, aside: 6, exit: 2, side: 4 };
const LARGEST_GRAND = { fight: 48, onAxis: 25, aside: 25, exit: 4, side: 8 };
const GRAND_OVERVIEW = 40;
const MOST_SLIMNESS = 2.5;
/** What speaks for a rectangle as a site. Chance adds up to 1. */
const MERIT = {
  onAxis: 3,
  block: 10,
  highChallenge: 2.5,
  challenge: 0.6,
  slimness: -1.5,
  segment: 0.5,
  walledShare: 4,
  highReward: -2,
  run: 1,
};
/** The chance that a rectangle is considered at all. */
const CHANCE = { block: 0.95, pair: 0.7, longHall: 0.15 };

export function hasRole({ types }: Pick<RoomSite, 'types'>, roles: string): boolean {
  return types.some(({ role }) => roles.includes(role));
}

export function hasExit({ types }: Pick<RoomSite, 'types'>): boolean {
  return types.some(({ exits }) => exits > 0);
}

export function isLandmark({ rect }: RoomSite): boolean {
  return rect.width > 1 && rect.height > 1;
}

/** Whether it holds so little that it could be a corridor. */
export function isPassing(site: RoomSite): boolean {
  return !hasExit(site) && !hasRole(site, 'XCcRr');
}

/** Rooms on the axis come first, then other blocks, and then runs of segments. An exit or a high reward has its room to itself. */
function siteMerit(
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
      (isShared && !isLandmark(site)) ||
      segments.length > largest.exit)
  )
    return -Infinity;
  const isAstride = side === 0 && axis !== undefined;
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
          MERIT.highReward * Number(hasRole(site, 'R'));
  if (isShared && hasRole(site, 'R')) return -Infinity;
  // A run across the axis would cut the ways beside it short.
  if (isAstride && rect[SPAN[OTHER[axis.across]]] === 1)
    return segments.length > 2 && (isPassing(site) || segments.length > 3) ? -Infinity : merit;
  if (isPassing(site)) return merit + MERIT.run * (segments.length - 2);
  const chance = segments.length === 2 ? CHANCE.pair : segments.length === 3 ? CHANCE.longHall : 0;
  return random.chance(chance) ? merit + MERIT.run / 2 : -Infinity;
}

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
export function sitesOf(dungeon: Dungeon, { held, thresholds, keepsSites } = NOTHING_KEPT): RoomSite[] {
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
  const largest = passable.length >= GRAND_OVERVIEW ? LARGEST_GRAND : LARGEST;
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
    .flatMap(sitesAt)
    .map(rated)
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

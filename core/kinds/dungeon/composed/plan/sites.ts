import {
  contains,
  indexOf,
  neighboursOf,
  pointOf,
  WALL,
  type Point,
  type Rect,
} from '../../../../base/grid/grid.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { deriveSeed, Random } from '../../../../base/random.ts';
import type { Dungeon } from '../../dungeon.ts';
import { builtOverview } from '../../overview/overview.ts';
import type { SegmentType } from '../../segment-types.ts';

/** A rectangle of segments that holds one room. */
export interface RoomSite {
  /** In segments. */
  readonly rect: Rect;
  /** The positions in the overview of its segments, and their types. */
  readonly segments: readonly number[];
  readonly types: readonly SegmentType[];
  readonly isHeld: boolean;
  /** Those that share a side with it. */
  readonly neighbours: Set<RoomSite>;
}

/** What each stream of chance decides. */
export const STREAM = {
  site: 10,
  link: 11,
  passage: 12,
  extent: 13,
  shape: 14,
  way: 15,
  counts: 16,
  objects: 17,
};

const LANDMARK_SIZES = [
  [3, 3],
  [3, 2],
  [2, 3],
  [2, 2],
];
/** These are for overviews with at least this many passable segments. */
const GRAND = {
  sizes: [
    [4, 4],
    [4, 3],
    [3, 4],
  ],
  leastSegments: 50,
};
const HALL_SIZES = [
  [3, 1],
  [1, 3],
  [2, 1],
  [1, 2],
];
const SEGMENTS_PER_LANDMARK = 12;
const HALL_CHANCE = { 2: 0.75, 3: 0.2 };
/** What speaks for a place as a landmark's. Chance adds up to 1. */
const MERIT = { highChallenge: 3, segment: 0.3, highReward: -2 };

/** Chance is tied to places, and not to the order of work, so that an edit leaves distant rooms as they are. */
export function randomAt(
  { seed, origin }: Dungeon,
  stream: number,
  { x, y }: Point,
  ...more: number[]
): Random {
  return new Random(deriveSeed(seed, stream, x + (origin?.x ?? 0), y + (origin?.y ?? 0), ...more));
}

export function hasRole({ types }: Pick<RoomSite, 'types'>, roles: string): boolean {
  return types.some(({ role }) => roles.includes(role));
}

export function hasExit({ types }: Pick<RoomSite, 'types'>): boolean {
  return types.some(({ exits }) => exits > 0);
}

export function isLandmark({ rect }: RoomSite): boolean {
  return rect.width > 1 && rect.height > 1;
}

/** Shares the passable segments out among rooms: held rooms first, then landmarks, long halls and single chambers. */
export function sitesOf(dungeon: Dungeon): RoomSite[] {
  const overview = builtOverview(dungeon);
  const typeOf = new Map(dungeon.types.map((type) => [type.symbol.charCodeAt(0), type]));
  const siteAt = new Map<number, RoomSite>();
  const passable = [...overview.cells.keys()].filter((index) => overview.cells[index] !== WALL);

  const siteFor = (rect: Rect, isHeld = false): RoomSite[] => {
    if (!contains(overview, rect)) return [];
    const segments: number[] = [];
    forEachInRect(overview, rect, (index) => segments.push(index));
    const types = segments.flatMap((index) => typeOf.get(overview.cells[index]) ?? []);
    const fits =
      types.length === rect.width * rect.height &&
      segments.every((index) => (dungeon.segments[index].hold !== 'free') === isHeld);
    return fits ? [{ rect, segments, types, isHeld, neighbours: new Set() }] : [];
  };
  const take = (site: RoomSite): boolean => {
    if (site.segments.some((index) => siteAt.has(index))) return false;
    for (const index of site.segments) siteAt.set(index, site);
    return true;
  };
  const ranked = (sizes: number[][], merit: (site: RoomSite, random: Random) => number): RoomSite[] =>
    passable
      .flatMap((index) =>
        sizes.flatMap(([width, height]) => siteFor({ ...pointOf(overview, index), width, height })),
      )
      .map((site) => ({
        site,
        merit: merit(site, randomAt(dungeon, STREAM.site, site.rect, site.rect.width, site.rect.height)),
      }))
      .filter((one) => one.merit > -Infinity)
      .sort((a, b) => b.merit - a.merit)
      .map(({ site }) => site);

  for (const index of passable) {
    const { room } = dungeon.segments[index];
    const { x, y } = pointOf(overview, index);
    if (room)
      siteFor({ x: x + room.x, y: y + room.y, width: room.width, height: room.height }, true).forEach(take);
  }
  let landmarks =
    Math.ceil(passable.length / SEGMENTS_PER_LANDMARK) -
    [...new Set(siteAt.values())].filter(isLandmark).length;
  const sizes = passable.length >= GRAND.leastSegments ? [...GRAND.sizes, ...LANDMARK_SIZES] : LANDMARK_SIZES;
  for (const site of ranked(sizes, landmarkMerit)) if (landmarks > 0 && take(site)) landmarks--;
  ranked(HALL_SIZES, hallMerit).forEach(take);
  for (const index of passable)
    siteFor(
      { ...pointOf(overview, index), width: 1, height: 1 },
      dungeon.segments[index].hold !== 'free',
    ).forEach(take);

  for (const index of passable)
    for (const next of neighboursOf(overview, index)) {
      const other = siteAt.get(next);
      if (other && other !== siteAt.get(index)) siteAt.get(index)?.neighbours.add(other);
    }
  return [...new Set(siteAt.values())].sort((a, b) => indexOf(overview, a.rect) - indexOf(overview, b.rect));
}

function hasOneStyle({ types }: RoomSite): boolean {
  return new Set(types.flatMap(({ style }) => style ?? [])).size <= 1;
}

function landmarkMerit(site: RoomSite, random: Random): number {
  if (hasExit(site) || !hasOneStyle(site)) return -Infinity;
  return (
    random.next() +
    MERIT.segment * site.segments.length +
    MERIT.highChallenge * Number(hasRole(site, 'C')) +
    MERIT.highReward * Number(hasRole(site, 'R'))
  );
}

/** An exit or a high reward shares its room with nothing else. */
function hallMerit(site: RoomSite, random: Random): number {
  const isShared = site.types.filter(({ role }) => role !== '.').length > 1;
  if (!hasOneStyle(site) || (isShared && (hasExit(site) || hasRole(site, 'R')))) return -Infinity;
  return random.chance(HALL_CHANCE[site.segments.length === 2 ? 2 : 3]) ? random.next() : -Infinity;
}

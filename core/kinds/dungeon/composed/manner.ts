import { inventHabits, type Manner } from '../../../base/building/manner.ts';
import type { Dungeon } from '../dungeon.ts';
import type { CarvedStyle } from '../style-names.ts';
import { randomAt, randomFor, STREAM } from './plan/chance.ts';
import { hasExit, hasRole, isLandmark, isPassing, type RoomSite } from './plan/sites.ts';

const PARTED_CHANCE = 0.25;
const FORMAL_CHANCE = { onAxis: 0.85, aside: 0.35, small: 0.6 };
const LEAST_SEGMENT_FOR_WIDE_WAYS = 7;
/** In a mixed dungeon, districts of this many segments a side share a style. */
const DISTRICT_SIDE = 3;
const DISTRICT_STYLES: readonly CarvedStyle[] = [
  'rooms',
  'rooms',
  'rooms',
  'rooms',
  'rooms',
  'halls',
  'caves',
];

export function mannerOf(dungeon: Dungeon): Manner {
  const random = randomFor(dungeon, STREAM.manner);
  const { width = 1, thickness = 1 } = dungeon.rules ?? {};
  const isRoomy =
    Math.min(dungeon.segmentSize.width, dungeon.segmentSize.height) >= LEAST_SEGMENT_FOR_WIDE_WAYS;
  return {
    ...inventHabits(random),
    corridorWidth: Math.max(width, random.pick([2, 3, 3, 3]) - Number(!isRoomy)),
    leastWidth: width,
    leastThickness: thickness,
  };
}

/** Whether a site's room is symmetrical, and so wants its gates on its axes. The others take whatever shape their gates suggest. */
export function isFormal(dungeon: Dungeon, site: RoomSite): boolean {
  const style = styleOfSite(dungeon, site);
  if (style === 'caves' || style === 'maze' || isParted(dungeon, site)) return false;
  if (hasExit(site)) return true;
  if (site.side === 0 || hasRole(site, 'C'))
    return (
      style === 'halls' ||
      !isLandmark(site) ||
      randomAt(dungeon, STREAM.order, site.place).chance(FORMAL_CHANCE.onAxis)
    );
  return (
    style === 'halls' ||
    randomAt(dungeon, STREAM.order, site.place).chance(
      site.segments.length === 1 ? FORMAL_CHANCE.small : FORMAL_CHANCE.aside,
    )
  );
}

/** Whether a block is a district of small rooms or passages, in place of one open room. */
export function isParted(dungeon: Dungeon, site: RoomSite): boolean {
  const { width = 1, thickness = 1 } = dungeon.rules ?? {};
  return (
    isLandmark(site) &&
    site.side !== 0 &&
    !hasRole(site, 'C') &&
    width * thickness === 1 &&
    styleOfSite(dungeon, site) === 'rooms' &&
    randomAt(dungeon, STREAM.order, site.rect, 1).chance(PARTED_CHANCE)
  );
}

/** In a mixed dungeon the axis is always built, so caves break into it from the side. */
export function styleOfSite(dungeon: Dungeon, site: RoomSite): CarvedStyle {
  const style = site.types.find((type) => type.style)?.style ?? dungeon.style;
  if (style === 'maze' && hasExit(site)) return 'rooms';
  if (style !== 'mix' && style !== 'pure') return style;
  if (site.side === 0) return 'rooms';
  const { x = 0, y = 0 } = dungeon.origin ?? {};
  const { rect } = site;
  const district = (along: number): number => Math.floor(along / DISTRICT_SIDE) * DISTRICT_SIDE;
  const ofDistrict = randomAt(dungeon, STREAM.manner, {
    x: district(rect.x + (rect.width >> 1) + x) - x,
    y: district(rect.y + (rect.height >> 1) + y) - y,
  }).pick(DISTRICT_STYLES);
  // A small cave among masonry would look like a mistake.
  return ofDistrict === 'caves' && !isLandmark(site) && !isPassing(site) ? 'rooms' : ofDistrict;
}

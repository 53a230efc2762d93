import { HABITS, type Manner } from '../../../base/building/manner.ts';
import type { Dungeon } from '../dungeon.ts';
import type { CarvedStyle } from '../style-names.ts';
import { randomAt, randomFor, STREAM } from './plan/chance.ts';
import { hasExit, isLandmark, isPassing, type RoomSite } from './plan/sites.ts';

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
  'halls',
  'caves',
];

export function mannerOf(dungeon: Dungeon): Manner {
  const random = randomFor(dungeon, STREAM.manner);
  const { width = 1, thickness = 1 } = dungeon.rules ?? {};
  const isRoomy =
    Math.min(dungeon.segmentSize.width, dungeon.segmentSize.height) >= LEAST_SEGMENT_FOR_WIDE_WAYS;
  return {
    ...random.pick(HABITS),
    corridorWidth: Math.max(width, random.pick([2, 3, 3]) - Number(!isRoomy)),
    leastWidth: width,
    leastThickness: thickness,
  };
}

/** In a mixed dungeon the axis is always built, so caves break into it from the side. */
export function styleOfSite(dungeon: Dungeon, site: RoomSite): CarvedStyle {
  const style = site.types.find((type) => type.style)?.style ?? dungeon.style;
  if (style === 'maze' && hasExit(site)) return 'rooms';
  if (style !== 'mix' && style !== 'pure') return style;
  if (site.side === 0) return 'halls';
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

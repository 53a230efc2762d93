import { filledGrid, FLOOR, indexOf, pointOf, WALL, type Grid, type Rect } from '../../../base/grid/grid.ts';
import { hasHookedCross } from '../../../base/grid/hooked-cross.ts';
import { forEachInRect, labelRegions } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import { tileRect, type Dungeon } from '../dungeon.ts';
import type { CarvedStyle } from '../style-names.ts';
import { dig, middleOf, type DugRoom, type Excavation } from './excavation.ts';
import type { RoutePlan } from './plan/route-plan.ts';
import { hasExit, isLandmark, randomAt, STREAM, type RoomSite } from './plan/sites.ts';
import { box } from './shapes/chambers.ts';
import { shapesFor } from './shapes/choose.ts';
import { labyrinth } from './shapes/irregular.ts';
import type { RoomShape } from './shapes/shape.ts';

/** The least share of its site's side that a room takes. */
const LEAST_SHARE = { landmark: 0.88, hall: 0.75, chamber: 0.6 };
/** A room that a wide way may lead through must be broader than it, or it would not read as a room. */
const LEAST_ROOM_SIDE = { through: 7, deadEnd: 5 };
/** In a mixed dungeon, districts of this many segments a side share a style. */
const DISTRICT_SIDE = 3;
const DISTRICT_STYLES: readonly CarvedStyle[] = ['rooms', 'rooms', 'rooms', 'halls', 'halls', 'caves'];

export function styleOfSite(dungeon: Dungeon, site: RoomSite): CarvedStyle {
  const style = site.types.find((type) => type.style)?.style ?? dungeon.style;
  if (style !== 'mix' && style !== 'pure') return style;
  const { x = 0, y = 0 } = dungeon.origin ?? {};
  const middle = middleOf(site.rect);
  const district = (along: number): number => Math.floor(along / DISTRICT_SIDE) * DISTRICT_SIDE;
  return randomAt(dungeon, STREAM.shape, {
    x: district(middle.x + x) - x,
    y: district(middle.y + y) - y,
  }).pick(DISTRICT_STYLES);
}

/** A room's rectangle, with odd sides so that it has axes. Where it can, it lies on an axis of one that it is joined to. */
function extentOf(
  dungeon: Dungeon,
  map: Excavation,
  site: RoomSite,
  joined: readonly Rect[],
  leastSide: number,
): Rect {
  const tiles = tileRect(dungeon, site.rect);
  const random = randomAt(dungeon, STREAM.extent, site.rect);
  const least = isLandmark(site)
    ? LEAST_SHARE.landmark
    : site.segments.length > 1
      ? LEAST_SHARE.hall
      : LEAST_SHARE.chamber;
  const fills = styleOfSite(dungeon, site) === 'caves';
  const along = (axis: 'x' | 'y', side: 'width' | 'height'): [number, number] => {
    // The wall between two sites lies in the later one, so that a room can be wider than a segment less its two walls.
    const from = tiles[axis] + Math.min(map.leastThickness, tiles[side] - 3);
    const room = Math.min(tiles[axis] + tiles[side], map[side] - 1) - from;
    const share = least + (1 - least) * random.next();
    const wanted = fills ? room : Math.max(leastSide, map.leastWidth + 2, Math.round(room * share) + 1);
    const length = (Math.min(room, wanted) - 1) | 1;
    const free = from + random.below(room - length + 1);
    const aligned = joined
      .map((other) => middleOf(other)[axis] - (length >> 1))
      .find((at) => at >= from && at + length <= from + room);
    return [aligned ?? free, length];
  };
  const [x, width] = along('x', 'width');
  const [y, height] = along('y', 'height');
  return { x, y, width, height };
}

/** A shape turned and mirrored at random. Any part that its walls cut off stays rock. */
function drawn(shape: RoomShape, rect: Rect, random: Random): Grid {
  const isUpright = rect.height === rect.width ? random.chance(0.5) : rect.height > rect.width;
  const forward = random.pick([1, -1]);
  const sideways = random.pick([1, -1]);
  const isFloor = shape.draw(
    Math.max(rect.width, rect.height) >> 1,
    Math.min(rect.width, rect.height) >> 1,
    random,
  );
  const grid = filledGrid(rect, WALL);
  const { labels, sizes } = labelRegions(grid, (index) => {
    const across = (index % rect.width) - (rect.width >> 1);
    const down = Math.floor(index / rect.width) - (rect.height >> 1);
    return isUpright
      ? isFloor(forward * down, sideways * across)
      : isFloor(forward * across, sideways * down);
  });
  const largest = sizes.indexOf(Math.max(...sizes));
  labels.forEach((label, index) => label === largest && (grid.cells[index] = FLOOR));
  return grid;
}

function heldRoom(dungeon: Dungeon, map: Excavation, site: RoomSite, number: number): DugRoom {
  const rect = tileRect(dungeon, site.rect);
  const tiles: number[] = [];
  forEachInRect(map, rect, (index) => map.cells[index] !== WALL && tiles.push(index));
  for (const index of tiles) map.owners[index] = number;
  return {
    number,
    site,
    rect,
    tiles,
    name: dungeon.segments[site.segments[0]].room?.name ?? box.name,
    style: styleOfSite(dungeon, site),
  };
}

/** Digs the rooms, the largest first. No two landmarks start out alike while there are shapes left. */
export function digRooms(
  dungeon: Dungeon,
  map: Excavation,
  sites: readonly RoomSite[],
  plan: RoutePlan,
): Map<RoomSite, DugRoom> {
  const rooms = new Map<RoomSite, DugRoom>();
  const extents = new Map<RoomSite, Rect>();
  const joined = new Map(sites.map((site): [RoomSite, RoomSite[]] => [site, []]));
  for (const { sites: path } of plan.ways) {
    joined.get(path[0])?.push(path[path.length - 1]);
    joined.get(path[path.length - 1])?.push(path[0]);
  }

  const landmarkShapes = new Set<RoomShape>();
  for (const site of sites.toSorted((a, b) => b.segments.length - a.segments.length)) {
    if (plan.passages.has(site)) continue;
    const rect = extentOf(
      dungeon,
      map,
      site,
      joined.get(site)?.flatMap((other) => extents.get(other) ?? []) ?? [],
      LEAST_ROOM_SIDE[hasExit(site) || (joined.get(site)?.length ?? 0) > 1 ? 'through' : 'deadEnd'],
    );
    extents.set(site, rect);
    const number = rooms.size;
    if (site.isHeld) {
      rooms.set(site, heldRoom(dungeon, map, site, number));
      continue;
    }
    const { roll } = dungeon.segments[site.segments[0]];
    const style = styleOfSite(dungeon, site);
    const shapes = shapesFor(
      style === 'maze' && hasExit(site) ? 'rooms' : style,
      Math.max(rect.width, rect.height) >> 1,
      Math.min(rect.width, rect.height) >> 1,
    );
    const deck = randomAt(dungeon, STREAM.shape, site.rect, 0).shuffle([...shapes]);
    const first = isLandmark(site)
      ? Math.max(
          0,
          deck.findIndex((one) => !landmarkShapes.has(one)),
        )
      : 0;
    if (isLandmark(site)) landmarkShapes.add(deck[first]);
    const shape = deck[(first + roll) % deck.length];
    const random = randomAt(dungeon, STREAM.shape, site.rect, 1, roll);
    let floor = drawn(shape, rect, random);
    while (shape === labyrinth && hasHookedCross(floor))
      floor = drawn(random.chance(0.5) ? shape : box, rect, random);
    const tiles = [...floor.cells.keys()]
      .filter((index) => floor.cells[index] === FLOOR)
      .map((index) => indexOf(map, pointOf(floor, index)) + indexOf(map, rect));
    for (const index of tiles) dig(map, index, number);
    rooms.set(site, { number, site, rect, tiles, name: shape.name, style });
  }
  return rooms;
}

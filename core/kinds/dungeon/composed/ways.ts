import { connect } from '../../../base/grid/connect.ts';
import { FLOOR, indexOf, neighboursOf, pointOf, WALL, type Point } from '../../../base/grid/grid.ts';
import { forEachInRect } from '../../../base/grid/shapes.ts';
import type { Random } from '../../../base/random.ts';
import { tileRect, type Dungeon } from '../dungeon.ts';
import { brushAt } from './doorways.ts';
import { dig, keepsClear, ROCK, WAY, type DugRoom, type Excavation } from './excavation.ts';
import { findWay, type FoundWay } from './find-way.ts';
import type { PlannedWay } from './plan/passages.ts';
import { randomAt, STREAM, type RoomSite } from './plan/sites.ts';

/** In tiles, at the standard size of segment or more. A side way draws one of its widths. */
const WIDTHS = { main: [3], side: [1, 2, 2], loop: [1, 1, 2] };
const LEAST_SEGMENT_FOR_WIDE_WAYS = 7;
const WALL_BESIDE_DOORWAY = 2;
/** A way through empty segments is wide enough to run on the slant. */
const LEAST_LONG_WAY_WIDTH = 2;
const ROUGHENING_CHANCE = 0.4;

function tilesOf(map: Excavation, { slices, line }: FoundWay, width: number): number[] {
  const tiles = slices.flat().map((tile) => indexOf(map, tile));
  for (const at of line) forEachInRect(map, brushAt(at, width), (index) => tiles.push(index));
  return tiles;
}

/** Lets a tunnel between caves bulge, wherever that breaks into nothing else. */
function roughened(
  map: Excavation,
  tiles: readonly number[],
  from: DugRoom,
  to: DugRoom,
  random: Random,
): number[] {
  const isSafe = (at: Point): boolean =>
    keepsClear(map, { ...at, width: 1, height: 1 }, from.number, to.number);
  const beside = new Set(tiles.flatMap((index) => neighboursOf(map, index)));
  const bulges = [...beside].filter(() => random.chance(ROUGHENING_CHANCE / 2));
  // A bulge of one tile would look like a niche.
  const broad = bulges.flatMap((index) => [
    index,
    ...neighboursOf(map, index).filter((next) => beside.has(next)),
  ]);
  return [...tiles, ...broad.filter((index) => isSafe(pointOf(map, index)))];
}

/** Digs a way as wide as its rank asks, or as wide as there is room for. Null if there is no room for any. */
export function digWay(
  dungeon: Dungeon,
  map: Excavation,
  rooms: ReadonlyMap<RoomSite, DugRoom>,
  way: PlannedWay,
): FoundWay | null {
  const from = rooms.get(way.sites[0]);
  const to = rooms.get(way.sites[way.sites.length - 1]);
  if (!from || !to) return null;
  const random = randomAt(
    dungeon,
    STREAM.way,
    from.site.rect,
    to.site.rect.x - from.site.rect.x,
    to.site.rect.y - from.site.rect.y,
  );
  const bounds = way.sites.map((site) => tileRect(dungeon, site.rect));
  const isRoomy =
    Math.min(dungeon.segmentSize.width, dungeon.segmentSize.height) >= LEAST_SEGMENT_FOR_WIDE_WAYS;
  const narrowestRoom = Math.min(...[from, to].flatMap(({ rect }) => [rect.width, rect.height]));
  const widest = Math.max(1, isRoomy && from.style !== 'maze' ? narrowestRoom - 2 * WALL_BESIDE_DOORWAY : 2);
  const wanted = Math.max(
    Math.min(random.pick(WIDTHS[way.rank]), widest),
    way.sites.length > 2 && isRoomy ? LEAST_LONG_WAY_WIDTH : 1,
  );
  for (
    let width = Math.max(wanted, map.leastWidth);
    width >= (way.rank === 'loop' ? map.leastWidth : 1);
    width--
  ) {
    const found = findWay(map, { from, to, width, bounds });
    if (!found) continue;
    const tiles = tilesOf(map, found, width);
    const isNatural = from.style === 'caves' && to.style === 'caves' && !way.lock && map.leastThickness === 1;
    for (const index of isNatural ? roughened(map, tiles, from, to, random) : tiles) dig(map, index, WAY);
    return found;
  }
  return null;
}

/** The last resort, for floor that no planned way could reach: the shortest tunnels that join it all. */
export function joinAllFloor(map: Excavation): void {
  connect(map, map.frozen, (index) => map.cells[index] !== WALL && map.owners[index] !== WAY);
  map.cells.forEach(
    (code, index) => code === FLOOR && map.owners[index] === ROCK && (map.owners[index] = WAY),
  );
}

import { bestBy } from '../../../../base/best.ts';
import type { Rect } from '../../../../base/grid/grid.ts';
import { grown, middleOf, rectContains } from '../../../../base/grid/shapes.ts';
import type { SiteBrief } from '../plan/briefs.ts';
import type { Excavation, Space } from './excavation.ts';
import { Patch } from './patch.ts';

/** In tiles: the smallest hall that a room is wrapped round, and the least and most depth of that room. */
const WRAP = { leastHall: 200, leastDepth: 5, mostDepth: 16 };
/** In tiles: rock between two rooms is given to one of them if it is no wider than this. */
const WIDEST_POCKET = 8;
/** In tiles: what is added to a room is at least this wide. */
const LEAST_ADDED = 4;

/** The farthest that a room may reach beyond its own segments. */
function reachOf(map: Excavation): number {
  return Math.min(map.segmentSize.width, map.segmentSize.height) - 1;
}

/** A room that lies along the wall of a hall beside it, with its own outer wall parallel to that. False if there is no such hall. */
export function digWrapped(map: Excavation, { site, look, ground }: SiteBrief): boolean {
  const halls = [...site.neighbours]
    .flatMap((next) => map.spacesOf(next))
    .filter(
      ({ order, use, tiles }) => order === 'formal' && use === 'room' && tiles.length >= WRAP.leastHall,
    );
  const hall = bestBy(halls, ({ tiles }) => tiles.length);
  if (!hall) return false;
  const within = grown(ground, reachOf(map));
  const gap = new Patch(map, grown(ground, WRAP.mostDepth), (index) => map.spaceAt(index) === hall).distances(
    1,
  );
  const centre = middleOf(ground);
  const half = Math.min(ground.width, ground.height) / 2;
  const depth = gap(Math.round(centre.x), Math.round(centre.y)) + half - 2;
  if (depth < WRAP.leastDepth + map.wall || depth > WRAP.mostDepth) return false;
  const [tiles] = new Patch(map, within, (index, x, y) => gap(x, y) < depth && map.mayBuild(index, site))
    .atLeast(Math.max(LEAST_ADDED, look.manner.leastWidth))
    .pieces();
  if (!tiles || tiles.length < 0.4 * ground.width * ground.height) return false;
  map.add({ site, look, use: 'room', name: 'Gallery', order: 'loose', centre, axis: hall.axis }, tiles);
  return true;
}

/** Lets a room spread into the pockets of rock between it and its neighbours, until only a wall of even thickness is left. */
export function fillPockets(map: Excavation, room: Space, ground: Rect): void {
  const allowed = grown(ground, reachOf(map));
  const window = grown(map.boundsOf(room.tiles), WIDEST_POCKET);
  const toOwn = new Patch(map, window, (index) => map.spaceAt(index) === room).distances(1);
  const toOthers = new Patch(
    map,
    grown(window, WIDEST_POCKET),
    (index) => (map.spaceAt(index) ?? room) !== room,
  ).distances(1);
  const isPocket = (index: number, x: number, y: number): boolean =>
    toOwn(x, y) + toOthers(x, y) <= WIDEST_POCKET &&
    rectContains(allowed, { x, y }) &&
    map.mayBuild(index, room.site, (space) => space === room);
  const side = Math.max(LEAST_ADDED, room.look.manner.leastWidth);
  const pieces = new Patch(map, window, (index, x, y) => map.spaceAt(index) === room || isPocket(index, x, y))
    .atLeast(side)
    .pieces();
  map.dig(room, pieces.filter((tiles) => tiles.some((index) => map.spaceAt(index) === room)).flat());
}

import { bestBy } from '../../../../base/best.ts';
import { pointOf, type Point, type Rect } from '../../../../base/grid/grid.ts';
import { grown, middleOf } from '../../../../base/grid/shapes.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import type { SiteBrief } from '../plan/briefs.ts';
import type { Excavation, Space, SpaceTest } from './excavation.ts';
import { Patch } from './patch.ts';
import { cutOpening } from './ways.ts';

/** In tiles: the least length of a gallery, and the sizes of a closet. */
const LEAST_LENGTH = 11;
const CLOSET = { side: 3, depth: 5, most: 45 };

/** The free rock that follows a room's outline across its wall, in pieces. */
function bandRound(
  map: Excavation,
  host: Space,
  within: Rect,
  depth: number,
  least: number,
  isWanted: (at: Point) => boolean,
): number[][] {
  const gap = new Patch(
    map,
    grown(within, depth + map.wall),
    (index) => map.spaceAt(index) === host,
  ).distances(1);
  return new Patch(
    map,
    within,
    (index, x, y) =>
      gap(x, y) < map.wall + depth + 0.95 && map.mayBuild(index, host.site) && isWanted({ x, y }),
  )
    .atLeast(least)
    .pieces();
}

function annex(map: Excavation, host: Space, use: Space['use'], tiles: readonly number[]): Space {
  const order = host.order === 'natural' ? 'natural' : 'loose';
  return map.add({ ...host, use, order, centre: middleOf(map.boundsOf(tiles)) }, tiles);
}

function openAt(
  map: Excavation,
  from: Space,
  to: SpaceTest,
  near: Point,
  width: number,
  pull: number,
): boolean {
  const window = grown({ x: Math.round(near.x), y: Math.round(near.y), width: 1, height: 1 }, 7 + map.wall);
  const leastWidth = Math.max(from.look.manner.leastWidth, Math.min(2, width));
  return (
    cutOpening(map, {
      ends: [(space) => space === from, to],
      window,
      width,
      leastWidth,
      near,
      pull,
      longest: map.wall + 3,
    }) !== undefined
  );
}

/** The two ends of a winding band of tiles. */
function endsOf(map: Excavation, tiles: readonly number[]): Point[] {
  const farthest = (from: number): number => {
    const left = new Set(tiles);
    const reached = [from];
    for (const index of reached)
      for (const step of [1, -1, map.width, -map.width])
        if (left.delete(index + step)) reached.push(index + step);
    return reached[reached.length - 1];
  };
  const first = farthest(tiles[0]);
  return [first, farthest(first)].map((index) => pointOf(map, index));
}

/** Aisles along both sides of a hall, or one way round its far end, each with a door at both its ends. */
export function digGalleries(
  map: Excavation,
  hall: Space,
  within: Rect,
  width: number,
  isRinged: boolean,
  random: Random,
): void {
  const reach = Math.max(within.width, within.height) / 2;
  const start = -reach * (0.1 + 0.6 * random.next());
  const along = ({ x, y }: Point): number =>
    (x - hall.centre.x) * hall.axis.x + (y - hall.centre.y) * hall.axis.y;
  const isWanted = (at: Point): boolean =>
    isRinged ? along(at) > start : Math.abs(along(at)) < 0.3 * reach - start;
  for (const tiles of bandRound(
    map,
    hall,
    within,
    width,
    Math.max(2, hall.look.manner.leastWidth),
    isWanted,
  )) {
    if (tiles.length < LEAST_LENGTH * width) continue;
    const gallery = annex(map, hall, 'passage', tiles);
    for (const end of endsOf(map, tiles)) openAt(map, gallery, (space) => space === hall, end, width, 2);
  }
}

/** A back way in the rock that is left beside a room, to one of the rooms that it is joined to anyhow if it passes one. */
export function digBackWay(
  map: Excavation,
  { ground, random, look }: SiteBrief,
  host: Space,
  mayJoin: SpaceTest,
): void {
  const width = Math.max(
    look.manner.leastWidth,
    random.between(2, Math.max(2, look.manner.corridorWidth - 1)),
  );
  const towards = pointOf(map, random.pick(host.tiles));
  const reach = Math.max(ground.width, ground.height) * (0.5 + 0.3 * random.next());
  const within = grown(ground, Math.min(map.segmentSize.width, map.segmentSize.height) - 2);
  const [tiles = []] = bandRound(
    map,
    host,
    within,
    width,
    Math.max(2, look.manner.leastWidth),
    (at) => distanceBetween(at, towards) < reach,
  );
  if (tiles.length < 1.5 * LEAST_LENGTH * width) return;
  const way = annex(map, host, 'passage', tiles);
  for (const end of endsOf(map, tiles))
    if (
      !openAt(
        map,
        way,
        (space) => space !== host && space !== way && space.use !== 'cell' && mayJoin(space),
        end,
        width,
        2,
      )
    )
      openAt(map, way, (space) => space === host, end, width, 2);
}

/** A closet in a pocket of rock between a room and its neighbours. */
export function digCloset(map: Excavation, { ground, random, look }: SiteBrief, host: Space): void {
  const { leastWidth } = look.manner;
  const pockets = bandRound(
    map,
    host,
    grown(ground, 3),
    CLOSET.depth,
    Math.max(CLOSET.side, leastWidth),
    () => true,
  );
  const tiles = bestBy(pockets, ({ length }) => (length > CLOSET.most ? -Infinity : length * random.next()));
  if (!tiles) return;
  const closet = annex(map, host, 'cell', tiles);
  openAt(
    map,
    closet,
    (space) => space === host,
    closet.centre,
    Math.max(leastWidth, random.between(1, 3)),
    0.5,
  );
}

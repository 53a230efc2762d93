import { bestBy } from '../../../../base/best.ts';
import { moved } from '../../../../base/building/floor-plan.ts';
import type { Corner } from '../../../../base/building/motifs.ts';
import { findCells, neighboursOf, pointOf } from '../../../../base/grid/grid.ts';
import { convexPolygon } from '../../../../base/grid/polygons.ts';
import { forEachInRect } from '../../../../base/grid/shapes.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { dot, isSlanted, type Exit } from './exits.ts';
import { exitsOf, walksFrom, type Targets } from './loops.ts';
import { partyWallAt, pierce } from './openings.ts';
import { clipped } from './rooms.ts';
import type { Site, Space } from './site.ts';
import type { District } from './taste.ts';

const HULL_SIDES = { square: 4, notch: 4, slant: 8, round: 24 };
const TRIES = { starts: 5, ends: 30 };
/** In rooms' sides. */
const LENGTH = { least: 0.9, most: 3 };

/** The tiles of a convex outline that runs so far outside a room, with its corners in the manner of some bend. */
export function tilesRound(site: Site, room: Space, distance: number, bend: Corner): number[] {
  const { owners } = site;
  const rim = room.tiles
    .filter((tile) => owners[tile - 1] !== owners[tile] || owners[tile + 1] !== owners[tile])
    .map((tile) => moved(site.middleOf(tile), room.centre, -1));
  const sides = Array.from({ length: HULL_SIDES[bend] }, (_, side) => {
    const angle = (2 * Math.PI * side) / HULL_SIDES[bend];
    const out = pointToward({ x: 0, y: 0 }, angle, 1);
    return { angle, distance: Math.max(...rim.map((at) => dot(at, out))) + 0.5 + distance };
  });
  return site.tilesIn(convexPolygon(room.centre, sides)).filter((tile) => tile >= 0);
}

/** By tile: 1 in the strip of rock that runs round some rooms, behind one wall. It does not follow their every notch. */
function stripRound(
  site: Site,
  rooms: readonly Space[],
  width: number,
  { wall, bend }: District,
): Uint8Array {
  const strip = new Uint8Array(site.owners.length);
  for (const room of rooms)
    for (const tile of tilesRound(site, room, wall + width, bend))
      strip[tile] = Number(site.isClear(tile, wall));
  for (const room of rooms) for (const tile of tilesRound(site, room, wall, bend)) strip[tile] = 0;
  return strip;
}

/** A corridor from a space that follows the outside of the building's walls, and comes in again elsewhere. */
export function addFlank(site: Site, space: Space, isTarget: Targets, random: Random): boolean {
  const { district } = space;
  const { wall, unit, leastWidth } = district;
  const width = Math.max(leastWidth + 1, district.corridorWidth - random.below(2));
  const isSquare = (exit: Exit): boolean => !isSlanted(exit.out);
  const before = ({ at, out }: Exit): number => site.tileAt(moved(at, out, wall + width / 2));
  const hasRoom = (exit: Exit): boolean => site.isClear(before(exit), wall + ((width - 1) >> 1));
  const from = exitsOf(site, [space], width, TRIES.starts, random).filter(isSquare).find(hasRoom);
  const rooms = site.spaces.filter(
    (one) =>
      one.sort === 'room' &&
      one.tiles.length > 0 &&
      distanceBetween(one.centre, space.centre) < LENGTH.most * unit,
  );
  const others = rooms.filter((one) => one !== space && isTarget(one));
  if (!from || others.length === 0) return false;

  const strip = stripRound(site, rooms, width, district);
  if (!strip[before(from)]) return false;
  const steps = stepsFrom(site, [before(from)], (tile) => strip[tile] === 1, LENGTH.most * unit);
  const walks = walksFrom(site, from);
  const to = bestBy(
    exitsOf(site, others, width, TRIES.ends, random).filter(isSquare).filter(hasRoom),
    (exit) => {
      const length = steps[before(exit)];
      const walk = walks(site.tileAt(moved(exit.at, exit.out, -1)));
      return length >= LENGTH.least * unit && walk > 0.85 * length ? walk / (length + unit) : -Infinity;
    },
  );
  if (!to) return false;

  const path = [before(to)];
  for (let left = steps[path[0]] - 1; left >= 0; left--)
    path.push(neighboursOf(site, path[path.length - 1]).find((next) => steps[next] === left) ?? path[0]);

  const near = new Uint8Array(strip.length);
  for (const tile of path.slice(width >> 1, -(width >> 1))) {
    const { x, y } = pointOf(site, tile);
    const square = { x: x - width, y: y - width, width: 2 * width + 1, height: 2 * width + 1 };
    forEachInRect(site, square, (index) => (near[index] = strip[index]));
  }
  const tiles = clipped(
    site,
    findCells(near, (is) => is === 1),
    wall,
    Math.max(leastWidth, width - 1),
  );
  const seed = random.below(MAX_SEED);
  const flank = site.attempt(() => {
    const way = site.add({
      sort: 'way',
      tiles,
      centre: from.at,
      axis: from.out,
      district,
      isFormal: false,
      seed,
    });
    const walls = [from, to].flatMap((exit) => partyWallAt(site, exit, wall + 3) ?? []);
    if (walls.filter(({ beyond }) => beyond.seed === seed).length < 2) return null;
    for (const party of walls) pierce(site, party, false, random);
    return way;
  });
  return flank !== null;
}

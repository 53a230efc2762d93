import { bestBy } from '../../../../base/best.ts';
import { moved } from '../../../../base/building/floor-plan.ts';
import { drumOutline, growOutline, lobedOutline, rockOutline } from '../../../../base/building/outlines.ts';
import { findCells, type Point, type Size } from '../../../../base/grid/grid.ts';
import { type Polygon } from '../../../../base/grid/polygons.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import { SquareFit } from '../../../../base/grid/squares.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { dot, fitted, isSlanted, reachWhile, sideways, type Exit } from './exits.ts';
import { partyWallAt, pierce } from './openings.ts';
import type { Site, Space } from './site.ts';
import { type District } from './taste.ts';

const { max, min, round } = Math;
/** The share of a room that its neighbours may take from it. */
const MOST_CLIPPED = { formal: 0.02, lopsided: 0.4 };
/** In tiles: how far a wall moves to line up with another. */
const MOST_SLIP = 3;
const PLAIN_CHANCE = 0.35;
const DRUM_CHANCE = 0.3;
const IS_SET = Uint8Array.of(0, 1);

/** A room as it is meant, before its neighbours have their say. */
export interface Wish extends Size {
  readonly district: District;
  readonly isFormal: boolean;
}

export function outlineOf({ width, height, district, isFormal }: Wish, random: Random): Polygon {
  const { motifs, isNatural } = district;
  if (isNatural) return rockOutline({ width, height }, motifs, random);
  if (
    isFormal &&
    min(width, height) >= 11 &&
    max(width, height) < 1.12 * min(width, height) &&
    random.chance(DRUM_CHANCE)
  )
    return width === height && width >= 17 && random.chance(0.6)
      ? lobedOutline(width, motifs, random)
      : drumOutline({ width, height }, motifs.corner === 'round' ? 24 : 8);
  // Plain rooms set off the shaped ones, and keep the walls between them straight.
  const isPlain =
    min(width, height) < 0.6 * district.unit ||
    (!isFormal && min(width, height) < district.unit && random.chance(PLAIN_CHANCE));
  return growOutline(
    { width, height, isMirrored: isFormal },
    isPlain ? { ...motifs, winging: 0 } : motifs,
    random,
  );
}

export function placed(outline: Polygon, centre: Point, axis: Point): Polygon {
  return outline.map(({ x, y }) => moved(moved(centre, axis, x), sideways(axis), y));
}

/** The largest piece of some tiles that keeps a wall from all floor, and is nowhere narrower than `least`. */
export function clipped(site: Site, tiles: readonly number[], wall: number, least: number): number[] {
  const free = tiles.filter((tile) => site.isClear(tile, wall));
  if (free.length === 0) return [];
  // Tiles come row by row, so the work can keep to their rows.
  const start = free[0] - (free[0] % site.width);
  const rows = { width: site.width, height: Math.ceil((free[free.length - 1] - start + 1) / site.width) };
  const mask = new Uint8Array(rows.width * rows.height);
  for (const tile of free) mask[tile - start] = 1;
  for (const index of new SquareFit(rows, least).run(mask, IS_SET, 0).slivers()) mask[index] = 0;
  const { labels, sizes } = labelRegions(rows, (index) => mask[index] === 1);
  const largest = sizes.indexOf(max(...sizes));
  return largest < 0 ? [] : findCells(labels, (label) => label === largest).map((index) => index + start);
}

/** The first room of a map, round a point. It has the map's motifs at their boldest. */
export function addLandmark(
  site: Site,
  wish: Wish,
  centre: Point,
  axis: Point,
  random: Random,
): Space | null {
  const { district, isFormal } = wish;
  const motifs = {
    ...district.motifs,
    winging: district.motifs.winging + 0.1,
    cornerShare: max(0.25, district.motifs.cornerShare),
  };
  const outline = outlineOf({ ...wish, district: { ...district, motifs } }, random);
  const tiles = clipped(site, site.tilesIn(placed(outline, centre, axis)), 1, 2);
  if (tiles.length === 0) return null;
  return site.add({ sort: 'room', tiles, centre, axis, district, isFormal, seed: random.below(MAX_SEED) });
}

/** How far the nearest wall that is in line with a step lies from a distance along it, if one nearly does. New walls line up with old. */
export function slipToLine(site: Site, at: Point, step: Point, distance: number): number {
  if (isSlanted(step)) return 0;
  const point = moved(at, step, distance);
  const slips = site.spaces
    .filter(({ sort, tiles, axis }) => sort !== 'gate' && tiles.length > 0 && !isSlanted(axis))
    .map((space) => site.boundsOf(space))
    .map(({ least, most }) => max(dot(least, step), dot(most, step)) - dot(point, step));
  return bestBy(slips, (slip) => (Math.abs(slip) <= MOST_SLIP ? -Math.abs(slip) : -Infinity)) ?? 0;
}

/** How far a room reaches to either side of an exit: against `sideways` and with it. */
function sidesOf(site: Site, exit: Exit, { height, isFormal, district }: Wish, random: Random): number[] {
  const { at, out } = exit;
  const breadth = fitted(height, exit);
  const shift = isFormal
    ? 0
    : round(max(0, (breadth - district.corridorWidth) / 2) * random.pick([-1, -0.5, 0.5, 1]));
  const sides = [-1, 1].map((hand) => {
    const step = moved({ x: 0, y: 0 }, sideways(out), hand);
    const wanted = breadth / 2 + hand * shift;
    const reach = wanted + slipToLine(site, at, step, wanted);
    const inside = reachWhile((distance) => site.tileAt(moved(moved(at, out), step, distance)) >= 0, reach);
    return min(inside, max(reach, fitted(district.corridorWidth, exit) / 2));
  });
  return isFormal ? sides.map(() => min(...sides)) : sides;
}

/** A room behind a wall, with its way in. A lopsided one may sink towards its neighbours, and is cut to follow their walls. */
export function addRoom(site: Site, exit: Exit, wish: Wish, random: Random): Space | null {
  const { district, isFormal } = wish;
  const { at, out } = exit;
  // A room that stands off the grid reads only if it is plain and whole.
  if (isSlanted(out) && !isFormal && !district.isNatural) return null;
  const wall = district.wall + random.pick([0, 0, 0, 1, 2]);
  const ahead = reachWhile((distance) => {
    const tile = site.tileAt(moved(at, out, 2 * wall + 1 + distance));
    return site.isClear(tile, district.wall);
  }, 2 * wish.width);
  // A room that nearly reaches the next wall is stretched to meet it.
  const width =
    ahead + wall + 1 < 1.25 * wish.width
      ? Math.floor(ahead) + wall + 1
      : round(wish.width + slipToLine(site, at, out, wall + wish.width));
  const [before, after] = sidesOf(site, exit, wish, random);
  const height = round(before + after);
  if (height < district.leastWidth + 2 || width < max(0.65 * wish.width, 2 * district.leastWidth + 1))
    return null;
  const sink = isFormal || exit.space.sort === 'way' ? 0 : round(width * random.pick([0, 0.15, 0.3, 0.5]));

  const outline = outlineOf({ ...wish, width: width + sink, height }, random);
  const gap = wall + (isSlanted(out) ? 1.2 : 0) - (district.isNatural ? 2 : 0);
  const centre = moved(moved(at, out, gap + (width - sink) / 2), sideways(out), (after - before) / 2);
  if (site.tileAt(centre) < 0 || site.isRemote(site.tileAt(centre))) return null;
  const whole = site.tilesIn(placed(outline, centre, out));
  const tiles = clipped(
    site,
    whole,
    isFormal ? district.wall : wall,
    max(district.leastWidth, isFormal ? 0 : min(6, round(min(width, height) / 3))),
  );
  const lost = 1 - tiles.length / whole.length;
  if (lost > (isFormal ? MOST_CLIPPED.formal : MOST_CLIPPED.lopsided)) return null;
  if (whole.filter((tile) => tile < 0).length > (district.isNatural ? 0.03 * whole.length : 0)) return null;
  return site.attempt(() => {
    const room = site.add({
      sort: 'room',
      tiles,
      centre,
      axis: out,
      district,
      isFormal,
      seed: random.below(MAX_SEED),
    });
    const party = partyWallAt(site, exit, wall + (district.isNatural ? 7 : 3));
    if (party?.beyond !== room) return null;
    room.isDeadEnd = !pierce(site, party, random.chance(district.openness), random);
    return room;
  });
}

import { cutOf } from '../../../../base/building/corners.ts';
import { moved } from '../../../../base/building/floor-plan.ts';
import { roughened } from '../../../../base/building/outlines.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { bandAlong, subdivided } from '../../../../base/grid/polygons.ts';
import { distanceBetween, pointBetween, rounded } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { snapped, stepBetween, type Course } from './courses.ts';
import { dot, isSlanted, sideways, type Exit } from './exits.ts';
import { outlineOf, placed } from './rooms.ts';
import type { Site, Space } from './site.ts';

const { abs, floor, max, min } = Math;
const BAY_CHANCE = 0.55;

/** Takes each right angle off in the district's manner. */
function eased({ line, width, district }: Course, random: Random): Point[] {
  if (district.isNatural) return rounded(line, 3, district.unit / 2);
  const most = random.pick([width, 2 * width, 4 * width, district.bend === 'round' ? Infinity : width + 1]);
  return line.flatMap((at, k) => {
    if (k === 0 || k === line.length - 1) return [at];
    const ends = [line[k - 1], line[k + 1]];
    const legs = ends.map((end) => distanceBetween(at, end));
    const room = min(
      k === 1 ? legs[0] - 2 : legs[0] / 2 - 0.5,
      k === line.length - 2 ? legs[1] - 2 : legs[1] / 2 - 0.5,
    );
    const cut = floor(min(most, room));
    if (cut < 0.6 * width || abs(dot(stepBetween(at, ends[0]), stepBetween(at, ends[1]))) > 0.1) return [at];
    return cutOf(
      district.bend,
      pointBetween(at, ends[0], cut / legs[0]),
      at,
      pointBetween(at, ends[1], cut / legs[1]),
    );
  });
}

/** A quick test of the middle line alone. */
export function looksClear(site: Site, { line, width, district }: Course): boolean {
  const reach = floor((width - 1) / 2) + district.wall;
  const isByEnd = (at: Point): boolean =>
    min(distanceBetween(at, line[0]), distanceBetween(at, line[line.length - 1])) < reach + 2;
  return subdivided(line, 2).every((at) => isByEnd(at) || site.isClear(site.tileAt(at), reach));
}

/** The tiles of one bay, repeated along a corridor's straight stretches or at its bends, where there is room. */
function baysAlong(site: Site, { line, width, district }: Course, random: Random): number[] {
  const height = width + 2 * random.between(1, 3);
  const isAtBends = line.length > 2 && random.chance(0.4);
  const length = isAtBends ? height : width + 2 * random.between(0, 3);
  const bay = outlineOf({ width: length, height, district, isFormal: true }, random);
  const pitch = length + random.between(2, 7);
  return line.slice(1).flatMap((to, k) => {
    const axis = stepBetween(line[k], to);
    const leg = distanceBetween(line[k], to);
    const count = floor((leg - 2 * width + pitch - length) / pitch);
    const centres = isAtBends
      ? line.slice(1, -1).slice(k, k + 1)
      : Array.from({ length: max(0, count) }, (_, at) =>
          moved(line[k], axis, leg / 2 + (at - (count - 1) / 2) * pitch),
        );
    return centres.flatMap((centre) => {
      const tiles = site.tilesIn(placed(bay, isSlanted(axis) ? centre : snapped(centre, width), axis));
      return tiles.every((tile) => site.isClear(tile, district.wall)) ? tiles : [];
    });
  });
}

/** The jambs that mark a wide corridor's mouths, where the map's builders like ornament. They give cover there too. */
function framesAlong(site: Site, { line, width, district }: Course, isJoined: boolean): number[] {
  const { leastWidth, leastThickness, motifs } = district;
  if (width < leastWidth + 2 || leastThickness > 1 || motifs.ornament < 0.45) return [];
  const mouths = [line, ...(isJoined ? [line.toReversed()] : [])];
  return mouths.flatMap(([mouth, next]) => {
    const step = stepBetween(mouth, next);
    if (isSlanted(step) || distanceBetween(mouth, next) < width + 2) return [];
    return [-1, 1].map((hand) =>
      site.tileAt(moved(moved(mouth, step, 0.5), sideways(step), (hand * (width - 1)) / 2)),
    );
  });
}

/** Digs a corridor if it keeps a wall from all floor but at its ends. Gives the exit at its far end. */
export function addWay(site: Site, course: Course, isJoined: boolean, random: Random): Exit | null {
  const { line, width, district } = course;
  const start = line[0];
  const end = line[line.length - 1];
  const axis = stepBetween(start, line[1]);
  const out = stepBetween(line[line.length - 2], end);
  const inner = eased(course, random).slice(1, -1);
  const path = [moved(start, axis, -1.5), ...inner, moved(end, out, isJoined ? 1.5 : 0)];
  const band = bandAlong(path, () => width + (district.isNatural ? 1 : 0));
  const own = site.tilesIn(district.isNatural ? roughened(band, 3, random) : band);
  const isAtMouth = (at: Point, mouth: Point, step: Point): boolean =>
    dot(at, step) - dot(mouth, step) < district.wall + 2 &&
    distanceBetween(at, mouth) < width + district.wall + 2;
  const isSound = (tile: number): boolean =>
    site.isClear(tile, district.wall) ||
    (tile >= 0 &&
      (isAtMouth(site.middleOf(tile), start, axis) ||
        (isJoined && isAtMouth(site.middleOf(tile), end, { x: -out.x, y: -out.y }))));
  if (!own.every(isSound)) return null;
  const bays = !district.isNatural && random.chance(BAY_CHANCE) ? baysAlong(site, course, random) : [];
  const frames = district.isNatural ? [] : framesAlong(site, course, isJoined);
  const tiles = [...new Set([...own, ...bays])].filter((tile) => !frames.includes(tile));
  const space: Space = {
    sort: 'way',
    tiles,
    centre: start,
    axis,
    district,
    isFormal: false,
    seed: random.below(MAX_SEED),
  };
  return { space: site.add(space), at: end, out, before: width / 2, after: width / 2 };
}

import { cutOf } from '../../../../base/building/corners.ts';
import { moved } from '../../../../base/building/floor-plan.ts';
import { roughened } from '../../../../base/building/outlines.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { bandAlong, subdivided } from '../../../../base/grid/polygons.ts';
import { distanceBetween, pointBetween, rounded } from '../../../../base/grid/vectors.ts';
import { MAX_SEED, type Random } from '../../../../base/random.ts';
import { dot, isSlanted, sideways, type Exit } from './exits.ts';
import { outlineOf, placed } from './rooms.ts';
import type { Site, Space } from './site.ts';
import { spread, type District } from './taste.ts';

const { abs, floor, max, min, round, sign, SQRT1_2 } = Math;
const BAY_CHANCE = 0.3;

/** A corridor as it is meant: the corners of its middle line. */
export interface Course {
  readonly line: readonly Point[];
  readonly width: number;
  readonly district: District;
}

const stepBetween = (from: Point, to: Point): Point => {
  const length = distanceBetween(from, to);
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
};

/** The nearest point from which a corridor of this width lies on whole tiles. */
const snapped = ({ x, y }: Point, width: number): Point => ({
  x: round(x - width / 2) + width / 2,
  y: round(y - width / 2) + width / 2,
});

export const lengthOf = (line: readonly Point[]): number =>
  line.reduce((sum, at, k) => sum + distanceBetween(at, line[max(0, k - 1)]), 0);

/** The points at which a line really turns, or null if it turns back, or jogs. */
function simplified(points: readonly Point[], width: number): Point[] | null {
  const distinct = points.filter((at, k) => k === 0 || distanceBetween(at, points[k - 1]) > 0.1);
  const turns = distinct.map((at, k) =>
    k === 0 || k === distinct.length - 1
      ? 0
      : dot(stepBetween(distinct[k - 1], at), stepBetween(at, distinct[k + 1])),
  );
  const line = distinct.filter((_, k) => turns[k] < 0.99);
  const hasJog = line.some(
    (at, k) => k > 1 && k < line.length - 1 && distanceBetween(at, line[k - 1]) < 1.5 * width + 1,
  );
  return hasJog || min(...turns) < -0.1 ? null : line;
}

/** A course that leaves one exit and enters another squarely. */
export function courseBetween(
  from: Exit,
  to: Exit,
  width: number,
  district: District,
  random: Random,
): Course | null {
  const [[start, a], [end, b]] = [from, to].map(({ at, out }) => {
    const stub =
      width / 2 +
      district.wall +
      random.pick([0, 0, 2, 5, round(district.unit / 2)]) +
      (isSlanted(out) ? 2 : 0);
    const knee = snapped(moved(at, out, stub + 0.01), width);
    return [moved(knee, out, dot(out, at) - dot(out, knee)), knee];
  });
  const slant = min(abs(b.x - a.x), abs(b.y - a.y));
  const diagonal = { x: sign(b.x - a.x), y: sign(b.y - a.y) };
  const elbows = [
    { x: a.x, y: b.y },
    { x: b.x, y: a.y },
  ];
  if (district.bend !== 'square' || isSlanted(from.out) || isSlanted(to.out))
    elbows.push(moved(a, diagonal, slant), moved(b, diagonal, -slant));
  const lines = random
    .shuffle(elbows)
    .flatMap((elbow) => [simplified([start, a, elbow, b, end], width) ?? []]);
  const line = lines
    .filter((one) => one.length > 1)
    .sort((one, other) => one.length - other.length)
    .at(0);
  return line && line.length <= 5 ? { line, width, district } : null;
}

/** A course that sets out from an exit into the rock. */
export function courseFrom({ at, out }: Exit, width: number, district: District, random: Random): Course {
  const knee = snapped(at, width);
  const line = [moved(knee, out, dot(out, at) - dot(out, knee))];
  let heading = out;
  let hand = random.pick([-1, 1]);
  for (let legs = random.pick(district.isNatural ? [2, 3, 4] : [1, 1, 2, 2, 3]); legs > 0; legs--) {
    const length = max(1.5 * width + 2, district.unit * spread(0.35, 1.2, random));
    const last = line[line.length - 1];
    line.push(
      isSlanted(heading)
        ? moved(last, heading, round(length * SQRT1_2) / SQRT1_2)
        : snapped(moved(last, heading, length), width),
    );
    const side = moved({ x: 0, y: 0 }, sideways(heading), hand);
    const isHalf = isSlanted(heading) || random.chance(district.slanting + (district.isNatural ? 0.4 : 0));
    const turned = isHalf ? moved(heading, side) : side;
    heading = stepBetween({ x: 0, y: 0 }, { x: round(turned.x), y: round(turned.y) });
    if (random.chance(0.6)) hand = -hand;
  }
  const [before, end] = line.slice(-2);
  if (!isSlanted(stepBetween(before, end)))
    line[line.length - 1] = moved(end, stepBetween(before, end), (width % 2) / 2);
  return { line, width, district };
}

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
  const tiles = [...new Set([...own, ...bays])];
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

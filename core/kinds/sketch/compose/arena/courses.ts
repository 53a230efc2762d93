import { moved } from '../../../../base/building/floor-plan.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { dot, isSlanted, sideways, type Exit } from './exits.ts';
import { spread, type District } from './taste.ts';

const { abs, max, min, round, sign, SQRT1_2 } = Math;

/** A corridor as it is meant: the corners of its middle line. */
export interface Course {
  readonly line: readonly Point[];
  readonly width: number;
  readonly district: District;
}

export const stepBetween = (from: Point, to: Point): Point => {
  const length = distanceBetween(from, to);
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
};

/** The nearest point from which a corridor of this width lies on whole tiles. */
export const snapped = ({ x, y }: Point, width: number): Point => ({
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

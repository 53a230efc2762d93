import { bestBy } from '../../../../../base/best.ts';
import type { Point } from '../../../../../base/grid/grid.ts';
import { subdivided } from '../../../../../base/grid/polygons.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../../base/grid/vectors.ts';
import type { Random } from '../../../../../base/random.ts';
import type { Dab, Pen } from './pen.ts';
import { within } from './style.ts';

/** The dabs of a brush that is drawn along a path. `radius` may depend on the share of the way. */
export function stroke(path: readonly Point[], radius: number | ((share: number) => number)): Dab[] {
  const points = subdivided(path, 0.7);
  return points.map(({ x, y }, at) => ({
    x,
    y,
    radius: typeof radius === 'number' ? radius : radius(at / Math.max(1, points.length - 1)),
  }));
}

/** A path between two points: a bow, an S or both with a round pen, and otherwise a dog-leg at the pen's angles. */
export function route(pen: Pen, from: Point, to: Point, bow: number, snake = 0): Point[] {
  const angle = angleTo(from, to);
  const length = distanceBetween(from, to);
  if (pen.isRound)
    return Array.from({ length: 25 }, (_, at) => {
      const aside = bow * Math.sin((at / 24) * Math.PI) + snake * Math.sin((at / 12) * Math.PI);
      return pointToward(pointBetween(from, to, at / 24), angle + Math.PI / 2, aside * length);
    });
  const [first, second] = [1, -1].map(
    (hand) =>
      bestBy(pen.headings, (heading) =>
        hand * (Math.sin(heading - angle) + 1e-6) > 0 ? Math.cos(heading - angle) : -Infinity,
      ) ?? angle,
  );
  const [out, back] = bow < 0 ? [second, first] : [first, second];
  const leg = (length * Math.sin(back - angle)) / Math.sin(back - out);
  if (Math.abs(snake) <= Math.abs(bow)) return [from, pointToward(from, out, leg), to];
  return [from, pointToward(from, out, leg / 2), pointToward(to, out, -leg / 2), to];
}

/** The plan of a patch of ground, in shares of its radius: strokes of the brush from its middle outward. */
export type Outline = readonly { readonly angle: number; readonly reach: number; readonly radius: number }[];

/** A bar, a bean, a pear, a trefoil, an L, a cross, or anything between. */
export function inventOutline(random: Random, isPlain = false): Outline {
  const arms = isPlain ? 2 : random.pick([2, 3, 3, 4]);
  const radius = within(random, isPlain ? 0.8 : 0.62, isPlain ? 1 : 0.84) - 0.04 * arms;
  const disorder = isPlain ? 0 : within(random, 0.4, 1);
  return Array.from({ length: arms }, (_, arm) => {
    const own = radius * (1 - 0.4 * disorder * random.next());
    return {
      angle: (2 * Math.PI * (arm + 0.5 * disorder * (random.next() - 0.5))) / arms,
      reach: (1.2 - own) * (1 + 0.6 * disorder * (random.next() - 0.5)),
      radius: own,
    };
  });
}

/** An outline at a place, a size and an angle. `hand` varies it a little. */
export function patch(pen: Pen, outline: Outline, place: Dab, angle: number, hand: Random): Dab[] {
  const hub = Math.max(...outline.map(({ radius }) => radius));
  return outline.flatMap((arm) => {
    const heading = pen.snapped(angle + arm.angle + within(hand, -0.2, 0.2));
    const end = pointToward(place, heading, place.radius * arm.reach * within(hand, 0.75, 1.25));
    const taper = pen.isRound ? hub - arm.radius * within(hand, 0.88, 1.12) : 0;
    const root = pen.isRound ? hub : arm.radius;
    return stroke([place, end], (share) => place.radius * (root - taper * share));
  });
}

/** The radius along a ridge: full in between, and no less than `least` at its ends. `lean` moves its thickest part. */
export function tapered(least: number, most: number, lean = 1): (share: number) => number {
  return (share) => least + Math.max(0, most - least) * Math.abs(Math.sin(Math.PI * share ** lean)) ** 0.8;
}

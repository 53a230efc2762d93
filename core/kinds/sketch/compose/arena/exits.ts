import { moved } from '../../../../base/building/floor-plan.ts';
import { CLOCKWISE_STEPS } from '../../../../base/grid/directions.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import type { Random } from '../../../../base/random.ts';
import type { Site, Space } from './site.ts';

const { abs, floor, round, SQRT1_2 } = Math;
const DIAGONALS = CLOCKWISE_STEPS.map(({ x, y }) => ({ x: (x - y) * SQRT1_2, y: (x + y) * SQRT1_2 }));

/** A place in the face of a wall, from which something can grow. */
export interface Exit {
  readonly space: Space;
  readonly at: Point;
  /** The unit step out through the wall. */
  readonly out: Point;
  /** How far the wall runs straight on, against `sideways(out)` and with it. */
  readonly before: number;
  readonly after: number;
}

export const sideways = ({ x, y }: Point): Point => ({ x: -y, y: x });
export const isSlanted = ({ x, y }: Point): boolean => abs(x * y) > 0.1;
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;

/** How far a test holds along a line, in half tiles. */
export function reachWhile(holds: (distance: number) => boolean, most = Infinity): number {
  let reach = 0;
  while (reach < most && holds(reach + 0.25)) reach += 0.5;
  return reach;
}

/** Where a line from a point in a space leaves it. Null where there is no wall across the line. */
export function exitFrom(site: Site, space: Space, origin: Point, out: Point): Exit | null {
  const depth = reachWhile((distance) => site.spaceAt(moved(origin, out, distance)) === space);
  if (depth === 0) return null;
  const at = moved(origin, out, depth);
  const reaches = (slack: number): number[] =>
    [-1, 1].map((hand) =>
      reachWhile((distance) => {
        const face = moved(at, sideways(out), hand * distance);
        return site.spaceAt(moved(face, out, -slack)) === space && !site.spaceAt(moved(face, out, slack));
      }),
    );
  const flat = reaches(isSlanted(out) ? 1.1 : 0.5);
  const [before, after] = space.district.isNatural ? reaches(1.5) : flat;
  return before + after >= (isSlanted(out) ? 5 : 2) ? { space, at, out, before, after } : null;
}

export function slid(exit: Exit, by: number): Exit {
  const { at, out, before, after } = exit;
  return { ...exit, at: moved(at, sideways(out), by), before: before + by, after: after - by };
}

export const centred = (exit: Exit): Exit => slid(exit, round(exit.after - exit.before) / 2);

/** Where an opening of some width sits well: on a formal room's axes, in the middle of a wall, or at one of its ends. */
export function someExit(site: Site, space: Space, width: number, random: Random): Exit | null {
  const isSlanting = random.chance(isSlanted(space.axis) ? 0.7 : 0.03 + space.district.slanting);
  const out = random.pick(isSlanting ? DIAGONALS : CLOCKWISE_STEPS);
  const isOnAxis = space.isFormal && random.chance(0.55);
  const exit = exitFrom(site, space, isOnAxis ? space.centre : site.middleOf(random.pick(space.tiles)), out);
  if (!exit || exit.before + exit.after < width - Number(isOnAxis)) return null;
  if (isOnAxis) return exit;
  const spare = exit.before + exit.after - width;
  if (spare < 4 || random.chance(space.isFormal ? 0.5 : 0.3)) return centred(exit);
  const jamb = random.pick([0, 0, 1, 2, random.below(floor(spare / 2))]);
  return slid(exit, random.chance(0.5) ? jamb + width / 2 - exit.before : exit.after - jamb - width / 2);
}

/** The nearest length that lies on whole tiles when it is centred on an exit. */
export function fitted(length: number, { at, out }: Exit): number {
  const parity = isSlanted(out) ? 0 : abs(round(2 * dot(at, sideways(out)))) % 2;
  return 2 * round((length - parity) / 2) + parity;
}

/** Mirrors points across the axis of a space that lies square to the grid. */
export function mirrorOf({ centre, axis }: Pick<Space, 'centre' | 'axis'>): (point: Point) => Point {
  return ({ x, y }) => (abs(axis.x) < 0.5 ? { x: 2 * centre.x - x, y } : { x, y: 2 * centre.y - y });
}

import type { Point } from '../../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../../base/grid/noise.ts';
import { bandAlong, fillPolygon } from '../../../../../base/grid/polygons.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../../base/grid/vectors.ts';
import { MAX_SEED } from '../../../../../base/random.ts';
import type { Land } from './land.ts';
import { PENS, type Dab, type Mask } from './pen.ts';
import { route, stroke } from './strokes.ts';
import { MASONRY, WATER, within } from './style.ts';

/** A straight way through rock, from one face to the other. */
export interface Cut {
  readonly from: Point;
  readonly to: Point;
  readonly width: number;
}

/** How far the ground before one end of a way is free for walls, while an army can still pass them. */
function roomBefore(land: Land, { from, to, width }: Cut, most: number, clearances: Float32Array): number {
  const angle = angleTo(from, to);
  const isFree = (steps: number): boolean =>
    [-1, 0, 1].every((side) => {
      const point = pointToward(pointToward(to, angle, steps), angle + Math.PI / 2, side * (width / 2 + 2));
      return clearances[land.tileAt(point)] >= Math.min(0.4 * steps, 1.5);
    });
  let steps = 3;
  while (steps <= most + land.style.ramp && isFree(steps)) steps++;
  return Math.floor(steps - 1 - land.style.ramp);
}

/** The walls to either side of a ramp through a ruled wall, which stand out as far as there is room. */
function cheeksOf(land: Land, way: Cut, clearances: Float32Array): Dab[] {
  const { cliff, cheek, rules } = land.style;
  const { from, to, width } = way;
  const angle = angleTo(from, to);
  const half = Math.max(rules.thickness, Math.floor(0.8 * cliff)) / 2;
  const beside = (point: Point, side: number): Point =>
    pointToward(point, angle + (side * Math.PI) / 2, width / 2 + half);
  const isSet = [-1, 1].every(
    (side) => land.rock[land.tileAt(beside(pointBetween(from, to, 0.5), side))] > 0,
  );
  const room = roomBefore(land, way, cheek, clearances);
  if (!isSet || room < 3 || distanceBetween(from, to) > 2.6 * cliff) return [];
  const ends = [pointToward(from, angle, half), pointToward(to, angle, room - half)];
  return [-1, 1].flatMap((side) =>
    stroke(
      ends.map((end) => beside(end, side)),
      half,
    ),
  );
}

/** The tiles of a way. A bridge is straight, and a pass through rock winds and widens toward its mouths. */
function stripOf(land: Land, { from, to, width }: Cut): Mask {
  const { style, rock } = land;
  const angle = angleTo(from, to);
  const strip = new Uint8Array(rock.length);
  const length = distanceBetween(from, to);
  const path = [pointToward(from, angle, -1), pointToward(to, angle, 1)];
  if (
    style.isRuled ||
    length < 1.5 * width ||
    (length < 3 * width && rock[land.tileAt(pointBetween(from, to, 0.5))] === WATER)
  ) {
    fillPolygon(
      land,
      strip,
      bandAlong(path, () => width),
    );
    return strip;
  }
  const seed = land.random.below(MAX_SEED);
  const flare = Math.min(0.7, (0.12 * length) / width);
  const bow = land.isCopied ? 0 : land.random.pick([-1, 1]) * within(land.random, 0.06, 0.16);
  for (const dab of stroke(
    route(PENS.round, from, to, bow),
    (share) => (width / 2 + 0.3) * (1 + flare * (2 * share - 1) ** 2),
  ))
    PENS.round.press(land, strip, {
      ...dab,
      radius: dab.radius * (1.1 + 0.25 * noiseAt(seed, dab.x / 3, dab.y / 3)),
    });
  // A pass must not eat into the wall of a base, unless it is the gate.
  const isGate = land.sealed[land.tileAt(from)];
  return strip.map((is, at) => (isGate || !land.sealed[at] ? is : 0));
}

/** Cuts a way. On a ruled map it has cheeks, on the side of `to`. */
export function cut(land: Land, way: Cut, clearances: Float32Array): void {
  const { rock, ways, style } = land;
  const strip = stripOf(land, way);
  const walls = new Uint8Array(rock.length);
  for (const dab of style.cheek > 0 ? cheeksOf(land, way, clearances) : [])
    PENS.square.press(land, walls, dab);
  for (let at = 0; at < rock.length; at++) {
    if (walls[at] > land.pockets[at]) rock[at] ||= MASONRY;
    if (!strip[at]) continue;
    rock[at] = 0;
    ways[at] = 1;
  }
}

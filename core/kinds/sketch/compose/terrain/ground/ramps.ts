import { bestBy } from '../../../../../base/best.ts';
import type { Point } from '../../../../../base/grid/grid.ts';
import { noiseAt } from '../../../../../base/grid/noise.ts';
import { bandAlong, fillPolygon } from '../../../../../base/grid/polygons.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../../base/grid/vectors.ts';
import { MAX_SEED } from '../../../../../base/random.ts';
import type { Land } from './land.ts';
import { PENS, type Mask } from './pen.ts';
import { route, stroke } from './strokes.ts';
import { CLIFF, MASONRY, WATER, within } from './style.ts';

/** A straight way through rock, from one face to the other. */
export interface Cut {
  readonly from: Point;
  readonly to: Point;
  readonly width: number;
}

/** Half the thickness of a ramp's walls. */
const wallRadiusOf = ({ style }: Land): number =>
  Math.max(style.rules.thickness, Math.floor(0.8 * style.cliff)) / 2;

/** A line that leaves a cliff beside a gap, crosses in front of it, and runs on along the cliff while there is room. */
function sidelongWall(land: Land, { from, to, width }: Cut, hand: number, clearances: Float32Array): Point[] {
  const { ramp, cheek } = land.style;
  const out = angleTo(from, to);
  const offset = ramp + 2.3 * wallRadiusOf(land);
  const root = pointToward(pointBetween(from, to, 0.5), out + (hand * Math.PI) / 2, width / 2 + ramp);
  if (!land.rock[land.tileAt(root)]) return [];
  const path = [
    root,
    pointToward(pointToward(to, out + (hand * Math.PI) / 2, 0.6 * width), out, 0.8 * offset),
  ];
  for (let heading = out - (hand * Math.PI) / 2, steps = 0; steps < width + 1.5 * cheek; steps += 2) {
    const ahead = [-0.35, 0, 0.35].map((turn) => ({
      turn,
      ...pointToward(path[path.length - 1], heading + turn, 2),
    }));
    const next = bestBy(ahead, (point) => -Math.abs(clearances[land.tileAt(point)] - offset));
    if (!next) break;
    heading += next.turn;
    const outside = pointToward(next, heading + (hand * Math.PI) / 2, ramp);
    if (!(clearances[land.tileAt(outside)] > ramp)) break;
    path.push(next);
  }
  return path;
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

/** The walls that make a ramp of a gap in a cliff, as paths. A `hand` of 1 or -1 lets it turn to that side. */
function wallsOf(land: Land, way: Cut, hand: number, clearances: Float32Array): Point[][] {
  const { style, random } = land;
  const { from, to, width } = way;
  const angle = angleTo(from, to);
  const half = wallRadiusOf(land);
  const beside = (point: Point, side: number, more = 0): Point =>
    pointToward(point, angle + (side * Math.PI) / 2, width / 2 + half + more);
  const isThin = distanceBetween(from, to) < 2.6 * style.cliff;
  const isSet = [-1, 1].every(
    (side) => land.rock[land.tileAt(beside(pointBetween(from, to, 0.5), side))] > 0,
  );
  if (style.rampKind === 'gap' || !isThin || (style.isRuled && !isSet)) return [];
  const depth = style.ramp + 2 * half;
  const room = roomBefore(land, way, Math.max(depth, style.cheek), clearances);
  if (style.rampKind === 'sidelong' && hand !== 0 && room >= depth - Number(!style.isRuled)) {
    if (!style.isRuled) return [sidelongWall(land, way, hand, clearances)];
    const out = pointToward(to, angle, depth - half);
    return [[beside(pointToward(from, angle, half), hand), beside(out, hand), beside(out, -hand)]];
  }
  if (room < (style.isRuled ? 3 : style.ramp) || (!style.isRuled && style.rampKind !== 'cheeks')) return [];
  return [-1, 1].map((side) => {
    const length = Math.min(room, style.cheek) * (style.isRuled ? 1 : within(random, 0.5, 1)) - half;
    const flare = style.isRuled ? 0 : length * within(random, 0, 0.5);
    return [
      beside(pointToward(from, angle, half), side),
      beside(pointToward(to, angle, length), side, flare),
    ];
  });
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

/** Cuts a way. Through a cliff it becomes a ramp, whose walls stand on the side of `to`. */
export function cut(land: Land, way: Cut, hand: number, clearances: Float32Array): void {
  const { rock, ways, style } = land;
  const strip = stripOf(land, way);
  const walls = new Uint8Array(rock.length);
  const material = rock[land.tileAt(pointBetween(way.from, way.to, 0.5))];
  const isCliff = material === CLIFF || material === MASONRY;
  for (const wall of isCliff ? wallsOf(land, way, hand, clearances) : [])
    for (const dab of stroke(wall, wallRadiusOf(land)))
      (style.isRuled ? PENS.square : PENS.round).press(land, walls, dab);
  for (let at = 0; at < rock.length; at++) {
    if (walls[at] > land.pockets[at]) rock[at] ||= material;
    if (!strip[at]) continue;
    rock[at] = 0;
    ways[at] = 1;
  }
}

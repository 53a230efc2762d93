import { bestBy } from '../../../../../base/best.ts';
import type { Point } from '../../../../../base/grid/grid.ts';
import { bandAlong, fillPolygon } from '../../../../../base/grid/polygons.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../../base/grid/vectors.ts';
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

/** A line that leaves a cliff beside a gap, crosses in front of it, and runs on along the cliff while there is room. */
function sidelongWall(land: Land, { from, to, width }: Cut, hand: number, clearances: Float32Array): Point[] {
  const { ramp, cheek, cliff } = land.style;
  const out = angleTo(from, to);
  const offset = ramp + cliff;
  const root = pointToward(pointBetween(from, to, 0.5), out + (hand * Math.PI) / 2, 1.5 * width + 1);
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

/** The walls that make a ramp of a gap in a cliff, as paths. They stand on the side of `to`. */
function wallsOf(land: Land, way: Cut, hand: number, clearances: Float32Array): Point[][] {
  const { style, random } = land;
  const { from, to, width } = way;
  const angle = angleTo(from, to);
  const half = Math.floor(style.cliff) / 2;
  const beside = (point: Point, side: number, more = 0): Point =>
    pointToward(point, angle + (side * Math.PI) / 2, width / 2 + half + more);
  if (style.rampKind === 'gap') return [];
  if (style.rampKind === 'cheeks')
    return [-1, 1].map((side) => {
      const length = style.cheek * (style.isRuled ? 1 : within(random, 0.4, 1.1));
      return [
        beside(pointToward(from, angle, half), side),
        beside(pointToward(to, angle, length), side, style.isRuled ? 0 : length * within(random, 0, 0.5)),
      ];
    });
  if (!style.isRuled) return [sidelongWall(land, way, hand, clearances)];
  const out = pointToward(to, angle, style.ramp + half + 0.5);
  return [
    [beside(pointToward(from, angle, half), hand), beside(out, hand), beside(out, -hand, style.cheek - half)],
  ];
}

/** The tiles of a way. A bridge is straight, and a pass through rock winds and widens toward its mouths. */
function stripOf(land: Land, { from, to, width }: Cut): Mask {
  const { style, rock } = land;
  const angle = angleTo(from, to);
  const strip = new Uint8Array(rock.length);
  const length = distanceBetween(from, to);
  const path = [pointToward(from, angle, -1), pointToward(to, angle, 1)];
  if (style.isRuled || length < 1.5 * width || rock[land.tileAt(pointBetween(from, to, 0.5))] === WATER) {
    fillPolygon(
      land,
      strip,
      bandAlong(path, () => width),
    );
    return strip;
  }
  const flare = Math.min(0.7, (0.12 * length) / width);
  const bow = land.isCopied ? 0 : within(land.random, -0.12, 0.12);
  for (const dab of stroke(
    route(PENS.round, from, to, bow),
    (share) => (width / 2 + 0.3) * (1 + flare * (2 * share - 1) ** 2),
  ))
    PENS.round.press(land, strip, dab);
  // A pass must not eat into the wall of a base, unless it is the gate.
  const isGate = land.sealed[land.tileAt(from)];
  return strip.map((is, at) => (isGate || !land.sealed[at] ? is : 0));
}

/** Whether the foot of a ramp has room for its walls, and for an army to pass them. */
export function hasRoomForWalls(land: Land, { from, to, width }: Cut, clearances: Float32Array): boolean {
  const { rampKind, cheek, ramp, cliff, swell } = land.style;
  const depth = rampKind === 'cheeks' ? cheek : ramp + cliff;
  const angle = angleTo(from, to);
  const foot = pointToward(to, angle, depth + 0.4 * ramp);
  const breadth = width / 2 + (rampKind === 'cheeks' || !land.style.isRuled ? 1 : cheek);
  return (
    distanceBetween(from, to) < 2.6 * cliff + 0.5 * swell + land.style.face &&
    [-1, 0, 1].every(
      (side) => clearances[land.tileAt(pointToward(foot, angle + Math.PI / 2, side * breadth))] > 0.4 * ramp,
    )
  );
}

/** Cuts a way. With a `hand`, 1 or -1, it becomes a ramp that turns to that side. */
export function cut(land: Land, way: Cut, hand: number, clearances: Float32Array): void {
  const { rock, ways, style } = land;
  const strip = stripOf(land, way);
  const walls = new Uint8Array(rock.length);
  for (const wall of hand === 0 ? [] : wallsOf(land, way, hand, clearances))
    for (const dab of stroke(wall, Math.floor(style.cliff) / 2)) PENS.square.press(land, walls, dab);
  for (let at = 0; at < rock.length; at++) {
    if (walls[at]) rock[at] ||= style.isRuled ? MASONRY : CLIFF;
    if (!strip[at]) continue;
    rock[at] = 0;
    ways[at] = 1;
  }
}

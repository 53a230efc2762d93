import { distancesTo } from '../../../../base/grid/distances.ts';
import type { Point } from '../../../../base/grid/grid.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './land.ts';

/** A place for resources, and the point that its way in comes from. */
export interface Camp {
  readonly centre: Point;
  readonly radius: number;
  readonly front: Point;
}

interface Gate {
  readonly from: Point;
  readonly to: Point;
  readonly width: number;
}

/** One player's base, the expansion outside it where the map has room for one, and the gates that are yet to be cut. */
export interface Home {
  readonly base: Camp;
  readonly expansion: Camp | null;
  readonly gates: readonly Gate[];
}

/** In tiles: the least radius of a base, and of an expansion that has walls of its own. */
const LEAST_BASE = 3.4;
const LEAST_EXPANSION = 4;
/** The least unit with room for a terrace round a home, and the share of such maps that have one. */
const TERRACES_FROM = 60;
const TERRACE_SHARE = 0.4;

/** The last point in a mask, on the way from a point within it. */
function edgeOf(land: Land, mask: Uint8Array, from: Point, angle: number): Point {
  let steps = 0;
  while (mask[land.tileAt(pointToward(from, angle, steps + 0.5))]) steps += 0.5;
  return pointToward(from, angle, steps);
}

/** Walls a base in, so that it opens only onto its expansion, and that onto the map. `wedge` is its share of the turn. */
export function drawHome(land: Land, firstAngle: number, wedge: number, thickest: number): Home {
  const { pen, random, unit, middle, cliff, sides } = land;
  const isOwnMirror = land.imagesOf(middle).length > sides.count;
  const isCrowded = wedge < 1.3;
  const hand = random.pick([-1, 1]);
  const offset = isOwnMirror || isCrowded ? 0 : hand * random.next() * Math.min(0.38, 0.22 * wedge);
  const angle = firstAngle + wedge / 2 + offset;
  const room = wedge * unit * 0.3 - cliff;
  // On a small map a base takes a larger share, since it needs room to build.
  const wanted = (1.6 + unit * (isCrowded ? 0.17 : 0.2)) * (1 + 0.25 * random.next());
  const radius = Math.max(LEAST_BASE, Math.min(room, wanted));
  const centre = land.at(angle, 1 - Math.max(2.6, 0.65 * radius) / unit);
  const inward = angleTo(centre, middle);
  const base = land.maskOf(
    ...pen.lobed(centre, radius, isCrowded ? 1 : 1 + 0.4 * random.next(), inward + Math.PI / 2),
  );

  const small = Math.min(0.8 * radius, 0.5 * room);
  const aside = isOwnMirror ? 0 : hand * Math.min(0.45 * wedge, 0.6 + 0.4 * random.next());
  const out = pen.snapped(inward + aside);
  const step = isOwnMirror ? inward : out;
  const ramp = edgeOf(land, base, centre, step);
  const next = pointToward(ramp, step, cliff + 0.75 * small);
  const expansion =
    small >= Math.max(LEAST_EXPANSION, 1.9 * land.ramp * Number(isCrowded))
      ? land.maskOf(
          pen.patch(next, small, 1.2 + 0.7 * random.next(), step + Math.PI / 2 + random.next() - 0.5),
        )
      : null;
  const outer = expansion && land.enclose(expansion, cliff, thickest);
  const whole = land.enclose(base, cliff, thickest);
  const gates = [{ from: ramp, to: edgeOf(land, whole, ramp, step), width: land.ramp }];
  if (expansion && outer) {
    // The wall between the two stays thin, which leaves the expansion its room.
    const gaps = distancesTo(land, base);
    land.paint(
      expansion.map((is, at) => is & Number(gaps[at] > cliff)),
      0,
    );
    gates[0].to = pointToward(ramp, step, cliff + 1);
    const onward = isOwnMirror ? inward : pen.snapped(angleTo(next, middle));
    const from = edgeOf(land, expansion, next, onward);
    gates.push({ from, to: edgeOf(land, outer, from, onward), width: Math.min(small, 1.3 * land.ramp) });
    outer.forEach((is, at) => (whole[at] |= is));
  }
  const { from, to } = gates[gates.length - 1];
  // The resources of the expansion lie off the way from its gate to the ramp.
  const ways = [ramp, from].map((point) => pointToward(next, angleTo(next, point), 1));
  const bend = pointBetween(ways[0], ways[1], 0.5);
  const between = distanceBetween(next, bend) > 0.1 ? angleTo(next, bend) : step + Math.PI / 2;
  const forecourt = land.maskOf(
    pen.patch(pointToward(to, angleTo(from, to), 0.5 * land.lane), 1.1 * land.lane),
  );
  for (let at = 0; at < whole.length; at++) land.finished[at] |= whole[at] | forecourt[at];
  return {
    base: { centre: pointBetween(centre, ramp, 0.1), radius, front: ramp },
    expansion: expansion && { centre: next, radius: small, front: pointToward(next, between, 1) },
    gates,
  };
}

/** Ties a home into the terrain: it stands on a wider terrace, or leans on a mass that covers its blind side. */
export function embedHome(land: Land, { base, expansion }: Home, thickest: number): void {
  const { pen, random } = land;
  if (!expansion) return;
  const along = angleTo(base.centre, expansion.centre);
  if (random.chance(TERRACE_SHARE) && land.sides.count <= 4 && land.unit >= TERRACES_FROM) {
    const centre = pointBetween(base.centre, expansion.centre, 0.55);
    land.enclose(
      land.maskOf(...pen.lobed(centre, base.radius + 2.2 * land.lane, 1.5, along)),
      land.cliff,
      thickest,
    );
    return;
  }
  const inward = angleTo(base.centre, land.middle);
  const blind = inward - Math.sign(Math.sin(along - inward)) * (0.7 + 0.4 * random.next());
  const centre = pointToward(base.centre, blind, 1.25 * base.radius);
  land.paint(land.maskOf(...pen.lobed(centre, base.radius * (0.45 + 0.25 * random.next()), 2, blind)), 1);
}

import { bestBy } from '../../../../../base/best.ts';
import type { Point } from '../../../../../base/grid/grid.ts';
import { angleTo, distanceBetween, pointBetween } from '../../../../../base/grid/vectors.ts';
import type { Land } from '../ground/land.ts';
import { maskWhere, type Dab } from '../ground/pen.ts';
import { inventOutline, patch, route, stroke } from '../ground/strokes.ts';
import { CLIFF, within } from '../ground/style.ts';
import { drawPockets, wallIn } from '../homes.ts';
import { planClearings } from './clearings.ts';
import type { Idea } from './idea.ts';

/** The ways between neighbours: those that pass no other place, and no home, too closely. */
function planWays(land: Land, places: readonly Dab[]): [Point, Point][] {
  const all = places.flatMap((place) => land.imagesOf(place));
  const directness = within(land.random, 1.15, 1.4);
  const passesHome = (a: Point, b: Point): boolean =>
    [0.3, 0.4, 0.5, 0.6, 0.7].some((share) => land.sealed[land.tileAt(pointBetween(a, b, share))]);
  const ways: [Point, Point][] = [];
  for (const from of places)
    for (const to of all) {
      const length = distanceBetween(from, to);
      const isBypassed = all.some((other) => {
        const legs = [distanceBetween(from, other), distanceBetween(other, to)];
        return (
          Math.min(...legs) > 2 &&
          Math.max(...legs) < length &&
          legs[0] + legs[1] < directness * 1.25 * length
        );
      });
      const middles = land.imagesOf(pointBetween(from, to, 0.5));
      const isKnown = ways.some(([a, b]) =>
        middles.some((middle) => distanceBetween(middle, pointBetween(a, b, 0.5)) < 2),
      );
      if (length > 2 && !isBypassed && !isKnown && !passesHome(from, to)) ways.push([from, to]);
    }
  return ways;
}

/** Clearings and the winding ways between them, carved out of rock, or laid across water. */
export const canyons: Idea = {
  weight: 2,
  leastUnit: 14,
  ruledShare: 0,
  draw(land, plots) {
    const { random, style, middle } = land;
    const { pen, lane, cliff } = style;
    const isSolid = random.chance(0.4);
    wallIn(land, drawPockets(land, plots), isSolid);
    const places = planClearings(land, plots, Infinity);
    const outline = inventOutline(random);
    const bow = within(random, 0.05, 0.3);
    const waist = within(random, 0, 0.45);
    const floor = new Uint8Array(land.rock.length);
    const carve = (mask: Uint8Array): void => mask.forEach((is, at) => (floor[at] |= is));
    for (const place of places)
      carve(
        land.draw((hand) => patch(pen, outline, place, angleTo(place, middle) + Math.PI / 2, hand), {
          anchor: place,
        }),
      );
    const ways = planWays(land, places);
    const main = bestBy(ways, ([a, b]) => -distanceBetween(pointBetween(a, b, 0.5), middle));
    for (const way of ways) {
      const anchor = pointBetween(way[0], way[1], 0.5);
      const isOwnCopy = land
        .imagesOf(anchor)
        .slice(1)
        .some((copy) => distanceBetween(copy, anchor) < 2);
      const [bend, snake] = isOwnCopy ? [0, 0] : [within(random, -bow, bow), within(random, -bow, bow) / 2];
      const radius = Math.max(
        style.ramp / 2 + 0.6,
        lane * (way === main ? 1 : random.pick([0.45, 0.6, 0.85])),
      );
      const radiusAt = (share: number): number => radius * (1 + 2 * waist * (2 * share - 1) ** 2);
      carve(
        land.draw(
          (hand) => stroke(route(pen, way[0], way[1], bend * within(hand, 0.5, 1.5), snake), radiusAt),
          { anchor },
        ),
      );
    }
    const bent = land.edged(floor, style.bend);
    const rest = pen.opened(
      land,
      maskWhere(land, (at) => bent[at] === 0),
      2.5,
    );
    if (isSolid) return land.fill(rest);
    // The larger masses between the ways are tablelands, which can be climbed.
    const tops = pen.opened(land, pen.grown(land, rest, -cliff), lane * within(random, 0.6, 1));
    land.paint(land.shaped(rest, CLIFF), CLIFF);
    const toKept = pen.distancesTo(land, land.kept);
    const high = land.shaped(
      tops.map((is, at) => is & Number(toKept[at] > cliff)),
      CLIFF,
    );
    land.paint(high, 0);
    land.raise(high);
  },
};

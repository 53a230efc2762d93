import type { Point } from '../../../../../base/grid/grid.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../../base/grid/vectors.ts';
import type { Land } from '../ground/land.ts';
import { maskWhere } from '../ground/pen.ts';
import { stroke, tapered } from '../ground/strokes.ts';
import { CLIFF, within } from '../ground/style.ts';
import { drawPockets, wallIn, type Plot } from '../homes.ts';
import { planClearings } from './clearings.ts';
import { drawCoast } from './coast.ts';
import type { Idea } from './idea.ts';
import { drawLandmark } from './landmark.ts';
import { addYards } from './yards.ts';

const MOST_RIDGES = 40;
const PROBES = 300;
const STARTS = 14;
const SWERVES = [0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75];

/** By point: the direction in which the land is folded. */
type Grain = (point: Point) => number;

/** Round the middle or out from it, from home to home or across that, or one way throughout with a wave in it. */
function inventGrain(land: Land, plots: readonly Plot[]): Grain {
  const homes = plots.flatMap((plot) => land.imagesOf(plot).slice(0, land.sides.count));
  const { random, middle, sides, unit } = land;
  const twist = random.pick([0, Math.PI / 2]);
  const kind = random.weighted([homes.length > 2 ? 3 : 1, 2, sides.images.length > 2 ? 0.5 : 2]);
  const wave = random.pick([0, within(random, 0.3, 0.8)]);
  const length = unit * within(random, 0.07, 0.16);
  if (kind === 0) {
    const swirl = sides.isRound ? within(random, -0.8, 0.8) : 0;
    return (point) =>
      angleTo(middle, point) + twist + swirl + wave * Math.sin(distanceBetween(middle, point) / length);
  }
  if (kind === 1)
    return (point) => {
      const sum = { x: 0, y: 0 };
      for (const [at, base] of homes.entries()) {
        const pull =
          (homes.length === 2 && at === 1 ? -1 : 1) /
          distanceBetween(base, point) ** (homes.length > 2 ? 4 : 2);
        sum.x += pull * (base.x - point.x);
        sum.y += pull * (base.y - point.y);
      }
      return Math.atan2(sum.y, sum.x) + twist;
    };
  const angle = angleTo(middle, homes[0]) + twist + within(random, -0.5, 0.5);
  return ({ x, y }) =>
    angle + wave * Math.cos(((x - middle.x) * Math.cos(angle) + (y - middle.y) * Math.sin(angle)) / length);
}

/** Follows the grain both ways from a point, for as long as there is room. */
function trace(grain: Grain, start: Point, length: number, isFree: (point: Point) => boolean): Point[] {
  const [back, ahead] = [Math.PI, 0].map((turn) => {
    const path = [start];
    let heading = grain(start) + turn;
    while (path.length < length / 2) {
      const last = path[path.length - 1];
      const angle = grain(last);
      const onward = Math.cos(angle - heading) < 0 ? angle + Math.PI : angle;
      // A ridge gives way to what lies ahead, and so comes to wrap round the homes and the clearings.

      const free = SWERVES.map((swerve) => onward + swerve).find(
        (way) =>
          Math.cos(way - heading) > 0.7 && [1, 3, 5].every((far) => isFree(pointToward(last, way, far))),
      );
      if (free === undefined) break;
      heading = free;
      path.push(pointToward(last, free, 1));
    }
    return path;
  });
  return [...back.slice(1).reverse(), ...ahead];
}

/** Long ridges and scarps that all follow one grain, with valleys between them. */
export const ranges: Idea = {
  weight: 3,
  leastUnit: 14,
  ruledShare: 0,
  draw(land, plots) {
    const { random, style, unit } = land;
    const grain = inventGrain(land, plots);
    const thinShare = random.pick([0.2, 0.4, 0.55]);
    drawCoast(land, plots);
    wallIn(land, drawPockets(land, plots, grain), thinShare < 0.5);
    addYards(land, plots);
    if (random.chance(0.4)) drawLandmark(land, plots);
    const clearings = planClearings(land, plots, random.between(1, 2));
    const toClearings = style.pen.distancesTo(
      land,
      land.draw(() => clearings),
    );
    const longest = unit * within(random, 1, 2);

    const valley = style.lane * within(random, 0.8, 1.1);
    const lean = random.pick([0.5, 1, 1, 2]);
    for (let count = 0; count < MOST_RIDGES; count++) {
      const room = land.room();
      const isThin = count > 1 && random.chance(thinShare);
      const radius = isThin ? 1 : style.ridge * within(random, 0.45, 1) * (count < 2 ? 1.1 : 0.7);
      const gapAt = (point: Point): number =>
        Math.min(
          room[land.tileAt(point)] ?? 0,
          (land.gapToCopies(point) + valley) / 2,
          toClearings[land.tileAt(point)] + 0.9 * valley,
        );
      const probes = Array.from({ length: PROBES }, () => land.pointAt(random.below(room.length)));
      const length = longest * within(random, 0.5, 1);
      const paths = probes
        .filter((point) => gapAt(point) > valley + radius && land.insetOf(point) > 1.5 * valley)
        .slice(0, STARTS)
        .map((start) => trace(grain, start, length, (point) => gapAt(point) > 0.75 * valley + 0.7 * radius));
      const path = paths.reduce((best, one) => (one.length > best.length ? one : best), []);
      if (path.length < 3.5 * valley) {
        if (isThin && count > 3) return;
        continue;
      }
      const material = isThin ? CLIFF : style.mass;
      const thickest = Math.min(radius, path.length / 5);
      const ridge = land.draw(
        (hand) => {
          const [head, tail] = [0, 0].map(() => Math.floor(0.12 * path.length * hand.next()));
          return stroke(
            path.slice(head, path.length - tail),
            tapered(1, thickest * within(hand, 0.8, 1.2), lean),
          );
        },
        { edge: style.edges[CLIFF] },
      );
      const spine = isThin ? ridge : style.pen.grown(land, ridge, -0.5 * thickest);
      const rough = isThin ? ridge : land.shaped(ridge, material);
      land.paint(
        maskWhere(land, (at) => rough[at] + spine[at] > 0),
        material,
      );
    }
  },
};

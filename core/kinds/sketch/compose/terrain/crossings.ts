import { distancesTo } from '../../../../base/grid/distances.ts';
import { findCells, type Point } from '../../../../base/grid/grid.ts';
import { stepsFrom } from '../../../../base/grid/steps.ts';
import { distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './land.ts';

/** A straight way over rock: its two faces, and a tile of open ground before each. */
interface Crossing {
  readonly from: Point;
  readonly to: Point;
  readonly ends: readonly [number, number];
  /** In tiles: its length, and more if it is askew, cramped or by the map's edge. */
  readonly cost: number;
}

const MOST_CANDIDATES = 700;
const MOST_JOINS = 16;
const SHORT_CUT_TRIES = 9;
/** As a share of the unit. */
const LONGEST_BRIDGE = 0.42;

/** The places where a way could cross the rock squarely. None breaks into a base. */
function candidatesOf(land: Land): Crossing[] {
  const { rock, finished, width, ramp, random } = land;
  const clearances = distancesTo(land, rock);
  const footing = Math.max(1, 0.6 * ramp);
  const shore = findCells(clearances, (clearance) => clearance >= footing && clearance < footing + 1);
  return random
    .shuffle(shore)
    .slice(0, MOST_CANDIDATES)
    .flatMap((start) => {
      const point = land.pointAt(start);
      const slope = (step: number): number => clearances[start - step] - clearances[start + step];
      const toEdge = Math.min(point.x, point.y, width - point.x, land.height - point.y);
      if (toEdge < Math.max(2, ramp)) return [];
      const angle = land.pen.snapped(
        Math.atan2(slope(width) + slope(2 * width) || 0, slope(1) + slope(2) || 0),
      );
      const tileAt = (steps: number): number => land.tileAt(pointToward(point, angle, steps));
      let near = 0;
      while (near < footing + 2 && rock[tileAt(near)] === 0) near++;
      let far = near;
      while (rock[tileAt(far)] === 1 && !finished[tileAt(far)]) far++;
      const end = tileAt(far + footing - 0.5);
      const isSound = far > near && rock[tileAt(far)] === 0 && clearances[end] >= 0.75 * footing;
      if (!isSound || far - near > Math.max(LONGEST_BRIDGE * land.unit, 2 * land.ridge)) return [];
      const [from, to] = [near - 0.5, far - 0.5].map((steps) => pointToward(point, angle, steps));
      const beside = [-1, 1].flatMap((hand) =>
        [from, to].map((face) =>
          land.tileAt(pointToward(face, angle + (hand * Math.PI) / 2, ramp + land.cliff)),
        ),
      );
      if (beside.some((tile) => finished[tile] && rock[tile])) return [];
      const cramping = [-1.5 * footing, far + 2 * footing].map((steps) =>
        Math.max(0, 2 * footing - (clearances[tileAt(steps)] ?? 0)),
      );
      const cost = far - near + 2 * (cramping[0] + cramping[1]) + Math.max(0, 0.2 * land.unit - toEdge);
      return [{ from, to, ends: [start, end] as const, cost }];
    });
}

/**
 * Cuts ramps and bridges until all ground is reached from `home`, and then wherever one saves a long way round, which
 * gives plateaus a second ramp and the middle its flanks.
 */
export function addCrossings(land: Land, home: Point, checkpoint: () => void): void {
  const { rock, random, unit } = land;
  let candidates = candidatesOf(land);
  const stepsFromTile = (tile: number): Int32Array => {
    checkpoint();
    return stepsFrom(land, [tile], (index) => rock[index] === 0);
  };
  const cutBest = (worthOf: (crossing: Crossing) => number, least: number): boolean => {
    const worths = candidates.map(worthOf);
    const most = Math.max(...worths);
    if (!(most > least)) return false;
    const { from, to } = candidates[worths.indexOf(most)];
    const length = distanceBetween(from, to);
    const isRamp = length < 2.5 * land.cliff;
    land.cut(from, to, land.ramp * (unit < 40 ? 1 : 1.15), isRamp);
    const images = land.imagesOf(from);
    candidates = candidates.filter((other) =>
      images.every((image) => distanceBetween(image, other.from) > 3 * land.ramp),
    );
    return true;
  };

  for (let join = 0; join < MOST_JOINS; join++) {
    const steps = stepsFromTile(land.tileAt(home));
    if (!cutBest(({ ends: [a, b], cost }) => (steps[a] < 0 === steps[b] < 0 ? -Infinity : -cost), -Infinity))
      break;
  }
  const leastSaving = unit * (0.7 + 0.35 * random.next()) + Math.min(8, 0.4 * unit);
  for (let attempt = 0; attempt < SHORT_CUT_TRIES && candidates.length > 0; attempt++) {
    const steps = stepsFromTile(attempt < 2 ? land.tileAt(home) : random.pick(candidates).ends[0]);
    const savingOf = ({ ends: [a, b], cost }: Crossing): number =>
      Math.min(steps[a], steps[b]) < 0
        ? 0
        : Math.min(1.6 * unit + 20, Math.abs(steps[a] - steps[b])) - 3 * cost;
    cutBest(savingOf, leastSaving);
  }
}

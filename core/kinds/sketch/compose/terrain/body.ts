import { distancesTo } from '../../../../base/grid/distances.ts';
import { findCells } from '../../../../base/grid/grid.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import { angleTo, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './ground/land.ts';
import { maskWhere } from './ground/pen.ts';
import { CLIFF, ROCK, within } from './ground/style.ts';

/** Below this unit, a map has no ground to spare for walls thicker than the rules ask. */
const BODY_FROM = 22;

/** From 0 to 1: how heavy a cliff is at a tile before it, given the direction in which it faces there. */
type Weight = (index: number, facing: number) => number;

/** Heavy where it is turned from the middle, or toward the viewer, or along some stretches and not others. */
function inventWeight(land: Land): Weight {
  const { random, style, middle } = land;
  const stretches = land.noise(style.lane * within(random, 2.5, 5), true);
  const heavyShare = within(random, 0.3, 1);
  const byStretch: Weight = (at) => heavyShare + 2.2 * stretches[at];
  const byBack: Weight = (at, facing) =>
    0.35 + Math.cos(facing - angleTo(middle, land.pointAt(at))) + stretches[at];
  const byFace: Weight = (at, facing) => 0.2 + Math.sin(facing) + 0.5 * stretches[at];
  return random.pick(style.isExact ? [byStretch, byBack] : [byStretch, byStretch, byBack, byFace]);
}

/**
 * Gives natural cliffs their body, as a brush would: each swells away from its ramps and tapers toward them, and some
 * stay thin. They grow only into ground that keeps a lane beyond them.
 */
export function addBody(land: Land): void {
  const { rock, pockets, random, style, unit } = land;
  if (style.isRuled || unit < BODY_FROM) return;
  const { lane } = style;
  const most = lane * random.pick([0.45, 0.8, 1.1, 1.4]) * style.heaviness * Math.min(1, unit / 48);
  const taper = within(random, 0.25, 0.55);
  const weightOf = inventWeight(land);
  const grit = land.noise(within(random, 2, 3.5));
  const clearances = land.clearances();
  const { labels, sizes } = labelRegions(land, (at) => rock[at] > 0);
  const toCliffs = distancesTo(
    land,
    maskWhere(land, (at) => rock[at] === CLIFF && sizes[labels[at]] > 5 * lane),
  );
  land.checkpoint();
  const toWays = distancesTo(land, land.ways);
  const grown = findCells(toCliffs, (gap, at) => {
    if (gap === 0 || gap > most + 1 || gap > clearances[at] || pockets[at]) return false;
    const facing = land.slopeAt(toCliffs, at, 2);
    const reach = Math.min(most * Math.min(1, weightOf(at, facing)), taper * (toWays[at] - 2));

    const beyond = land.tileAt(pointToward(land.pointAt(at), facing, 0.45 * lane));
    const isUphill =
      land.levels[at] >
      land.levels[land.tileAt(pointToward(land.pointAt(at), facing, -gap - style.cliff - 1))];
    const own = isUphill ? 0.4 * reach : reach;
    return (
      gap <= own + Math.min(1.3, 0.5 * own) * grit[at] &&
      (beyond < 0 || clearances[beyond] > gap + 0.3 * lane)
    );
  });
  for (const at of grown) rock[at] = ROCK;
}

import { findCells } from '../../../../base/grid/grid.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import { distanceBetween } from '../../../../base/grid/vectors.ts';
import type { Land } from './ground/land.ts';
import { maskWhere, PENS, type Dab, type Mask } from './ground/pen.ts';
import { inventOutline, patch } from './ground/strokes.ts';
import { ROCK, within } from './ground/style.ts';

const TRIES = 400;
/** Below this unit, a boulder would be as large as a feature. */
const BOULDERS_FROM = 36;

/** Strews an area with boulders, the largest first, and leaves ways between them. Each lies along the nearest wall. */
export function strew(land: Land, area: Mask, largest: number): void {
  const { random, style } = land;
  const room = land.clearances();
  const taken: Dab[] = [];
  const boulders: (Dab & { angle: number })[] = [];
  const spots = random.shuffle(findCells(area, (is, at) => is > land.kept[at])).slice(0, TRIES);
  for (const [tried, at] of spots.entries()) {
    const point = land.pointAt(at);
    const radius = Math.max(2, largest * (1 - 0.55 * (tried / spots.length) ** 0.4));
    const reach = 1.15 * radius + style.ramp;
    const isApart = taken.every((other) => distanceBetween(other, point) > reach + 1.15 * other.radius);
    if (
      !isApart ||
      Math.min(room[at], land.insetOf(point)) < reach + 1 ||
      land.gapToCopies(point) < reach + radius
    )
      continue;
    taken.push(...land.copiesOf(point).map((copy) => ({ ...copy, radius })));
    boulders.push({ ...point, radius, angle: land.slopeAt(room, at) + Math.PI / 2 });
  }
  const mask = land.draw((hand) =>
    boulders.flatMap((one) =>
      patch(
        style.pen,
        inventOutline(hand, style.isRuled),
        { ...one, radius: one.radius * (style.isRuled ? 0.85 : within(hand, 0.75, 1.1)) },
        one.angle,
        hand,
      ),
    ),
  );
  land.fill(mask, ROCK);
}

/** On some natural maps, each side has one chain of boulders along the foot of a wall, for cover at the edge of a field. */
export function addOutliers(land: Land): void {
  const { random, style, unit } = land;
  if (unit < BOULDERS_FROM || style.isRuled || random.chance(0.6)) return;
  const radius = style.lane * within(random, 0.42, 0.65);
  const room = land.clearances();
  const open = maskWhere(
    land,
    (at) => land.rock[at] + land.pockets[at] === 0 && land.insetOf(land.pointAt(at)) > 1,
  );
  const fields = PENS.round.opened(land, open, 1.5 * style.lane);
  const toWays = PENS.round.distancesTo(land, land.ways);

  const isFoot = (at: number): boolean =>
    room[at] < style.ramp + 1.6 * radius + 2 && toWays[at] > 1.5 * style.lane;
  const feet = maskWhere(
    land,
    (at) => fields[at] > land.kept[at] && room[at] > style.ramp + radius && isFoot(at),
  );
  const { labels, sizes } = labelRegions(land, (at) => feet[at] === 1);
  const largest = sizes.indexOf(Math.max(...sizes));
  const longest = findCells(labels, (label) => label === largest);
  if (sizes.length === 0 || longest.length < 8 * style.lane) return;
  const heart = land.pointAt(random.pick(longest));
  const chain = new Uint8Array(feet.length);
  for (const at of longest) chain[at] = Number(distanceBetween(land.pointAt(at), heart) < 3.5 * style.lane);
  strew(land, chain, radius);
}

import { findCells } from '../../../../../base/grid/grid.ts';
import { distanceBetween } from '../../../../../base/grid/vectors.ts';
import type { Land } from '../ground/land.ts';
import type { Dab, Mask } from '../ground/pen.ts';
import { inventOutline, patch } from '../ground/strokes.ts';
import { ROCK, within } from '../ground/style.ts';

const TRIES = 400;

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
    taken.push(...land.imagesOf(point).map((copy) => ({ ...copy, radius })));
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

import type { Point } from '../../../../../base/grid/grid.ts';
import { distanceBetween, pointBetween, pointToward } from '../../../../../base/grid/vectors.ts';
import type { Land } from '../ground/land.ts';
import type { Dab } from '../ground/pen.ts';
import { within } from '../ground/style.ts';
import type { Plot } from '../homes.ts';

const DARTS = 120;

/** A point, or if it is near a mirror or the middle, the place on that which it shares with its copies. */
function centred(land: Land, point: Point, reach: number): Point {
  const near = land.imagesOf(point).filter((copy) => distanceBetween(copy, point) < reach);
  return near.reduce((mean, copy, at) => pointBetween(mean, copy, 1 / (at + 1)), point);
}

/** The open places of the first side: an expansion before each gate, and up to `most` more, a battlefield first. */
export function planClearings(land: Land, plots: readonly Plot[], most: number): Dab[] {
  const { random, style, unit } = land;
  const { lane } = style;
  const room = land.room();
  const places: Dab[] = plots.map((plot) => {
    const radius = Math.max(0.8 * lane, 0.6 * plot.radius);
    let far = 0;
    while (land.kept[land.tileAt(pointToward(plot, plot.facing, far))]) far++;
    return { ...pointToward(plot, plot.facing, far + 0.7 * radius), radius };
  });
  const taken = places.flatMap((place) => land.imagesOf(place).map((image) => ({ ...place, ...image })));
  const wall = lane * within(random, 0.9, 1.8) * style.heaviness;
  const largest = Math.max(lane, unit * within(random, 0.16, 0.34));
  for (let dart = 0; dart < DARTS && places.length < plots.length + most; dart++) {
    const radius = Math.max(0.7 * lane, largest * (dart < 4 ? 1 : dart < 40 ? 0.6 : 0.35));
    const thrown = dart === 0 && random.chance(0.6) ? land.middle : land.pointAt(random.below(room.length));
    const point = centred(land, thrown, 2 * radius + wall);
    const isApart = taken.every((other) => distanceBetween(other, point) > radius + other.radius + wall);
    const fits = Math.min(room[land.tileAt(point)], land.insetOf(point)) > radius + 1;
    if (!fits || !isApart || land.gapToCopies(point) < 2 * radius + wall) continue;
    places.push({ ...point, radius });
    taken.push(...land.imagesOf(point).map((copy) => ({ ...copy, radius })));
  }
  return places;
}

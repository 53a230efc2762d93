import { bestBy } from '../../../../base/best.ts';
import { findCells, type Point } from '../../../../base/grid/grid.ts';
import { labelRegions } from '../../../../base/grid/shapes.ts';
import { angleTo, distanceBetween, pointBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Land } from './ground/land.ts';
import type { Home, Plot } from './homes.ts';
import type { Crossing, Surveyor } from './surveyor.ts';

const TRIED_TILES = 60;

/** The first point outside the pockets, on the way from a point within one. */
function edgeOf(land: Land, from: Point, angle: number): Point {
  let steps = 0;
  while (land.pockets[land.tileAt(pointToward(from, angle, steps))]) steps += 0.5;
  return pointToward(from, angle, steps + 0.5);
}

/**
 * Cuts one gate into each pocket, near where it is wanted and onto roomy ground. The homes of one plot follow each
 * other, side by side. Null if two bases share a pocket, or one has no place for a gate.
 */
export function openHomes(land: Land, plots: readonly Plot[], surveyor: Surveyor): Home[] | null {
  const { labels, sizes } = labelRegions(land, (at) => land.pockets[at] === 1);
  const ground = labelRegions(land, (at) => land.rock[at] === 0);
  const walls = findCells(land.sealed, (is, at) => is > land.pockets[at]);
  const used = new Set([-1, undefined]);
  const homes: Home[] = [];
  for (const plot of plots) {
    let first: Crossing | undefined;
    for (let side = 0; side < land.sides.count; side++) {
      land.checkpoint();
      const centre = land.imageOf(plot, side);
      const pocket = labels[land.tileAt(centre)];
      if (used.has(pocket)) return null;
      used.add(pocket);
      const outward = (way: Crossing | undefined): Crossing[] => {
        if (!way) return [];
        const [a, b] = way.ends;
        const leadsOut = (inner: number, outer: number): boolean =>
          labels[inner] === pocket &&
          !land.sealed[outer] &&
          ground.sizes[ground.labels[outer]] > 0.4 * sizes[pocket];
        return leadsOut(a, b)
          ? [way]
          : leadsOut(b, a)
            ? [{ ...way, from: way.to, to: way.from, ends: [b, a] }]
            : [];
      };
      const facing = angleTo(centre, land.imageOf(first?.middle ?? pointToward(plot, plot.facing, 1), side));
      const wanted = edgeOf(land, centre, facing);
      const near = walls.filter(
        (at) => distanceBetween(land.pointAt(at), wanted) < (first ? 0.8 : 1.8) * plot.radius,
      );
      const tried = near.filter((_, at) => at % Math.ceil(near.length / TRIED_TILES) === 0);
      // A gate beside a mirror would come with a twin.
      const options =
        land.isOwnMirror && land.style.isExact
          ? outward(surveyor.along(wanted, facing, true))
          : tried.flatMap((at) => outward(surveyor.at(at, true)));
      const gate =
        first && land.isCopied
          ? surveyor.copyOf(first, side)
          : bestBy(options, ({ cost, middle }) => -cost - 0.4 * distanceBetween(middle, wanted));
      if (!gate) return null;
      first ??= gate;
      surveyor.cut(gate);
      const radius = Math.sqrt(sizes[pocket] / Math.PI);
      homes.push({ gate, base: { ...pointBetween(centre, gate.from, 0.1), radius, front: gate.from } });
    }
  }
  return homes;
}

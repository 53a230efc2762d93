import type { Point } from '../../../../base/grid/grid.ts';
import { angleTo, distanceBetween, pointToward } from '../../../../base/grid/vectors.ts';
import type { Random } from '../../../../base/random.ts';
import { layRock, type Disc, type Features } from './features.ts';
import { MIDDLE, type Region } from './regions.ts';
import type { Sides } from './sides.ts';

/** All as shares of the spacing between regions: the open ground left round a new outcrop, and round each kind of centre. */
const OUTCROP_ROOM = 0.23;
const CENTRE_ROOM = { base: 0.75, expansion: 0.55, middle: 0.75, field: 0.12 };
const OUTCROP_ATTEMPTS = 110;
const SHORE_ATTEMPTS = 14;
const LITTER_GROUPS = 40;

/** Breaks up bare ground with outcrops, gives the map a shore here and there, and strews small rocks beside large ones. */
export function scatterRock(
  features: Features,
  sides: Sides,
  regions: readonly Region[],
  spacing: number,
  heaviness: number,
  random: Random,
): void {
  const { rock, clearings, litter } = features;
  const anywhere = (): Point => ({ x: 2 * random.next() - 1, y: 2 * random.next() - 1 });
  const gapTo = (discs: readonly Disc[], point: Point): number => {
    let least = Infinity;
    for (const image of sides.imagesOf(point))
      for (let i = 0; i < discs.length; i += 2)
        least = Math.min(least, distanceBetween(image, discs[i]) - discs[i].radius);
    return least / spacing;
  };
  const isOffCentres = (point: Point, margin: number): boolean =>
    regions.every(({ centre, use }) => distanceBetween(point, centre) / spacing > CENTRE_ROOM[use] + margin);

  const shoreShare = random.pick([0.1, 0.35, 0.8]);
  for (let attempt = 0; attempt < SHORE_ATTEMPTS * shoreShare * heaviness; attempt++) {
    const along = 2 * random.next() - 1;
    const edge = random.pick([-1, 1]);
    const isUpright = random.chance(0.5);
    const onEdge = isUpright ? { x: edge, y: along } : { x: along, y: edge };
    const centre = sides.isRound ? pointToward(MIDDLE, angleTo(MIDDLE, onEdge), 1.05) : onEdge;
    const radius = 0.1 + 0.18 * random.next();
    const angle =
      (sides.isRound ? angleTo(MIDDLE, centre) + Math.PI / 2 : isUpright ? Math.PI / 2 : 0) +
      0.6 * (random.next() - 0.5);
    const ends = [-1, 1].map((sign) =>
      pointToward(centre, angle, sign * spacing * (0.15 + 0.4 * random.next())),
    );
    if ([centre, ...ends].every((point) => gapTo(clearings, point) > radius))
      layRock(rock, { from: ends[0], to: ends[1], radius, bend: 0.15, tapers: true }, spacing, random);
  }

  for (let attempt = 0; attempt < OUTCROP_ATTEMPTS * heaviness; attempt++) {
    const centre = anywhere();
    const radius = 0.07 + 0.05 * random.next();
    const angle = angleTo(MIDDLE, centre) + Math.PI / 2 + 2 * (random.next() - 0.5);
    const half = spacing * (0.18 + 0.25 * random.next());
    const ends = [pointToward(centre, angle, -half), pointToward(centre, angle, half)];
    const fits = (point: Point): boolean =>
      isOffCentres(point, radius) &&
      gapTo(rock, point) > OUTCROP_ROOM + radius &&
      gapTo(clearings, point) > radius;
    if ([centre, ...ends].every(fits))
      layRock(rock, { from: ends[0], to: ends[1], radius, bend: 0.35, tapers: true }, spacing, random);
  }

  for (let group = Math.round(LITTER_GROUPS * random.next()); group > 0 && rock.length > 0; group--) {
    const beside = random.pick(rock);
    const from = pointToward(
      random.pick(sides.imagesOf(beside)),
      2 * Math.PI * random.next(),
      beside.radius + 0.15 * spacing,
    );
    for (let left = random.between(1, 4); left > 0; left--) {
      const point = pointToward(from, 2 * Math.PI * random.next(), 0.22 * spacing * random.next());
      if (gapTo(clearings, point) > 0.1)
        litter.push({ ...point, radius: spacing * (0.025 + 0.05 * random.next() ** 2) });
    }
  }
}
